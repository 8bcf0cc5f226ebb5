import { printable } from "../text/printable.js";
import { refOf } from "./branches.js";
import { APPROVED_NAMES, readRemote, type Remote } from "./remote.js";
import { complaintOf, type Git, type GitResult } from "./run.js";

/** One ref's change in a push. An empty `expected` means that it must not exist; an empty `sha` deletes it. */
export interface Update {
  name: string;
  expected: string;
  sha: string;
}

export interface PushFailure {
  reason: string;
  /** The updates that went through before it, one at a time. */
  applied: Update[];
  /** Whether nothing else did. After a lost connection, that may not be known. */
  isCertain: boolean;
  /** The remote or a hook said no, so trying again would not help. */
  wasRefused: boolean;
}

const MAX_HOOK_LINES = 12;
/** What `git push --porcelain` prints itself. */
const PORCELAIN_LINE = /^(?:To \S.*|Done|[ +*=!-]\t.*)$/;

/** Each ref is leased, so the push fails if anybody moved or made it since it was read. */
export function pushArguments(remote: string, updates: readonly Update[]): string[] {
  return [
    ...["push", "--porcelain", "--no-follow-tags", "--recurse-submodules=no"],
    ...(updates.length > 1 ? ["--atomic"] : []),
    ...updates.map(({ name, expected }) => `--force-with-lease=${refOf(name)}:${expected}`),
    remote,
    ...updates.map(({ name, sha }) => `${sha}:${refOf(name)}`),
  ];
}

/** The updates that take `updates` back. */
export function reversed(updates: readonly Update[]): Update[] {
  return updates.toReversed().map(({ name, expected, sha }) => ({ name, expected: sha, sha: expected }));
}

/** Which refs were refused and why, what a pre-push hook printed, and what git or the remote said. */
function reasonFor(result: GitResult): string {
  const refused = [...result.stdout.matchAll(/^!\t\S*:refs\/heads\/(\S+)\t\[[a-z ]+\] \((.*)\)$/gm)]
    .filter(([, , why]) => !/^atomic (push|transaction) fail/.test(why ?? ""))
    .map(([, name, why]) => `${name}: ${why === "stale info" ? "somebody changed it just now" : why}`);
  const fromHook = result.stdout.split(/\r?\n/).filter((line) => line.trim() && !PORCELAIN_LINE.test(line));
  return printable([...refused, ...fromHook.slice(-MAX_HOOK_LINES), complaintOf(result)].join("\n  "));
}

/** Without a plain no from git, as after a lost connection, only the remote can say what happened. */
async function isUnapplied(
  git: Git,
  remote: Remote,
  updates: readonly Update[],
  { stdout }: GitResult,
): Promise<boolean> {
  if (/^!\t.*\[(remote )?rejected\]/m.test(stdout)) return true;
  const state = await readRemote(git, remote).catch(() => undefined);
  return updates.every(({ name, expected }) => state && (state.heads.get(name) ?? "") === expected);
}

/**
 * Applies the updates atomically. A remote that cannot do that gets them one at a time, in order,
 * so a deletion must follow the update that makes it safe.
 */
export async function push(
  git: Git,
  remote: Remote,
  updates: readonly Update[],
): Promise<PushFailure | undefined> {
  const env = { [APPROVED_NAMES]: updates.map(({ name }) => name).join(" ") };
  const result = await git.attempt(pushArguments(remote.name, updates), { env, network: true });
  if (result.code === 0) return undefined;
  if (updates.length === 1 || !result.stderr.includes("does not support --atomic")) {
    const isCertain = await isUnapplied(git, remote, updates, result);
    // Git exits with 1 after a refusal, and with 128 after a fault.
    return { reason: reasonFor(result), applied: [], isCertain, wasRefused: isCertain && result.code === 1 };
  }
  for (const [index, update] of updates.entries()) {
    const failure = await push(git, remote, [update]);
    if (!failure) continue;
    const applied = updates.slice(0, index).filter(({ expected, sha }) => expected !== sha);
    return { ...failure, applied };
  }
  return undefined;
}
