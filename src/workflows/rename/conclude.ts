import { NewBranchError } from "../../errors.js";
import { verifyNotHeld } from "../../git/head.js";
import type { Review } from "../interaction.js";
import type { Renamed, Suggestion } from "../results.js";
import { isNameSettled, type RenameContext } from "./guards.js";
import { unfinishedIn } from "../../git/rename-record.js";
import { remoteLeftAlone } from "./pending.js";
import { commandsOf, noEffect, type Plan } from "./plan.js";
import { runPlan } from "./run-plan.js";

export interface Proposal {
  plan: Plan;
  suggestion?: Suggestion;
  /** Lets the user give another name at the question. */
  change?: { validate: NonNullable<Review["validate"]>; replan: (name: string) => Promise<Plan> };
}

function fieldsOf(suggestion?: Suggestion): Partial<Renamed> {
  return Object.fromEntries(Object.entries(suggestion ?? {}).filter(([field]) => field !== "created"));
}

export function unchanged(
  scene: RenameContext,
  note: string,
  { suggestion, plan }: Partial<Proposal> = {},
): Renamed {
  const { name } = scene.target.branch;
  scene.context.ui.note(note);
  const isAdrift = scene.target.publication && !isNameSettled(scene);
  const { outcome } = plan?.effect ?? (isAdrift ? noEffect("kept") : remoteLeftAlone(scene, name));
  return { status: "unchanged", ...fieldsOf(suggestion), current: name, name, remote: outcome, plan: [] };
}

/** Shows the plan, gets consent, and runs it. */
export async function conclude(scene: RenameContext, proposal: Proposal): Promise<Renamed> {
  const { context, target, options } = scene;
  const { ui } = context;
  const { plan, suggestion, change } = proposal;
  const { outcome, details, warnings } = plan.effect;
  if (plan.steps.length === 0 && !unfinishedIn(target.history) && plan.action === "rename") {
    if (outcome.status === "kept") for (const warning of warnings) ui.warn(warning);
    return unchanged(scene, `No rename needed: the branch is already called ${plan.to}.`, proposal);
  }
  verifyNotHeld(target.repository, plan.from);

  const entry = plan.during.at(-1);
  const earlierName = plan.action === "undo" ? entry?.to : entry?.unfinished && entry.from;
  const current = plan.from === plan.to ? (earlierName ?? plan.from) : plan.from;
  const preview = { current, name: plan.to, suggestion, details };
  const result = {
    ...fieldsOf(suggestion),
    current,
    name: plan.to,
    remote: outcome,
    plan: commandsOf(plan.steps),
  };
  if (options.dryRun) {
    ui.preview(preview);
    for (const warning of warnings) ui.warn(warning);
    const pushes = commandsOf(plan.steps.filter((step) => "updates" in step));
    return {
      status: "dry-run",
      ...result,
      remote: pushes.length > 0 ? { status: "pending", commands: pushes } : outcome,
    };
  }

  if (options.yes) ui.preview(preview);
  else if (ui.ask) {
    const answer = await ui.ask.review({ ...preview, validate: change?.validate });
    if (answer === false) return unchanged(scene, `Kept ${plan.from}.`, { suggestion });
    if (change && answer !== true && answer !== plan.to) {
      const chosen = { ...scene, options: { ...options, yes: true } };
      return conclude(chosen, { plan: await change.replan(answer) });
    }
  } else {
    const message = `Renaming ${current} to ${plan.to} needs confirmation, and nobody can be asked here.`;
    throw new NewBranchError(
      "confirmation-required",
      message,
      "Add --yes to go ahead, or --dry-run to see the plan.",
    );
  }
  await runPlan(target, plan);
  for (const warning of warnings) ui.warn(warning);
  return { status: "renamed", ...result };
}
