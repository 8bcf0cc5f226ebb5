import type { FileChange, FilePatch } from "../analysis/changes.js";
import { type BaseChoice, findBase } from "./base.js";
import type { Branch, Branches } from "./branches.js";
import { type Committed, readCommitted } from "./changes.js";
import type { Base } from "./nearest.js";
import { readPatches } from "./patches.js";
import { readRecent, type Recent } from "./recent.js";
import type { Repository } from "./repository.js";
import { readUncommitted, untrackedPatch } from "./uncommitted.js";

export interface WorkRequest extends BaseChoice {
  repository: Repository;
  branches: Branches;
  branch: Branch;
  isCurrent: boolean;
  /** The names under which the branch is published. */
  publishedAs: readonly string[];
}

/** What a branch holds beyond its base, and how the base's recent branches were named. */
export interface BranchWork extends Committed {
  base: Base;
  recent: Recent;
  readPatches: (files: readonly FileChange[]) => Promise<FilePatch[]>;
}

async function uncommittedWork({
  repository,
  branch,
}: WorkRequest): Promise<Pick<BranchWork, "readPatches"> & { files: FileChange[] }> {
  const { files, untracked } = await readUncommitted(repository, branch.sha);
  return {
    files,
    async readPatches(wanted) {
      const tracked = wanted.filter(({ path }) => !untracked.has(path));
      const patches = await readPatches(repository.git, { base: branch.sha }, tracked);
      return wanted.flatMap(({ path }) =>
        untracked.has(path)
          ? untrackedPatch(repository, path)
          : patches.filter((patch) => patch.path === path),
      );
    },
  };
}

export async function readBranchWork(request: WorkRequest): Promise<BranchWork> {
  const { repository, branches, branch, isCurrent, publishedAs } = request;
  const base = await findBase(repository, branches, branch, request);
  const look = { tips: [base.sha], depth: 200, limit: 60, except: [branch.name, ...publishedAs] };
  const [committed, recent] = await Promise.all([
    readCommitted(repository.git, base.sha, branch.sha, base.merged),
    readRecent(repository.git, branches, look),
  ]);
  const work = { ...committed, base, recent };
  if (committed.files.length === 0 && isCurrent && repository.hasWorkTree)
    return { ...work, ...(await uncommittedWork(request)) };
  const range = { base: base.sha, head: branch.sha };
  return { ...work, readPatches: (wanted) => readPatches(repository.git, range, wanted) };
}
