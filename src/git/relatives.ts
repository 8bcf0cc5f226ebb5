import type { Branch } from "./branches.js";
import { ancestry, type Commit, type Commits, excluding, firstParents, sinceOldest } from "./commits.js";
import type { Git } from "./run.js";

/** How other branches stand to the commits that a branch has beyond the trunks. */
export interface Relatives {
  /** The commits from `tip` back along first parents that the branch has too, newest first. */
  sharedLine(tip: string): string[];
  /** All of the branch's commits that `tip` holds. */
  sharedWith(tip: string): Set<string>;
}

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
  const graph = new Map<string, Pick<Commit, "parents">>(commits);
  const ends = [...trunks.map(({ sha }) => sha), ...[...commits.keys()].slice(0, 1)];
  const tips = [...new Set(others.map(({ sha }) => sha))].filter(
    (sha) => !commits.has(sha) && !ends.includes(sha),
  );
  if (tips.length > 0) {
    const input = [...tips.slice(0, MAX_TIPS), ...excluding(ends)];
    const output = await git.run(["rev-list", "--parents", sinceOldest(commits), "--stdin", "--"], { input });
    for (const line of output.split("\n")) {
      const [sha = "", ...parents] = line.split(" ");
      graph.set(sha, { parents });
    }
  }
  const isShared = (sha: string): boolean => commits.has(sha);
  return {
    sharedLine: (tip) => firstParents(graph, tip).filter(isShared),
    sharedWith: (tip) => new Set([...ancestry(graph, tip)].filter(isShared)),
  };
}
