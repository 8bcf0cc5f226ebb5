import type { Update } from "../../git/push.js";
import type { Retarget } from "./deletion.js";
import type { Move } from "./move.js";
import type { RemoteStep } from "./steps.js";

/** A closed pull request cannot be moved, so the order is: publish the new name, retarget, delete the old. */
function stepsBetween(
  { view, sha, keep }: Move,
  old: Update,
  to: string,
  retargets: Retarget[],
): RemoteStep[] {
  const push = (...updates: Update[]): RemoteStep => ({ kind: "push", remote: view.remote, updates });
  const publish: Update = { name: to, expected: view.state.heads.get(to) ?? "", sha };
  // The new name is pushed with the deletion even when it does not change: its lease guards the deletion.
  if (retargets.length === 0 && !keep) return [push(publish, old)];
  return [
    ...(publish.expected === sha ? [] : [push(publish)]),
    ...retargets.map(({ pullRequest }): RemoteStep => ({ kind: "retarget", pullRequest, base: to })),
    ...(keep ? [] : [push({ ...publish, expected: sha }, old)]),
  ];
}

export function remoteStepsFor(move?: Move): RemoteStep[] {
  if (move?.from === undefined) return [];
  const { view, from, via, to, sha, retargets } = move;
  const deletion: Update = { name: from, expected: view.state.heads.get(from) ?? "", sha: "" };
  if (via === undefined) return stepsBetween(move, deletion, to, retargets);
  const intoOld = retargets.filter(({ base }) => base === from);
  return [
    ...stepsBetween(move, deletion, via, intoOld),
    ...stepsBetween(move, { name: via, expected: sha, sha: "" }, to, retargets),
  ];
}
