import type { Context } from "../context.js";
import type { RenameOptions } from "../options.js";
import type { TargetBranch } from "../target-branch.js";

/** What every part of a rename or an undo works from. */
export interface RenameContext {
  context: Context;
  target: TargetBranch;
  options: RenameOptions;
}

/** Whether the user will be asked before anything changes. */
export function willAsk({ context, options }: RenameContext): boolean {
  return context.ui.ask !== undefined && !options.yes && !options.dryRun;
}
