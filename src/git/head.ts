import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NewBranchError } from "../errors.js";
import { didYouMean } from "../text/nearest.js";
import { quoted } from "../text/printable.js";
import type { Branch, Branches } from "./branches.js";
import type { Repository } from "./repository.js";
import { queryGit, type Git } from "./run.js";

/** `marker` exists while the operation runs; `holds` names its branch, for one that detaches HEAD. */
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
  { name: "cherry-pick", marker: "CHERRY_PICK_HEAD", end: "git cherry-pick --continue or --abort" },
  { name: "revert", marker: "REVERT_HEAD", end: "git revert --continue or --abort" },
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

export function verifyIdle({ gitDir }: Repository): void {
  const operation = OPERATIONS.find(({ marker }) => existsSync(join(gitDir, marker)));
  if (operation) throw inProgress(operation);
}

/** Git cannot rename a branch that any worktree is rebasing or bisecting. */
export function verifyNotHeld({ commonDir }: Repository, branch: string): void {
  const linked = join(commonDir, "worktrees");
  const folders = [
    commonDir,
    ...(existsSync(linked) ? readdirSync(linked).map((id) => join(linked, id)) : []),
  ];
  for (const operation of OPERATIONS) {
    const { holds } = operation;
    const files = holds ? folders.map((folder) => join(folder, holds)).filter(existsSync) : [];
    const held = files.map((file) => readFileSync(file, "utf8").replace(/^refs\/heads\/|\s+$/g, ""));
    if (held.includes(branch)) throw inProgress(operation, ` on ${quoted(branch)}`);
  }
}

export function detachedHead(hint: string): NewBranchError {
  return new NewBranchError("detached-head", "HEAD is detached, so there is no current branch.", hint);
}

/** The branch to work on: the `named` one, else the `current` one. */
export function chooseBranch(
  repository: Repository,
  branches: Branches,
  current?: string,
  named?: string,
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
    const hint = "Make the first commit, or name the branch yourself with `git branch -m <name>`.";
    throw new NewBranchError("no-base", `${quoted(name)} has no commits yet.`, hint);
  }
  const locals = branches.all.filter(({ remote }) => remote === undefined).map((local) => local.name);
  const hint = `${didYouMean(name, locals.slice(0, 1000))}\`git branch\` lists them.`;
  throw new NewBranchError("unknown-branch", `There is no local branch ${quoted(name)}.`, hint);
}
