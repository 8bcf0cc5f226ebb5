import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { NewBranchError } from "../errors.js";
import { didYouMean } from "../text/nearest.js";
import { quoted } from "../text/printable.js";
import { type Branch, type Branches, findCommit, refOf } from "./branches.js";
import { usesReftable } from "./layout.js";
import type { Repository } from "./repository.js";
import { queryGit, type Git } from "./run.js";

/**
 * `marker` exists while the operation runs: a file, or with `isRef` a ref, which reftable keeps in no file.
 * `holds` names its branch, for one that detaches HEAD.
 */
const OPERATIONS = [
  { name: "git am", marker: "rebase-apply/applying", end: "git am --continue or --abort" },
  {
    name: "rebase",
    marker: "rebase-merge",
    holds: "rebase-merge/head-name",
    end: "git rebase --continue or --abort",
  },
  {
    name: "rebase",
    marker: "rebase-apply",
    holds: "rebase-apply/head-name",
    end: "git rebase --continue or --abort",
  },
  { name: "bisect", marker: "BISECT_START", holds: "BISECT_START", end: "git bisect reset" },
  { name: "merge", marker: "MERGE_HEAD", end: "git merge --continue or --abort" },
  {
    name: "cherry-pick",
    marker: "CHERRY_PICK_HEAD",
    isRef: true,
    end: "git cherry-pick --continue or --abort",
  },
  { name: "revert", marker: "REVERT_HEAD", isRef: true, end: "git revert --continue or --abort" },
];

type Operation = (typeof OPERATIONS)[number];

function inProgress({ name, end }: Operation, where = ""): NewBranchError {
  return new NewBranchError(
    "operation-in-progress",
    `A ${name} is in progress${where}.`,
    `End it first: ${end}.`,
  );
}

/** Undefined when HEAD is detached. A branch with no commits yet still has its name. */
export async function currentBranchName(git: Git, known?: Branches): Promise<string | undefined> {
  return (
    known?.current ??
    (await queryGit(git, ["symbolic-ref", "--quiet", "HEAD"]))?.replace(/^refs\/heads\//, "")
  );
}

export function verifyIdle(repository: Repository): void {
  const { git, gitDir } = repository;
  const operation = OPERATIONS.find(
    ({ marker, isRef }) =>
      existsSync(join(gitDir, marker)) ||
      (isRef && usesReftable(repository) && git.runDirectly(["rev-parse", "--revs-only", marker]) !== ""),
  );
  if (operation) throw inProgress(operation);
}

/** An operation that began on a detached HEAD records a commit id, or the words "detached HEAD". */
function branchHeldBy({ holds }: Operation, gitDir: string): string | undefined {
  if (!holds || !existsSync(join(gitDir, holds))) return undefined;
  const held = readFileSync(join(gitDir, holds), "utf8").trim();
  return /^(detached HEAD|[0-9a-f]{40}|[0-9a-f]{64}|)$/.test(held)
    ? undefined
    : held.replace(/^refs\/heads\//, "");
}

/** The branch that this worktree is rebasing or bisecting. */
export function heldBranchName({ gitDir }: Repository): string | undefined {
  return OPERATIONS.map((operation) => branchHeldBy(operation, gitDir)).find(Boolean);
}

export interface Worktree {
  path: string;
  /** Absent on a detached HEAD. */
  branch?: string;
  /** False for the main worktree. */
  isLinked: boolean;
}

/** Every worktree, the main one first. A bare repository's own folder is none. */
export async function readWorktrees({ git }: Repository): Promise<Worktree[]> {
  const records = (await git.run(["worktree", "list", "--porcelain"])).split("\n\n");
  return records.flatMap((record, index) => {
    const path = /^worktree (.+)$/m.exec(record)?.[1];
    const branch = /^branch refs\/heads\/(.+)$/m.exec(record)?.[1];
    return path === undefined || /^bare$/m.test(record)
      ? []
      : [{ path: resolve(path), branch, isLinked: index > 0 }];
  });
}

/** Git cannot rename a branch that any worktree is rebasing or bisecting. */
export function verifyNotHeld({ commonDir }: Repository, branch: string): void {
  const linked = join(commonDir, "worktrees");
  const folders = [
    commonDir,
    ...(existsSync(linked) ? readdirSync(linked).map((id) => join(linked, id)) : []),
  ];
  for (const operation of OPERATIONS) {
    if (folders.some((folder) => branchHeldBy(operation, folder) === branch))
      throw inProgress(operation, ` on ${quoted(branch)}`);
  }
}

export function detachedHead(hint: string): NewBranchError {
  return new NewBranchError("detached-head", "HEAD is detached, so there is no current branch.", hint);
}

/** Stands for a detached HEAD wherever a branch's work is read. Refused in the middle of a rebase or the like. */
export async function detachedBranch(repository: Repository): Promise<Branch> {
  verifyIdle(repository);
  const sha = await findCommit(repository.git, "HEAD");
  if (sha) return { name: "HEAD", ref: "HEAD", sha };
  throw new NewBranchError("no-base", "HEAD points at no commit.", "Switch to a branch first.");
}

/**
 * The branch to work on: the `named` one, else the `current` one.
 * With `allowUnborn`, the current branch is returned before its first commit too, with an empty `sha`.
 */
export function chooseBranch(
  repository: Repository,
  branches: Branches,
  current?: string,
  named?: string,
  { allowUnborn = false } = {},
): Branch {
  const name = named ?? current;
  if (named === undefined || named === current) verifyIdle(repository);
  if (name === undefined) {
    throw detachedHead(
      "Switch to a branch, start one here with `git switch -c wip`, or pass --branch <name>.",
    );
  }
  const branch = branches.find(name) ?? branches.find(name.replace(/^refs\/heads\//, ""));
  if (branch) return branch;
  if (name === current) {
    if (allowUnborn) return { name, ref: refOf(name), sha: "" };
    const hint = "Make the first commit, or name the branch yourself with `git branch -m <name>`.";
    throw new NewBranchError("no-base", `${quoted(name)} has no commits yet.`, hint);
  }
  const locals = branches.all.filter(({ remote }) => remote === undefined).map((local) => local.name);
  const hint = `${didYouMean(name, locals.slice(0, 1000))}\`git branch\` lists them.`;
  throw new NewBranchError("unknown-branch", `There is no local branch ${quoted(name)}.`, hint);
}
