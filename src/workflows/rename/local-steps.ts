import { refOf } from "../../git/branches.js";
import { isTrue, upstreamOf } from "../../git/config.js";
import { keysNaming, sectionsOf } from "../../git/other-tools.js";
import { isFetched } from "../../git/publication.js";
import type { RemoteRename } from "../../git/rename-record.js";
import type { TargetBranch } from "../target-branch.js";
import { aliasesOf } from "./alias.js";
import { type Move, namesGoneAfter } from "./move.js";
import { remoteStepsFor } from "./remote-steps.js";
import type { LocalStep } from "./steps.js";

type Tracking = RemoteRename["tracking"];

const setConfig = (key: string, value: string): LocalStep => ({ kind: "set-config", key, value });

export function trackingOf({ repository: { config }, branch }: TargetBranch): Tracking {
  return {
    remote: config.get(`branch.${branch.name}.remote`),
    merge: config.get(`branch.${branch.name}.merge`),
  };
}

/** Makes the other local branches that track one of `olds` on `remote` track `to`. */
function followerSteps(target: TargetBranch, remote: string, olds: string[], to: string): LocalStep[] {
  const { repository, branches, branch } = target;
  return branches.all.flatMap((other) => {
    const isOther = other.remote === undefined && other !== branch;
    const upstream = isOther ? upstreamOf(repository.config, other.name) : undefined;
    const follows = upstream?.remote === remote && olds.includes(upstream.name);
    return follows ? setConfig(`branch.${other.name}.merge`, refOf(to)) : [];
  });
}

/**
 * Renames the branch, and repoints the aliases and the config that name it.
 * `former` are names that it had in an interrupted run, and `newAlias` is a name to leave pointing at it.
 */
export function renameSteps(
  target: TargetBranch,
  to: string,
  former: string[],
  newAlias?: string,
): LocalStep[] {
  const { repository, branches, branch } = target;
  const { config } = repository;
  const steps: LocalStep[] = [];
  if (branches.aliases.get(to) === branch.name) steps.push({ kind: "delete-alias", name: to });
  if (branch.name !== to) {
    // Where the file system ignores case, git takes `Foo` for an existing `foo`. No other branch can be meant.
    const differsInCaseOnly =
      isTrue(config.get("core.ignorecase")) && branch.name.toLowerCase() === to.toLowerCase();
    steps.push({ kind: "rename-branch", from: branch.name, to, differsInCaseOnly });
  }
  for (const name of new Set([...aliasesOf(target), newAlias ?? to])) {
    if (name !== to && branches.aliases.get(name) !== to) steps.push({ kind: "set-alias", name, branch: to });
  }

  const vacated = former.filter((name) => !branches.find(name));
  const olds = [...new Set([branch.name, ...vacated])].filter((old) => old !== to);
  steps.push(...followerSteps(target, ".", olds, to));
  for (const old of olds) {
    for (const key of keysNaming(config, old)) steps.push(setConfig(key, to));
    for (const prefix of sectionsOf(config, old))
      steps.push({ kind: "rename-section", from: `${prefix}.${old}`, to: `${prefix}.${to}` });
  }
  return steps;
}

/** Gives the branch, by then called `name`, this tracking. The config is written directly, as a single-branch clone needs. */
export function trackingSteps(target: TargetBranch, name: string, wanted: Tracking): LocalStep[] {
  const present = trackingOf(target);
  return (["remote", "merge"] as const)
    .filter((field) => present[field] !== wanted[field])
    .map((field) => {
      const [key, value] = [`branch.${name}.${field}`, wanted[field]];
      return value === undefined ? { kind: "unset-config", key } : setConfig(key, value);
    });
}

/** Brings in line what else names the remote's branch: remote-tracking refs, other upstreams, a single-branch refspec. */
export function followMoveSteps(target: TargetBranch, move?: Move): LocalStep[] {
  if (!move) return [];
  const { branches, repository } = target;
  const { to, sha } = move;
  const remote = move.view.remote.name;
  const gone = namesGoneAfter(move);
  const key = `remote.${remote}.fetch`;
  const refspecs = repository.config
    .getAll(key)
    .filter((refspec) => gone.some((old) => refspec.replace(/^\+/, "").startsWith(`${refOf(old)}:`)));

  // A push updates the remote-tracking refs of the names that it covers.
  const pushed = remoteStepsFor(move).flatMap((step) => (step.kind === "push" ? step.updates : []));
  const isPushed = (name: string): boolean => pushed.some((update) => update.name === name);
  const stale = gone.filter((name) => !isPushed(name) && branches.find(name, remote));
  const isBehind =
    !isPushed(to) && isFetched(repository.config, remote, to) && branches.find(to, remote)?.sha !== sha;

  const steps = stale.map((name): LocalStep => ({ kind: "delete-ref", ref: refOf(name, remote) }));
  if (isBehind || refspecs.length > 0) steps.push({ kind: "set-ref", ref: refOf(to, remote), sha });
  steps.push(...followerSteps(target, remote, gone, to));
  for (const replacing of refspecs)
    steps.push({ kind: "set-config", key, value: `+${refOf(to)}:${refOf(to, remote)}`, replacing });
  return steps;
}
