import { expect, test } from "vitest";
import { repository, sandbox, working } from "../support/sandbox.js";

test.each([
  ["--type feat --title Login", "feat/login"],
  ["--type feat --title 2024 --id 007", "feat/007-2024"],
  ["--type feat --title x --id 1e3", "feat/1e3-x"],
  ["--type=feat --title=-v", "feat/v"],
  ["--type feat --title -v", "feat/v"],
  ["--type feat --title old --title new", "feat/new"],
  ["--type feat --title abc-def -L 9", "feat/abc"],
  ["--type feat --title abc-def --maxLength=10", "feat/abc-d"],
  ["-p {team}/{title} --var team=a=b --title x", "a=b/x"],
  ["--preset conventional-branch --type docs --title x --id AB-1", "chore/ab-1-x"],
  ["--preset owner-scope --owner octocat --id 83", "octocat/issue-83"],
  ["--preset owner-scope --type feat --scope cli --title split-commands", "feat/cli/split-commands"],
  ["--type feat --title x --quiet", "feat/x"],
])("new-branch %s prints %s, even outside a repository", (args, name) => {
  expect(sandbox().run(args.split(" "))).toMatchObject({
    status: 0,
    stdout: `${name}\n`,
    stderr: args.endsWith("--quiet") ? "" : expect.stringMatching(/^To create this branch, .*\n$/),
  });
});

test.each([
  ["--type feat", 1, "missing-value", /--title/],
  ["--type fix --id 42 --title 🎉", 1, "invalid-value", /title "🎉"/],
  [`--type feat --title ${"a".repeat(246)}`, 1, "invalid-name", /244 bytes/],
  ["-p {title} --title HEAD", 1, "invalid-name", /git's own/],
  ["--type feat --title x --create", 1, "not-a-repository", /not in a git repository/],
  ["-p {title:slugfy}", 2, "invalid-pattern", /slugify/],
  ["--titel x", 2, "invalid-flag", /--title/],
  ["--title --create", 2, "invalid-flag", /needs a value/],
  ["--var team", 2, "invalid-flag", /name=value/],
  ["-L 0", 2, "invalid-flag", /above 0/],
  ["-L 1.5", 2, "invalid-flag", /whole number/],
  ["--preset owner", 2, "invalid-flag", /owner-scope/],
  ["--remote", 2, "invalid-flag", /belongs to rename/],
  ["sugest", 2, "invalid-flag", /suggest/],
  ["hook instal", 2, "invalid-flag", /install/],
  ["rename a b", 2, "invalid-flag", /Unexpected argument "b"/],
  ["-C nowhere", 2, "invalid-flag", /not a folder/],
])("new-branch %s exits %i with %s", (args, status, code, text) => {
  const result = sandbox().run(["--json", ...args.split(" ")]);
  expect(result).toMatchObject({ status, stderr: "", json: { error: { code } } });
  expect(result.json.error.message + result.json.error.hint).toMatch(text);
});

test("reads git variables, the same from a subfolder or a linked worktree", () => {
  const repo = repository();
  const pattern = ["-p", "x/{repoName}/{userName}/{lastTag}/{shortSha}"];
  const sha = repo.git("rev-parse", "--short", "HEAD");
  expect(repo.nb(...pattern).name).toBe(`x/work/${sha}`);
  repo.git("tag", "v1.0");
  repo.git("config", "user.name", "Test User");
  repo.git("worktree", "add", "--quiet", "../linked");
  const expected = `x/work/Test-User/v1.0/${sha}`;
  expect([repo.at("src"), repo.at("../linked")].map((place) => place.nb(...pattern).name)).toEqual([
    expected,
    expected,
  ]);
  expect(repo.box.nb("-C", "work", "-p", "{currentBranch}").name).toBe("main");
});

test("--create switches to a unique branch that tracks nothing", () => {
  const repo = repository();
  repo.git("config", "branch.autoSetupMerge", "always");
  repo.git("push", "--quiet", "origin", "main:feat/x");
  repo.git("switch", "--quiet", "--detach", "origin/main");
  expect(repo.nb("--type", "feat", "--title", "x", "--create", "--quiet")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(repo.current()).toBe("feat/x-2");
  expect(repo.nb("--type", "feat", "--title", "x", "--create").name).toBe("feat/x-3");
  expect(repo.git("config", "--get-regexp", "^branch.*merge$")).not.toContain("feat/");
});

test.each(["branch fix", "push origin main:fix"])("names the branch in the way after git %s", (command) => {
  const repo = repository();
  repo.git(...command.split(" "));
  expect(repo.json("--type", "fix", "--title", "x").error).toMatchObject({
    code: "name-taken",
    message: expect.stringContaining('"fix"'),
  });
});

test("--explain shows sources and steps, and acts on nothing", () => {
  const repo = working();
  const { stdout } = repo.nb(
    "-p",
    "{type}/{title:slugify;max:5}",
    "--type",
    "fix",
    "--title",
    "Hello World",
    "--create",
    "--explain",
  );
  expect(stdout).toMatch(/--title[^]*slugify → "hello-world"[^]*max:5 → "hello"[^]*fix\/hello/);
  expect(repo.nb("rename", "--yes", "--explain").stdout).toContain("the analysis");
  expect(repo.branches()).toEqual(["main", "wip"]);
});

test("plugins come from a flag or git config, never from the clone", () => {
  const repo = repository();
  const plugin = "export const shout = (value) => value.toUpperCase();";
  repo.write({
    "shout.mjs": plugin,
    ".newbranchrc.json": { pattern: "x/{title:shout}", plugins: ["./shout.mjs"] },
  });
  expect(repo.code("--title", "a")).toBe("invalid-pattern");
  expect(repo.nb("--title", "a", "--plugin", "shout.mjs").name).toBe("x/A");
  expect(repo.nb("--list-transforms", "--plugin", "shout.mjs").stdout).toMatch(/slugify[^]*shout/);
  repo.git("config", "--global", "new-branch.plugins", "./shout.mjs");
  expect(repo.json("--title", "a").error.message).toMatch(/home.shout.mjs does not exist/);
  repo.git("config", "--global", "--unset", "new-branch.plugins");
  repo.git("config", "new-branch.plugins", "./shout.mjs");
  expect(repo.at("src").nb("--title", "a").name).toBe("x/A");
});
