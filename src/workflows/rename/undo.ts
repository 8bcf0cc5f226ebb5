import { verifyHistoryReadable } from "../../git/rename-record.js";
import { openContext } from "../context.js";
import type { Interaction } from "../interaction.js";
import type { UndoOptions } from "../options.js";
import { openTargetBranch } from "../target-branch.js";
import { localNames, verifyFree } from "./chosen-name.js";
import { conclude, type Conclusion, unchanged } from "./conclude.js";
import { verifyMayRename } from "./guards.js";
import { planUndo } from "./plan-undo.js";

/** Takes back the branch's last rename. Run again, it takes back the one before. */
export async function undo(options: UndoOptions, ui: Interaction): Promise<Conclusion> {
  const context = await openContext(options, ui);
  const target = await openTargetBranch(context, options.branch, { allowUnborn: true });
  const renaming = { context, target, options };
  const { branch, history, repository } = target;
  verifyHistoryReadable(repository.config, branch.name);
  const last = history.at(-1);
  if (!last) return unchanged(renaming, `Nothing to undo: new-branch did not give ${branch.name} its name.`);

  if (last.from !== branch.name) {
    await verifyMayRename(renaming);
    verifyFree(target, last.from, localNames(target));
  }
  return conclude(renaming, { plan: await planUndo(renaming, last) });
}
