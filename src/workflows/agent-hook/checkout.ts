import { isProtected } from "../../convention/protected.js";
import { isExempt } from "../../convention/special-branches.js";
import { isThrowaway } from "../../convention/throwaway.js";
import { type Branches, readBranches } from "../../git/branches.js";
import { currentBranchName } from "../../git/head.js";
import { longLivedBranches } from "../../git/other-tools.js";
import { type Repository, requireRepository } from "../../git/repository.js";
import { isTrunk } from "../../git/trunks.js";
import { judge } from "../check.js";
import { type Context, openContext } from "../context.js";
import { unattended } from "../interaction.js";
import type { Verdict } from "../results.js";
import { openTargetBranch } from "../target-branch.js";

/** The worktree in which an agent works. */
export interface Checkout {
  context: Context;
  repository: Repository;
  branches: Branches;
  current?: string;
}

/** Undefined outside a repository, or with a broken config: the agent's work is not held up for either. */
export async function openCheckout(cwd: string): Promise<Checkout | undefined> {
  try {
    const context = await openContext({ cwd }, unattended());
    const repository = requireRepository(context.location);
    const branches = await readBranches(repository);
    return { context, repository, branches, current: await currentBranchName(repository.git, branches) };
  } catch {
    return undefined;
  }
}

/** The verdict on a name that fails `check` or is a throwaway name, unless it is exempt or protected. */
export async function faultOf(checkout: Checkout, name: string): Promise<Verdict | undefined> {
  const { context, repository, branches } = checkout;
  const { names, regexes } = longLivedBranches(repository);
  const isShared = isTrunk(name, branches) || isProtected(name, context.convention, names, regexes);
  if (isShared || isExempt(name, context.convention)) return undefined;
  const [verdict] = await judge(context, [name]);
  return verdict?.valid && !isThrowaway(name) ? undefined : verdict;
}

export function isOnRemote({ branches }: Checkout, name: string): boolean {
  return branches.remotes.some((remote) => branches.find(name, remote));
}

/** The names under which a local branch is published, as far as this clone knows. */
export async function publishedNames({ context, branches }: Checkout, name: string): Promise<string[]> {
  const target = branches.find(name) && (await openTargetBranch(context, name).catch(() => undefined));
  return target?.publication?.names ?? [];
}
