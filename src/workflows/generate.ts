import { compose } from "../convention/compose.js";
import { type Convention, mapType, patternFor } from "../convention/convention.js";
import { respellIn } from "../convention/kinds.js";
import { fits } from "../convention/rule.js";
import { readBranches } from "../git/branches.js";
import { requireRepository } from "../git/repository.js";
import { type Pattern, requires, uses } from "../pattern/pattern.js";
import { quoted } from "../text/printable.js";
import { type Context, openContext } from "./context.js";
import { create } from "./create.js";
import { explain } from "./explain.js";
import type { Interaction } from "./interaction.js";
import { verifyNewName } from "./new-name.js";
import type { GenerateOptions } from "./options.js";
import type { Generated } from "./results.js";
import {
  ambientOffers,
  askForMissing,
  type Offers,
  ownerOffers,
  resolve,
  statedOffers,
  valuesOf,
  withTypeSpelt,
} from "./values.js";

/** A team's own list may leave a type out on purpose, so only a preset's types stand in for one another. */
function spelled(type: string, convention: Convention): string {
  const { config, acceptedTypes, grammar } = convention;
  if (config.types) return acceptedTypes.includes(type) ? type : (respellIn(type, acceptedTypes) ?? type);
  return (grammar && mapType(type, convention)) ?? type;
}

async function gatherOffers(context: Context, options: GenerateOptions): Promise<[Pattern, Offers]> {
  const { convention } = context;
  const { defaultType, types } = convention.config;
  const stated = withTypeSpelt(statedOffers(options), (type) => spelled(type, convention));
  const known: Offers = {
    ...stated,
    ...(await ambientOffers(context)),
    ...(requires(convention.pattern, "owner") && ownerOffers(context)),
    defaultType: { type: defaultType },
    onlyType: { type: types?.length === 1 ? types[0]?.value : undefined },
  };
  const offers =
    (options.task ?? options.fromTicket) === undefined
      ? known
      : await (await import("./suggest/task-offers.js")).withTaskOffers(context, options, known);
  const values = valuesOf(offers);
  const pattern = patternFor(convention, values.id, valuesOf(stated).title !== undefined);
  return [pattern, { ...offers, prompt: await askForMissing(context, pattern, values) }];
}

/** Builds a name from a pattern and values. */
export async function generate(options: GenerateOptions, ui: Interaction): Promise<Generated> {
  const context = await openContext(options, ui);
  const { convention, location } = context;
  const creating = Boolean(options.create && !options.explain);
  const repository = creating ? requireRepository(location) : location.repository;
  const [pattern, offers] = await gatherOffers(context, options);
  const values = valuesOf(offers);
  const branches = repository && (await readBranches(repository));
  const current = branches?.current;

  const taken = [
    ...(branches?.all ?? []),
    ...[...(branches?.aliases.keys() ?? [])].map((name) => ({ name })),
  ].filter(({ name }) => creating || name !== current);
  const composed = compose({
    convention,
    pattern,
    values,
    taken,
    required: Object.keys(values),
    cut: "characters",
  });
  const { name } = composed;
  await verifyNewName(context, branches, name, composed.values.owner);
  if (options.pattern === undefined && !fits(name, convention)) {
    ui.warn(`${quoted(name)} breaks the convention; \`new-branch check\` says how.`);
  }
  if (convention.issuePattern && values.id && !uses(pattern, "id")) {
    ui.warn("This preset has no place for that id: it takes either a title or an issue number.");
  }
  if (creating && repository && branches) await create(repository, branches, { name, parent: current });
  return {
    name,
    created: creating,
    ...(options.explain && { explanation: explain(context, pattern, resolve(offers), composed) }),
  };
}
