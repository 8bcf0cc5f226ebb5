/** The one place that decides which branches on a remote are copies of a local one. */
import { type Branch, type Branches, refOf } from "./branches.js";
import { type GitConfig, remotesOf, upstreamOf } from "./config.js";
import { describeRemote, fetchTips, readRemote, type Remote, type RemoteState } from "./remote.js";
import { formerRemoteNames, type Rename, temporaryName, unfinishedIn } from "./rename-record.js";
import type { Repository } from "./repository.js";
import { formerNamesIn, isSameWork, readPast, wasPushedTo } from "./same-work.js";
import { isTrunk } from "./trunks.js";

/** Where a branch is published, as far as this clone knows without the network. */
export interface Publication {
  /** A configured remote's name, or the URL that the branch tracks. */
  remote: string;
  /** Its copies there: under its present name first, then under names that it had. Never empty. */
  names: string[];
}

/** A remote's branches, and which of them are copies of the local one. */
export interface RemoteView {
  remote: Remote;
  state: RemoteState;
  /** The branch's names there, the one to move first. Those that `state` lacks have been deleted. */
  own: string[];
  /** When all of those are gone: the names that hold its work now, as after a rename on the host's website. */
  successors: string[];
}

interface LocalBranch {
  repository: Repository;
  branches: Branches;
  branch: Branch;
  history: Rename[];
  publication?: Publication;
}

/** `recorded` are names that our own record says the branch had, and `retired` those it took off the remote. */
type FormerNames = ReturnType<typeof formerRemoteNames>;

function isUrl(config: GitConfig, remote: string): boolean {
  return /[/:\\]/.test(remote) && !remotesOf(config).includes(remote);
}

function isRemote(config: GitConfig, remote: string | undefined): remote is string {
  return remote !== undefined && (remotesOf(config).includes(remote) || isUrl(config, remote));
}

/** The remote that a plain `git push` would use. */
export function pushRemoteOf(config: GitConfig, branch: string): string | undefined {
  const keys = [`branch.${branch}.pushremote`, "remote.pushdefault", `branch.${branch}.remote`];
  const candidates = [...keys.map((key) => config.get(key)), "origin", ...remotesOf(config)];
  return candidates.find((remote) => isRemote(config, remote));
}

/** False in a single-branch clone, which keeps no remote-tracking branch for `name`. */
export function isFetched(config: GitConfig, remote: string, name: string): boolean {
  return config.getAll(`remote.${remote}.fetch`).some((refspec) => {
    const [start = "", end] = (refspec.replace(/^\+/, "").split(":")[0] ?? "").split("*");
    return end === undefined ? start === refOf(name) : refOf(name).startsWith(start) && name.endsWith(end);
  });
}

/** A trunk's name, or another local branch's, belongs to that branch on the remote too. */
function mayBeOwn(branches: Branches, branch: Branch, name: string): boolean {
  return name === branch.name || (!isTrunk(name, branches) && !branches.find(name));
}

/** The present name, then those that the branch had by our record or by its reflog. */
function namesOf(branches: Branches, branch: Branch, former: FormerNames, inReflog: string[]): string[] {
  const earlier = [...former.recorded, ...inReflog].filter((name) => !former.retired.includes(name));
  return [branch.name, ...earlier].filter((name) => mayBeOwn(branches, branch, name));
}

/** As `gh pr checkout` leaves a fork's branch. The clone keeps no remote-tracking branch to compare with. */
function publicationAtUrl(config: GitConfig, branches: Branches, branch: Branch): Publication | undefined {
  const upstream = upstreamOf(config, branch.name);
  if (!upstream || !isUrl(config, upstream.remote) || upstream.name.startsWith("refs/")) return undefined;
  const isPushedThere = config.get(`branch.${branch.name}.pushremote`) === upstream.remote;
  const isOwn = isPushedThere || mayBeOwn(branches, branch, upstream.name);
  return isOwn ? { remote: upstream.remote, names: [upstream.name] } : undefined;
}

export async function findPublication(
  repository: Repository,
  branches: Branches,
  branch: Branch,
  former: FormerNames,
): Promise<Publication | undefined> {
  const { git, config } = repository;
  const upstream = upstreamOf(config, branch.name);
  const atUrl = publicationAtUrl(config, branches, branch);
  const mayBeOurs = (name: string): boolean => mayBeOwn(branches, branch, name);
  const isPossible = branches.all.some(({ name, remote }) => remote !== undefined && mayBeOurs(name));
  if (!isPossible && !(upstream && mayBeOurs(upstream.name))) return atUrl;

  const past = await readPast(repository, branch);
  const ownNames = namesOf(branches, branch, former, formerNamesIn(past));
  const isOurs = async (remote: string, name: string): Promise<boolean> => {
    const copy = branches.find(name, remote);
    const tracked = upstream?.remote === remote && upstream.name === name;
    if (!copy) return tracked && ownNames.includes(name) && !isFetched(config, remote, name);
    if (!ownNames.includes(name)) return tracked && mayBeOurs(name) && wasPushedTo(repository, past, copy);
    return tracked || past.some(({ sha }) => sha === copy.sha) || isSameWork(git, branches, branch, copy.sha);
  };

  const configured = remotesOf(config);
  for (const remote of new Set([pushRemoteOf(config, branch.name), upstream?.remote, ...branches.remotes])) {
    if (atUrl && remote === atUrl.remote) return atUrl;
    if (remote === undefined || !configured.includes(remote)) continue;
    const names: string[] = [];
    for (const name of new Set([...ownNames, upstream?.name ?? branch.name])) {
      if (await isOurs(remote, name)) names.push(name);
    }
    if (names.length > 0) return { remote, names };
  }
  return undefined;
}

/**
 * Whether the upstream should change with the branch's name. One that is another branch, such as the trunk
 * in a fork workflow, is there on purpose.
 */
export function upstreamFollows(
  { repository, branch }: LocalBranch,
  { remote, names }: Publication,
): boolean {
  const upstream = upstreamOf(repository.config, branch.name);
  return !upstream || (upstream.remote === remote && names.includes(upstream.name));
}

type Listing = Pick<RemoteView, "remote" | "state">;

async function listRemote(repository: Repository, name: string): Promise<Listing> {
  const remote = await describeRemote(repository, name);
  return { remote, state: await readRemote(repository.git, remote) };
}

async function holdsOwnWork(local: LocalBranch, { remote, state }: Listing, name: string): Promise<boolean> {
  const { git } = local.repository;
  const sha = state.heads.get(name);
  if (!sha) return false;
  await fetchTips(git, remote, state, [name]);
  return isSameWork(git, local.branches, local.branch, sha);
}

/**
 * The names that an interrupted run has made this branch's. Its target counts only if the push evidently
 * went through, since somebody else may have taken that name in the meantime.
 */
async function claimedNames(local: LocalBranch, listing: Listing): Promise<string[]> {
  const { remote: moved, unfinished } = unfinishedIn(local.history) ?? {};
  if (!moved) return [];
  const { heads } = listing.state;
  const [source, target] = unfinished === "undo" ? [moved.to, moved.from] : [moved.from, moved.to];
  const left = [source, temporaryName(source, target) ?? []].flat();
  const hasArrived =
    !left.some((name) => heads.has(name)) ||
    heads.get(target) === moved.sha ||
    (unfinished === "undo" && moved.kept) ||
    // A pull request that was moved there may have been merged since.
    (moved.retargeted !== undefined && (await holdsOwnWork(local, listing, target)));
  return hasArrived ? [...left, target] : left;
}

/** Pushes that left no trace here: from a single-branch clone, by URL, or from another machine. */
async function untracedNames(local: LocalBranch, listing: Listing, known: string[]): Promise<string[]> {
  const { repository, branches, branch, history } = local;
  const remote = listing.remote.name;
  const found: string[] = [];
  for (const name of new Set(namesOf(branches, branch, formerRemoteNames(history), []))) {
    const isTraced = isFetched(repository.config, remote, name) && branches.find(name, remote);
    if (!isTraced && !known.includes(name) && (await holdsOwnWork(local, listing, name))) found.push(name);
  }
  return found;
}

/** The upstream, if it was a copy of this branch and the remote has it no longer. */
async function lostUpstream(local: LocalBranch, { remote, state }: Listing): Promise<string[]> {
  const { repository, branches, branch, history } = local;
  const upstream = upstreamOf(repository.config, branch.name);
  if (upstream?.remote !== remote.name || state.heads.has(upstream.name)) return [];
  const formerNames = formerNamesIn(await readPast(repository, branch));
  const names = namesOf(branches, branch, formerRemoteNames(history), formerNames);
  return names.includes(upstream.name) ? [upstream.name] : [];
}

/** A name at a tip that the branch is known by, or the `wanted` name if it has the same work. */
async function withSuccessors(
  local: LocalBranch,
  listing: Listing,
  own: string[],
  wanted?: string,
): Promise<RemoteView> {
  const { branches, branch } = local;
  const { heads } = listing.state;
  if (own.length === 0 || own.some((name) => heads.has(name))) return { ...listing, own, successors: [] };
  const tips = [branch.sha, ...own.map((name) => branches.find(name, listing.remote.name)?.sha)];
  const names = [...heads].flatMap(([name, sha]) => (tips.includes(sha) ? name : []));
  if (wanted !== undefined && (await holdsOwnWork(local, listing, wanted))) names.push(wanted);
  return { ...listing, own, successors: names.filter((name) => mayBeOwn(branches, branch, name)) };
}

/** Asks the remote. Undefined when the clone has none, or the branch no commit. */
export async function viewRemote(local: LocalBranch, wanted?: string): Promise<RemoteView | undefined> {
  const { repository, branch, history, publication } = local;
  const name =
    unfinishedIn(history)?.remote?.name ??
    publication?.remote ??
    pushRemoteOf(repository.config, branch.name);
  if (name === undefined || !branch.sha) return undefined;
  const listing = await listRemote(repository, name);
  const known = [
    ...(await claimedNames(local, listing)),
    ...(publication?.remote === name ? publication.names : []),
  ];
  const own = [
    ...known,
    ...(await untracedNames(local, listing, known)),
    ...(await lostUpstream(local, listing)),
  ];
  return withSuccessors(local, listing, [...new Set(own)], wanted);
}

/** The remote as last fetched, for a branch whose copy a fetch has pruned. It needs no network. */
export async function recallRemote(local: LocalBranch, wanted?: string): Promise<RemoteView | undefined> {
  const { repository, branches, branch, publication } = local;
  const name = upstreamOf(repository.config, branch.name)?.remote;
  if (name === undefined || name === "." || publication || !branch.sha) return undefined;
  const fetched = branches.all.filter(({ remote }) => remote === name);
  const heads = new Map(fetched.map((copy) => [copy.name, copy.sha]));
  const listing = { remote: { name, source: name, urls: [] }, state: { heads } };
  return withSuccessors(local, listing, await lostUpstream(local, listing), wanted);
}

/** Asks the remote that the branch's last rename changed. Undefined when there was none, or it has been removed. */
export async function viewRemoteForUndo(local: LocalBranch): Promise<RemoteView | undefined> {
  const { remote: moved, unfinished } = local.history.at(-1) ?? {};
  if (!moved || !isRemote(local.repository.config, moved.name)) return undefined;
  const listing = await listRemote(local.repository, moved.name);
  // An old name that was deleted and is there again belongs to whoever pushed it.
  const own = unfinished
    ? await claimedNames(local, listing)
    : [moved.to, ...(moved.kept ? [moved.from] : [])];
  return { ...listing, own, successors: [] };
}
