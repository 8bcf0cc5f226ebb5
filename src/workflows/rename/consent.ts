import { NewBranchError } from "../../errors.js";
import { hasSeveralPushUrls, withoutCredentials } from "../../git/remote.js";
import { counted, printableLine } from "../../text/printable.js";
import type { Preview, Questions } from "../interaction.js";
import type { Suggestion } from "../results.js";
import { wouldClose } from "./deletion.js";
import type { Plan } from "./plan.js";
import type { RenameContext } from "./rename-context.js";

/** How the user may change a proposal at the question. */
export interface Revision {
  /** What is wrong with a typed name, even after its repair. */
  validate: (typed: string) => string | undefined;
  repair: (typed: string) => string;
  replan: (name: string, addsRemote: boolean) => Promise<Plan>;
}

export interface Proposal {
  plan: Plan;
  suggestion?: Suggestion;
  revision?: Revision;
}

export function previewOf({ plan, suggestion }: Proposal): Preview {
  const aliases = plan.localSteps.flatMap((step) =>
    step.kind === "set-alias" ? `${step.name} stays as an alias of it.` : [],
  );
  return { current: plan.oldName, name: plan.to, suggestion, details: [...plan.effect.details, ...aliases] };
}

export function confirmationRequired(what: string): NewBranchError {
  const message = `Renaming ${what} needs confirmation, and nobody can be asked here.`;
  return new NewBranchError(
    "confirmation-required",
    message,
    "Add --yes to go ahead, or --dry-run to see the plan.",
  );
}

async function wantsRemoteToo(
  { target, options }: RenameContext,
  ask: Questions,
  name: string,
): Promise<boolean> {
  const { publication } = target;
  if (options.remote !== undefined || !publication?.names.some((other) => other !== name)) return false;
  if (hasSeveralPushUrls(target.repository.config, publication.remote)) return false;
  return ask.confirm(`Rename on ${withoutCredentials(publication.remote)} too?`);
}

/** After a No, those pull requests are in the way as they are without a terminal. */
async function verifyMayRetarget(ask: Questions, { move, action }: Plan): Promise<void> {
  const into = move?.retargets.filter(({ isApproved }) => !isApproved).map(({ pullRequest }) => pullRequest);
  if (!move?.from || !into?.length) return;
  const question = [
    `  Deleting ${move.from} would close ${counted(into.length, "open pull request")} into it:`,
    ...into.map(({ label }) => `    ${printableLine(label)}`),
    `Retarget ${into.length === 1 ? "it" : "them"} to ${move.to}?`,
  ];
  if (!(await ask.confirm(question.join("\n"))))
    throw wouldClose(move.view, move.from, { from: [], into }, action);
}

/** The proposal as the user agreed to it. Undefined after a No. */
export async function obtainConsent(
  renaming: RenameContext,
  proposal: Proposal,
): Promise<Proposal | undefined> {
  const { ui } = renaming.context;
  const { plan, suggestion, revision } = proposal;
  if (renaming.options.yes) {
    ui.preview(previewOf(proposal));
    return proposal;
  }
  if (!ui.ask) throw confirmationRequired(`${plan.oldName} to ${plan.to}`);
  const answer = await ui.ask.review({ ...previewOf(proposal), validate: revision?.validate });
  if (answer === false) return undefined;

  let agreed = proposal;
  if (revision) {
    const name = answer === true || answer === plan.to ? plan.to : revision.repair(answer);
    const isEdited = name !== plan.to;
    if (isEdited) ui.preview({ current: plan.oldName, name, details: [] });
    const addsRemote = await wantsRemoteToo(renaming, ui.ask, name);
    if (isEdited || addsRemote) {
      agreed = {
        plan: await revision.replan(name, addsRemote),
        suggestion: isEdited ? undefined : suggestion,
      };
      for (const detail of agreed.plan.move ? agreed.plan.effect.details : []) ui.note(`  ${detail}`);
    }
  }
  await verifyMayRetarget(ui.ask, agreed.plan);
  return agreed;
}
