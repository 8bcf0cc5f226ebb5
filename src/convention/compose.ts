import { hasCode, NewBranchError } from "../errors.js";
import { limitOn, type Pattern, requires, uses } from "../pattern/pattern.js";
import { render } from "../pattern/render.js";
import { sanitize } from "../pattern/sanitize.js";
import { MAX_NAME_BYTES, verifySafe } from "../pattern/validate.js";
import type { Values } from "../pattern/variables.js";
import { cut, slugify } from "../pattern/words.js";
import { quoted } from "../text/printable.js";
import { shrinking } from "../text/shorten.js";
import type { Convention } from "./convention.js";
import { fits, hasShape, isTooLong } from "./rule.js";
import { isFree, type KnownBranch } from "./unique.js";
import { spellDigits, withoutDigits } from "./without-digits.js";

export interface Composition {
  convention: Convention;
  pattern: Pattern;
  values: Values;
  /** Variables that may be respelt for the convention but never left out. */
  required?: readonly string[];
  taken?: readonly KnownBranch[];
  /** Names that merged pull requests had. They get a suffix, as names that are taken do. */
  merged?: readonly string[];
  /**
   * How a name that is too long is cut. At `words`, the name always passes `check`. At `characters`, it is the
   * pattern's own result, respelt only for a preset or a regex, and it may break the convention.
   */
  cut?: "words" | "characters";
}

export interface Composed {
  name: string;
  /** The values as the convention took them. */
  values: Values;
}

const MAX_SUFFIX = 999;

function changed(values: Values, variables: readonly string[], change: (value: string) => string): Values {
  const entries = variables.map(
    (variable) => [variable, values[variable] && change(values[variable])] as const,
  );
  return { ...values, ...Object.fromEntries(entries) };
}

/** The values as given, then ever plainer spellings of them. */
function spellings(values: Values): Values[] {
  const slugPath = (path: string): string => path.split("/").map(slugify).filter(Boolean).join("/");
  const slugs = changed(changed(values, ["id", "owner", "title"], slugify), ["scope"], slugPath);
  return [
    values,
    changed(values, ["id"], (id) => id.replace(/^#/, "")),
    changed(values, ["id"], slugify),
    changed(values, ["id"], (id) => slugify(id).toUpperCase()),
    slugs,
    changed(slugs, ["title", "scope"], withoutDigits),
  ];
}

/** Which optional values to leave out: none first, the id last. */
function omissions({ convention, pattern, values, required = [] }: Composition): string[][] {
  // An id may go because the rule has no place for it, but never for the sake of length.
  const hasPlaceForId = spellings(values).some((spelling) =>
    hasShape(nameOf(pattern, { ...spelling, title: "title" }) ?? "", convention),
  );
  return ["scope", "owner", ...(hasPlaceForId ? [] : ["id"])]
    .filter((variable) => values[variable] && !required.includes(variable) && !requires(pattern, variable))
    .reduce<string[][]>((sets, variable) => [...sets, ...sets.map((set) => [...set, variable])], [[]]);
}

/** Every way to offer the values, the most faithful first. */
function* attempts(composition: Composition): Generator<Values> {
  yield composition.values;
  const { convention, pattern, values } = composition;
  const whole = omissions(composition).flatMap((omitted) => spellings(changed(values, omitted, () => "")));
  const shaped = whole.filter((attempt) =>
    hasShape(nameOf(pattern, attempt)?.slice(0, MAX_NAME_BYTES) ?? "", convention),
  );
  for (const attempt of new Set([...shaped, ...whole])) {
    for (const title of shrinking(attempt.title)) yield { ...attempt, title };
  }
}

function nameOf(pattern: Pattern, values: Values): string | undefined {
  try {
    return sanitize(render(pattern, values));
  } catch (error) {
    if (hasCode(error, "invalid-value")) return undefined;
    throw error;
  }
}

/** Ways to carry the suffix `-2`: after the name, else after the title, else in words. */
function* suffixed({ pattern }: Composition, values: Values, number: number): Generator<Composed> {
  for (const title of shrinking(values.title)) {
    const stem = { ...values, title };
    yield { name: `${nameOf(pattern, stem)}-${number}`, values: stem };
    for (const suffix of [String(number), spellDigits(String(number))]) {
      yield { name: nameOf(pattern, { ...stem, title: `${title}-${suffix}` }) ?? "", values: stem };
    }
  }
}

function makeUnique(composition: Composition, first: Composed): Composed {
  const { convention, pattern, taken = [], merged = [] } = composition;
  const { name, values } = first;
  const isAvailable = (other: string): boolean => isFree(other, taken) && !merged.includes(other);
  if (isAvailable(name)) return first;
  // A name that was cut at a character, or breaks the convention anyway, simply ends in the suffix.
  const isWhole = fits(name, convention) && name === nameOf(pattern, values);
  const limit = convention.config.maxLength ?? MAX_NAME_BYTES;
  for (let number = 2; number <= MAX_SUFFIX; number++) {
    const next = isWhole
      ? [...suffixed(composition, values, number)].find(
          (other) => other.name !== name && fits(other.name, convention),
        )
      : { name: `${cut(name, limit - `-${number}`.length)}-${number}`, values };
    if (!next) break;
    if (isAvailable(next.name)) return next;
  }
  if (isFree(name, taken)) return first;
  const message = `${quoted(name)} is taken, and the convention leaves no room for a suffix.`;
  throw new NewBranchError("name-taken", message, "Pass another --title, or rename that branch first.");
}

function unmet({ convention, pattern, values }: Composition): NewBranchError {
  const name = sanitize(render(pattern, values));
  verifySafe(name);
  const { regex, maxLength } = convention.config;
  if (isTooLong(name, convention) && hasShape(name, convention)) {
    const message = `No name like ${quoted(name)} fits in ${maxLength} characters without cutting a word or the id.`;
    return new NewBranchError("invalid-name", message, "Pass a shorter --title, or raise maxLength.");
  }
  if (regex !== undefined) {
    const message = `The team's regex ${regex} cannot be met: the pattern ${pattern.source} gives ${quoted(name)}.`;
    const id =
      uses(pattern, "id") && !values.id ? "Pass --id if the regex needs a ticket id. Otherwise set" : "Set";
    return new NewBranchError(
      "invalid-name",
      message,
      `${id} a "pattern" and "types" that agree with the regex.`,
    );
  }
  const message = `These values give ${quoted(name)}, which breaks the convention.`;
  const hint = "Change them, or leave some out. An id looks like 83 or PROJ-123.";
  return new NewBranchError("invalid-name", message, hint);
}

function firstThatFits(composition: Composition): Composed | undefined {
  for (const values of attempts(composition)) {
    const name = nameOf(composition.pattern, values);
    if (name !== undefined && fits(name, composition.convention)) return { name, values };
  }
  return undefined;
}

function cutAtWords(composition: Composition): Composed {
  const { pattern, values } = composition;
  // The pattern's own `max` would cut inside a word.
  const limit = limitOn(pattern, "title", "max") ?? Infinity;
  const title = shrinking(values.title).find((words) => slugify(words).length <= limit) ?? values.title;
  const found = firstThatFits(title ? { ...composition, values: { ...values, title } } : composition);
  if (found) return found;
  throw unmet(composition);
}

function cutAtCharacters(composition: Composition): Composed {
  const { convention, pattern, values } = composition;
  const name = sanitize(cut(sanitize(render(pattern, values)), convention.config.maxLength ?? Infinity));
  verifySafe(name);
  const hasRule = convention.grammar !== undefined || convention.config.regex !== undefined;
  return (hasRule && !fits(name, convention) && firstThatFits(composition)) || { name, values };
}

/** The one builder of names: a free name, as close to the values as the convention allows. */
export function compose(composition: Composition): Composed {
  return makeUnique(
    composition,
    (composition.cut === "characters" ? cutAtCharacters : cutAtWords)(composition),
  );
}

/** As `compose`, for a name that is only nice to have. */
export function tryCompose(composition: Composition): Composed | undefined {
  try {
    return compose(composition);
  } catch (error) {
    if (hasCode(error, "invalid-name", "invalid-value", "missing-value", "name-taken")) return undefined;
    throw error;
  }
}
