import { pushArguments, type Remote, type Update } from "../../git/remote.js";
import { shellCommand } from "../../text/shell.js";
import type { RemoteOutcome } from "../results.js";
import type { Rename } from "../../git/rename-record.js";

/** A push, or the arguments of any other git command. */
export type Step = { remote: Remote; updates: Update[] } | { args: string[] };

/** What a plan means for the remote, and what the user should know of that before and after. */
export interface RemoteEffect {
  outcome: RemoteOutcome;
  details: string[];
  warnings: string[];
}

export function noEffect(status: "unpublished" | "kept"): RemoteEffect {
  return { outcome: { status, commands: [] }, details: [], warnings: [] };
}

/** A rename or an undo as data. `--dry-run` prints it, and the real run carries it out. */
export interface Plan {
  action: "rename" | "undo";
  /** The local branch's name now, and afterwards. */
  from: string;
  to: string;
  steps: Step[];
  /** The branch's record while the steps run, and once they are done. */
  during: Rename[];
  after: Rename[];
  effect: RemoteEffect;
}

function argumentsOf(step: Step): string[] {
  return "args" in step ? step.args : pushArguments(step.remote.name, step.updates);
}

export function commandsOf(steps: readonly Step[]): string[] {
  return steps.map((step) => shellCommand(["git", ...argumentsOf(step)]));
}
