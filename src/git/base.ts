import { isLongLived } from "../convention/long-lived.js";
import { MAIN_BRANCHES, TRUNKS } from "../convention/special-branches.js";
import { isThrowaway } from "../convention/throwaway.js";
import { NewBranchError } from "../errors.js";
import { quoted } from "../text/printable.js";
import { type Branch, type Branches, copiesOf, findCommit, isAncestor, labelOf } from "./branches.js";
import { type Clues, readClues } from "./clues.js";
import { boundaryOf, type Commits, excluding, isMerge, readCommits, without } from "./commits.js";
import { firstHolder, nearestForks } from "./nearest.js";
import { findParent, type Ground } from "./parent.js";
import type { Repository } from "./repository.js";
import { isTrunk, trunksOf } from "./trunks.js";

export interface BaseRequest {
  repository: Repository;
  branches: Branches;
  branch: Branch;
  /** The names under which the branch is published. */
  publishedAs: readonly string[];
  flag?: string;
  configured?: string;
}

export interface Base {
  /** As the user would type it: `origin/main`. */
  label: string;
  sha: string;
  /** A sentence that says which base was taken, and why. */
  reason: string;
  /** Another shared branch that was merged in. Its commits are no more the branch's work than the base's. */
  merged?: string;
}

export interface Comparison {
  base: Base;
  /** What the branch has beyond the base. */
  commits: Commits;
  /** The tips of the base's copies, on any of which work may have landed. */
  tips: string[];
  /** The comparison to make if this one shows no work at all. */
  otherwise?: () => Promise<Comparison>;
}

type Why = Ground | "flag" | "configured" | "published" | "uncommitted" | "trunk";

const REASONS: Record<Why, string> = {
  flag: "as --base says",
  configured: "as the config says",
  published: "so only work that is not pushed counts",
  uncommitted: "so only uncommitted work counts",
  recorded: "which is recorded as the branch's parent",
  created: "which the branch was created from",
  tracked: "which the branch tracks",
  longLived: "the nearest long-lived branch",
  committed: "on which the earlier commits were made",
  rebased: "which the branch was rebased or reset onto",
  stacked: "which the branch is stacked on",
  trunk: "the nearest trunk",
};

function comparison(
  chosen: Branch,
  why: Why,
  among: Branch[],
  commits: Commits,
  more: Partial<Base>,
): Comparison {
  const label = labelOf(chosen);
  const copies = [chosen, ...among.filter(({ name }) => name === chosen.name)];
  const base = { label, sha: chosen.sha, reason: `The base is ${label}, ${REASONS[why]}.`, ...more };
  return { base, commits, tips: [...new Set(copies.map(({ sha }) => sha))] };
}

function noBase(
  { repository: { shallow }, branches: { remotes }, branch }: BaseRequest,
  candidate?: Branch,
): NewBranchError {
  if (candidate) {
    const message = `${quoted(branch.name)} shares no commit with ${labelOf(candidate)}${shallow ? " in this shallow clone" : ""}.`;
    const hint = shallow
      ? "Deepen it with `git fetch --deepen=200`, or `git fetch --unshallow`."
      : "Pass --base <ref> with the branch that it started from.";
    return new NewBranchError("no-base", message, hint);
  }
  const fetch = `git fetch${shallow ? " --unshallow" : ""} ${remotes[0]} main:refs/remotes/${remotes[0]}/main`;
  const hint = `Pass --base <ref>, or set "base" in the config.`;
  return new NewBranchError(
    "no-base",
    `Found no base to compare with: there is no ${TRUNKS.join(", ")} or remote default branch.`,
    remotes.length > 0 ? `${hint} If this clone lacks its trunk, fetch it: ${fetch}` : hint,
  );
}

function commitsBeyond({ repository, branch }: BaseRequest, candidates: Branch[]): Promise<Commits> {
  return readCommits(repository.git, [branch.sha, ...excluding(candidates.map(({ sha }) => sha))]);
}

/** Compares with the candidate that has the nearest merge base; the first wins a tie. */
async function withNearest(
  request: BaseRequest,
  candidates: Branch[],
  why: (chosen: Branch) => Why,
  known?: Commits,
): Promise<Comparison> {
  const { repository, branch } = request;
  const commits = known ?? (await commitsBeyond(request, candidates));
  const forks = await nearestForks(repository.git, branch, candidates, boundaryOf(commits, branch.sha));
  const holder = forks && (await firstHolder(repository.git, candidates, forks.fork));
  if (!holder) throw noBase(request, candidates[0]);
  return comparison(holder, why(holder), candidates, commits, { merged: forks.merged });
}

/** On a shared branch, the work is what its remote copies lack; with none, only what is not committed yet. */
function withPublished(request: BaseRequest): Promise<Comparison> {
  const { branches, branch } = request;
  const published = copiesOf(branch.name, branches).filter(({ ref }) => ref !== branch.ref);
  return published.length > 0
    ? withNearest(request, published, () => "published")
    : withNearest(request, [branch], () => "uncommitted");
}

/** `suggest --create` records a remote's branch when the local one holds commits that now belong to this branch. */
function withoutLocalCopy(candidates: Branch[], { recorded }: Clues): Branch[] {
  return candidates.filter(
    (other) =>
      other.remote !== undefined ||
      recorded.includes(other) ||
      !recorded.some(({ name }) => name === other.name),
  );
}

/**
 * The shared branches that the clues name. They win a tie with the usual trunk, such as the one between a release
 * branch and the trunk that has merged it.
 */
function namedSharedBranches(clues: Clues, trunks: Branch[], boundary: string[]): Map<Branch, Why> {
  const { recorded, createdFrom, tracked, movedOnto } = clues;
  const isShared = (other: Branch): boolean => trunks.includes(other) || isLongLived(other.name);
  if (recorded.length > 0) return new Map(recorded.filter(isShared).map((other) => [other, "recorded"]));
  const hasMoved = boundary.some((sha) => movedOnto.has(sha) && sha !== clues.start?.sha);
  const named = [...createdFrom.filter(({ remote }) => remote), ...createdFrom, ...tracked]
    .filter((other) => isShared(other) && !MAIN_BRANCHES.includes(other.name))
    .filter(({ sha }) => !hasMoved || boundary.includes(sha));
  return new Map(named.map((other) => [other, createdFrom.includes(other) ? "created" : "tracked"]));
}

/** Compares with the branch's parent if it has one, else with a trunk. */
async function withOrigin(request: BaseRequest, clues: Clues): Promise<Comparison> {
  const { repository, branches, branch } = request;
  const trunks = withoutLocalCopy(trunksOf(branches), clues);
  const trunkNames = new Set(trunks.map(({ name }) => name));
  const others = withoutLocalCopy(branches.all, clues).filter(
    (other) => !trunkNames.has(other.name) && !clues.isItself(other),
  );
  if (trunks.length + others.length === 0) throw noBase(request);
  const commits = await commitsBeyond(request, trunks);
  const parent = await findParent(repository, { branches, branch, clues, commits, trunks, others });

  const boundary = boundaryOf(commits, branch.sha);
  if (!parent || parent.isMergedIn) {
    const named = namedSharedBranches(clues, trunks, boundary);
    const candidates = [...new Set([...named.keys(), ...trunks])];
    const found = await withNearest(request, candidates, (chosen) => named.get(chosen) ?? "trunk", commits);
    const own = parent && without(commits, parent.shared);
    // If the branch has nothing else, the merge is its work.
    if (!own || [...own.values()].every(isMerge)) return found;
    return { ...found, base: { ...found.base, merged: parent.sha }, commits: own };
  }

  const fork =
    boundary.length > 1 ? (await nearestForks(repository.git, branch, trunks, boundary))?.fork : undefined;
  const merged =
    fork === undefined || (await isAncestor(repository.git, fork, parent.sha)) ? undefined : fork;
  const found = comparison(parent.branch, parent.ground, others, without(commits, parent.shared), {
    sha: parent.sha,
    merged,
  });
  // With nothing of its own, a detached HEAD or a copy of a throwaway branch stands for the work that it is on.
  const isCopy = (branch.ref === "HEAD" || isThrowaway(parent.branch.name)) && found.commits.size === 0;
  if (!isCopy || parent.ground === "recorded" || isLongLived(parent.branch.name)) return found;
  return {
    ...found,
    otherwise: () => findBase({ ...request, branch: { ...parent.branch, sha: branch.sha } }),
  };
}

async function revisionAsBranch({ git }: Repository, revision: string): Promise<Branch> {
  const sha = await findCommit(git, revision);
  if (sha) return { name: revision, ref: revision, sha };
  const hint = "Fetch it, or name a branch, tag or commit that exists here.";
  throw new NewBranchError("no-base", `The base ${quoted(revision)} does not exist.`, hint);
}

/** What to compare the branch with. It never touches the network, and always has a merge base. */
export async function findBase(request: BaseRequest): Promise<Comparison> {
  const { repository, branches, branch, publishedAs, flag, configured } = request;
  const given = flag ?? configured;
  const named = given === undefined ? [] : copiesOf(given, branches);
  if (given !== undefined && (flag !== undefined || named.length === 0)) {
    const only = named[0] ?? (await revisionAsBranch(repository, given));
    return withNearest(request, [only], () => (flag === undefined ? "configured" : "flag"));
  }
  if (named.length > 0 ? named.includes(branch) : isTrunk(branch.name, branches))
    return withPublished(request);

  const clues = await readClues(repository, branches, branch, publishedAs);
  if (named.length > 0) return withNearest(request, withoutLocalCopy(named, clues), () => "configured");
  const otherwise = (): Promise<Comparison> => withOrigin(request, clues);
  const isShared = isLongLived(branch.name) && copiesOf(branch.name, branches).length > 1;
  return isShared ? { ...(await withPublished(request)), otherwise } : otherwise();
}
