import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TEAM_RULE } from "../support/configs.js";
import { lines, published, repository, SUGGESTED, which, working } from "../support/sandbox.js";
import { sample, slowTest } from "../support/tier.js";

test("prints the name alone on stdout, and the evidence with --json", () => {
  const repo = working();
  const before = repo.state();
  expect(repo.nb("suggest")).toMatchObject({
    stdout: `${SUGGESTED}\n`,
    stderr: expect.stringContaining("1 commit, 1 file, +40 −0 against origin/main"),
  });
  expect(repo.nb("suggest", "--quiet")).toMatchObject({ stdout: `${SUGGESTED}\n`, stderr: "" });
  expect(repo.at("src/export").json("suggest")).toMatchObject({
    ...{ name: SUGGESTED, type: "feat", title: "csv-export", id: null, current: "wip", base: "origin/main" },
    source: "analysis",
    stats: { commits: 1, files: 1, insertions: 40, deletions: 0 },
    commits: ["feat: csv export"],
    files: [{ path: "src/export/csv.ts", status: "A", added: 40, deleted: 0 }],
  });
  expect(repo.state()).toBe(before);
});

test("keeps values from flags, and the ticket id of the present name", () => {
  const repo = working("PROJ-12_stuff");
  expect(repo.nb("suggest").name).toBe("feat/PROJ-12-csv-export");
  expect(repo.nb("suggest", "--type", "fix", "--id", "007").name).toBe("fix/007-csv-export");
  expect(repo.nb("suggest", "--preset", "conventional-branch", "--type", "docs").name).toBe(
    "chore/proj-12-csv-export",
  );
  const title = "A title far longer than any budget would allow";
  expect(repo.json("suggest", "--type", "fix", "--title", title)).toMatchObject({
    source: "flags",
    name: expect.stringMatching(/would-allow$/),
  });
  expect(repo.code("suggest", "--type", "feta")).toBe("invalid-flag");
});

test.each(["use UTF-8", "check SHA-256 sums", "parse ISO-8601 dates", "patch CVE-2024-3094"])(
  "%s holds no ticket id",
  (subject) => {
    const repo = working();
    repo.commit(subject);
    expect(repo.json("suggest").id).toBeNull();
  },
);

test("a required id that is nowhere is asked for by its flag", () => {
  expect(working().json("suggest", "-p", "{type}/{id}").error).toMatchObject({
    code: "missing-value",
    hint: expect.stringContaining("--id"),
  });
});

test("fills owner and scope, and a team's own type", () => {
  const repo = working();
  repo.git("commit", "--amend", "--message", "feat(cli): split commands");
  repo.git("config", "user.name", "Test Üser");
  expect(repo.nb("suggest", "--preset", "owner-scope").name).toBe("test-user/feat/cli/split-commands");
  repo.git("config", "github.user", "octocat");
  expect(repo.nb("suggest", "--preset", "owner-scope", "--id", "83").name).toBe("octocat/issue-83");
  repo.git("switch", "--quiet", "--create", "tmp", "main");
  repo.configure(TEAM_RULE);
  repo.commit("Compact button", { "packages/ui/button.tsx": lines(9) });
  expect(repo.nb("suggest").name).toBe("variant/compact-button");
});

test("names a second branch for an issue after its work, and fills a required scope", () => {
  const repo = working("83-retry");
  repo.git("branch", "issue-83", "main");
  expect(repo.nb("suggest", "--preset", "owner-scope").name).toMatch(/^feat\/export\/[a-z-]+$/);
  repo.git("switch", "--quiet", "--create", "wip", "main");
  repo.commit("docs: install steps", { "README.md": lines(9) });
  expect(repo.nb("suggest", "--pattern", "{type}/{scope}/{title}").name).toBe("docs/readme/install-steps");
});

test("takes the repository's spelling, unless there is a config", () => {
  const repo = working();
  for (const name of ["a", "b", "c", "d"])
    repo.git("push", "--quiet", "origin", `main:refs/heads/feature/${name}`);
  expect(repo.nb("suggest").name).toBe("feature/csv-export");
  repo.configure({ preset: "default" });
  expect(repo.nb("suggest").name).toBe(SUGGESTED);
});

test("a taken name gets a suffix, but the branch's own copy does not take it", () => {
  const repo = published(SUGGESTED);
  expect(repo.nb("suggest").name).toBe(SUGGESTED);
  repo.git("branch", "--move", "wip");
  expect(repo.nb("suggest").name).toBe(SUGGESTED);
  repo.git("branch", SUGGESTED, "main");
  repo.git("push", "--quiet", "origin", `main:refs/heads/${SUGGESTED}-2`);
  expect(repo.nb("suggest").name).toBe(`${SUGGESTED}-3`);
});

test("--create moves work begun on main to a branch", () => {
  const repo = repository();
  expect(repo.code("suggest")).toBe("no-changes");
  repo.write({ "docs/deployment.md": "# Deployment\n\nSteps.\n" });
  expect(repo.at("src").json("suggest", "--create")).toMatchObject({
    created: true,
    stats: { commits: 0, files: 1, insertions: 3 },
  });
  expect(repo.current()).toMatch(/^docs\/.*deployment/);
  expect(repo.git("status", "--short")).toBe("?? docs/");
});

test("no diff setting or locale changes the result, and no driver runs", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "wip");
  repo.commit("wip", { 'src/größe "x"\n/price list.ts': `export function formatPrice() {}\n${lines(20)}` });
  const expected = repo.json("suggest");
  expect(expected.name).toContain("price");
  repo.standIn("driver", `touch '${repo.box.dir}/ran'`);
  repo.write({ ".git/info/attributes": "* diff=secret\n" });
  const settings = {
    "diff.external": "driver",
    "diff.secret.textconv": "driver",
    "diff.noprefix": "true",
    "color.ui": "always",
  };
  const more = {
    "log.showSignature": "true",
    "core.quotePath": "true",
    "diff.relative": "true",
    "i18n.logOutputEncoding": "UTF-16",
  };
  for (const [key, value] of Object.entries({ ...settings, ...more })) repo.git("config", key, value);
  const env = { LANG: "de_DE.UTF-8", LANGUAGE: "de", GIT_DIFF_OPTS: "-u0", GIT_LITERAL_PATHSPECS: "1" };
  expect(repo.at("src").run(["suggest", "--json"], { env }).json).toEqual(expected);
  expect(repo.box.has("ran")).toBe(false);
});

sample(1, [
  ["a lock file", (repo) => repo.write({ "package-lock.json": lines(50) }), /^(build|chore)\/.*(lock|dep)/],
  ["a binary", (repo) => repo.write({ "assets/logo.png": Buffer.from([0, 1, 2]) }), /\/.*logo/],
  [
    "a mode change",
    (repo) => chmodSync(join(repo.dir, "src/index.ts"), 0o755),
    /\/.*(mode|executable|permission)/,
  ],
  ["a pure rename", (repo) => repo.git("mv", "src/index.ts", "src/server.ts"), /\/.*(rename|server)/],
  ["a submodule", (repo) => repo.git("clone", "--quiet", repo.origin.dir, "libs/parser"), /\/.*parser/],
])("only %s is still evidence, committed or not", (_, change, name) => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "wip");
  change(repo);
  expect(repo.nb("suggest").name).toMatch(name);
  repo.commit("wip");
  expect(repo.nb("suggest").name).toMatch(name);
});

slowTest("a diff beyond what is read still gives a name, with exact counts and capped lists", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "wip");
  const small = Object.fromEntries(
    Array.from({ length: 80 }, (_, index) => [`src/report/part${index}.ts`, "x\n"]),
  );
  repo.commit("wip", { ...small, "src/report/table.ts": `${"row ".repeat(100)}\n`.repeat(100_000) });
  const { name, stats, files } = repo.run(["suggest", "--json"], {
    env: { NODE_OPTIONS: "--max-old-space-size=48" },
  }).json;
  expect({ name, stats, listed: files.length }).toMatchObject({
    name: expect.stringMatching(/report|table/),
    stats: { files: 81, insertions: 100_080 },
    listed: 50,
  });
});

slowTest("the number of git processes does not grow with branches, commits or files", () => {
  const repo = published();
  repo.standIn("git", `echo >> '${repo.box.dir}/calls'; exec '${which("git")}' "$@"`);
  const calls = () => {
    repo.box.write({ calls: "" });
    repo.nb("suggest");
    return repo.box.read("calls").length;
  };
  const few = calls();
  for (let index = 0; index < 12; index++) {
    repo.commit("feat: csv export", { [`src/export/file${index}.ts`]: lines(2) });
    repo.git("update-ref", `refs/remotes/origin/topic-${index}`, "HEAD");
  }
  expect(calls()).toBe(few);
});

test("detached, unborn, mid-rebase and mid-bisect each have their own message", () => {
  const repo = working();
  const errors = [];
  const note = () => errors.push(repo.json("suggest").error);
  repo.git("switch", "--quiet", "--detach");
  note();
  expect(repo.nb("suggest", "--branch", "wip").name).toBe(SUGGESTED);
  repo.git("switch", "--quiet", "wip");
  repo.tryGit("rebase", "--exec", "false", "main");
  note();
  expect(repo.code("rename", "--yes", "--branch", "wip")).toBe("operation-in-progress");
  repo.git("rebase", "--abort");
  repo.git("bisect", "start");
  note();
  repo.git("bisect", "reset");
  repo.git("switch", "--quiet", "--orphan", "fresh");
  note();
  expect(errors.map(({ code }) => code)).toEqual([
    "detached-head",
    "operation-in-progress",
    "operation-in-progress",
    "no-base",
  ]);
  expect(errors.map(({ message }) => message).join()).toMatch(/detached.*rebase.*bisect.*no commits/);
});

test("an inferred id that the pattern refuses gives way to one that it takes", () => {
  const repo = working();
  repo.configure({ pattern: "{type}/{id:upper;match:^[A-Z]+-[0-9]+$}-{title:slugify}" });
  repo.git("commit", "--amend", "--message", "feat: csv export (closes #3)");
  expect(repo.code("suggest")).toBe("missing-value");
  repo.commit("PROJ-7 wip");
  expect(repo.json("suggest").id).toBe("PROJ-7");
  repo.git("branch", "--move", "proj-12-wip");
  expect(repo.nb("suggest").name).toBe("feat/PROJ-12-csv-export");
});

test("{currentBranch} does not grow with each rename", () => {
  const repo = working();
  repo.configure({ pattern: "{currentBranch}-{title:slugify}" });
  expect([repo.nb("rename", "--yes").name, repo.nb("suggest").name]).toEqual([
    "wip-csv-export",
    "wip-csv-export",
  ]);
});

test("reads back a number that ends the name, before a suffix too", () => {
  const repo = working();
  repo.configure({ pattern: "{type}/{title:slugify}-{id}" });
  expect([repo.nb("rename", "--id", "42", "--yes").name, repo.json("suggest").id]).toEqual([
    `${SUGGESTED}-42`,
    "42",
  ]);
  repo.git("switch", "--quiet", "--create", "again", "main");
  repo.commit("feat: csv export", { "src/export/csv.ts": lines(41) });
  repo.nb("rename", "--id", "42", "--yes");
  expect(repo.json("suggest")).toMatchObject({ name: `${SUGGESTED}-42-2`, id: "42" });
});
