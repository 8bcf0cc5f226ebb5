import { type Branch, isAncestor, labelOf } from "./branches.js";
import { queryGit, type Git } from "./run.js";

export interface Nearest {
  /** As the user would type it: `origin/main`. */
  label: string;
  sha: string;
  /** Another trunk that was merged in. Its commits are no more the branch's work than the base's. */
  merged?: string;
}

export interface Base extends Nearest {
  /** A sentence that says which base was taken, and why. */
  reason: string;
}

interface Found extends Nearest {
  branch: Branch;
  /** The merge base. */
  fork: string;
}

/** Of two merge bases, the one that the branch grew from comes first; the other was merged in. */
async function ordered(git: Git, branch: Branch, [one, other]: string[]): Promise<(string | undefined)[]> {
  if (other === undefined) return [one];
  const distance = async (fork = ""): Promise<number> =>
    Number(await git.run(["rev-list", "--count", "--first-parent", `${fork}..${branch.sha}`, "--"]));
  return (await distance(one)) <= (await distance(other)) ? [one, other] : [other, one];
}

/** The candidates add no git processes: git finds the nearest merge base, then who holds it. */
async function nearestOf(git: Git, branch: Branch, candidates: Branch[]): Promise<Found | undefined> {
  const [first] = candidates;
  const tips = [...new Set(candidates.map(({ sha }) => sha))];
  const forks = first && (await queryGit(git, ["merge-base", "--all", branch.sha, ...tips]));
  const [fork, merged] = await ordered(git, branch, forks?.split("\n") ?? []);
  if (!first || !fork) return undefined;
  const listing = [
    "for-each-ref",
    "--format=%(refname)",
    `--contains=${fork}`,
    ...candidates.map(({ ref }) => ref),
  ];
  const holders =
    tips.length === 1 || first.sha === fork ? [first.ref] : (await git.run(listing)).split("\n");
  const holder = candidates.find(({ ref }) => holders.includes(ref));
  return holder && { label: labelOf(holder), sha: holder.sha, branch: holder, fork, merged };
}

/** Where the branch left a local parent that has since been rebased or amended, as the parent's reflog tells. */
async function formerTip(git: Git, branch: Branch, parents: Branch[]): Promise<Found | undefined> {
  const parent = parents.find(({ remote }) => remote === undefined);
  const fork = parent && (await queryGit(git, ["merge-base", "--fork-point", parent.ref, branch.sha]));
  if (!parent || !fork || (await isAncestor(git, fork, parent.sha))) return undefined;
  return { label: parent.name, sha: fork, branch: parent, fork };
}

/**
 * The candidate with the nearest merge base. One of the `parents` among them gives way to a trunk only once that trunk
 * holds all that the branch has from it.
 */
export async function nearestBase(
  git: Git,
  branch: Branch,
  candidates: Branch[],
  parents: Branch[],
): Promise<Nearest | undefined> {
  const nearest = await nearestOf(git, branch, candidates);
  if (!nearest || parents.length === 0) return nearest;
  const former = await formerTip(git, branch, parents);
  const parent =
    former ?? (parents.includes(nearest.branch) ? undefined : await nearestOf(git, branch, parents));
  if (!parent || (await isAncestor(git, parent.fork, nearest.sha))) return nearest;
  return { ...parent, merged: nearest.fork };
}
