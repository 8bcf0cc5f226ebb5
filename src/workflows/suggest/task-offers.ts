import { patternFor } from "../../convention/convention.js";
import { learnTicketKeys } from "../../tickets/ids.js";
import type { Context } from "../context.js";
import { shippedNetwork } from "../network.js";
import type { ValueOptions } from "../options.js";
import { type Offers, valuesOf } from "../values.js";
import { analyzeToFit, type Naming, offersWith } from "./naming.js";
import { readTask, studyTask } from "./task.js";

/** The `known` offers, and those of `--task` or `--from-ticket`, for a branch that does not exist yet. */
export async function withTaskOffers(
  context: Context,
  options: ValueOptions,
  known: Offers,
): Promise<Offers> {
  const { convention } = context;
  const task = await readTask(context, options);
  if (!task) return known;
  const offers = { ...known, ...task.offers };
  const { flag, vars, environment, ticket } = offers;
  const given = valuesOf({ flag, vars, environment, ticket });
  const knowledge = {
    network: shippedNetwork(),
    ticketKeys: learnTicketKeys({ branches: [], subjects: [] }, convention.config),
  };
  const study = studyTask(task, knowledge, given.title === undefined);
  const [id] = study.ids;
  const pattern = patternFor(convention, given.id ?? id, given.title !== undefined);
  const naming: Naming = {
    convention,
    pattern,
    knowledge,
    study,
    studied: task.source,
    current: { id },
    given,
    offers,
  };
  return offersWith(naming, analyzeToFit(naming));
}
