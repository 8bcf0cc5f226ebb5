import type { Rename } from "../../git/rename-record.js";
import type { Move } from "./move.js";
import type { RemoteEffect } from "./remote-effect.js";
import { commandOf, type LocalStep, type RemoteStep } from "./steps.js";

/** A rename or an undo as data. `--dry-run` prints it, and the real run carries it out. */
export interface Plan {
  action: "rename" | "undo";
  /** The local branch's name now, and afterwards. */
  from: string;
  to: string;
  /** What to show as the old name. It differs from `from` when an earlier run has renamed the local branch. */
  oldName: string;
  move?: Move;
  /** These run first, so that a refusal leaves the clone as it was. */
  remoteSteps: RemoteStep[];
  localSteps: LocalStep[];
  /** The branch's record while the steps run, and once they are done. */
  during: Rename[];
  after: Rename[];
  effect: RemoteEffect;
  /** The same plan for another move, such as one that keeps the old name. */
  withMove(move: Move): Plan;
}

export function commandsOf({ remoteSteps, localSteps }: Plan): string[] {
  return [...remoteSteps, ...localSteps].map(commandOf);
}
