import type { Branch, Branches } from "./branches.js";
import { readReflogs, type ReflogEntry } from "./reflog.js";
import type { Repository } from "./repository.js";
import { type Git, queryGit } from "./run.js";
import { trunksOf } from "./trunks.js";

/** A branch's own past, oldest first. What precedes a copy is the history of another branch. */
export async function readPast(repository: Repository, { ref }: Branch): Promise<ReflogEntry[]> {
  const entries = (await readReflogs(repository, [ref])).get(ref) ?? [];
  return entries.slice(entries.findLastIndex(({ message }) => message.startsWith("Branch: copied ")) + 1);
}

/** The names that `git branch -m` took from it, the latest first. */
export function formerNamesIn(past: ReflogEntry[]): string[] {
  return past
    .toReversed()
    .flatMap(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /.exec(message)?.[1] ?? []);
}

/** Whether `sha` is this branch's work, and not somebody's that happens to go by the same name. */
export async function isSameWork(
  git: Git,
  branches: Branches,
  branch: Branch,
  sha: string,
): Promise<boolean> {
  if (sha === branch.sha) return true;
  const shared = await queryGit(git, ["merge-base", branch.sha, sha]);
  if (!shared) return false;
  const trunks = trunksOf(branches).filter(({ name }) => name !== branch.name);
  return (
    (await git.run([
      "rev-list",
      "--max-count=1",
      shared,
      "--not",
      ...trunks.map((trunk) => trunk.sha),
      "--",
    ])) !== ""
  );
}

/** After `git push -u origin mine:other`. An upstream that the branch merely started from is its parent. */
export async function wasPushedTo(
  repository: Repository,
  past: ReflogEntry[],
  copy: Branch,
): Promise<boolean> {
  const [start] = past;
  if (start?.message.endsWith(`${copy.remote}/${copy.name}`)) return false;
  const ownTips = new Set(past.map(({ sha }) => sha).filter((sha) => sha !== start?.sha));
  const updates = await readPast(repository, copy);
  return updates.some(({ sha, message }) => message === "update by push" && ownTips.has(sha));
}
