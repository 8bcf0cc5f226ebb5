import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { openContext } from "../context.js";
import type { Interaction } from "../interaction.js";
import type { UndoOptions } from "../options.js";
import type { Renamed } from "../results.js";
import { openTargetBranch } from "../target-branch.js";
import { conclude, unchanged } from "./conclude.js";
import { verifyMayRename } from "./guards.js";
import { verifyHistoryReadable } from "../../git/rename-record.js";
import { planUndo } from "./plan-undo.js";

/** Takes back the branch's last rename. Run again, it takes back the one before. */
export async function undo(options: UndoOptions, ui: Interaction): Promise<Renamed> {
  const context = await openContext(options, ui);
  const target = await openTargetBranch(context, options.branch);
  const scene = { context, target, options };
  const { branch, history, others, repository } = target;
  verifyHistoryReadable(repository.config, branch.name);
  const last = history.at(-1);
  if (!last) return unchanged(scene, `Nothing to undo: new-branch did not give ${branch.name} its name.`);

  if (last.from !== branch.name) {
    await verifyMayRename(scene);
    const obstacle = obstacleTo(
      last.from,
      others.filter(({ remote }) => remote === undefined),
    );
    if (obstacle) throw nameTaken(last.from, obstacle);
  }
  return conclude(scene, { plan: await planUndo(scene, last) });
}
