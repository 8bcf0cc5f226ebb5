import { type Branch, type Branches, copiesOf } from "./branches.js";
import { parentKeys, upstreamOf } from "./config.js";
import { detachedProvenance, type Provenance, provenanceOf } from "./provenance.js";
import { readReflogs, type ReflogEntry } from "./reflog.js";
import type { Repository } from "./repository.js";

/** What the config and the reflogs say of where a branch started. */
export interface Clues extends Provenance {
  /** Each is the copies of one branch, or empty. */
  recorded: Branch[];
  createdFrom: Branch[];
  tracked: Branch[];
  /** True for the branch itself and its published copies. */
  isItself: (other: Branch) => boolean;
  headReflog: ReflogEntry[];
}

function recordedParents({ config }: Repository, branches: Branches, { name }: Branch): Branch[] {
  const upstream = upstreamOf(config, name);
  const [ours, ...theirs] = parentKeys(name).map((key) => config.get(key));
  return (
    [ours, upstream?.remote === "." ? upstream.name : undefined, ...theirs]
      .map((parent) => (parent ? copiesOf(parent, branches).filter((copy) => copy.name !== name) : []))
      .find((copies) => copies.length > 0) ?? []
  );
}

export async function readClues(
  repository: Repository,
  branches: Branches,
  branch: Branch,
  publishedAs: readonly string[],
): Promise<Clues> {
  const reflogs = await readReflogs(repository, [...new Set([branch.ref, "HEAD"])]);
  const headReflog = reflogs.get("HEAD") ?? [];
  const provenance =
    branch.ref === "HEAD"
      ? detachedProvenance(headReflog)
      : provenanceOf(branch.name, reflogs.get(branch.ref) ?? [], headReflog);
  const remoteNames = [...publishedAs, ...provenance.formerNames];
  const isItself = ({ name, remote }: Branch): boolean =>
    name === branch.name || (remote !== undefined && remoteNames.includes(name) && !branches.find(name));

  const { start } = provenance;
  const named = start?.name === undefined ? [] : copiesOf(start.name, branches);
  // Checking out the published copy says nothing of where the work began.
  const isCheckout =
    named.length > 0
      ? named.every(isItself)
      : branches.remotes.some((remote) => branches.find(branch.name, remote)?.sha === start?.sha);
  const upstream = upstreamOf(repository.config, branch.name);
  const tracked = upstream && branches.find(upstream.name, upstream.remote);
  return {
    ...provenance,
    start: isCheckout ? undefined : start,
    recorded: recordedParents(repository, branches, branch),
    createdFrom: named.filter((other) => !isItself(other)),
    tracked: tracked && !isItself(tracked) ? [tracked] : [],
    isItself,
    headReflog,
  };
}
