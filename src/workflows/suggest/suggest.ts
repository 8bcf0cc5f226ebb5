import type { Analysis } from "../../analysis/analyze.js";
import { kindOf } from "../../convention/kinds.js";
import { isLongLived } from "../../convention/long-lived.js";
import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { NewBranchError } from "../../errors.js";
import { isTrunk } from "../../git/trunks.js";
import { shellCommand } from "../../text/shell.js";
import { findTicketId } from "../../tickets/ids.js";
import { type Context, openContext } from "../context.js";
import { create } from "../create.js";
import { explain } from "../explain.js";
import type { Interaction } from "../interaction.js";
import { verifyNewName } from "../new-name.js";
import type { NamingOptions, SuggestOptions } from "../options.js";
import type { Suggestion } from "../results.js";
import { openTargetBranch, type TargetBranch } from "../target-branch.js";
import { askForMissing, resolve } from "../values.js";
import { describeWork } from "./describe.js";
import { alternativesTo, analyzeToFit, composeFrom, offersWith, valuesFrom } from "./naming.js";
import { type NamingRequest, prepare, type Prepared } from "./prepare.js";
import { standingName } from "./standing-name.js";
import { wantsModel } from "./wants-model.js";

/** A title that repeats a type, holds a ticket id or runs long was probably meant as a task. */
function readsAsTask(title: string): boolean {
  const words = title.trim().split(/\s+/);
  return words.length > 5 || (words.length > 1 && Boolean(kindOf(words[0] ?? "") ?? findTicketId(title)));
}

function reasonFor({ naming: { given }, work, task }: Prepared, analysis: Analysis): string {
  const isStated = given.type !== undefined && given.title !== undefined;
  const sentences = [
    isStated ? `Type and title from ${task?.source === "ticket" ? "the ticket and " : ""}flags.` : undefined,
    isStated ? undefined : task ? `Named after the ${task.source}.` : analysis.reason,
    work?.base.reason,
    given.title !== undefined && readsAsTask(given.title)
      ? "A title is kept as it is given; --task makes a short one, and finds the type and the id."
      : undefined,
  ];
  return sentences.filter(Boolean).join(" ");
}

export async function suggestFor(
  context: Context,
  target: TargetBranch,
  options: NamingRequest,
): Promise<Suggestion> {
  const { branch, branches } = target;
  const prepared = await prepare(context, target, options);
  const { work, task } = prepared;
  const standing = standingName(branch.name, prepared.naming);
  const found = standing?.naming ?? prepared.naming;
  const offline = standing?.analysis ?? analyzeToFit(found);
  const prompt = await askForMissing(context, found.pattern, valuesFrom(found, offline));
  const naming = { ...found, offers: { ...found.offers, prompt } };

  const { given, current } = naming;
  const isStated = given.type !== undefined && given.title !== undefined;
  const mayAskModel = (work ?? task) !== undefined && !isStated && !current?.isFinal;
  const fromModel =
    mayAskModel && wantsModel(context, options, offline)
      ? await (
          await import("./model.js")
        ).refined(context, options, { work, task: task?.text, naming, analysis: offline })
      : undefined;
  const analysis = fromModel ?? offline;
  const composed = composeFrom(naming, analysis);
  const { name, values } = composed;
  await verifyNewName(context, branches, name, values.owner);

  const { base, ...evidence } = describeWork(work);
  const model = fromModel && { type: fromModel.type, title: fromModel.title };
  return {
    name,
    type: values.type ?? analysis.type,
    title: values.title ?? analysis.title,
    id: values.id || analysis.id,
    current: branch.name,
    base,
    confidence: analysis.confidence,
    titleConfidence: given.title === undefined ? analysis.titleConfidence : 1,
    source: isStated ? "flags" : fromModel ? "ai" : "analysis",
    reason: reasonFor(fromModel ? { ...prepared, task: undefined } : prepared, analysis),
    alternatives: alternativesTo(name, naming, analysis),
    ...evidence,
    created: false,
    ...(options.explain && {
      explanation: explain(
        context,
        naming.pattern,
        resolve({ ...offersWith(naming, analysis), model }),
        composed,
      ),
    }),
  };
}

/** Before its first commit, a branch can only be named from words. */
function openFor(
  context: Context,
  { branch, create, task, title, fromTicket }: SuggestOptions,
): Promise<TargetBranch> {
  const isDescribed = (task ?? title ?? fromTicket) !== undefined;
  return openTargetBranch(context, branch, {
    allowDetached: create === true || isDescribed,
    allowUnborn: isDescribed,
  });
}

/** Names the branch's changes. With `create`, switches to a new branch of that name at the same commit. */
export async function suggest(options: SuggestOptions, ui: Interaction): Promise<Suggestion> {
  const context = await openContext(options, ui);
  const target = await openFor(context, options);
  const { repository, branches, branch, isCurrent } = target;
  const suggestion = await suggestFor(context, target, options);
  if (!options.create || options.explain) return suggestion;
  if (suggestion.name === branch.name) {
    ui.note(`No branch was created: this one is called ${branch.name} already.`);
    return suggestion;
  }
  // The branch stays, so here it is in the way as any other is.
  const inTheWay = obstacleTo(suggestion.name, branches.all);
  if (inTheWay) throw nameTaken(suggestion.name, inTheWay);
  const start = isCurrent ? undefined : branch.sha;
  const { name, base, stats } = suggestion;
  const isShared =
    isTrunk(branch.name, branches) ||
    isLongLived(branch.name) ||
    branch.name === context.convention.config.base;
  const leavesTrunk = isShared && stats.commits > 0;
  await create(repository, branches, { name, start, parent: base ?? undefined, leavesTrunk });
  if (leavesTrunk && base !== null) {
    const tidy = shellCommand(["git", "branch", "--force", "--no-track", branch.name, base]);
    ui.note(`${branch.name} still has these commits too. To take them off it, run: ${tidy}`);
  }
  return { ...suggestion, created: true };
}

/** Exactly what the model would get. Nothing is sent. */
export async function showPrompt(options: NamingOptions, ui: Interaction): Promise<string> {
  const context = await openContext(options, ui);
  const { work, naming, task } = await prepare(context, await openFor(context, options), options);
  if (work ?? task) return (await import("./model.js")).promptFor(context, options, work, naming, task?.text);
  throw new NewBranchError(
    "no-changes",
    "There are no changes to describe to a model.",
    "Make a change first.",
  );
}
