import { refOf } from "../../git/branches.js";
import { viewRemoteForUndo } from "../../git/publication.js";
import type { Rename } from "../../git/rename-record.js";
import type { TargetBranch } from "../target-branch.js";
import { followMoveSteps, renameSteps, trackingOf, trackingSteps } from "./local-steps.js";
import { decideMove, type Move, retargetedAfter } from "./move.js";
import type { Plan } from "./plan.js";
import { effectOfLeavingRemote, effectOfMove, noEffect } from "./remote-effect.js";
import { remoteStepsFor } from "./remote-steps.js";
import type { RenameContext } from "./rename-context.js";
import type { LocalStep } from "./steps.js";

/** Tracking that the user has changed since the rename stays as it is. */
function restoreTracking(target: TargetBranch, { from, remote: moved }: Rename): LocalStep[] {
  if (!moved) return [];
  const { merge } = trackingOf(target);
  const isOurs = merge === undefined || merge === refOf(moved.to) || merge === moved.tracking.merge;
  // The new name may have been pushed with -u before the remote was renamed, and it is about to go.
  const isGoing = moved.tracking.remote === moved.name && moved.tracking.merge === refOf(moved.to);
  const wanted = isGoing ? { remote: moved.name, merge: refOf(moved.from) } : moved.tracking;
  return isOurs ? trackingSteps(target, from, wanted) : [];
}

function buildPlan(renaming: RenameContext, last: Rename, move?: Move): Plan {
  const { target } = renaming;
  const { name } = target.branch;
  const { remote: moved } = last;
  const before = target.history.slice(0, -1);
  const during: Rename = { ...last, unfinished: "undo" };
  if (moved && move) {
    // While the old name is still there, as after a rename that never reached the remote, it stays this branch's.
    const kept = moved.kept || last.unfinished === "rename";
    during.remote = { ...moved, sha: move.sha, kept, retargeted: retargetedAfter(move, moved.retargeted) };
  }
  const withoutMove = moved ? noEffect("unpublished") : effectOfLeavingRemote(renaming, last.from, true);
  return {
    action: "undo",
    from: name,
    to: last.from,
    oldName: name === last.from ? last.to : name,
    move,
    remoteSteps: remoteStepsFor(move),
    localSteps: [
      ...renameSteps(target, last.from, [last.to]),
      ...restoreTracking(target, last),
      ...followMoveSteps(target, move),
    ],
    during: [...before, during],
    after: before,
    effect: move ? effectOfMove(renaming, move, true) : withoutMove,
    withMove: (other) => buildPlan(renaming, last, other),
  };
}

/** The reverse of `last`, planned from how things stand now, so commits made since come along. */
export async function planUndo(renaming: RenameContext, last: Rename): Promise<Plan> {
  const view = await viewRemoteForUndo(renaming.target);
  if (!view || !last.remote) return buildPlan(renaming, last);
  const { from: to, retargeted: mayRetarget = [] } = last.remote;
  return buildPlan(renaming, last, await decideMove(renaming, view, { action: "undo", to, mayRetarget }));
}
