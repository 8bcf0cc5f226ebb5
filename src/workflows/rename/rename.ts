import type { KnownBranch } from "../../convention/unique.js";
import { hasCode, NewBranchError, problemFrom } from "../../errors.js";
import { verifyRefFormat } from "../../git/branches.js";
import { recallRemote, type RemoteView, viewRemote } from "../../git/publication.js";
import { withoutCredentials } from "../../git/remote.js";
import { unfinishedIn, verifyHistoryReadable } from "../../git/rename-record.js";
import { quoted } from "../../text/printable.js";
import { openContext } from "../context.js";
import type { Interaction } from "../interaction.js";
import type { RenameOptions } from "../options.js";
import { suggestFor } from "../suggest/suggest.js";
import { openTargetBranch, type TargetBranch } from "../target-branch.js";
import { givenValues } from "../values.js";
import { localNames, nameChecksFor } from "./chosen-name.js";
import { conclude, type Conclusion, unchanged } from "./conclude.js";
import type { Proposal, Revision } from "./consent.js";
import { isNameFinal, reasonToSkip, verifyMayContinue, verifyMayRename } from "./guards.js";
import { planRename } from "./plan-rename.js";
import type { RenameContext } from "./rename-context.js";

function describesWork(options: RenameOptions): boolean {
  return givenValues(options).size > 0 || options.task !== undefined || Boolean(options.fromTicket);
}

/** With nothing said about the name, a rename that is half done is finished, not started afresh. */
function nameUnderWay(renaming: RenameContext): string | undefined {
  const { target, options } = renaming;
  const { history, branch, publication } = target;
  if (describesWork(options) || options.pattern || options.use) return undefined;
  const last = unfinishedIn(history);
  if (last?.unfinished === "rename") return last.to;
  const remoteLags = publication?.names.some((name) => name !== branch.name);
  return options.remote && remoteLags && isNameFinal(renaming) ? branch.name : undefined;
}

/** A new name must avoid those that the remote has now, fetched or not, but may be the one that the host gave it. */
function takenNames(target: TargetBranch, view?: RemoteView): KnownBranch[] {
  if (!view) return target.others;
  const { remote, state, own, successors } = view;
  const isForeign = (name: string): boolean =>
    name !== target.branch.name && !own.includes(name) && !successors.includes(name);
  const known = target.others.filter((other) => other.remote !== remote.name || isForeign(other.name));
  const label = withoutCredentials(remote.name);
  const listed = [...state.heads.keys()].filter(isForeign).map((name) => ({ name, remote: label }));
  return [...known, ...listed];
}

/** The name that the user chose or that is under way, once it is clear that the branch may be renamed. */
async function determineName(renaming: RenameContext): Promise<string | undefined> {
  const { target, options } = renaming;
  const { branch, repository } = target;
  verifyHistoryReadable(repository.config, branch.name);
  verifyMayContinue(renaming);
  const chosen = options.name ?? nameUnderWay(renaming);
  if (chosen === undefined && !branch.sha && !describesWork(options)) {
    const hint = "Make the first commit, or give the name yourself: `new-branch rename <name>`.";
    const code = options.ifNeeded ? "no-changes" : "no-base";
    throw new NewBranchError(code, `${quoted(branch.name)} has no commits yet.`, hint);
  }
  if (chosen !== branch.name) await verifyMayRename(renaming);
  return chosen;
}

/** Makes every check and plans; nothing changes yet. Throws `no-changes` when there is no work to name. */
export async function proposeRename(renaming: RenameContext): Promise<Proposal> {
  const { context, target, options } = renaming;
  const chosen = await determineName(renaming);
  const checks = await nameChecksFor(renaming);
  // A mistake that shows without the network is reported without it.
  if (options.name !== undefined && options.remote) checks.verify(options.name, localNames(target));

  const view = await (options.remote ? viewRemote : recallRemote)(target, chosen);
  const others = takenNames(target, view);
  if (options.name !== undefined) checks.verify(options.name, others);
  const suggestion =
    chosen === undefined ? await suggestFor(context, { ...target, others }, options) : undefined;
  const name = chosen ?? suggestion?.name ?? "";

  const repair = (typed: string): string => checks.repair(typed, name, suggestion);
  const revision: Revision = {
    repair,
    validate: (typed) => problemFrom(() => checks.verify(repair(typed), others)),
    async replan(to, addsRemote) {
      await verifyRefFormat(target.repository.git, to);
      if (!addsRemote) return planRename(renaming, to, view);
      return planRename(
        { ...renaming, options: { ...options, remote: true } },
        to,
        await viewRemote(target, to),
      );
    },
  };
  return { plan: await revision.replan(name, false), suggestion, revision };
}

/** Renames the branch to `name`, or to the suggestion. */
export async function rename(given: RenameOptions, ui: Interaction): Promise<Conclusion> {
  if (given.retarget && !given.remote) {
    const message = "--retarget moves pull requests on the remote, so it needs --remote.";
    throw new NewBranchError("invalid-flag", message, "Add --remote.");
  }
  const options = { ...given, dryRun: given.dryRun === true || given.explain };
  const context = await openContext(options, ui);
  const target = await openTargetBranch(context, options.branch, { allowUnborn: true });
  const renaming = { context, target, options };

  const skipped = options.ifNeeded && reasonToSkip(renaming);
  if (skipped) return unchanged(renaming, `No rename needed: ${target.branch.name} ${skipped}.`);
  try {
    return await conclude(renaming, await proposeRename(renaming));
  } catch (error) {
    if (hasCode(error, "no-changes")) return unchanged(renaming, `No rename needed: ${error.message}`);
    throw error;
  }
}
