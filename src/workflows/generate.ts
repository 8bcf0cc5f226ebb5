import { type Composed, makeUnique, shortened, tryCompose } from "../convention/compose.js";
import { type Convention, mapType, patternFor } from "../convention/convention.js";
import { respellIn } from "../convention/kinds.js";
import { fits } from "../convention/rule.js";
import { isFree, type KnownBranch } from "../convention/unique.js";
import { readBranches } from "../git/branches.js";
import { requireRepository } from "../git/repository.js";
import { type Pattern, requires, uses } from "../pattern/pattern.js";
import { render } from "../pattern/render.js";
import { sanitize } from "../pattern/sanitize.js";
import { verifySafe } from "../pattern/validate.js";
import type { Values } from "../pattern/variables.js";
import { cut } from "../pattern/words.js";
import { quoted } from "../text/printable.js";
import { type Context, openContext } from "./context.js";
import { create } from "./create.js";
import { explain } from "./explain.js";
import type { Interaction } from "./interaction.js";
import { verifyNewName } from "./new-name.js";
import type { GenerateOptions } from "./options.js";
import type { Generated } from "./results.js";
import {
  ambientValues,
  askForMissing,
  givenValues,
  valuesOf,
  type Sourced,
  setIfAbsent,
  supplyAll,
  supplyOwnerFromGit,
} from "./values.js";

/** A ticket's title may be a long sentence; it is cut at a word. */
const TICKET_TITLE_BUDGET = 60;

/** A team's own list may leave a type out on purpose, so only a preset's types stand in for one another. */
function spelled(type: string, convention: Convention): string {
  const { config, acceptedTypes, grammar } = convention;
  if (config.types) return acceptedTypes.includes(type) ? type : (respellIn(type, acceptedTypes) ?? type);
  return (grammar && mapType(type, convention)) ?? type;
}

async function gatherValues(context: Context, options: GenerateOptions): Promise<[Pattern, Sourced]> {
  const { convention } = context;
  const { defaultType, types } = convention.config;
  const sourced = givenValues(options);
  const hasOwnTitle = sourced.has("title");
  if (options.fromTicket !== undefined) {
    const { ticketValues } = await import("./ticket.js");
    const ticket = await ticketValues(context, options.fromTicket, options.jiraUrl);
    const budget = convention.config.titleMaxLength ?? TICKET_TITLE_BUDGET;
    const title = shortened(ticket.title ?? "", budget);
    setIfAbsent(sourced, "the ticket", { ...ticket, title });
  }
  const type = sourced.get("type");
  if (type) type.value = spelled(type.value, convention);
  setIfAbsent(sourced, "defaultType", { type: defaultType });
  setIfAbsent(sourced, "the only type", { type: types?.length === 1 ? types[0]?.value : undefined });
  supplyAll(sourced, await ambientValues(context));

  const pattern = patternFor(convention, sourced.get("id")?.value, hasOwnTitle);
  if (requires(pattern, "owner")) supplyOwnerFromGit(sourced, context);
  await askForMissing(context, pattern, sourced);
  return [pattern, sourced];
}

/**
 * The pattern's own result, cut at `maxLength`. Values are respelt only where a preset or a regex asks for it,
 * and a name that still breaks the convention is the user's to choose.
 */
function nameFrom(convention: Convention, pattern: Pattern, values: Values, taken: KnownBranch[]): Composed {
  const limit = convention.config.maxLength ?? Infinity;
  const name = sanitize(cut(sanitize(render(pattern, values)), limit));
  verifySafe(name);
  const composition = { convention, pattern, values, taken, kept: Object.keys(values) };
  const hasRule = convention.grammar !== undefined || convention.config.regex !== undefined;
  const respelt = hasRule && !fits(name, convention) ? tryCompose(composition) : undefined;
  if (respelt) return respelt;
  if (isFree(name, taken)) return { name, values };
  if (fits(name, convention) && name === sanitize(render(pattern, values)))
    return makeUnique(composition, { name, values });
  for (let number = 2; ; number++) {
    const suffixed = `${cut(name, limit - `-${number}`.length)}-${number}`;
    if (isFree(suffixed, taken)) return { name: suffixed, values };
  }
}

/** Builds a name from a pattern and values. */
export async function generate(options: GenerateOptions, ui: Interaction): Promise<Generated> {
  const context = await openContext(options, ui);
  const { convention, location } = context;
  const creating = Boolean(options.create && !options.explain);
  const repository = creating ? requireRepository(location) : location.repository;
  const [pattern, sourced] = await gatherValues(context, options);
  const branches = repository && (await readBranches(repository));
  const current = branches?.current;

  const taken = branches?.all.filter(({ name }) => creating || name !== current) ?? [];
  const composed = nameFrom(convention, pattern, valuesOf(sourced), taken);
  const { name } = composed;
  await verifyNewName(context, branches, name, composed.values.owner);
  if (options.pattern === undefined && !fits(name, convention)) {
    ui.warn(`${quoted(name)} breaks the convention; \`new-branch check\` says how.`);
  }
  if (convention.issuePattern && sourced.has("id") && !uses(pattern, "id")) {
    ui.warn("This preset has no place for that id: it takes either a title or an issue number.");
  }
  if (creating && repository && branches) await create(repository, branches, { name, parent: current });
  return {
    name,
    created: creating,
    ...(options.explain && { explanation: explain(context, pattern, sourced, composed) }),
  };
}
