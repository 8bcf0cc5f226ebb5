import { refOf } from "../../git/branches.js";
import { upstreamOf } from "../../git/config.js";
import { isFetched, isSameWork, pushRemoteOf } from "../../git/publication.js";
import { describeRemote, readRemote, type Remote, type RemoteState } from "../../git/remote.js";
import type { RenameContext } from "./guards.js";
import { formerRemoteNames, type Rename, unfinishedIn } from "../../git/rename-record.js";
import { renameSteps, trackingOf, trackingSteps } from "./local-steps.js";
import { remoteLeftAlone } from "./pending.js";
import { noEffect, type Plan } from "./plan.js";
import { claimedBy, fetchTips, type Move, planMove } from "./remote-move.js";

/** The remote as it is now, and which of its names are this branch's. */
export interface RemoteView {
  remote: Remote;
  state: RemoteState;
  own: string[];
}

/** Asks the remote. Undefined when the clone has none. */
export async function viewRemote(scene: RenameContext): Promise<RemoteView | undefined> {
  const { repository, branches, branch, history, publication } = scene.target;
  const { git, config } = repository;
  const unfinished = unfinishedIn(history);
  const name = unfinished?.remote?.name ?? publication?.remote ?? pushRemoteOf(config, branch.name);
  if (name === undefined) return undefined;
  const remote = await describeRemote(repository, name);
  const state = await readRemote(git, remote);

  const known = publication?.remote === name ? publication.names : [];
  const own = new Set([...(unfinished ? claimedBy(unfinished, state) : []), ...known]);
  // A push that left no trace here: from a single-branch clone, by address, or from another machine.
  const { recorded, retired } = formerRemoteNames(history);
  for (const candidate of new Set([branch.name, ...recorded.filter((former) => !retired.includes(former))])) {
    const sha = state.heads.get(candidate);
    const isSeen = isFetched(config, name, candidate) && branches.find(candidate, name);
    if (!sha || isSeen || own.has(candidate) || (candidate !== branch.name && branches.find(candidate)))
      continue;
    await fetchTips(scene, { remote, state }, [candidate]);
    if (await isSameWork(git, branches, branch, sha)) own.add(candidate);
  }
  return { remote, state, own: [...own] };
}

/**
 * The entry that this run completes, if any: an interrupted one, or the last one when only its remote half is left.
 * One `undo` then takes back the whole.
 */
function continued(
  { target: { history, branch } }: RenameContext,
  to: string,
  move?: Move,
): Rename | undefined {
  const last = history.at(-1);
  const finishesLast = to === branch.name && move && (!last?.remote || last.remote.from === move.from);
  return unfinishedIn(history) ?? (finishesLast ? last : undefined);
}

export async function planRename(scene: RenameContext, to: string, view?: RemoteView): Promise<Plan> {
  const { target } = scene;
  const { branch, history, repository } = target;
  const found = view && (await planMove(scene, { ...view, to }));
  const upstream = upstreamOf(repository.config, branch.name);
  const isInStep = found && found.from === undefined && !unfinishedIn(history);
  const move = isInStep ? undefined : found;
  const earlier = continued(scene, to, move);

  const entry: Rename = { from: earlier?.from ?? branch.name, to };
  const steps = [
    ...(move?.pushes ?? []),
    ...renameSteps(target, to, earlier ? [earlier.from, earlier.to] : []),
  ];
  if (view && move) {
    const { name } = view.remote;
    const from = earlier?.remote?.from ?? move.from ?? to;
    entry.remote = {
      name,
      from,
      to,
      sha: move.sha,
      kept: move.kept,
      tracking: earlier?.remote?.tracking ?? trackingOf(target),
    };
    // An upstream that is another branch, such as the trunk in a fork workflow, is there on purpose.
    const follows = !upstream || (upstream.remote === name && view.own.includes(upstream.name));
    steps.push(
      ...(follows ? trackingSteps(target, to, { remote: name, merge: refOf(to) }) : []),
      ...move.followUps,
    );
  }

  // Clearing away a leftover copy is nothing to undo: its commits are all under the present name.
  const isTidying = entry.from === to && (!move || (!earlier && view?.state.heads.has(to)));
  const before = earlier ? history.slice(0, -1) : history;
  return {
    action: "rename",
    from: branch.name,
    to,
    steps,
    during: isTidying ? history : [...before, { ...entry, unfinished: "rename" }],
    after: isTidying ? before : [...before, entry],
    effect: move ?? (view ? noEffect(found ? "kept" : "unpublished") : remoteLeftAlone(scene, to)),
  };
}
