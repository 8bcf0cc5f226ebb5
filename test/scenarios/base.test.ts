import { expect, test } from "vitest";
import { lines, published, repository, SUGGESTED, working } from "../support/sandbox.js";
import { workOf } from "../support/work.js";
import { sample, slowTest } from "../support/tier.js";

const expectOwnWork = (repo, base) =>
  expect(repo.json("suggest")).toMatchObject({ name: SUGGESTED, base, stats: { files: 1 } });
const startWork = (repo, from) => {
  repo.git("switch", "--quiet", "--no-track", "--create", "wip", from);
  repo.commit("feat: csv export", { "src/export/csv.ts": lines(40) });
};
const othersWork = (repo) =>
  repo.commit("fix: somebody else's crash", { "src/crash.ts": lines(90, "crash") });

test("survives a dangling origin/HEAD, and follows one that is sound", () => {
  const repo = working();
  repo.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/gone");
  expectOwnWork(repo, "origin/main");
  repo.git("push", "--quiet", "origin", "main:stable");
  repo.git("remote", "set-head", "origin", "stable");
  expectOwnWork(repo, "origin/stable");
});

sample(1, [
  ["main is ahead", "main", () => undefined],
  ["main is behind", "origin/main", (repo) => repo.git("push", "--quiet", "origin", "main")],
  [
    "origin is a stale fork",
    "upstream/main",
    (repo) => repo.git("update-ref", "refs/remotes/upstream/main", "main"),
  ],
  ["the work goes to develop", "develop", (repo) => repo.git("branch", "develop")],
])("is the nearest when %s", (_, base, arrange) => {
  const repo = repository();
  const old = repo.tip();
  othersWork(repo);
  arrange(repo);
  startWork(repo, base);
  if (base !== "main") repo.git("branch", "--force", "main", old);
  expectOwnWork(repo, base);
});

test("merged into the branch, and fixups, do not shape the name", () => {
  const repo = working();
  repo.git("switch", "--quiet", "main");
  othersWork(repo);
  repo.git("switch", "--quiet", "wip");
  repo.git("merge", "--quiet", "--no-edit", "main");
  repo.commit("fixup! fix: unrelated words");
  repo.commit("squash! fix: unrelated words");
  expectOwnWork(repo, "main");
});

sample(1, [
  ["ours", (repo) => repo.git("config", "branch.wip.new-branch-parent", "parent")],
  ["a local upstream", (repo) => repo.git("branch", "--set-upstream-to", "parent")],
  ["git-town's", (repo) => repo.git("config", "git-town-branch.wip.parent", "parent")],
  ["gh's", (repo) => repo.git("config", "branch.wip.gh-merge-base", "parent")],
])("is the recorded parent: %s", async (_, record) => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "parent");
  othersWork(repo);
  startWork(repo, "parent");
  record(repo);
  expect((await workOf(repo)).base).toMatchObject({
    label: "parent",
    reason: expect.stringContaining("recorded"),
  });
});

test("is recorded by --create on a stacked branch", () => {
  const repo = working("feat/parent");
  repo.nb("--type", "fix", "--title", "child", "--create");
  repo.commit("fix: child");
  expect(repo.json("suggest")).toMatchObject({ base: "feat/parent", stats: { commits: 1 } });
});

sample(1, [{}, { base: "main" }])(
  "stays the remote's after --create took commits from main, under %j",
  (config) => {
    const repo = repository();
    repo.configure(config);
    repo.commit("feat: csv export", { "src/export/csv.ts": lines(40) });
    repo.nb("suggest", "--create");
    expectOwnWork(repo, "origin/main");
  },
);

slowTest("is the parent though the trunk was merged in, until the parent has landed", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "parent");
  othersWork(repo);
  startWork(repo, "parent");
  repo.git("config", "branch.wip.gh-merge-base", "parent");
  const mergeTrunk = (change) => {
    repo.git("switch", "--quiet", "main");
    change();
    repo.git("switch", "--quiet", "wip");
    repo.git("merge", "--quiet", "--no-edit", "main");
  };
  repo.env.GIT_COMMITTER_DATE = "2026-03-01T12:00:00Z";
  mergeTrunk(() => repo.commit("docs: somebody's guide", { "docs/guide.md": lines(90) }));
  expectOwnWork(repo, "parent");
  mergeTrunk(() => repo.git("merge", "--quiet", "--no-edit", "parent"));
  expectOwnWork(repo, "main");
});

test("comes from the flag, else the config", () => {
  const repo = working();
  repo.git("tag", "v1", "main");
  repo.git("branch", "staging", "main");
  repo.configure({ base: "staging" });
  expectOwnWork(repo, "staging");
  expect(repo.json("suggest", "--base", "v1").base).toBe("v1");
  expect(repo.code("suggest", "--base", "--output=x")).toBe("no-base");
});

test("in a shallow clone says how to deepen, while check needs no history", () => {
  const repo = published("feat/x");
  const shallow = repo.clone("shallow", "--depth=1", "--no-single-branch", "--branch=feat/x");
  expect(shallow.json("suggest").error).toMatchObject({
    code: "no-base",
    hint: expect.stringContaining("--unshallow"),
  });
  expect(shallow.nb("check").status).toBe(0);
});

test("is not confused by a tag or a file with a branch's name", () => {
  const repo = working();
  repo.git("tag", "wip", "main");
  repo.git("tag", "main", "refs/heads/wip");
  repo.write({ wip: "", main: "" });
  expectOwnWork(repo, "origin/main");
  expect(repo.json("rename", "--yes")).toMatchObject({ current: "wip", name: SUGGESTED });
});

slowTest("leaves out what a parent held before it was amended", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "parent");
  othersWork(repo);
  startWork(repo, "parent");
  repo.git("config", "branch.wip.gh-merge-base", "parent");
  repo.git("switch", "--quiet", "parent");
  repo.git("commit", "--amend", "--message", "fix: reworded");
  repo.git("switch", "--quiet", "wip");
  expectOwnWork(repo, "parent");
});

slowTest("is the trunk that the branch grew from, when another was merged in", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "develop");
  othersWork(repo);
  repo.git("switch", "--quiet", "main");
  repo.env.GIT_COMMITTER_DATE = "2026-03-01T12:00:00Z";
  repo.commit("fix: a hotfix", { "src/hot.ts": lines(90, "hot") });
  startWork(repo, "develop");
  repo.git("merge", "--quiet", "--no-edit", "main");
  expectOwnWork(repo, "develop");
});

test("is not the branch whose commits --create took over", () => {
  const repo = working("earlier-name");
  const { name } = repo.json("suggest", "--create");
  expect(repo.current()).toBe(name);
  expect(repo.json("suggest")).toMatchObject({ base: "origin/main", stats: { commits: 1 } });
});

test("in a bare clone is its default branch, which is protected", () => {
  const repo = repository();
  repo.origin.git("branch", "--move", "main", "dev");
  const bare = repo.clone("bare.git", "--bare");
  bare.git("worktree", "add", "--quiet", "../dev", "dev");
  bare.git("worktree", "add", "--quiet", "-b", "wip", "../wip");
  bare.at("../wip").commit("feat: csv export", { "src/export/csv.ts": lines(40) });
  expectOwnWork(bare.at("../wip"), "dev");
  expect(bare.at("../dev").code("rename", "feat/other", "--yes")).toBe("protected-branch");
});
