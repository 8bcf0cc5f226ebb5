import { type Rename, unfinishedIn } from "../../git/rename-record.js";
import type { TargetBranch } from "../target-branch.js";
import type { Move } from "./move.js";

/** What a rename has to do. `earlier` is the record's last entry when this run completes it, so that one `undo` takes back both. */
export type Situation =
  /** The branch gets a new name. */
  | { kind: "fresh"; earlier?: undefined }
  /** An interrupted run is finished. */
  | { kind: "resume"; earlier: Rename }
  /** The local name is in place, and the remote follows. */
  | { kind: "remote-only"; earlier?: Rename }
  /** The name is in place everywhere. A leftover copy may go, which is nothing to undo: the name holds its commits. */
  | { kind: "clean-up"; earlier?: Rename };

export function classify({ branch, history }: TargetBranch, to: string, move?: Move): Situation {
  const interrupted = unfinishedIn(history);
  if (interrupted)
    return { kind: interrupted.from === to && !move ? "clean-up" : "resume", earlier: interrupted };
  if (to !== branch.name) return { kind: "fresh" };
  if (!move) return { kind: "clean-up" };
  const last = history.at(-1);
  if (last && (!last.remote || last.remote.from === move.from)) return { kind: "remote-only", earlier: last };
  return { kind: move.view.state.heads.has(to) ? "clean-up" : "remote-only" };
}
