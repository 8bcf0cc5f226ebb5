import { isProtected } from "../../convention/protected.js";
import { fits } from "../../convention/rule.js";
import { isExempt } from "../../convention/special-branches.js";
import { isThrowaway } from "../../convention/throwaway.js";
import { NewBranchError } from "../../errors.js";
import { remoteIn } from "../../git/branches.js";
import { longLivedBranches } from "../../git/other-tools.js";
import { unfinishedIn } from "../../git/rename-record.js";
import { isTrunk } from "../../git/trunks.js";
import { quoted } from "../../text/printable.js";
import type { Context } from "../context.js";
import type { TargetBranch } from "../target-branch.js";
import { type RenameContext, willAsk } from "./rename-context.js";

/** Enough to judge a name without opening its branch. */
type Surroundings = Omit<RenameContext, "target"> & { target: Pick<TargetBranch, "repository" | "branches"> };

export function isProtectedHere({ context, target, options }: Surroundings, name: string): boolean {
  const { convention } = context;
  const { branches, repository } = target;
  const bases = [options.base, convention.config.base].flatMap((base) => {
    const short = base?.replace(/^refs\/(heads|remotes)\//, "");
    return short === undefined ? [] : [short, short.slice((remoteIn(short, branches)?.length ?? -1) + 1)];
  });
  const { names, regexes } = longLivedBranches(repository);
  return isTrunk(name, branches) || isProtected(name, convention, [...bases, ...names], regexes);
}

function isWellNamed({ convention }: Context, name: string): boolean {
  return fits(name, convention) && !isThrowaway(name);
}

/** Whether the remote should follow the local name: we gave it, or it is a good one. */
export function isNameFinal({ context, target }: RenameContext): boolean {
  return target.history.length > 0 || isWellNamed(context, target.branch.name);
}

/** Why a name needs no replacing, if it does not. */
export function reasonToLeaveName(surroundings: Surroundings, name: string): string | undefined {
  if (isProtectedHere(surroundings, name)) return "is protected";
  if (isExempt(name, surroundings.context.convention)) return "is exempt";
  return isWellNamed(surroundings.context, name) ? "follows the convention" : undefined;
}

/** Why `--if-needed` leaves the branch alone, if it does. */
export function reasonToSkip(renaming: RenameContext): string | undefined {
  const { branch, publication, history } = renaming.target;
  if (unfinishedIn(history)) return undefined;
  return reasonToLeaveName(renaming, branch.name) ?? (publication && "is published");
}

/** Only the same kind of run can finish an interrupted one. `--force` gives it up. */
export function verifyMayContinue({ target, options }: RenameContext): void {
  const last = unfinishedIn(target.history);
  if (!last || options.force || (last.unfinished === "rename" && (options.remote || !last.remote))) return;
  const finish =
    last.unfinished === "undo"
      ? "`new-branch undo`"
      : `\`new-branch rename --remote${last.remote?.retargeted ? " --retarget" : ""}\`, or go back with \`new-branch undo\``;
  const message = `An earlier ${last.unfinished} of this branch was cut short.`;
  const hint = `Finish it with ${finish}. --force renames regardless.`;
  throw new NewBranchError("operation-in-progress", message, hint);
}

/** A protected branch needs `--force`, or a Yes to a question that defaults to No. Nobody relies on one without commits. */
export async function verifyMayRename(renaming: RenameContext): Promise<void> {
  const { context, target, options } = renaming;
  const { name, sha } = target.branch;
  if (options.force || !sha || !isProtectedHere(renaming, name)) return;
  const message = `${quoted(name)} is a protected branch.`;
  if (willAsk(renaming)) {
    context.ui.warn(`${message} Other people and tools rely on its name.`);
    if (await context.ui.ask?.confirm(`Rename ${name} anyway?`)) return;
  }
  const hint =
    "To move your work to a new branch, run `new-branch suggest --create`. To rename this one, add --force.";
  throw new NewBranchError("protected-branch", message, hint);
}
