import type { KnownBranch } from "../convention/unique.js";
import { type Branch, type Branches, readBranches } from "../git/branches.js";
import { chooseBranch, currentBranchName } from "../git/head.js";
import { findPublication, type Publication } from "../git/publication.js";
import { type Repository, requireRepository } from "../git/repository.js";
import type { Context } from "./context.js";
import {
  formerRemoteNames,
  readHistory,
  type Rename,
  remoteNamesInPlay,
  renamedFrom,
} from "./rename/history.js";

/** The branch that a command works on. */
export interface TargetBranch {
  repository: Repository;
  branches: Branches;
  branch: Branch;
  isCurrent: boolean;
  history: Rename[];
  publication?: Publication;
  /** Every other branch: neither this one nor a published copy of it. */
  others: KnownBranch[];
}

export async function openTargetBranch({ location }: Context, named?: string): Promise<TargetBranch> {
  const repository = requireRepository(location);
  const { git, config } = repository;
  const branches = await readBranches(repository);
  const current = await currentBranchName(git, branches);
  // After an interrupted run, the same command line still names the branch as it was.
  const moved =
    named !== undefined && !branches.find(named) ? renamedFrom(config, branches, named) : undefined;
  const branch = chooseBranch(repository, branches, current, moved ?? named);
  const history = readHistory(config, branch.name);
  const publication = await findPublication(repository, branches, branch, formerRemoteNames(history));

  const own = [...(publication?.names ?? []), ...remoteNamesInPlay(history)];
  const others = branches.all.filter(
    ({ name, remote }) => name !== branch.name && (remote === undefined || !own.includes(name)),
  );
  return { repository, branches, branch, isCurrent: branch.name === current, history, publication, others };
}
