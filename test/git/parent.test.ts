import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readBranches } from "../../src/git/branches.js";
import { isLongLived } from "../../src/convention/long-lived.js";
import { isBackupName } from "../../src/git/backups.js";
import { locate } from "../../src/git/repository.js";
import { repository, sandbox } from "../support/sandbox.js";
import { dropReflogs, play, workOf } from "../support/work.js";
import { sample } from "../support/tier.js";

/** A colleague's commit on a branch that only the remote has. */
const remote = (name) => `switch --detach main; +theirs; push origin HEAD:refs/heads/${name}`;
const STACK = "switch -c parent; +theirs; switch -c mine; +a; +b";
const OWN = "switch -c mine; +a; branch other; +b";

async function expectBase(repo, label, commits = ["a", "b"]) {
  const work = await workOf(repo);
  expect([work.base.label, work.commits, work.files.map(({ path }) => path)]).toEqual([
    label,
    commits,
    commits,
  ]);
  return work;
}

// prettier-ignore
sample(4, [
  ["a release branch", `${remote("release/2.4")}; switch -c mine origin/release/2.4; +a; +b`, "origin/release/2.4"],
  ["a release branch that has moved on", `${remote("2.x")}; branch mine; +later; push origin HEAD:2.x; switch mine; +a; +b`, "origin/2.x"],
  ["a branch that takes pull requests", "switch -c big; commit --allow-empty -m 'x (#1)'; commit --allow-empty -m 'y (#2)'; +theirs; branch mine; commit --allow-empty -m 'z (#3)'; switch mine; +a; +b", "big"],
  ["staging that it merged", `${remote("staging")}; switch -c mine main; +a; merge origin/staging; +b`, "origin/main"],
  ["a stack", STACK, "parent"],
  ["a stack of three", `switch -c first; +first; ${STACK}`, "parent"],
  ["a stack with a child and a sibling", `${STACK}; switch -c child; +c; switch -c sibling parent; +d; switch mine`, "parent"],
  ["a stack that merged the trunk", `${STACK}; switch main; +later; push; switch mine; merge main`, "parent"],
  ["a rebase onto a release branch", `${remote("release/2.4")}; switch -c mine main; +a; +b; rebase origin/release/2.4`, "origin/release/2.4"],
  ["a rebase off a release branch", `${remote("release/2.4")}; switch main; +later; push; switch -c mine origin/release/2.4; +a; +b; rebase --onto main origin/release/2.4`, "origin/main"],
  ["a child that forked early", `${OWN}; switch other; +c; push origin other; switch mine`, "origin/main"],
  ["a backup", "switch -c mine; +a; push origin mine:mine-backup; +b", "origin/main"],
  ["its published copy", "switch -c mine; +a; push -u origin mine; +b", "origin/main"],
  ["staging that merged it", `${remote("staging")}; switch -c mine main; +a; +b; switch staging; merge mine; push; switch mine`, "origin/main"],
])("the base, with a reflog and without, given %s", async (_, script, label) => {
  const repo = play(repository(), script);
  await expectBase(repo, label);
  dropReflogs(repo);
  await expectBase(repo, label);
});

// prettier-ignore
sample(4, [
  ["a copy made earlier", OWN, "origin/main"],
  ["a copy made after a rebase", "switch -c mine; +a; switch main; +later; push; rebase main mine; branch other; +b", "origin/main"],
  ["a copy of a checked-out copy", "switch --detach; +a; push origin HEAD:refs/heads/mine; switch mine; branch other; +b", "origin/main"],
  ["staging that was set to it", "switch -c mine; +a; +b; push origin mine:staging", "origin/main"],
  ["a copy pushed under another name", "switch -c mine; +a; push -u origin mine:other; +b", "origin/main"],
  ["a parent that has moved on", `${STACK}; switch parent; +later; switch mine`, "parent"],
  ["a parent that was amended and renamed", `${STACK}; switch parent; commit --amend -m new; branch -m renamed; switch mine`, "renamed"],
  ["a colleague's branch that was rewritten", `${remote("topic")}; switch -c mine origin/topic; +a; +b; push -f origin main:topic`, "origin/topic"],
  ["a stack rebased as a whole", `${STACK}; switch main; +later; push; rebase main parent; rebase parent mine`, "parent"],
  ["commits moved off the wrong branch", "switch -c wrong; +a; switch -c mine; branch -f wrong main; +b", "origin/main"],
  ["a release branch that the trunk has merged", `${remote("release/2.4")}; switch main; merge --no-ff origin/release/2.4; push; switch -c mine origin/release/2.4; +a; +b`, "origin/release/2.4"],
  ["a release's tag", "switch --detach; +theirs; tag v2.4.0; switch -c mine v2.4.0; +a; +b", "v2.4.0"],
  ["an alias of itself", "switch -c mine; +a; +b; symbolic-ref refs/heads/staging refs/heads/mine", "origin/main"],
  ["a copy of a throwaway branch", "switch -c wip; +a; +b; switch -c mine", "origin/main"],
  ["a detached HEAD with commits", "switch -c parent; +theirs; switch --detach; +a; +b", "parent"],
  ["a detached HEAD with none", `${STACK}; switch --detach`, "parent"],
  ["commits made on staging itself", `${remote("staging")}; switch staging; +a; +b`, "origin/staging"],
])("the base, with a reflog, given %s", async (_, script, label) => {
  await expectBase(play(repository(), script), label);
});

test("a stacked branch with no commits has only its uncommitted work", async () => {
  const repo = play(repository(), "switch -c parent; +theirs; switch -c mine");
  const { base } = await expectBase(repo, "parent", []);
  expect(base.reason).toBe("The base is parent, which the branch was created from.");
  repo.write({ a: "a\n" });
  expect(await workOf(repo)).toMatchObject({ commits: [], files: [{ path: "a" }] });
});

test("without a reflog, authors tell a parent that has moved on from a child", async () => {
  const repo = play(repository(), "switch -c parent; +theirs; branch mine; +later; switch mine");
  repo.env.GIT_AUTHOR_EMAIL = "me@example.com";
  dropReflogs(play(repo, "+a; branch child; +b; switch child; +c; switch mine"));
  await expectBase(repo, "parent");
});

test("git reads the reflogs where they are not files", async () => {
  const repo = play(repository(), `${STACK}; branch other HEAD~; switch parent; +later; switch mine`);
  mkdirSync(join(repo.dir, ".git/reftable"));
  expect((await expectBase(repo, "parent")).base.reason).toContain("created from");
});

test.each([
  ["production", true],
  ["production", false],
  ["website", true],
])("%s is the default where there is no usual trunk (reflog: %s)", async (name, hasReflog) => {
  const repo = play(sandbox(), `init -b ${name}; +start; switch -c mine; +a; +b`);
  if (!hasReflog) dropReflogs(repo);
  await expectBase(repo, name);
  const { defaults } = await readBranches((await locate(repo.dir)).repository);
  expect([...defaults.values()]).toEqual([name]);
});

test("names hint at long-lived branches and backups", () => {
  const longLived = "release/2.4 release-1.30 stable/2024.1 2.4.x v2 7-1-stable staging qa next".split(" ");
  const work = "release-notes fix/staging 123-login 12-500 dev/alice/login v2-api fix/db-backup-job".split(
    " ",
  );
  expect([...longLived, ...work].filter(isLongLived)).toEqual(longLived);
  const backups = ["backup/login", "login-bak", "login.old2", "copy-of-login", "before-rebase"];
  expect([...backups, ...work].filter((name) => isBackupName(name, "login"))).toEqual(backups);
});
