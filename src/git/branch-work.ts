import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Base, type BaseRequest, type Comparison, findBase } from "./base.js";
import type { Committed } from "./changes.js";
import { type ChangedFiles, readCommittedWork } from "./committed-work.js";
import { readWorktrees } from "./head.js";
import { readRecent, type Recent } from "./recent.js";
import { gitAt } from "./run.js";
import type { Checkout } from "./uncommitted.js";

export interface WorkRequest extends BaseRequest {
  isCurrent: boolean;
}

/** What a branch holds beyond its base, and how the base's recent branches were named. */
export interface BranchWork extends Committed, ChangedFiles {
  base: Base;
  recent: Recent;
}

/** Git sets these for a hook. They would point it back at the worktree that the hook runs in. */
const WITHOUT_THIS_WORKTREE = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** The worktree in which the branch is checked out, if any. */
async function checkoutOf({ repository, branch, isCurrent }: WorkRequest): Promise<Checkout | undefined> {
  if (isCurrent && repository.hasWorkTree) return repository;
  if (!existsSync(join(repository.commonDir, "worktrees"))) return undefined;
  const root = (await readWorktrees(repository)).find((worktree) => worktree.branch === branch.name)?.path;
  return root !== undefined && existsSync(join(root, ".git"))
    ? { root, git: gitAt(root, WITHOUT_THIS_WORKTREE) }
    : undefined;
}

async function readWork(request: WorkRequest, comparison: Comparison): Promise<BranchWork> {
  const { repository, branches, branch, publishedAs } = request;
  const look = { tips: [comparison.base.sha], depth: 200, limit: 60, except: [branch.name, ...publishedAs] };
  const [committed, recent] = await Promise.all([
    readCommittedWork(repository, comparison, branch.sha),
    readRecent(repository.git, branches, look),
  ]);
  const checkout = committed.files.length === 0 && (await checkoutOf(request));
  const uncommitted =
    checkout && (await (await import("./uncommitted.js")).readUncommitted(checkout, branch.sha));
  return { ...committed, ...uncommitted, recent };
}

export async function readBranchWork(request: WorkRequest): Promise<BranchWork> {
  const comparison = await findBase(request);
  const work = await readWork(request, comparison);
  const isEmpty = work.commitCount === 0 && work.files.length === 0;
  return isEmpty && comparison.otherwise ? readWork(request, await comparison.otherwise()) : work;
}
