import { exactReadings } from "../../convention/read-name.js";
import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { NewBranchError } from "../../errors.js";
import { isTrunk } from "../../git/trunks.js";
import { type Context, openContext } from "../context.js";
import { create } from "../create.js";
import { explain } from "../explain.js";
import type { Interaction } from "../interaction.js";
import { verifyNewName } from "../new-name.js";
import type { NamingOptions, SuggestOptions } from "../options.js";
import type { Suggestion } from "../results.js";
import { openTargetBranch, type TargetBranch } from "../target-branch.js";
import { askForMissing, valuesOf, setIfAbsent, supplyAll } from "../values.js";
import { describeWork } from "./describe.js";
import { alternativesTo, analyzeToFit, composeFrom, valuesFrom } from "./naming.js";
import { prepare } from "./prepare.js";
import { settledOn } from "./settled.js";
import { wantsModel } from "./wants-model.js";

export async function suggestFor(
  context: Context,
  target: TargetBranch,
  options: NamingOptions,
): Promise<Suggestion> {
  const { branch, branches } = target;
  const { work, given, ambient, ...prepared } = await prepare(context, target, options);
  const settled = settledOn(branch.name, prepared.naming);
  const found = settled?.naming ?? prepared.naming;
  const offline = settled?.analysis ?? analyzeToFit(found);

  const { type, title, id, scope } = offline;
  const sourced = setIfAbsent(new Map(given), "the analysis", {
    type,
    title,
    id: id ?? undefined,
    scope: scope ?? undefined,
  });
  supplyAll(sourced, ambient);
  setIfAbsent(sourced, "the present name", {
    ...exactReadings(branch.name, context.convention)[0],
    id: undefined,
  });
  setIfAbsent(sourced, "the present name", valuesFrom(found, offline));
  await askForMissing(context, found.pattern, sourced);
  const naming = { ...found, fallback: { ...valuesOf(sourced), ...found.fallback } };

  const stated = given.has("type") && given.has("title");
  const fromModel =
    work && wantsModel(context, options, offline) && !stated
      ? await (await import("./model.js")).refined(context, options, { work, naming, analysis: offline })
      : undefined;
  for (const variable of fromModel ? ["type", "title"] : []) {
    if (!given.has(variable)) sourced.set(variable, { value: "", source: "the model" });
  }
  const analysis = fromModel ?? offline;
  const composed = composeFrom(naming, analysis);
  const { name, values } = composed;
  await verifyNewName(context, branches, name, values.owner);

  const { base, ...evidence } = describeWork(work);
  return {
    name,
    type: values.type ?? analysis.type,
    title: values.title ?? analysis.title,
    id: values.id || analysis.id,
    current: branch.name,
    base,
    confidence: given.has("type") ? 1 : analysis.confidence,
    titleConfidence: given.has("title") ? 1 : analysis.titleConfidence,
    source: stated ? "flags" : fromModel ? "ai" : "analysis",
    reason: stated
      ? `Type and title from ${options.fromTicket ? "the ticket and " : ""}flags.`
      : analysis.reason,
    alternatives: alternativesTo(name, naming, analysis),
    ...evidence,
    created: false,
    ...(options.explain && { explanation: explain(context, naming.pattern, sourced, composed) }),
  };
}

/** Names the branch's changes. With `create`, switches to a new branch of that name at the same commit. */
export async function suggest(options: SuggestOptions, ui: Interaction): Promise<Suggestion> {
  const context = await openContext(options, ui);
  const target = await openTargetBranch(context, options.branch);
  const { repository, branches, branch, isCurrent } = target;
  const creating = options.create && !options.explain;
  const suggestion = await suggestFor(context, target, options);
  if (!creating) return suggestion;
  if (suggestion.name === branch.name) {
    ui.note(`No branch was created: this one is called ${branch.name} already.`);
    return suggestion;
  }

  // The branch stays, so here it is in the way as any other is.
  const inTheWay = obstacleTo(suggestion.name, branches.all);
  if (inTheWay) throw nameTaken(suggestion.name, inTheWay);
  const start = isCurrent ? undefined : branch.sha;
  const { name, base, stats } = suggestion;
  const isShared = isTrunk(branch.name, branches) || branch.name === context.convention.config.base;
  const leavesTrunk = isShared && stats.commits > 0;
  await create(repository, branches, { name, start, parent: base ?? undefined, leavesTrunk });
  if (leavesTrunk) ui.note(`${branch.name} still has these commits too.`);
  return { ...suggestion, created: true };
}

/** Exactly what the model would get. Nothing is sent. */
export async function showPrompt(options: NamingOptions, ui: Interaction): Promise<string> {
  const context = await openContext(options, ui);
  const { work, naming } = await prepare(context, await openTargetBranch(context, options.branch), options);
  if (work) return (await import("./model.js")).promptFor(context, options, work, naming);
  throw new NewBranchError(
    "no-changes",
    "There are no changes to describe to a model.",
    "Make a change first.",
  );
}
