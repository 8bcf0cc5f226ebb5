import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { asTyped, COMMON } from "../../src/cli/flags.js";
import { helpFor } from "../../src/cli/help.js";
import { parseCommandLine } from "../../src/cli/parse.js";
import { sandbox } from "../support/sandbox.js";

const box = sandbox();

test.each(COMMANDS)("the help of $name has each flag, and examples that parse", (command) => {
  const help = helpFor(command, false, Infinity);
  for (const flag of [...command.flags, ...COMMON]) expect(help).toContain(`--${asTyped(flag)} `);
  expect(command.flags).toEqual(expect.arrayContaining(command.commonFlags ?? []));
  for (const [args] of command.examples) {
    expect(help).toContain(`new-branch ${args}`);
    expect(() => parseCommandLine(args.replace(/ >>.*/, "").match(/"[^"]*"|\S+/g))).not.toThrow();
  }
});

test.each([...COMMANDS.map(({ name }) => name), "hook", "skill"])(
  "`%s -h` fits 30 lines of 80 columns, and --help fits 60 columns",
  (name) => {
    const { command } = parseCommandLine([...name.split(" ").filter(Boolean), "-h"]);
    expect(helpFor(command, true, 80).split("\n").length).toBeLessThanOrEqual(30);
    expect(helpFor(command, true, 80)).not.toMatch(/.{81}/);
    expect(helpFor(command, false, 60)).not.toMatch(/.{61}/);
  },
);

test.each([
  ["rename -h", false],
  ["rename --help", true],
  ["help rename", true],
])("`%s` lists the rare flags: %s", (args, isFull) => {
  const { status, stdout } = box.nb(...args.split(" "));
  expect([status, stdout.includes("--remote"), stdout.includes("--jira-url")]).toEqual([0, true, isFull]);
});

test("the bare command says how to create its branch, unless only the name is wanted", () => {
  const note = (...flags) => box.nb("--type", "fix", "--title", "login", ...flags).stderr;
  expect(note()).toMatch(/--create.*`git switch -c fix\/login`/);
  expect(["--quiet", "--json", "--print"].map((flag) => note(flag))).toEqual(["", "", ""]);
});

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
