import { isLongLived } from "../convention/long-lived.js";
import { isThrowaway } from "../convention/throwaway.js";
import { type Branch, type Branches, copiesOf, findCommit } from "./branches.js";
import type { Clues } from "./clues.js";
import { type Commits, firstParents, isMerge } from "./commits.js";
import { isBackupName } from "./backups.js";
import { type Provenance, provenanceOf, RESET } from "./provenance.js";
import { readReflogs, type ReflogEntry } from "./reflog.js";
import { readRelatives, type Relatives } from "./relatives.js";
import type { Repository } from "./repository.js";

/** What makes another branch the parent, the surest first. */
const GROUNDS = ["recorded", "created", "tracked", "longLived", "committed", "rebased", "stacked"] as const;
export type Ground = (typeof GROUNDS)[number];

/** A branch other than a trunk that the work started from. */
export interface Parent {
  branch: Branch;
  /** Its tip, or the tip that it had before it was rewritten. */
  sha: string;
  ground: Ground;
  /** The commits that came from it. */
  shared: Set<string>;
  /** The branch did not grow from it, but merged it in. */
  isMergedIn?: boolean;
}

export interface ParentSearch {
  branches: Branches;
  branch: Branch;
  clues: Clues;
  /** What the branch has beyond `trunks`. */
  commits: Commits;
  trunks: Branch[];
  others: Branch[];
}

interface Evidence extends ParentSearch {
  relatives: Relatives;
  /** The branch's first parents, newest first, each with its distance from the tip. */
  line: Map<string, number>;
  /** The distance of the oldest commit that was made on the branch; -1 if none is known. */
  ownDistance: number;
}

const MAX_REFLOGS = 300;

/** Where the branch left `other`, if `other` has been amended or rebased since. */
function formerTip(
  { clues, commits, line }: Evidence,
  other: Branch,
  reflog: ReflogEntry[],
  made?: Set<string>,
): string | undefined {
  const isRecorded = clues.recorded.includes(other);
  const isNamed = isRecorded || clues.createdFrom.includes(other);
  const tips = reflog.map(({ sha }) => sha).filter((sha) => isNamed || made?.has(sha));
  if (other.remote !== undefined && clues.createdFrom.includes(other) && clues.start)
    tips.push(clues.start.sha);
  const distanceOf = (sha: string): number => line.get(sha) ?? -1;
  const [tip] = tips
    .filter((sha) => line.has(sha) && commits.has(sha))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  if (tip === undefined || isRecorded) return tip;
  // Commits made on the wrong branch are moved by branching off, then resetting that one. They are ours.
  const later = reflog.slice(reflog.findLastIndex(({ sha }) => sha === tip) + 1);
  return later.some(({ sha, message }) => RESET.test(message) && distanceOf(sha) > distanceOf(tip))
    ? undefined
    : tip;
}

/** With no reflog to go by, a parent that has moved on looks just like a child. Only authors tell them apart. */
function looksStacked({ branch, commits, line }: Evidence, other: Branch, fork: string): boolean {
  if (fork === branch.sha || isThrowaway(other.name)) return false;
  const later = [...line.keys()].slice(0, line.get(fork));
  return other.sha === fork || later.every((sha) => commits.get(sha)?.author !== commits.get(fork)?.author);
}

/** Why `other`, which shares the commits up to `fork`, is the parent. Undefined for a child, a backup or a stranger. */
function groundFor(
  evidence: Evidence,
  other: Branch,
  fork: string | undefined,
  theirs?: Provenance,
): Ground | undefined {
  const { branches, branch, clues, line, ownDistance, relatives } = evidence;
  if (clues.recorded.includes(other)) return "recorded";
  if (isBackupName(other.name, branch.name) && !(fork !== undefined && theirs?.made.has(fork) && clues.start))
    return undefined;
  // `suggest --create` takes over the commits of the branch that it was run on, and records the real parent.
  const mayInfer = clues.recorded.length === 0;
  if (mayInfer && clues.createdFrom.includes(other)) return "created";
  if (fork !== undefined && (line.get(fork) ?? 0) <= ownDistance) return undefined;
  if (isLongLived(other.name) && relatives.sharedLine(other.sha).length > 0)
    return clues.tracked.includes(other) ? "tracked" : "longLived";
  if (fork === undefined) return undefined;

  const wasMovedOnto = clues.movedOnto.has(fork);
  if (theirs?.made.has(fork)) return wasMovedOnto ? "rebased" : mayInfer ? "committed" : undefined;
  if (mayInfer && clues.tracked.includes(other) && fork !== branch.sha) return "tracked";
  if (mayInfer && fork === clues.start?.sha && (fork !== branch.sha || other.sha === fork)) return "stacked";
  // A local branch that neither made these commits nor was checked out with them got them from us, or as we did.
  const source = theirs?.start && copiesOf(theirs.start.name ?? "", branches);
  if (source && !source.some(({ name }) => name === other.name)) return undefined;
  if (wasMovedOnto && (fork !== branch.sha || other.sha === fork)) return "rebased";
  if (fork !== branch.sha && relatives.takesPullRequests(other.sha)) return "longLived";
  return mayInfer && looksStacked(evidence, other, fork) ? "stacked" : undefined;
}

function asParent(evidence: Evidence, other: Branch, reflog?: ReflogEntry[]): Parent | undefined {
  const { clues, line, relatives } = evidence;
  const theirs = reflog && provenanceOf(other.name, reflog, clues.headReflog);
  const former = formerTip(evidence, other, reflog ?? [], theirs?.made);
  const sha = former === undefined || relatives.sharedWith(other.sha).has(former) ? other.sha : former;
  const fork = relatives.sharedLine(sha).find((shared) => line.has(shared));
  const ground = groundFor(evidence, other, fork, theirs);
  const shared = ground && relatives.sharedWith(sha);
  const isMergedIn = fork === undefined && ground === "longLived";
  return ground && shared?.size ? { branch: other, sha, ground, shared, isMergedIn } : undefined;
}

/** A fix that starts from a release's tag has no branch to name as its parent. */
async function releaseTag({ git }: Repository, { clues, commits }: ParentSearch): Promise<Branch[]> {
  const { sha = "", name = "" } = clues.start ?? {};
  if (clues.createdFrom.length > 0 || !commits.has(sha) || !/\d\.\d/.test(name)) return [];
  const ref = `refs/tags/${name.replace(/^(?:refs\/)?tags\//, "")}`;
  return (await findCommit(git, ref)) === sha ? [{ name, ref, sha }] : [];
}

function likeliestFirst(others: Branch[], named: Branch[]): Branch[] {
  const longLived = others.filter(({ name }) => isLongLived(name));
  const onOrigin = longLived.filter(({ remote }) => remote === "origin");
  return [
    ...new Set([...named.filter((other) => others.includes(other)), ...onOrigin, ...longLived, ...others]),
  ];
}

/** The parent that accounts for the most of `commits`, if there is one. */
export async function findParent(repository: Repository, search: ParentSearch): Promise<Parent | undefined> {
  const { branch, clues, commits, trunks } = search;
  const shas = firstParents(commits, branch.sha);
  const ownDistance = shas.findLastIndex((sha) => commits.has(sha) && clues.made.has(sha));
  const isAllOwn = ownDistance === commits.size - 1 && ![...commits.values()].some(isMerge);
  if (commits.size === 0 || (isAllOwn && search.others.every((other) => !clues.recorded.includes(other))))
    return undefined;

  const named = [...clues.recorded, ...clues.createdFrom, ...clues.tracked];
  const trunkTips = new Set(trunks.map(({ sha }) => sha));
  // A local or named branch may have been the parent before it was rewritten, whatever its tip is now.
  const hasPast = (other: Branch): boolean => other.remote === undefined || named.includes(other);
  const others = likeliestFirst(
    search.others.filter((other) => hasPast(other) || !trunkTips.has(other.sha)),
    named,
  );
  const locals = others.filter(({ remote }) => remote === undefined).slice(0, MAX_REFLOGS);
  const [relatives, reflogs, tags] = await Promise.all([
    readRelatives(repository.git, commits, others, trunks),
    readReflogs(
      repository,
      locals.map(({ ref }) => ref),
    ),
    releaseTag(repository, search),
  ]);

  const line = new Map(shas.map((sha, distance) => [sha, distance]));
  const evidence = { ...search, relatives, line, ownDistance };
  const parents = others
    .filter((other) => hasPast(other) || relatives.mayShare(other.sha))
    .flatMap((other) => asParent(evidence, other, reflogs.get(other.ref)) ?? []);
  for (const tag of tags)
    parents.push({ branch: tag, sha: tag.sha, ground: "created", shared: relatives.sharedWith(tag.sha) });
  const rank = ({ ground }: Parent): number => GROUNDS.indexOf(ground);
  return parents.sort((a, b) => b.shared.size - a.shared.size || rank(a) - rank(b))[0];
}
