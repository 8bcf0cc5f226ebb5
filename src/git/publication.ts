import { isTrunk, trunksOf } from "./trunks.js";
import { type Branch, type Branches, refOf } from "./branches.js";
import { LOG } from "./changes.js";
import { type GitConfig, remotesOf, upstreamOf } from "./config.js";
import type { Repository } from "./repository.js";
import { queryGit, type Git } from "./run.js";

/** Where a branch is published, as far as this clone knows without the network. */
export interface Publication {
  remote: string;
  /** Its copies there: under its present name first, then under names that it had. Never empty. */
  names: string[];
}

interface Reflog {
  /** Newest first. */
  tips: string[];
  formerNames: string[];
  messages: string[];
}

/** The remote that a plain `git push` would use. */
export function pushRemoteOf(config: GitConfig, branch: string): string | undefined {
  const remotes = remotesOf(config);
  const chosen = [`branch.${branch}.pushremote`, "remote.pushdefault", `branch.${branch}.remote`].map((key) =>
    config.get(key),
  );
  return [...chosen, "origin", ...remotes].find((remote) => remote !== undefined && remotes.includes(remote));
}

/** False in a single-branch clone, which keeps no remote-tracking branch for `name`. */
export function isFetched(config: GitConfig, remote: string, name: string): boolean {
  return config.getAll(`remote.${remote}.fetch`).some((refspec) => {
    const [start = "", end] = (refspec.replace(/^\+/, "").split(":")[0] ?? "").split("*");
    return end === undefined ? start === refOf(name) : refOf(name).startsWith(start) && name.endsWith(end);
  });
}

async function readReflog(git: Git, ref: string): Promise<Reflog> {
  const output = await git.run([...LOG, "--walk-reflogs", "--max-count=1000", "--format=%H %gs", ref, "--"]);
  const all = output.split("\0").filter(Boolean);
  // What precedes a copy is the story of another branch.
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
async function wasPushedTo(git: Git, reflog: Reflog, copy: Branch): Promise<boolean> {
  const start = reflog.messages.at(-1) ?? "";
  if (start.endsWith(`${copy.remote}/${copy.name}`)) return false;
  const own = reflog.tips.filter((tip) => !start.startsWith(tip));
  const { messages } = await readReflog(git, copy.ref);
  return own.some((tip) => messages.includes(`${tip} update by push`));
}

/** `recorded` are names that our own record says the branch had, and `retired` those it took off the remote. */
export async function findPublication(
  { git, config }: Repository,
  branches: Branches,
  branch: Branch,
  { recorded, retired }: { recorded: string[]; retired: string[] },
): Promise<Publication | undefined> {
  const upstream = upstreamOf(config, branch.name);
  const mayBeOurs = (name: string): boolean =>
    name === branch.name || (!isTrunk(name, branches) && !branches.find(name));
  const isPossible = branches.all.some(({ name, remote }) => remote !== undefined && mayBeOurs(name));
  if (!isPossible && !(upstream && mayBeOurs(upstream.name))) return undefined;

  const reflog = await readReflog(git, branch.ref);
  const former = [...recorded, ...reflog.formerNames].filter((name) => !retired.includes(name));
  const ownNames = [branch.name, ...former].filter(mayBeOurs);
  const isOurs = async (remote: string, name: string): Promise<boolean> => {
    const copy = branches.find(name, remote);
    const tracked = upstream?.remote === remote && upstream.name === name;
    if (!copy) return tracked && ownNames.includes(name) && !isFetched(config, remote, name);
    if (!ownNames.includes(name)) return tracked && mayBeOurs(name) && wasPushedTo(git, reflog, copy);
    return tracked || reflog.tips.includes(copy.sha) || isSameWork(git, branches, branch, copy.sha);
  };

  const configured = remotesOf(config);
  for (const remote of new Set([pushRemoteOf(config, branch.name), upstream?.remote, ...branches.remotes])) {
    if (remote === undefined || !configured.includes(remote)) continue;
    const names: string[] = [];
    for (const name of new Set([...ownNames, upstream?.name ?? branch.name])) {
      if (await isOurs(remote, name)) names.push(name);
    }
    if (names.length > 0) return { remote, names };
  }
  return undefined;
}
