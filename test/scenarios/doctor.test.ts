import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT, sandbox, working } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

function examine(place, extra) {
  const { status, json } = place.run(["doctor", "--json"], extra);
  return {
    exit: status,
    ...Object.fromEntries(json.checks.map((check) => [check.name, `${check.status}: ${check.message}`])),
  };
}
const like = (pattern) => expect.stringMatching(pattern);

test("each part gets a line with its remedy, and nothing changes", () => {
  const repo = working();
  const before = repo.state();
  const { status, name } = repo.nb("doctor");
  expect(name.split("\n")).toEqual([
    like(/^ok +config /),
    like(/^ok +base .*main/),
    like(/^warning hook .*`new-branch hook install`/),
    like(/^ok +skill .*`new-branch skill install`/),
    like(/^ok +agent-hooks .*--hooks/),
    like(/^ok +forge /),
    like(/^ok +model /),
  ]);
  expect([status, repo.state()]).toEqual([0, before]);
  repo.nb("hook", "install");
  expect(examine(repo).hook).toMatch(/^ok/);
});

test.each([
  [
    "{ broken",
    { exit: 1, config: like(/^error: .newbranchrc.json/), base: like(/^warning/), model: like(/^ok/) },
  ],
  [{ base: "gone" }, { exit: 1, config: like(/^ok/), base: like(/^error: .*gone/) }],
  [
    { preset: "default", zzzzzz: 1 },
    { exit: 0, config: like(/^warning: .*zzzzzz/) },
  ],
])("the config %j", (config, expected) => {
  const repo = working();
  repo.configure(config);
  expect(examine(repo)).toMatchObject(expected);
});

test("outside a repository, before the first commit and without git", () => {
  const box = sandbox();
  expect(examine(box)).toMatchObject({ exit: 0, config: like(/^ok/), hook: like(/^warning/) });
  box.git("init", "--quiet");
  expect(examine(box)).toMatchObject({ exit: 0, base: like(/^warning: .*no commits/) });
  expect(examine(box, { env: { PATH: box.dir } })).toEqual({ exit: 1, git: like(/^error: .*Install git/) });
});

test("a client that is not logged in is a warning, and is never started", () => {
  const repo = working();
  repo.git("remote", "set-url", "origin", "https://github.com/acme/app.git");
  repo.standIn("gh", 'touch "$HOME/started"');
  expect(examine(repo)).toMatchObject({ exit: 0, forge: like(/^warning: .*gh auth login/) });
  expect(repo.box.has("home/started")).toBe(false);
});

slowTest("it never loads the namer's weights", () => {
  const repo = working();
  for (const part of ["dist", "skills", "package.json"])
    cpSync(join(PROJECT, part), join(repo.box.dir, "copy", part), { recursive: true });
  const exitOf = (command) => repo.exec(process.execPath, ["../copy/dist/cli.cjs", command]).status;
  expect([exitOf("doctor"), exitOf("suggest")]).toEqual([0, 1]);
});
