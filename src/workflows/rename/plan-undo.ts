import { refOf } from "../../git/branches.js";
import { remotesOf } from "../../git/config.js";
import { describeRemote, readRemote } from "../../git/remote.js";
import type { RenameContext } from "./guards.js";
import type { RemoteRename, Rename } from "../../git/rename-record.js";
import { renameSteps, trackingOf, trackingSteps } from "./local-steps.js";
import { remoteLeftAlone } from "./pending.js";
import { noEffect, type Plan, type Step } from "./plan.js";
import { claimedBy, type Move, planMove } from "./remote-move.js";

async function planMoveBack(
  scene: RenameContext,
  last: Rename,
  moved: RemoteRename,
): Promise<Move | undefined> {
  const { repository } = scene.target;
  if (!remotesOf(repository.config).includes(moved.name)) return undefined;
  const remote = await describeRemote(repository, moved.name);
  const state = await readRemote(repository.git, remote);
  // An old name that was deleted and is there again belongs to whoever pushed it.
  const own = last.unfinished ? claimedBy(last, state) : [moved.to, ...(moved.kept ? [moved.from] : [])];
  return planMove(scene, { remote, state, own, to: moved.from });
}

/** Tracking that the user has changed since the rename stays as it is. */
function restoreTracking({ target }: RenameContext, last: Rename, moved: RemoteRename): Step[] {
  const { merge } = trackingOf(target);
  const isOurs = merge === undefined || merge === refOf(moved.to) || merge === moved.tracking.merge;
  // The new name may have been pushed with -u before the remote was renamed, and it is about to go.
  const isGoing = moved.tracking.remote === moved.name && moved.tracking.merge === refOf(moved.to);
  const wanted = isGoing ? { remote: moved.name, merge: refOf(moved.from) } : moved.tracking;
  return isOurs ? trackingSteps(target, last.from, wanted) : [];
}

/** The reverse of `last`, planned from how things stand now, so commits made since come along. */
export async function planUndo(scene: RenameContext, last: Rename): Promise<Plan> {
  const { target } = scene;
  const { remote: moved } = last;
  const move = moved && (await planMoveBack(scene, last, moved));
  const before = target.history.slice(0, -1);
  const during: Rename = { ...last, unfinished: "undo" };
  // While the old name is still there, as after a rename that never reached the remote, it stays this branch's.
  if (moved && move)
    during.remote = { ...moved, sha: move.sha, kept: moved.kept || last.unfinished === "rename" };
  return {
    action: "undo",
    from: target.branch.name,
    to: last.from,
    steps: [
      ...(move?.pushes ?? []),
      ...renameSteps(target, last.from, [last.to]),
      ...(moved ? restoreTracking(scene, last, moved) : []),
      ...(move?.followUps ?? []),
    ],
    during: [...before, during],
    after: before,
    effect: move ?? (moved ? noEffect("unpublished") : remoteLeftAlone(scene, last.from)),
  };
}
