import { UNSURE_BELOW } from "../../analysis/unsure.js";
import type { KnownBranch } from "../../convention/unique.js";
import { hasCode, NewBranchError, toNewBranchError } from "../../errors.js";
import { readBranches } from "../../git/branches.js";
import { verifyNotHeld } from "../../git/head.js";
import { readHistory, unfinishedIn } from "../../git/rename-record.js";
import { requireRepository } from "../../git/repository.js";
import { counted } from "../../text/printable.js";
import { type Context, openConfigScope, openContext } from "../context.js";
import { type Interaction, unattended } from "../interaction.js";
import { NOT_WITH_ALL, type RenameOptions } from "../options.js";
import type { FailedRename, Renamed, RenamedAll } from "../results.js";
import { openTargetBranch } from "../target-branch.js";
import { changesNothing, conclude, resultOf } from "./conclude.js";
import { confirmationRequired, type Proposal } from "./consent.js";
import { reasonToLeaveName, reasonToSkip } from "./guards.js";
import { planRename } from "./plan-rename.js";
import { proposeRename } from "./rename.js";

/** One branch: what it is to become, or why it cannot. */
type Row = Proposal | FailedRename;

const isProposal = (row: Row): row is Proposal => !("error" in row);

function verifyOptions(options: RenameOptions): void {
  const given = NOT_WITH_ALL.find((option) => options[option] !== undefined && options[option] !== false);
  if (given === undefined) return;
  const what = given === "name" ? "a name" : `--${given.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  const message = `--all renames each unpublished branch after its own work, so it does not go with ${what}.`;
  throw new NewBranchError("invalid-flag", message, "Leave one out.");
}

function failed(branch: string, thrown: unknown): FailedRename {
  const { code, message, hint } = toNewBranchError(thrown);
  const remote = { status: "unpublished" as const, commands: [] };
  return {
    status: "failed",
    current: branch,
    name: branch,
    remote,
    plan: [],
    error: { code, message, hint },
  };
}

/** Undefined when `--if-needed` would leave the branch alone. `promised` are the names of the rows before. */
async function proposeRow(
  context: Context,
  options: RenameOptions,
  name: string,
  promised: KnownBranch[],
): Promise<Row | undefined> {
  try {
    const opened = await openTargetBranch(context, name);
    const target = { ...opened, others: [...opened.others, ...promised] };
    const renaming = { context, target, options };
    if (reasonToSkip(renaming)) return undefined;
    verifyNotHeld(target.repository, name);
    const proposal = await proposeRename(renaming);
    return changesNothing(renaming, proposal) ? undefined : proposal;
  } catch (error) {
    return hasCode(error, "no-changes") ? undefined : failed(name, error);
  }
}

async function proposeAll(context: Context, options: RenameOptions): Promise<Row[]> {
  const repository = requireRepository(context.location);
  const branches = await readBranches(repository);
  const surroundings = { context, target: { repository, branches }, options };
  const rows: Row[] = [];
  for (const { name, remote } of branches.all) {
    if (remote !== undefined) continue;
    if (reasonToLeaveName(surroundings, name) && !unfinishedIn(readHistory(repository.config, name)))
      continue;
    const promised = rows.filter(isProposal).map(({ plan }) => ({ name: plan.to }));
    const row = await proposeRow(context, options, name, promised);
    if (row) rows.push(row);
  }
  return rows;
}

function tableOf(proposals: Proposal[]): string {
  const width = Math.max(...proposals.map(({ plan }) => plan.oldName.length));
  const lines = proposals.map(({ plan, suggestion }) => {
    const isUnsure = suggestion !== undefined && suggestion.titleConfidence < UNSURE_BELOW;
    return `  ${plan.oldName.padEnd(width)} → ${plan.to}${isUnsure ? "  (unsure)" : ""}`;
  });
  return lines.join("\n");
}

/** Plans again, because an earlier rename may have changed the config of this branch's parent or child. */
async function renameRow(
  shared: Context,
  options: RenameOptions,
  { plan: { from, to }, suggestion }: Proposal,
): Promise<Renamed | FailedRename> {
  try {
    const context = { ...shared, ...(await openConfigScope(options.cwd)) };
    const renaming = {
      context,
      target: await openTargetBranch(context, from),
      options: { ...options, yes: true },
    };
    return (await conclude(renaming, { plan: await planRename(renaming, to), suggestion })).result;
  } catch (error) {
    return failed(from, error);
  }
}

/** Renames every local branch that `--if-needed` would act on, after one table and one question. */
export async function renameAll(given: RenameOptions, ui: Interaction): Promise<RenamedAll> {
  verifyOptions(given);
  const options = { ...given, ifNeeded: true };
  const context = await openContext(
    options,
    unattended((warning) => ui.warn(warning)),
  );
  const rows = await ui.during("Naming the branches", () => proposeAll(context, options));
  const proposals = rows.filter(isProposal);
  const branches = counted(proposals.length, "branch", "branches");

  let isAgreed = options.yes === true;
  if (proposals.length === 0) {
    if (rows.length === 0)
      ui.note("No rename needed: no unpublished branch with changes has a failing or throwaway name.");
  } else if (options.yes || options.dryRun) ui.note(tableOf(proposals));
  else if (ui.ask) isAgreed = await ui.ask.confirm(`${tableOf(proposals)}\nRename ${branches}?`);
  else throw confirmationRequired(branches);

  const results: RenamedAll["results"] = [];
  for (const row of rows) {
    if (!isProposal(row)) results.push(row);
    else if (options.dryRun) results.push(resultOf("dry-run", row));
    else if (isAgreed) results.push(await renameRow(context, options, row));
    else results.push({ ...resultOf("dry-run", row), status: "unchanged", name: row.plan.from, plan: [] });
  }
  return { results };
}
