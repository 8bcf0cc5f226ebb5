import { isProtected } from "../../convention/protected.js";
import { fits } from "../../convention/rule.js";
import { isExempt } from "../../convention/special-branches.js";
import { isThrowaway, meaningfulPart } from "../../convention/throwaway.js";
import { NewBranchError } from "../../errors.js";
import { remoteIn } from "../../git/branches.js";
import { longLivedBranches } from "../../git/other-tools.js";
import { unfinishedIn } from "../../git/rename-record.js";
import { isTrunk } from "../../git/trunks.js";
import { quoted } from "../../text/printable.js";
import type { Context } from "../context.js";
import { type RenameContext, willAsk } from "./rename-context.js";

export function isProtectedHere({ context, target, options }: RenameContext, name: string): boolean {
  const { convention } = context;
  const { branches, repository } = target;
  const bases = [options.base, convention.config.base].flatMap((base) => {
    const short = base?.replace(/^refs\/(heads|remotes)\//, "");
    return short === undefined ? [] : [short, short.slice((remoteIn(short, branches)?.length ?? -1) + 1)];
  });
  const { names, regexes } = longLivedBranches(repository);
  return isTrunk(name, branches) || isProtected(name, convention, [...bases, ...names], regexes);
}

/** `check` passes a web editor's `patch-1` by default, but that is a person's branch and may be renamed. */
export function isExemptHere({ context: { convention } }: RenameContext, name: string): boolean {
  return (
    isExempt(name, convention) && (convention.config.exempt !== undefined || meaningfulPart(name) !== "")
  );
}

export function isWellNamed({ convention }: Context, name: string): boolean {
  return fits(name, convention) && !isThrowaway(name);
}

/** Whether the remote should follow the local name: we gave it, or it is a good one. */
export function isNameFinal({ context, target }: RenameContext): boolean {
  return target.history.length > 0 || isWellNamed(context, target.branch.name);
}

/** Why `--if-needed` leaves the branch alone, if it does. */
export function reasonToSkip(renaming: RenameContext): string | undefined {
  const { branch, publication, history } = renaming.target;
  if (unfinishedIn(history)) return undefined;
  if (isProtectedHere(renaming, branch.name)) return "is protected";
  if (isExemptHere(renaming, branch.name)) return "is exempt";
  if (isWellNamed(renaming.context, branch.name)) return "follows the convention";
  return publication && "is published";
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
