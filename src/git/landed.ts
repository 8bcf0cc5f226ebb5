import { ancestry, type Commits, excluding, firstParents, isMerge, sinceOldest } from "./commits.js";
import {
  type Edit,
  fileFingerprint,
  type Fingerprints,
  readEdits,
  readLineFingerprints,
} from "./fingerprints.js";
import type { Git } from "./run.js";

/** The part of a branch that its base already has, under other commit ids. */
export interface Landed {
  shas: Set<string>;
  /** The commit after which the remaining work starts, if a diff from there shows nothing else. */
  upTo?: string;
  /** The paths that the remaining commits change. */
  remainingPaths: Set<string>;
}

const MAX_OWN_COMMITS = 500;
const MAX_BASE_COMMITS = 300;
const MAX_PATHSPECS = 200;

const pathsIn = (edits: Edit[] = []): string[] => edits.map(({ path }) => path);

/** The runs of `own` commits that add up to one of `theirs` that was not reverted. Both lists are oldest first. */
function matchingRuns(own: string[], theirs: string[], fingerprints: Fingerprints): string[] {
  const standing = new Set<bigint>();
  for (const fingerprint of theirs.flatMap((sha) => fingerprints.get(sha) || [])) {
    standing.delete(-fingerprint);
    standing.add(fingerprint);
  }
  const matched: string[] = [];
  for (let start = 0; start < own.length;) {
    let [sum, end] = [0n, start];
    for (const [offset, sha] of own.slice(start).entries()) {
      const fingerprint = fingerprints.get(sha);
      if (fingerprint === undefined) break;
      sum += fingerprint;
      if (fingerprint !== 0n && standing.has(sum)) end = start + offset + 1;
    }
    matched.push(...own.slice(start, end));
    start = Math.max(end, start + 1);
  }
  return matched;
}

/** The base's commits since the branch began that change the branch's files and no others, oldest first. */
async function readSuspects(
  git: Git,
  commits: Commits,
  revisions: string[],
  ownEdits: Edit[][],
): Promise<[string, Edit[]][]> {
  const paths = new Set(ownEdits.flatMap(pathsIn));
  const pathspecs = [...paths].map((path) => `:(top,literal)${path}`);
  const narrows = paths.size <= MAX_PATHSPECS && !pathspecs.some((path) => path.includes("\n"));
  const options = [
    "--full-history",
    "--full-diff",
    "--topo-order",
    `--max-count=${MAX_BASE_COMMITS}`,
    sinceOldest(commits),
  ];
  const edits = await readEdits(git, [...revisions, ...(narrows ? ["--", ...pathspecs] : [])], options);
  return [...edits].reverse().filter(([sha, theirs]) => {
    const changed = new Set(pathsIn(theirs));
    const covers = (own: Edit[]): boolean => own.length > 0 && own.every(({ path }) => changed.has(path));
    return !commits.has(sha) && theirs.every(({ path }) => paths.has(path)) && ownEdits.some(covers);
  });
}

/** The newest commit with only landed work at or below it and no merge above it. */
function lastLanded(commits: Commits, tip: string, landed: Set<string>): string | undefined {
  const merges = new Set([...commits.values()].filter(isMerge).map(({ sha }) => sha));
  const last = firstParents(commits, tip).find((sha) => landed.has(sha) || merges.has(sha));
  const isDone = (sha: string): boolean => landed.has(sha) || merges.has(sha) || !commits.has(sha);
  return last !== undefined && [...ancestry(commits, last)].every(isDone) ? last : undefined;
}

/** Which of `commits`, which end at `tip`, reached one of `baseTips` by squash, rebase or cherry-pick. */
export async function findLanded(
  git: Git,
  commits: Commits,
  tip: string,
  baseTips: string[],
): Promise<Landed | undefined> {
  const own = [...commits.values()].flatMap((commit) => (isMerge(commit) ? [] : commit.sha)).reverse();
  if (own.length === 0 || own.length > MAX_OWN_COMMITS) return undefined;
  const start = firstParents(commits, tip).filter((sha) => !commits.has(sha));
  const ownEdits = await readEdits(git, own, ["--no-walk"]);
  const suspects = await readSuspects(
    git,
    commits,
    [...baseTips, ...excluding(start)],
    [...ownEdits.values()],
  );
  if (suspects.length === 0) return undefined;

  const theirs = suspects.map(([sha]) => sha);
  const byFile = new Map([...ownEdits, ...suspects].map(([sha, edits]) => [sha, fileFingerprint(edits)]));
  const byLine = await readLineFingerprints(git, [...theirs, ...own]);
  const shas = new Set([byFile, byLine].flatMap((fingerprints) => matchingRuns(own, theirs, fingerprints)));
  if (shas.size === 0) return undefined;
  const remainingPaths = new Set(own.flatMap((sha) => (shas.has(sha) ? [] : pathsIn(ownEdits.get(sha)))));
  return { shas, upTo: lastLanded(commits, tip, shas), remainingPaths };
}
