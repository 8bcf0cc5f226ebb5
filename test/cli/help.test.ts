import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { asTyped } from "../../src/cli/flags.js";
import { parseCommandLine } from "../../src/cli/parse.js";
import { sandbox } from "../support/sandbox.js";

const box = sandbox();

test.each(COMMANDS)(
  "the help of $name has each flag, and examples that parse",
  ({ name, flags, examples }) => {
    const { status, stdout } = box.nb(...name.split(" ").filter(Boolean), "--help");
    expect(status).toBe(0);
    for (const flag of flags) expect(stdout).toContain(`--${asTyped(flag)} `);
    for (const [args] of examples) {
      expect(stdout).toContain(`new-branch ${args}`);
      expect(() => parseCommandLine(args.replace(/ >>.*/, "").match(/"[^"]*"|\S+/g))).not.toThrow();
    }
  },
);

test.each([
  ["sugest", "Did you mean suggest?"],
  ["hook instal", "Did you mean install?"],
  ["rename --dryrun", "Did you mean --dry-run?"],
  ["suggest --remote", "It belongs to rename."],
  ["--preset owner-scop", "Did you mean owner-scope?"],
  ["--title --create", "--title needs a value."],
  ["rename my new name", "Quote text with spaces"],
  ["completion csh", "Choose bash, zsh or fish."],
])("`%s` is answered with: %s", (args, advice) => {
  expect(box.nb(...args.split(" "))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(advice),
  });
});

test.each([
  ["new-branch re", "rename"],
  ["new-branch hook un", "uninstall"],
  ["git nb rename --rem", "--remote"],
  ["new-branch check --preset o", "owner-scope"],
  ["new-branch suggest --no-", "--no-ai --no-ai-diff --no-prompt"],
])("bash completes `%s` to %s", (typed, offered) => {
  const press = `COMP_WORDS=(${typed}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _new_branch; echo "\${COMPREPLY[*]}"`;
  expect(box.exec("bash", ["-c", `${box.nb("completion", "bash").stdout}\n${press}`]).name).toBe(offered);
});
