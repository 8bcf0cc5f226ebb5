import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readBranches } from "../../src/git/branches.js";
import { heldBranchName, readWorktrees, verifyIdle } from "../../src/git/head.js";
import { locate } from "../../src/git/repository.js";
import { lines, published, repository, working } from "../support/sandbox.js";
import { play, workOf } from "../support/work.js";

const open = async ({ dir }) => (await locate(dir)).repository;

test("a long body keeps its start and its trailers", async () => {
  const repo = working();
  repo.commit(`second\n\nWhy\x1b[2J.\n${"word ".repeat(500)}\n\nRefs: PAY-77`);
  const { bodies } = await workOf(repo);
  expect(bodies).toEqual(["", expect.stringMatching(/^Why\.\n(word\s+)+Refs: PAY-77$/)]);
  expect(bodies[1].length).toBeLessThan(1010);
});

test("an alias is no branch, and merged names are all listed", async () => {
  const repo = play(
    repository(),
    "switch -c claude/x; +a; switch main; merge --no-ff claude/x; branch -d claude/x; switch -c feat/new; +b",
  );
  play(repo, "symbolic-ref refs/heads/feat/old refs/heads/feat/new");
  const branches = await readBranches(await open(repo));
  expect([branches.find("feat/old"), [...branches.aliases]]).toEqual([undefined, [["feat/old", "feat/new"]]]);
  expect((await workOf(repo)).recent).toMatchObject({ branches: [], merged: ["claude/x"] });
});

test("uncommitted work is read in the worktree that has the branch", async () => {
  const repo = play(repository(), "worktree add -b other ../other");
  const other = repo.at("../other");
  other.write({ "src/new.ts": "fresh\n" });
  repo.write({ "src/not-this.ts": "" });
  const work = await workOf(repo, "other");
  expect(await work.readPatches(work.files)).toEqual([
    { path: "src/new.ts", hunks: [{ heading: "", lines: ["+fresh"] }] },
  ]);
  expect(await readWorktrees(await open(repo))).toEqual([
    { path: repo.dir, branch: "main", isLinked: false },
    { path: other.dir, branch: "other", isLinked: true },
  ]);
  rmSync(other.dir, { recursive: true });
  expect((await workOf(repo, "other")).files).toEqual([]);
});

test("an unstaged move is a move, and the index stays as it was", async () => {
  const repo = repository();
  // `git diff` brings the file times in the index up to date, and in a copied repository they are stale.
  repo.git("update-index", "--refresh");
  rmSync(join(repo.dir, "src/index.ts"));
  repo.write({ "lib/[main].ts": `${lines(5)}more\n`, "notes.txt": "notes\n" });
  const index = () => readFileSync(join(repo.dir, ".git/index"));
  const before = index();
  const work = await workOf(repo.at("lib"));
  expect(work.files).toEqual([
    { path: "lib/[main].ts", from: "src/index.ts", status: "R", added: 1, deleted: 0 },
    { path: "notes.txt", status: "A", added: 1, deleted: 0 },
  ]);
  expect((await work.readPatches(work.files)).map(({ hunks }) => hunks[0].lines.at(-1))).toEqual([
    "+more",
    "+notes",
  ]);
  expect(index()).toEqual(before);
});

test.each([
  ["blob:none", ["src/export/csv.ts"]],
  ["tree:0", []],
])("a clone filtered by %s is read without fetching", async (filter, paths) => {
  const repo = published();
  repo.origin.git("config", "uploadpack.allowFilter", "true");
  const clone = play(repo.clone("partial", `--filter=${filter}`), "branch wip origin/wip");
  const objects = clone.git("count-objects", "-v");
  const work = await workOf(clone, "wip");
  expect([work.commits, work.files.map(({ path }) => path)]).toEqual([["feat: csv export"], paths]);
  expect(await work.readPatches(work.files)).toEqual([]);
  expect(clone.git("count-objects", "-v")).toBe(objects);
});

test("only a command that may use the network can, and its hooks keep the user's locale", async () => {
  const repo = working();
  repo.write({ ".git/hooks/pre-push": '#!/bin/sh\necho "locale:$LC_ALL." >&2\n' }, 0o755);
  const { git } = await open(repo);
  expect((await git.attempt(["ls-remote", "origin"])).stderr).toContain("not allowed");
  expect((await git.attempt(["push", "origin", "wip"], { network: true })).stderr).toContain("locale:.");
});

test("the branch that is being rebased is known", async () => {
  const repo = working();
  expect(heldBranchName(await open(repo))).toBeUndefined();
  repo.tryGit("rebase", "--exec=false", "main");
  expect(heldBranchName(await open(repo))).toBe("wip");
});

test.each(["CHERRY_PICK_HEAD", "REVERT_HEAD"])("%s is noticed where it is a ref and no file", async (ref) => {
  // Git before 2.45 has no reftable. A ref of that name is what it would show.
  const repo = working();
  mkdirSync(join(repo.dir, ".git/reftable"));
  const opened = await open(repo);
  verifyIdle(opened);
  repo.git("update-ref", `refs/${ref}`, "HEAD");
  expect(() => verifyIdle(opened)).toThrow(/in progress/);
});
