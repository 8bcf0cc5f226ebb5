import { findTicketIdInName, keysInConfig, type TicketKeys } from "../tickets/ids.js";
import { matchPattern } from "../pattern/match.js";
import { requires } from "../pattern/pattern.js";
import type { Values } from "../pattern/variables.js";
import { slugify, toAscii } from "../pattern/words.js";
import { nearest } from "../text/nearest.js";
import { type Convention, mapType } from "./convention.js";
import { kindOf, respellIn } from "./kinds.js";
import { type IsInWork, meaningfulPart } from "./throwaway.js";
import { withAndWithoutSuffix } from "./rule.js";

export interface NameParts {
  owner?: string;
  type?: string;
  scope?: string;
  id?: string;
  title?: string;
}

/** What the repository and the branch's work show, where they have been read. */
export interface NameClues {
  keys?: TicketKeys;
  isInWork?: IsInWork;
}

const ONE_WORD = /Git(?:Hub|Lab)|(?:Java|Type)Script|(?:Graph|MyS|PostgreS|NoS)QL|macOS|MongoDB|OpenAPI/g;
const CASE_CHANGE =
  /(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z][a-z])(?=[A-Z][A-Za-z])|(?<=[A-Z]{2}|\d)(?=[A-Z][a-z]{2})/g;

/** Lower-case words as a reader would split them: `AddOAuthLogin` is `add-oauth-login`. Versions keep dots. */
export function plainWords(text: string): string {
  return toAscii(text)
    .replace(ONE_WORD, (word) => ` ${word.toLowerCase()} `)
    .replace(CASE_CHANGE, " ")
    .split(/(?<=\d)\.(?=\d)/)
    .map(slugify)
    .join(".");
}

/** The values that the convention's pattern would turn into exactly this name. */
export function exactReadings(name: string, { pattern, acceptedTypes }: Convention): Values[] {
  return withAndWithoutSuffix(name)
    .map((stem) => matchPattern(pattern, stem, acceptedTypes))
    .filter((values) => values !== undefined);
}

/** A required id that ends the name, which only the pattern tells from a word. A last single digit may be a `-2`. */
function closingId(name: string, { pattern, acceptedTypes }: Convention): string | undefined {
  const last = pattern.parts.at(-1);
  if (typeof last !== "object" || last.variable !== "id" || !last.required) return undefined;
  const ids = [name.replace(/(?<=\d)-[2-9]$/, ""), name].map(
    (stem) => matchPattern(pattern, stem, acceptedTypes, true)?.id,
  );
  return ids.find((id) => /^\d+$/.test(id ?? ""));
}

function withoutId(name: string, id: string): string {
  const marked = `(?<![A-Za-z0-9])(?:(?:issues?|gh|ticket)[/_-]?|AB(?=#))?#?${id}(?![A-Za-z0-9])(?:-[2-9]$)?`;
  return name.replace(new RegExp(marked, "i"), "");
}

/** What any name says, whether or not it fits the convention. A throwaway name says nothing. */
export function readName(name: string, convention: Convention, clues: NameClues = {}): NameParts {
  const text = meaningfulPart(name, clues.isInWork);
  const keys = clues.keys ?? keysInConfig(convention.config);
  const id =
    findTicketIdInName(text, keys) ??
    closingId(text, convention) ??
    (requires(convention.pattern, "id") ? findTicketIdInName(text, keys, true) : null) ??
    undefined;
  const folders = (id ? withoutId(text, id) : text).split("/").map(plainWords);
  let words = folders.pop() ?? "";
  const isType = (word: string): boolean =>
    Boolean(kindOf(word) ?? respellIn(word, convention.acceptedTypes));

  let at = folders.findIndex(isType);
  let type = folders[at];
  if (type === undefined) {
    const [first = "", ...rest] = words.split("-");
    const misspelt = (folders[0]?.length ?? 0) > 3 && nearest(folders[0] ?? "", convention.acceptedTypes);
    if (misspelt) [type, at] = [misspelt, 0];
    else if (isType(first) && (rest.length > 0 || id)) [type, words] = [first, rest.join("-")];
  }
  const before = at < 0 ? folders.slice(0, 1) : folders.slice(0, at);
  const between = folders.slice(at < 0 ? 1 : at + 1).filter(Boolean);
  return {
    owner: before.join("-") || undefined,
    type: type && (mapType(type, convention) ?? type),
    scope: between.join("/") || undefined,
    id,
    title: words || undefined,
  };
}
