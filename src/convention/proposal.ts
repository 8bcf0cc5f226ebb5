import { findTicketIdInName, learnTicketKeys, type TicketKeys } from "../tickets/ids.js";
import { type Config, typeEntry } from "./convention.js";
import { ALL_KINDS, type Kind, kindOf } from "./kinds.js";
import { PRESETS } from "./presets.js";

interface Shape {
  /** The folder before the type, or a first folder that is no type. */
  prefix?: string;
  type?: string;
  /** What follows the type. */
  separator?: string;
  id?: "first" | "folder" | "last";
  /** The placeholder that takes this kind of id and no other. */
  keyedId?: string;
  /** What stands between the id and the title. */
  joint?: string;
  snake: boolean;
}

/** A part of a name is proposed from this share of the names, and as required from the second. */
const SOMETIMES = 0.25;
const NEARLY_ALWAYS = 0.85;
/** Projects that take outside contributions see many names that follow nobody's habit. */
const TYPED = 0.15;
/** However busy, one person speaks for at most this share of the names. */
const ONE_PERSON = 0.1;
const FEWEST_NAMES = 3;
const ALWAYS_OFFERED: Kind[] = ["feat", "fix", "chore"];

/** A bare `{id}` would take the 2 of `2-factor-auth`. */
const KEYED_IDS = Object.entries({ upper: /^[A-Z][A-Z0-9]+-[0-9]+$/, lower: /^[a-z][a-z0-9]+-[0-9]+$/ }).map(
  ([transform, shape]) => [shape, `{id:${transform};match:${shape.source}}`] as const,
);

const isType = (word = ""): boolean => kindOf(word) !== undefined || /^release$/i.test(word);

function shapeOf(name: string, keys: TicketKeys): Shape {
  const folders = name.split("/");
  const last = folders.pop() ?? "";
  const at = folders.slice(0, 2).findIndex(isType);
  const [, word, separator] = at < 0 ? (/^([a-z]+)([-_])/.exec(last) ?? []) : [undefined, folders[at], "/"];
  const id = findTicketIdInName(name, keys);
  const isLast = id !== null && last.endsWith(id) && last !== id;
  const title = last.replace(id ?? "", "");
  const words = title.replace(/^[-_]|[-_]$/g, "");
  const prefix = at === 0 || folders[0] === id ? undefined : folders[0];
  return {
    prefix,
    ...(isType(word) && { type: word, separator }),
    id: id === null ? undefined : folders.includes(id) ? "folder" : isLast ? "last" : "first",
    keyedId: KEYED_IDS.find(([shape]) => shape.test(id ?? ""))?.[1],
    joint: id === null ? undefined : /[-_]/.exec(isLast ? title.slice(-1) : title.charAt(0))?.[0],
    snake: words.split("_").length > words.split("-").length,
  };
}

/** The values with their counts, the most frequent first. */
function tally<Value>(values: readonly (Value | undefined)[]): [Value, number][] {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** Beside the usual types, a frequent first folder is a type of the team's own, unless it is a person. */
function ownTypes(shapes: readonly Shape[], people: string): string[] {
  const owners = new Set(shapes.filter(({ type }) => type).map(({ prefix }) => prefix));
  const typed = shapes.filter(({ separator }) => separator === "/").length;
  return tally(shapes.map(({ prefix }) => prefix))
    .filter(
      ([, count]) => typed >= shapes.length / 2 && count >= Math.max(FEWEST_NAMES, shapes.length * 0.03),
    )
    .map(([prefix]) => prefix)
    .filter((prefix) => /^[a-z]{2,}$/.test(prefix) && !owners.has(prefix) && !people.includes(prefix))
    .filter((prefix) => !/^(wip|te?mp|users?|dev)$/.test(prefix));
}

/** Each kind in its most used spelling. `hotfix` and `release` mean something of their own, so they stand beside. */
function typesFrom(seen: readonly (string | undefined)[], own: readonly string[]): string[] {
  const spellings = tally(seen).map(([type]) => type);
  const special: string[] = spellings.filter((type) => /^(hotfix|release)$/i.test(type));
  const usual = ALL_KINDS.flatMap(
    (kind) =>
      spellings.find((type) => kindOf(type) === kind && !special.includes(type)) ??
      (ALWAYS_OFFERED.includes(kind) ? kind : []),
  );
  return [...usual, ...special, ...own];
}

function descriptionFor(shapes: readonly Shape[]): string {
  const share = (test: (shape: Shape) => unknown): number => shapes.filter(test).length / shapes.length;
  const title = share(({ snake }) => snake) > 0.5 ? "{title:slugify;snake}" : "{title:slugify}";
  const withId = share(({ id }) => id);
  const usual = <Value>(trait: (shape: Shape) => Value | undefined): Value | undefined =>
    withId >= SOMETIMES ? tally(shapes.map(trait))[0]?.[0] : undefined;
  const place = usual((shape) => shape.id) ?? "first";
  const joint = usual((shape) => shape.joint) ?? "-";
  const required = withId >= NEARLY_ALWAYS;
  const [keyed = "", count = 0] = tally(shapes.map(({ keyedId }) => keyedId))[0] ?? [];
  const id = count >= shapes.length * withId * NEARLY_ALWAYS ? keyed : "{id}";
  if (place === "last") return required ? `${title}${joint}${id}` : `${title}{id:before:${joint}}`;
  const separator = place === "folder" ? "/" : joint;
  return required ? `${id}${separator}${title}` : `{id:after:${separator}}${title}`;
}

/**
 * The config that describes how people have named these branches; the default preset where they show no shape.
 * `people` are authors' names and addresses, which tell an owner's folder from a team's own type.
 */
export function proposeConfig(names: readonly string[], people: readonly string[] = []): Config {
  const keys = learnTicketKeys({ branches: names, subjects: [] });
  const shapes = names.map((name) => shapeOf(name, keys));
  const own = ownTypes(shapes, people.join(" ").toLowerCase());
  const shows = (share: number, test: (shape: Shape) => unknown): boolean =>
    shapes.filter(test).length >= Math.max(FEWEST_NAMES, shapes.length * share);
  const hasOwner = ({ prefix }: Shape): boolean => prefix !== undefined && !own.includes(prefix);

  // `fix-typo` is as often a verb as a type, so a hyphen needs a clear majority.
  const separator = ["/", "-", "_"].find((mark) =>
    shows(mark === "/" ? TYPED : 0.6, (shape) => shape.separator === mark),
  );
  const owned = shows(SOMETIMES, hasOwner);
  if (!separator && !owned && !shows(SOMETIMES, ({ id }) => id)) return { preset: "default" };

  const typed = shapes.filter((shape) => shape.separator === separator);
  const ownerThenType = typed.filter(hasOwner).length >= typed.length * SOMETIMES;
  // Where some write `name/title` and others `type/title`, the larger group sets the shape.
  const ownersVotes = tally(shapes.filter(hasOwner).map(({ prefix }) => prefix)).reduce(
    (sum, [, count]) => sum + Math.min(count, Math.max(FEWEST_NAMES, shapes.length * ONE_PERSON)),
    0,
  );
  const useType = separator !== undefined && (!owned || ownerThenType || typed.length >= ownersVotes);
  const useOwner = owned && (!useType || ownerThenType);
  const owner = !useOwner ? "" : shows(NEARLY_ALWAYS, hasOwner) ? "{owner}/" : "{owner:after:/}";
  const pattern = `${owner}${useType ? `{type}${separator}` : ""}${descriptionFor(shapes)}`;
  if (!useType) return { pattern };
  const types = typesFrom(
    typed.map(({ type }) => type),
    own,
  ).map(typeEntry);
  return pattern === PRESETS.default.pattern ? { preset: "default", types } : { pattern, types };
}
