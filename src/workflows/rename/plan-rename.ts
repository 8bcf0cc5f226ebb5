import { refOf } from "../../git/branches.js";
import { type RemoteView, upstreamFollows } from "../../git/publication.js";
import { type RemoteRename, type Rename, unfinishedIn } from "../../git/rename-record.js";
import type { TargetBranch } from "../target-branch.js";
import { shouldKeepAlias } from "./alias.js";
import { followMoveSteps, renameSteps, trackingOf, trackingSteps } from "./local-steps.js";
import { decideMove, type Move, namesGoneAfter, retargetedAfter } from "./move.js";
import type { Plan } from "./plan.js";
import {
  effectOfLeavingRemote,
  effectOfMove,
  effectOfNoCopy,
  noEffect,
  type RemoteEffect,
} from "./remote-effect.js";
import { remoteStepsFor } from "./remote-steps.js";
import type { RenameContext } from "./rename-context.js";
import { classify } from "./situation.js";
import type { LocalStep } from "./steps.js";

function recordOfMove(target: TargetBranch, move: Move, earlier?: RemoteRename): RemoteRename {
  return {
    name: move.view.remote.name,
    from: earlier?.from ?? move.from ?? move.to,
    to: move.to,
    sha: move.sha,
    kept: move.keep !== undefined,
    retargeted: retargetedAfter(move, earlier?.retargeted),
    tracking: earlier?.tracking ?? trackingOf(target),
  };
}

function upstreamSteps(target: TargetBranch, move?: Move): LocalStep[] {
  if (!move) return [];
  const { remote, own } = move.view;
  if (!upstreamFollows(target, { remote: remote.name, names: own })) return [];
  return trackingSteps(target, move.to, { remote: remote.name, merge: refOf(move.to) });
}

interface Decisions {
  to: string;
  keepsAlias: boolean;
  move?: Move;
  effect: RemoteEffect;
}

function buildPlan(renaming: RenameContext, decisions: Decisions): Plan {
  const { target } = renaming;
  const { branch, history } = target;
  const { to, keepsAlias, move, effect } = decisions;
  const { kind, earlier } = classify(target, to, move);
  const from = earlier?.from ?? branch.name;
  const entry: Rename = {
    from,
    to,
    alias: keepsAlias || earlier?.alias || undefined,
    remote: move && recordOfMove(target, move, earlier?.remote),
  };
  const before = earlier ? history.slice(0, -1) : history;
  return {
    action: "rename",
    from: branch.name,
    to,
    oldName: branch.name === to ? from : branch.name,
    move,
    remoteSteps: remoteStepsFor(move),
    localSteps: [
      ...renameSteps(target, to, earlier ? [earlier.from, earlier.to] : [], keepsAlias ? from : undefined),
      ...upstreamSteps(target, move),
      ...followMoveSteps(target, move),
    ],
    during: kind === "clean-up" ? history : [...before, { ...entry, unfinished: "rename" }],
    after: kind === "clean-up" ? before : [...before, entry],
    effect,
    withMove: (other) =>
      buildPlan(renaming, { ...decisions, move: other, effect: effectOfMove(renaming, other) }),
  };
}

async function decideRemote(
  renaming: RenameContext,
  to: string,
  view?: RemoteView,
): Promise<Pick<Decisions, "move" | "effect">> {
  const { target, options } = renaming;
  // Without --remote the view is as last fetched, and serves only to follow a rename that the host has made.
  if (!view || !(options.remote || view.successors.includes(to)))
    return { effect: effectOfLeavingRemote(renaming, to) };
  const mayRetarget = options.retarget ? "all" : [];
  const move = await decideMove(renaming, view, { action: "rename", to, mayRetarget });
  if (!move) return { effect: effectOfNoCopy(renaming, view, to) };
  const isInStep =
    move.from === undefined && namesGoneAfter(move).length === 0 && !unfinishedIn(target.history);
  return isInStep ? { effect: noEffect("kept") } : { move, effect: effectOfMove(renaming, move) };
}

/** Makes the remaining checks and decisions, then lists the steps. */
export async function planRename(renaming: RenameContext, to: string, view?: RemoteView): Promise<Plan> {
  const keepsAlias = await shouldKeepAlias(renaming, to);
  return buildPlan(renaming, { to, keepsAlias, ...(await decideRemote(renaming, to, view)) });
}
