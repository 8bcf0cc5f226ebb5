import type { KnownBranch } from "../convention/unique.js";
import { type Branch, type Branches, readBranches } from "../git/branches.js";
import { chooseBranch, currentBranchName, detachedBranch } from "../git/head.js";
import { findPublication, type Publication } from "../git/publication.js";
import {
  formerRemoteNames,
  readHistory,
  remoteNamesInPlay,
  type Rename,
  renamedFrom,
} from "../git/rename-record.js";
import { type Repository, requireRepository } from "../git/repository.js";
import type { Context } from "./context.js";

/** The branch that a command works on. */
export interface TargetBranch {
  repository: Repository;
  branches: Branches;
  branch: Branch;
  isCurrent: boolean;
  history: Rename[];
  publication?: Publication;
  /** The names that are taken: aliases, and every branch but this one and its published copies. */
  others: KnownBranch[];
}

export interface TargetOptions {
  /** Accepts a detached HEAD, as a branch whose `name` and `ref` are `HEAD`. */
  allowDetached?: boolean;
  /** Accepts the current branch before its first commit. Its `sha` is empty. */
  allowUnborn?: boolean;
}

/** Opens the `named` branch, else the current one. */
export async function openTargetBranch(
  { location }: Context,
  named?: string,
  { allowDetached, allowUnborn }: TargetOptions = {},
): Promise<TargetBranch> {
  const repository = requireRepository(location);
  const { git, config } = repository;
  const branches = await readBranches(repository);
  const current = await currentBranchName(git, branches);
  const aliases = [...branches.aliases.keys()].map((name) => ({ name }));
  if (allowDetached && (named ?? current) === undefined) {
    const branch = await detachedBranch(repository);
    const others = [...branches.all, ...aliases];
    return { repository, branches, branch, isCurrent: true, history: [], others };
  }

  // After an interrupted run, the same command line still names the branch as it was.
  const moved =
    named !== undefined && !branches.find(named) ? renamedFrom(config, branches, named) : undefined;
  const branch = chooseBranch(repository, branches, current, moved ?? named, { allowUnborn });
  const history = readHistory(config, branch.name);
  const publication = branch.sha
    ? await findPublication(repository, branches, branch, formerRemoteNames(history))
    : undefined;

  const own = [...(publication?.names ?? []), ...remoteNamesInPlay(history)];
  const isOther = ({ name, remote }: Branch): boolean =>
    name !== branch.name && (remote === undefined || !own.includes(name));
  const others = [...branches.all.filter(isOther), ...aliases];
  return { repository, branches, branch, isCurrent: branch.name === current, history, publication, others };
}
