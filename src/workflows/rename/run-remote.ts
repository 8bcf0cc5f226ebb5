import { messageOf } from "../../errors.js";
import { push, reversed, type Update } from "../../git/push.js";
import { readRemote, withoutCredentials } from "../../git/remote.js";
import type { Git } from "../../git/run.js";
import { retarget } from "../../hosting/pull-requests.js";
import { printableLine } from "../../text/printable.js";
import type { Move } from "./move.js";
import type { RemoteStep } from "./steps.js";

export type RemoteResult =
  | { status: "done" }
  /** The new name is published, and only deleting the old one was refused. */
  | { status: "deletion-refused"; problem: string }
  /** Either the remote is as it was before, or it may not be. */
  | { status: "untouched" | "partly-done"; problem: string };

async function hasBothNames(git: Git, { view, from = "", to, sha }: Move): Promise<boolean> {
  const state = await readRemote(git, view.remote).catch(() => undefined);
  return state?.heads.get(to) === sha && state.heads.has(from);
}

/** Takes back pushes, the last first. False when one of those pushes fails too. */
async function takeBack(git: Git, { view }: Move, pushes: Update[][]): Promise<boolean> {
  for (const updates of pushes.toReversed())
    if (await push(git, view.remote, reversed(updates))) return false;
  return true;
}

/** Runs a move's steps. When a push is refused before any pull request has moved, those before it are taken back. */
export async function runRemoteSteps(
  git: Git,
  move: Move,
  steps: readonly RemoteStep[],
): Promise<RemoteResult> {
  const where = withoutCredentials(move.view.remote.name);
  const pushed: Update[][] = [];
  let hasRetargeted = false;
  for (const step of steps) {
    if (step.kind === "retarget") {
      try {
        await retarget(git.cwd, step.pullRequest, step.base);
      } catch (error) {
        const problem = `Cannot move ${printableLine(step.pullRequest.label)} to ${step.base}: ${messageOf(error)}`;
        return {
          status: "partly-done",
          problem: `${problem}\nThe old name stays on ${where}, and nothing was closed.`,
        };
      }
      hasRetargeted = true;
      continue;
    }
    const failure = await push(git, step.remote, step.updates);
    if (!failure) {
      pushed.push(step.updates);
      continue;
    }
    const wasDeleting = step === steps.at(-1) && !move.keep;
    if (wasDeleting && failure.wasRefused && (await hasBothNames(git, move)))
      return { status: "deletion-refused", problem: failure.reason };
    const mayTakeBack = failure.isCertain && failure.applied.length === 0 && !hasRetargeted;
    const status = mayTakeBack && (await takeBack(git, move, pushed)) ? "untouched" : "partly-done";
    return { status, problem: `The push to ${where} failed:\n  ${failure.reason}` };
  }
  return { status: "done" };
}
