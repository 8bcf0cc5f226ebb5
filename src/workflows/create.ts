import { type Branches, copiesOf, createBranch } from "../git/branches.js";
import { parentKeys } from "../git/config.js";
import { verifyIdle } from "../git/head.js";
import type { Repository } from "../git/repository.js";
import { isTrunk } from "../git/trunks.js";

export interface Creation {
  name: string;
  start?: string;
  parent?: string;
  /** The new branch takes over commits made on a local trunk, which therefore cannot be its base. */
  leavesTrunk?: boolean;
}

/**
 * Switches to a new branch, from a detached HEAD too. Its `parent` is recorded unless it simply starts from a trunk:
 * otherwise a branch whose commits it takes over would pass for its parent.
 */
export async function create(
  repository: Repository,
  branches: Branches,
  { name, start, parent, leavesTrunk }: Creation,
): Promise<void> {
  verifyIdle(repository);
  await createBranch(repository.git, name, start);
  const startsFromTrunk = start === undefined && isTrunk(branches.current ?? "", branches) && !leavesTrunk;
  if (parent !== undefined && !startsFromTrunk && copiesOf(parent, branches).length > 0)
    await repository.git.run(["config", "--local", "--", parentKeys(name)[0], parent]);
}
