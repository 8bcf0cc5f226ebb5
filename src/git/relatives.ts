import { branchOfMerge } from "../convention/habit.js";
import type { Branch } from "./branches.js";
import { ancestry, type Commit, type Commits, excluding, firstParents, LOG, sinceOldest } from "./commits.js";
import { eachRecord, type Git } from "./run.js";

/** How other branches stand to the commits that a branch has beyond the trunks. */
export interface Relatives {
  /** False for a tip that certainly shares none of them. */
  mayShare(tip: string): boolean;
  /** The commits from `tip` back along first parents that the branch has too, newest first. */
  sharedLine(tip: string): string[];
  /** All of the branch's commits that `tip` holds. */
  sharedWith(tip: string): Set<string>;
  /** Whether pull requests were merged into the branch at `tip`, and still were once ours had forked off. */
  takesPullRequests(tip: string): boolean;
}

const FEWEST_PULL_REQUESTS = 3;
const isPullRequest = (subject = ""): boolean => /\(#\d+\)$/.test(subject) || branchOfMerge(subject) !== null;

/** Each tip costs git a commit to read. */
const MAX_TIPS = 2000;

/**
 * One walk, however many `others` there are, which ends at the `trunks` and at the age of the oldest of `commits`.
 * With too many, the first ones are followed; the rest count only if their tip is one of `commits`.
 */
export async function readRelatives(
  git: Git,
  commits: Commits,
  others: Branch[],
  trunks: Branch[],
): Promise<Relatives> {
  const graph = new Map<string, Pick<Commit, "parents" | "subject">>(commits);
  const ends = [...trunks.map(({ sha }) => sha), ...[...commits.keys()].slice(0, 1)];
  const tips = [...new Set(others.map(({ sha }) => sha))].filter(
    (sha) => !commits.has(sha) && !ends.includes(sha),
  );
  if (tips.length > 0) {
    const input = [...tips.slice(0, MAX_TIPS), ...excluding(ends)];
    const take = (record: string): void => {
      const [ids = "", subject = ""] = record.split("\n");
      const [sha = "", ...parents] = ids.trimEnd().split(" ");
      graph.set(sha, { parents, subject: subject.slice(0, 500) });
    };
    await eachRecord(git, [...LOG, "--format=%H %P%n%s", sinceOldest(commits), "--stdin", "--"], take, {
      input,
    });
  }
  const isShared = (sha: string): boolean => commits.has(sha);
  return {
    mayShare: (tip) => graph.has(tip),
    sharedLine: (tip) => firstParents(graph, tip).filter(isShared),
    sharedWith: (tip) => new Set([...ancestry(graph, tip)].filter(isShared)),
    takesPullRequests(tip) {
      const merged = firstParents(graph, tip).filter((sha) => isPullRequest(graph.get(sha)?.subject));
      return merged.length >= FEWEST_PULL_REQUESTS && merged.some((sha) => sha === tip || !isShared(sha));
    },
  };
}
