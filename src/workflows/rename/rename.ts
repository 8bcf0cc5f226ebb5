import { fits } from "../../convention/rule.js";
import { isExempt } from "../../convention/special-branches.js";
import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { hasCode, NewBranchError, problemFrom } from "../../errors.js";
import { verifyRefFormat } from "../../git/branches.js";
import { quoted } from "../../text/printable.js";
import { openContext } from "../context.js";
import { diagnose } from "../diagnose.js";
import type { Interaction } from "../interaction.js";
import { verifyUnambiguous } from "../new-name.js";
import type { RenameOptions } from "../options.js";
import type { Renamed } from "../results.js";
import { openTargetBranch, type TargetBranch } from "../target-branch.js";
import { suggestFor } from "../suggest/suggest.js";
import { givenValues } from "../values.js";
import { conclude, unchanged } from "./conclude.js";
import {
  isNameSettled,
  isProtectedHere,
  isWellNamed,
  type RenameContext,
  verifyMayRename,
} from "./guards.js";
import { unfinishedIn, verifyHistoryReadable } from "../../git/rename-record.js";
import type { Plan } from "./plan.js";
import { planRename, type RemoteView, viewRemote } from "./plan-rename.js";

/** Why `--if-needed` leaves the branch alone, if it does. */
function reasonToSkip(scene: RenameContext): string | undefined {
  const { convention } = scene.context;
  const { branch, branches, publication, history } = scene.target;
  if (unfinishedIn(history)) return undefined;
  if (isProtectedHere(scene, branch.name)) return "is protected";
  if (isExempt(branch.name, convention, [...branches.defaults.values()])) return "is exempt";
  if (isWellNamed(scene)) return "follows the convention";
  return publication && "is published";
}

/** Only the same kind of run can finish an interrupted one. `--force` gives it up. */
function verifyMayContinue({ target }: RenameContext, options: RenameOptions): void {
  const last = unfinishedIn(target.history);
  if (!last || options.force || (last.unfinished === "rename" && (options.remote || !last.remote))) return;
  const finish =
    last.unfinished === "undo"
      ? "`new-branch undo`"
      : "`new-branch rename --remote`, or go back with `new-branch undo`";
  const message = `An earlier ${last.unfinished} of this branch was cut short.`;
  throw new NewBranchError(
    "operation-in-progress",
    message,
    `Finish it with ${finish}. --force renames regardless.`,
  );
}

/** With nothing said about the name, a rename that is half done is finished, not started afresh. */
function nameUnderWay(scene: RenameContext, options: RenameOptions): string | undefined {
  const { history, branch, publication } = scene.target;
  if (givenValues(options).size > 0 || [options.fromTicket, options.pattern, options.use].some(Boolean))
    return undefined;
  const last = unfinishedIn(history);
  if (last?.unfinished === "rename") return last.to;
  const lags = publication?.names.some((name) => name !== branch.name);
  return options.remote && lags && isNameSettled(scene) ? branch.name : undefined;
}

/** Returns the check for a name that the user chose. */
async function nameChecker({ context, target, options }: RenameContext): Promise<(name: string) => void> {
  const { convention } = context;
  const { branch, branches, others } = target;
  const verdictOn = await diagnose(context, branches);
  return (name) => {
    if (name === branch.name) return;
    verifyUnambiguous(context, branches, name);
    const obstacle = obstacleTo(name, others);
    if (obstacle) throw nameTaken(name, obstacle);
    if (options.force || fits(name, convention) || isExempt(name, convention)) return;
    const { problems, fix } = verdictOn(name);
    const hint = fix
      ? `Use ${fix}, or add --force to keep your spelling.`
      : "Choose another, or add --force.";
    throw new NewBranchError(
      "invalid-name",
      `${quoted(name)} breaks the convention: it ${problems.join(", and ")}.`,
      hint,
    );
  };
}

/** A suggestion avoids the names that the remote has now, fetched or not. */
function withNamesOn(target: TargetBranch, view?: RemoteView): TargetBranch {
  if (!view) return target;
  const names = [...view.state.heads.keys()].filter(
    (name) => name !== target.branch.name && !view.own.includes(name),
  );
  return {
    ...target,
    others: [...target.others, ...names.map((name) => ({ name, remote: view.remote.name }))],
  };
}

/** Renames the branch to `name`, or to the suggestion. */
export async function rename(request: RenameOptions, ui: Interaction): Promise<Renamed> {
  const options = { ...request, dryRun: request.dryRun === true || request.explain };
  const context = await openContext(options, ui);
  const target = await openTargetBranch(context, options.branch);
  const scene = { context, target, options };
  const { branch, repository } = target;

  const skipped = options.ifNeeded && reasonToSkip(scene);
  if (skipped) return unchanged(scene, `No rename needed: ${branch.name} ${skipped}.`);
  verifyHistoryReadable(repository.config, branch.name);
  verifyMayContinue(scene, options);
  const chosen = options.name ?? nameUnderWay(scene, options);
  if (chosen !== branch.name) await verifyMayRename(scene);
  const verifyName = await nameChecker(scene);
  if (options.name !== undefined) verifyName(options.name);

  const view = options.remote ? await viewRemote(scene) : undefined;
  const replan = async (name: string): Promise<Plan> => {
    await verifyRefFormat(repository.git, name);
    return planRename(scene, name, view);
  };
  const change = { replan, validate: (name: string) => problemFrom(() => verifyName(name)) };
  if (chosen !== undefined) return conclude(scene, { plan: await replan(chosen), change });
  try {
    const suggestion = await suggestFor(context, withNamesOn(target, view), options);
    return await conclude(scene, { plan: await replan(suggestion.name), suggestion, change });
  } catch (error) {
    if (hasCode(error, "no-changes")) return unchanged(scene, `No rename needed: ${error.message}`);
    throw error;
  }
}
