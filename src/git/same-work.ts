import type { Branch, Branches } from "./branches.js";
import { LOG } from "./changes.js";
import { type Git, queryGit } from "./run.js";
import { trunksOf } from "./trunks.js";

export interface Reflog {
  /** Newest first. */
  tips: string[];
  formerNames: string[];
  messages: string[];
}

export async function readReflog(git: Git, ref: string): Promise<Reflog> {
  const output = await git.run([...LOG, "--walk-reflogs", "--max-count=1000", "--format=%H %gs", ref, "--"]);
  const all = output.split("\0").filter(Boolean);
  // What precedes a copy is the history of another branch.
  const copied = all.findIndex((entry) => / Branch: copied /.test(entry));
  const entries = copied < 0 ? all : all.slice(0, copied);
  return {
    tips: entries.map((entry) => entry.slice(0, entry.indexOf(" "))),
    formerNames: entries.flatMap(
      (entry) => /^\w+ Branch: renamed refs\/heads\/(\S+) to /.exec(entry)?.[1] ?? [],
    ),
    messages: entries,
  };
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
export async function wasPushedTo(git: Git, reflog: Reflog, copy: Branch): Promise<boolean> {
  const start = reflog.messages.at(-1) ?? "";
  if (start.endsWith(`${copy.remote}/${copy.name}`)) return false;
  const own = reflog.tips.filter((tip) => !start.startsWith(tip));
  const { messages } = await readReflog(git, copy.ref);
  return own.some((tip) => messages.includes(`${tip} update by push`));
}
