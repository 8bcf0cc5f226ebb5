import { describe, expect, test } from "vitest";
import { TEAM_RULE } from "../support/configs.js";
import { repository, sandbox, working } from "../support/sandbox.js";

test("a failure names the rule, shows the convention, and gives a command that repairs it", () => {
  const repo = working("feat/AddPlaygroundControls");
  const { status, stdout, stderr } = repo.nb("check");
  expect([status, stdout]).toEqual([1, ""]);
  for (const part of ["upper-case", "Pattern:", "Types:", "Examples:"]) expect(stderr).toContain(part);
  expect(stderr).toContain("<type>/[<ticket>-]<title>");
  const [, fix] = /Run: new-branch rename (\S+)/.exec(stderr);
  expect(fix).toBe("feat/add-playground-controls");
  repo.nb("rename", fix, "--yes");
  expect(repo.nb("check").status).toBe(0);
});

test("--json has a result for each name, outside a repository too", () => {
  const { status, json } = sandbox().nb("check", "fix/PROJ-12-login", "feat/My_Thing", "wip", "--json");
  expect(status).toBe(1);
  expect(json.results).toEqual([
    { name: "fix/PROJ-12-login", valid: true, problems: [], fix: null },
    {
      name: "feat/My_Thing",
      valid: false,
      problems: ["has upper-case letters", "has underscores"],
      fix: "feat/my-thing",
    },
    { name: "wip", valid: false, problems: ["has no type prefix"], fix: null },
  ]);
});

test.each([
  [{}, "main develop dependabot/npm_and_yarn/a-1.2.3 renovate/b", "release/Big wip"],
  [{ exempt: ["sandbox/**"] }, "sandbox/A/b", "main dependabot/npm/a"],
  [{ preset: "conventional-branch" }, "main claude/distracted-tharp-9849c2", "trunk renovate/b docs/a"],
  [TEAM_RULE, "variant/compact main release/1.2 hotfix/X", "master feature/a feat/a/b"],
  [{ pattern: "{id}-{title:slugify}", patterns: { r: "rel/{title}" } }, "A-1-login rel/next", "feat/login"],
])("under %j", (config, good, bad) => {
  const repo = repository();
  repo.configure(config);
  const { results } = repo.json("check", ...good.split(" "), ...bad.split(" "));
  expect(results.flatMap(({ name, valid }) => (valid ? name : [])).join(" ")).toBe(good);
});

test("the rule never comes from habit", () => {
  const repo = repository();
  for (const name of "abcde") repo.git("branch", `Team/${name}`);
  expect(repo.nb("check", "Team/f").status).toBe(1);
});

test("a name that a host made passes, but is still renamed when needed", () => {
  const repo = working("someone-patch-1");
  expect(
    repo.nb("check", "someone-patch-1", "patch-2", "revert-12-feat/a", "cherry-pick-1a2b3c4d").status,
  ).toBe(0);
  expect(repo.json("rename", "--if-needed", "--yes").status).toBe("renamed");
});

test("a name is at most 244 bytes long", () => {
  const { results } = sandbox().json("check", `feat/${"a".repeat(239)}`, `feat/${"a".repeat(240)}`);
  expect(results.map(({ problems }) => problems)).toEqual([[], ["is longer than 244 bytes"]]);
});

test("in the middle of a rebase, judges the branch that is being rebased", () => {
  const repo = working("feat/a");
  repo.tryGit("rebase", "--exec", "false", "main");
  expect([repo.current(), repo.json("check").results]).toMatchObject(["", [{ name: "feat/a", valid: true }]]);
});

test.each([
  ["main", { GITHUB_ACTIONS: "true", GITHUB_HEAD_REF: "Bad", GITHUB_REF: "refs/heads/main" }, ["Bad"]],
  ["main", { GITLAB_CI: "true", CI_COMMIT_BRANCH: "Bad" }, ["Bad"]],
  ["main", { BRANCH_NAME: "Bad" }, ["main"]],
  ["pull/123", { CIRCLECI: "true", CIRCLE_BRANCH: "pull/123" }, []],
])("with %s checked out and %j, judges %j", (branch, env, names) => {
  const repo = repository();
  repo.git("switch", "--quiet", "--force-create", branch);
  expect(repo.run(["check", "--json"], { env }).json.results.map(({ name }) => name)).toEqual(names);
});

test("needs no history", () => {
  const repo = working("feat/a");
  repo.git("push", "--quiet", "origin", "feat/a");
  expect(repo.clone("shallow", "--depth=1", "--branch=feat/a").nb("check").status).toBe(0);
});

describe("in CI, on a detached commit", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--detach");
  const check = (env) => repo.run(["check", "--json"], { env });

  test("reads the source branch, skips a tag with a note, and fails without either", () => {
    expect(check({ CI_COMMIT_BRANCH: "Bad" })).toMatchObject({
      status: 1,
      json: { results: [{ name: "Bad" }] },
    });
    expect(repo.run(["check"], { env: { CI_COMMIT_TAG: "v1" } })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("tag build"),
    });
    expect(check({ CI: "true" })).toMatchObject({ status: 1, json: { error: { code: "detached-head" } } });
  });

  test("a name from the environment stays text", () => {
    expect(check({ GITHUB_HEAD_REF: "a$(touch${IFS}ran)" }).status).toBe(1);
    expect(repo.has("ran")).toBe(false);
  });
});
