import { invalidName } from "../pattern/validate.js";
import { remotesOf } from "./config.js";
import { inferDefaultBranch } from "./default-branch.js";
import type { Repository } from "./repository.js";
import { queryGit, type Git } from "./run.js";

export interface Branch {
  name: string;
  /** Set for a remote-tracking branch. */
  remote?: string;
  ref: string;
  sha: string;
}

export interface Branches {
  /** Local branches, then remote-tracking ones. */
  all: Branch[];
  find(name: string, remote?: string): Branch | undefined;
  /** Local symbolic refs, each with the branch that it points at. They are no branches, so `all` lacks them. */
  aliases: Map<string, string>;
  /** The branch that is checked out, if it has a commit. */
  current?: string;
  /** Each remote's default branch, where `<remote>/HEAD` points at one that exists; else any that can be inferred. */
  defaults: Map<string, string>;
  /** Configured or seen in a ref; `origin` first. */
  remotes: string[];
}

/** Stands in `defaults` in place of a remote, as it does in git's config. */
export const THIS_REPOSITORY = ".";

export const refOf = (name: string, remote?: string): string =>
  remote === undefined ? `refs/heads/${name}` : `refs/remotes/${remote}/${name}`;

export const labelOf = ({ name, remote }: Pick<Branch, "name" | "remote">): string =>
  remote === undefined ? name : `${remote}/${name}`;

/** A branch name's local and remote copies; or the one branch that `origin/main` or a full ref names. */
export function copiesOf(name: string, branches: Branches): Branch[] {
  const copies = [undefined, ...branches.remotes].flatMap((remote) => branches.find(name, remote) ?? []);
  if (copies.length > 0) return copies;
  const target = branches.aliases.get(name);
  if (target !== undefined) return copiesOf(target, branches);
  const label = name.replace(/^(?:refs\/)?(?:heads|remotes)\//, "");
  const remote = remoteIn(label, branches);
  const branch =
    remote === undefined ? branches.find(label) : branches.find(label.slice(remote.length + 1), remote);
  return branch ? [branch] : [];
}

/** The remote that a label such as `origin/main` starts with, if any. */
export function remoteIn(label: string, { remotes }: Branches): string | undefined {
  return remotes.find((remote) => label.startsWith(`${remote}/`));
}

export async function readBranches(repository: Repository): Promise<Branches> {
  const { git, config } = repository;
  const format = "--format=%(objectname) %(refname) %(symref) %(HEAD)";
  const output = await git.run(["for-each-ref", format, "refs/heads", "refs/remotes"]);
  const remotes = new Set(remotesOf(config));
  const nested = [...remotes].filter((remote) => remote.includes("/"));
  const byRef = new Map<string, Branch>();
  const defaults = new Map<string, string>();
  const aliases = new Map<string, string>();
  let current: string | undefined;

  for (const line of output.split("\n")) {
    const [sha = "", ref, target, head] = line.split(" ");
    if (!ref) continue;
    if (ref.startsWith("refs/heads/")) {
      const name = ref.slice("refs/heads/".length);
      if (target) aliases.set(name, target.replace(/^refs\/heads\//, ""));
      else byRef.set(ref, { name, ref, sha });
      if (head === "*") current = name;
      continue;
    }
    const path = ref.slice("refs/remotes/".length);
    const remote = nested.find((other) => path.startsWith(`${other}/`)) ?? path.slice(0, path.indexOf("/"));
    const name = path.slice(remote.length + 1);
    remotes.add(remote);
    if (name !== "HEAD") byRef.set(ref, { name, remote, ref, sha });
    else if (target) defaults.set(remote, target.slice(refOf("", remote).length));
  }
  const all = [...byRef.values()];
  const inferred = defaults.size === 0 ? await inferDefaultBranch(repository, all) : undefined;
  if (inferred !== undefined) defaults.set(THIS_REPOSITORY, inferred);
  return {
    all,
    find: (name, remote) => byRef.get(refOf(name, remote)),
    aliases,
    current,
    defaults,
    remotes: [...remotes].sort((a, b) => Number(b === "origin") - Number(a === "origin")),
  };
}

/** The last check on a new name. Only git knows its own rules, but it takes any name made of plain words. */
export async function verifyRefFormat(git: Git, name: string): Promise<void> {
  if (/^[a-z0-9]+(?:[/_-][a-z0-9]+)*$/i.test(name)) return;
  if ((await queryGit(git, ["check-ref-format", refOf(name)])) === undefined)
    throw invalidName(name, "is refused by git");
}

export async function isAncestor(git: Git, older: string, newer: string): Promise<boolean> {
  return (
    older === newer || (await queryGit(git, ["merge-base", "--is-ancestor", older, newer])) !== undefined
  );
}

export function findCommit(git: Git, revision: string): Promise<string | undefined> {
  return queryGit(git, ["rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`]);
}

/**
 * Switches to a new branch that tracks nothing. Uncommitted work comes along.
 * A checkout runs the user's hooks and filters, so it gets their environment.
 */
export async function createBranch(git: Git, name: string, start?: string): Promise<void> {
  await git.run(["switch", "--no-track", "--create", name, ...(start === undefined ? [] : [start])], {
    network: true,
  });
}
