import { NewBranchError } from "../errors.js";
import { findCommit, refOf } from "./branches.js";
import { type GitConfig, remotesOf } from "./config.js";
import type { Repository } from "./repository.js";
import { complaintOf, type Git } from "./run.js";

export interface Remote {
  /** A configured remote's name, or the URL that a branch tracks. */
  name: string;
  /** What to read from: the name, or the push address where that differs from the fetch address. */
  source: string;
  /** The push address as configured, and after `insteadOf`. */
  urls: string[];
}

export interface RemoteState {
  /** Each branch's tip, by exact name. */
  heads: Map<string, string>;
  defaultBranch?: string;
}

/** Names that our own pre-push hook lets through, since the rename has judged them already. */
export const APPROVED_NAMES = "NEW_BRANCH_APPROVED_NAMES";

/** A remote's name, or its URL without the password or token, for messages. */
export function withoutCredentials(remote: string): string {
  return remote.replace(/^(https?:\/\/)[^/]*@/, "$1");
}

/** A remote's fetch address as configured, and after `insteadOf`. It needs no network. */
export async function urlsOf({ git, config }: Repository, name: string): Promise<[string, string]> {
  const rewritten = (await git.run(["ls-remote", "--get-url", "--", name])).trim();
  return [config.get(`remote.${name}.url`) ?? name, rewritten];
}

export function hasSeveralPushUrls(config: GitConfig, name: string): boolean {
  const pushUrls = config.getAll(`remote.${name}.pushurl`);
  return new Set(pushUrls.length > 0 ? pushUrls : config.getAll(`remote.${name}.url`)).size > 1;
}

export async function describeRemote(repository: Repository, name: string): Promise<Remote> {
  const { git, config } = repository;
  const [configured, fetchUrl] = await urlsOf(repository, name);
  if (!remotesOf(config).includes(name)) return { name, source: name, urls: [configured, fetchUrl] };
  if (hasSeveralPushUrls(config, name)) {
    const message = `${name} pushes to several addresses, and one rename cannot cover them all safely.`;
    const hint = "Rename without --remote; it prints the commands to run.";
    throw new NewBranchError("remote-rejected", message, hint);
  }
  const url = (await git.run(["remote", "get-url", "--push", "--", name])).trim();
  const urls = [config.get(`remote.${name}.pushurl`) ?? configured, url];
  return { name, source: url === fetchUrl ? name : url, urls };
}

/** Lists every branch, because `ls-remote`'s patterns match by suffix and heed case. */
export async function readRemote(git: Git, remote: Remote): Promise<RemoteState> {
  const result = await git.attempt(["ls-remote", "--symref", "--", remote.source, "HEAD", "refs/heads/*"], {
    network: true,
  });
  if (result.code !== 0) {
    const label = withoutCredentials(remote.name);
    const hint = `Check that \`git ls-remote ${label}\` works, then run the command again.`;
    throw new NewBranchError("remote-rejected", `Cannot read ${label}: ${complaintOf(result)}`, hint);
  }
  const heads = [...result.stdout.matchAll(/^([0-9a-f]+)\trefs\/heads\/(.+)$/gm)];
  return {
    heads: new Map(heads.map(([, sha = "", name = ""]) => [name, sha])),
    defaultBranch: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(result.stdout)?.[1],
  };
}

/** Brings the commits of those branches whose tips the clone lacks. No ref moves, so a dry run may do this too. */
export async function fetchTips(
  git: Git,
  remote: Remote,
  { heads }: RemoteState,
  names: readonly string[],
): Promise<void> {
  const found = await Promise.all(names.map((name) => findCommit(git, heads.get(name) ?? "")));
  const missing = names.filter((_, index) => !found[index]);
  if (missing.length === 0) return;
  const plain = ["--no-tags", "--no-prune", "--no-write-fetch-head", "--no-recurse-submodules", "--refmap="];
  const args = ["fetch", ...plain, remote.source, ...missing.map((name) => refOf(name))];
  const result = await git.attempt(args, { network: true });
  if (result.code === 0) return;
  const message = `Cannot fetch ${missing.join(", ")} from ${withoutCredentials(remote.name)}: ${complaintOf(result)}`;
  throw new NewBranchError("remote-rejected", message, "Check the connection, then run the command again.");
}
