import { TRUNKS } from "../convention/special-branches.js";
import { NewBranchError } from "../errors.js";
import { quoted } from "../text/printable.js";
import { type Branch, type Branches, findCommit, labelOf } from "./branches.js";
import { parentKeys, upstreamOf } from "./config.js";
import { type Base, nearestBase } from "./nearest.js";
import type { Repository } from "./repository.js";
import { queryGit } from "./run.js";
import { isTrunk, trunksOf } from "./trunks.js";

export interface BaseChoice {
  flag?: string;
  configured?: string;
}

/** A branch name's local and remote copies; or the one remote branch that `origin/main` names. */
function copiesOf(name: string, branches: Branches): Branch[] {
  const copies = [undefined, ...branches.remotes].flatMap((remote) => branches.find(name, remote) ?? []);
  return copies.length > 0
    ? copies
    : branches.all.filter((other) => labelOf(other) === name || other.ref === name);
}

function recordedParents({ config }: Repository, branches: Branches, { name }: Branch): Branch[] {
  const upstream = upstreamOf(config, name);
  const [ours, ...theirs] = parentKeys(name).map((key) => config.get(key));
  return (
    [ours, upstream?.remote === "." ? upstream.name : undefined, ...theirs]
      .map((parent) => (parent && parent !== name ? copiesOf(parent, branches) : []))
      .find((copies) => copies.length > 0) ?? []
  );
}

/** On a trunk, the work is what its remote copies lack; with none, only what is not committed yet. */
function candidatesFor(branches: Branches, branch: Branch, parents: Branch[], configured?: string): Branch[] {
  const named = configured === undefined ? [] : copiesOf(configured, branches);
  // `suggest --create` records a remote's trunk when the local one holds commits that now belong to this branch.
  const counts = (other: Branch): boolean =>
    other.remote !== undefined || parents.includes(other) || !parents.some(({ name }) => name === other.name);
  if (named.length > 0 && !named.includes(branch)) return named.filter(counts);
  if (named.includes(branch) || isTrunk(branch.name, branches)) {
    const published = copiesOf(branch.name, branches).filter((copy) => copy !== branch);
    return published.length > 0 ? published : [branch];
  }
  return [...parents, ...trunksOf(branches).filter(counts)];
}

function noCommonCommit({ shallow }: Repository, branch: Branch, label: string): NewBranchError {
  const message = `${quoted(branch.name)} shares no commit with ${label}${shallow ? " in this shallow clone" : ""}.`;
  const hint = shallow
    ? "Deepen it with `git fetch --deepen=200`, or `git fetch --unshallow`."
    : "Pass --base <ref> with the branch that it started from.";
  return new NewBranchError("no-base", message, hint);
}

async function revisionBase(repository: Repository, branch: Branch, revision: string): Promise<Base> {
  const sha = await findCommit(repository.git, revision);
  if (!sha) {
    const hint = "Fetch it, or name a branch, tag or commit that exists here.";
    throw new NewBranchError("no-base", `The base ${quoted(revision)} does not exist.`, hint);
  }
  if (await queryGit(repository.git, ["merge-base", branch.sha, sha]))
    return { label: revision, sha, reason: `The base is ${revision}, as asked.` };
  throw noCommonCommit(repository, branch, revision);
}

/** What to compare `branch` with. It never touches the network, and always has a merge base. */
export async function findBase(
  repository: Repository,
  branches: Branches,
  branch: Branch,
  { flag, configured }: BaseChoice,
): Promise<Base> {
  const named = flag ?? configured;
  if (named !== undefined && copiesOf(named, branches).length === 0)
    return revisionBase(repository, branch, named);
  const recorded = flag === undefined ? recordedParents(repository, branches, branch) : [];
  const candidates =
    flag === undefined
      ? candidatesFor(branches, branch, recorded, configured)
      : copiesOf(flag, branches).slice(0, 1);
  const parents = recorded.filter((parent) => candidates.includes(parent) && !isTrunk(parent.name, branches));
  const nearest = await nearestBase(repository.git, branch, candidates, parents);
  if (nearest) {
    const why = named !== undefined ? "as asked" : "where the branch forks off";
    return { ...nearest, reason: `The base is ${nearest.label}, ${why}.` };
  }
  if (candidates[0]) throw noCommonCommit(repository, branch, labelOf(candidates[0]));

  const deepen = repository.shallow ? " --unshallow" : "";
  const fetch = `git fetch${deepen} ${branches.remotes[0]} main:refs/remotes/${branches.remotes[0]}/main`;
  const hint = `Pass --base <ref>, or set "base" in the config.`;
  throw new NewBranchError(
    "no-base",
    `Found no base to compare with: there is no ${TRUNKS.join(", ")} or remote default branch.`,
    branches.remotes.length > 0 ? `${hint} If this clone lacks its trunk, fetch it: ${fetch}` : hint,
  );
}
