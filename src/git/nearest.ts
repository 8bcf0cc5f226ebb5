import type { Branch } from "./branches.js";
import { queryGit, type Git } from "./run.js";

export interface Forks {
  /** The merge base that the branch grew from. */
  fork: string;
  /** A second merge base, which was merged in. */
  merged?: string;
}

/** The nearest merge bases with `candidates`. `boundary` holds the parents of the commits that they all lack. */
export async function nearestForks(
  git: Git,
  branch: Branch,
  candidates: Branch[],
  boundary: string[],
): Promise<Forks | undefined> {
  const tips = new Set(candidates.map(({ sha }) => sha));
  const [one, other] =
    boundary.length < 2
      ? boundary
      : ((await queryGit(git, ["merge-base", "--all", branch.sha, ...tips]))?.split("\n") ?? []);
  if (one === undefined) return undefined;
  if (other === undefined) return { fork: one };
  const distance = async (fork: string): Promise<number> =>
    Number(await git.run(["rev-list", "--count", "--first-parent", `${fork}..${branch.sha}`, "--"]));
  const [toOne, toOther] = await Promise.all([distance(one), distance(other)]);
  return toOne <= toOther ? { fork: one, merged: other } : { fork: other, merged: one };
}

/** The first of `candidates` that holds the commit `fork`, given that one does. */
export async function firstHolder(git: Git, candidates: Branch[], fork: string): Promise<Branch | undefined> {
  const [first] = candidates;
  if (first?.sha === fork || candidates.every(({ sha }) => sha === first?.sha)) return first;
  const refs = candidates.map(({ ref }) => ref);
  const holders = (
    await git.run(["for-each-ref", "--format=%(refname)", `--contains=${fork}`, ...refs])
  ).split("\n");
  return candidates.find(({ ref }) => holders.includes(ref));
}
