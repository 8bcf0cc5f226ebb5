import { verifyNotHeld } from "../../git/head.js";
import { toolsLeftBehind } from "../../git/other-tools.js";
import { unfinishedIn } from "../../git/rename-record.js";
import type { Renamed, Suggestion } from "../results.js";
import { obtainConsent, previewOf, type Proposal } from "./consent.js";
import { isNameFinal } from "./guards.js";
import { commandsOf } from "./plan.js";
import { effectOfLeavingRemote, noEffect, type RemoteEffect } from "./remote-effect.js";
import { type RenameContext, willAsk } from "./rename-context.js";
import { runPlan } from "./run-plan.js";
import { commandOf } from "./steps.js";

export interface Conclusion {
  result: Renamed;
  /** What is left for the user to do. The command prints it last. */
  advice: string[];
}

/** At the prompt there is one command to run. A script's log also gets the plain git commands. */
function adviceFor(renaming: RenameContext, { nextStep, outcome }: RemoteEffect): string[] {
  if (nextStep === undefined) return [];
  const byHand = willAsk(renaming) ? [] : outcome.commands.filter((command) => command.startsWith("git "));
  return byHand.length > 0
    ? [nextStep, ["Or with git alone, and no checks:", ...byHand].join("\n  ")]
    : [nextStep];
}

function fieldsOf(suggestion?: Suggestion): Partial<Renamed> {
  return Object.fromEntries(Object.entries(suggestion ?? {}).filter(([field]) => field !== "created"));
}

export function unchanged(
  renaming: RenameContext,
  note: string,
  { suggestion, plan }: Partial<Proposal> = {},
): Conclusion {
  const { branch, publication } = renaming.target;
  const { name } = branch;
  renaming.context.ui.note(note);
  const remoteKeepsItsName = publication && !isNameFinal(renaming);
  const effect =
    plan?.effect ?? (remoteKeepsItsName ? noEffect("kept") : effectOfLeavingRemote(renaming, name));
  return {
    result: {
      status: "unchanged",
      ...fieldsOf(suggestion),
      current: name,
      name,
      remote: effect.outcome,
      plan: [],
    },
    advice: adviceFor(renaming, effect),
  };
}

export function resultOf(status: "renamed" | "dry-run", { plan, suggestion }: Proposal): Renamed {
  const waiting = status === "dry-run" ? plan.remoteSteps.map(commandOf) : [];
  return {
    status,
    ...fieldsOf(suggestion),
    current: plan.oldName,
    name: plan.to,
    remote: waiting.length > 0 ? { status: "pending", commands: waiting } : plan.effect.outcome,
    plan: commandsOf(plan),
  };
}

export function changesNothing({ target }: RenameContext, { plan }: Proposal): boolean {
  return plan.action === "rename" && commandsOf(plan).length === 0 && !unfinishedIn(target.history);
}

function alreadyNamed(renaming: RenameContext, proposal: Proposal): Conclusion {
  const { effect, to } = proposal.plan;
  if (effect.outcome.status === "kept")
    for (const warning of effect.warnings) renaming.context.ui.warn(warning);
  return unchanged(renaming, `No rename needed: the branch is already called ${to}.`, proposal);
}

async function report(
  renaming: RenameContext,
  status: "renamed" | "dry-run",
  proposal: Proposal,
): Promise<Conclusion> {
  const { from, to, effect } = proposal.plan;
  const tools = from === to ? [] : await toolsLeftBehind(renaming.target.repository, from, to);
  for (const warning of [...tools, ...effect.warnings]) renaming.context.ui.warn(warning);
  const advice = adviceFor(renaming, effect);
  return {
    result: resultOf(status, proposal),
    advice: status === "dry-run" && advice.length > 0 ? ["After that:", ...advice] : advice,
  };
}

/** Shows the plan, gets consent, and runs it. */
export async function conclude(renaming: RenameContext, proposal: Proposal): Promise<Conclusion> {
  const { context, target, options } = renaming;
  if (changesNothing(renaming, proposal)) return alreadyNamed(renaming, proposal);
  verifyNotHeld(target.repository, target.branch.name);
  if (options.dryRun) {
    context.ui.preview(previewOf(proposal));
    return report(renaming, "dry-run", proposal);
  }
  const agreed = await obtainConsent(renaming, proposal);
  if (!agreed) return unchanged(renaming, `Kept ${target.branch.name}.`, { suggestion: proposal.suggestion });
  if (changesNothing(renaming, agreed)) return alreadyNamed(renaming, agreed);
  return report(renaming, "renamed", { ...agreed, plan: await runPlan(renaming, agreed.plan) });
}
