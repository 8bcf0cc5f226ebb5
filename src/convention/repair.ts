import { findTicketIdInName } from "../tickets/ids.js";
import { uses } from "../pattern/pattern.js";
import { MAX_NAME_BYTES } from "../pattern/validate.js";
import type { Values } from "../pattern/variables.js";
import { tryCompose } from "./compose.js";
import { type Convention, mapType, patternFor } from "./convention.js";
import { meaningfulPart } from "./throwaway.js";
import { plainWords, readName } from "./read-name.js";
import { fits } from "./rule.js";
import { TRUNKS } from "./special-branches.js";
import { type KnownBranch, obstacleTo } from "./unique.js";

/** The same words in the same places, in lower-case kebab; a ticket id stays as it is. */
function tidy(name: string): string {
  const id = findTicketIdInName(name);
  const tidyPart = (part: string): string =>
    (id && /\D/.test(id) ? part.split(new RegExp(`(${id})`)) : [part])
      .map((piece) => (piece === id ? id : plainWords(piece)))
      .filter(Boolean)
      .join("-");
  return name.split("/").map(tidyPart).filter(Boolean).join("/");
}

/**
 * The nearest name that passes, made from the name alone; `ambient` holds the date, git and owner values.
 * Its type serves a name that has none. Null when the name lacks what the convention needs, such as words or a ticket id.
 */
export function repair(
  name: string,
  convention: Convention,
  ambient: Values = {},
  taken: readonly KnownBranch[] = [],
): string | null {
  const text = name.slice(0, MAX_NAME_BYTES * 2);
  if (!meaningfulPart(text) || TRUNKS.includes(text)) return null;
  const kebab = tidy(text);
  const tidied = [kebab, kebab.replace(/-(?![^/]*\/)/g, "_")].find((other) => fits(other, convention));
  if (meaningfulPart(text) === text && tidied && !obstacleTo(tidied, taken)) return tidied;

  const parts = readName(text, convention);
  if (convention.issuePattern) parts.id = parts.id?.replace(/^0+/, "") || undefined;
  const pattern = patternFor(convention, parts.id, parts.title !== undefined && !/\bissue[-_]/i.test(text));
  // A folder that the pattern has no place for still says something, unless it is only who made the branch.
  const homeless = uses(pattern, "scope") ? undefined : parts.scope?.replaceAll("/", "-");
  const title = [homeless, parts.title].filter(Boolean).join("-");
  const known = parts.type !== undefined && convention.acceptedTypes.includes(parts.type);
  const type =
    known || !uses(pattern, "type")
      ? parts.type
      : (ambient.type ??
        convention.config.defaultType ??
        mapType("chore", convention) ??
        convention.acceptedTypes[0]);
  const values = { ...ambient, ...parts, owner: parts.owner ?? ambient.owner, type, title };
  const named = (change: Values): string | undefined =>
    tryCompose({ convention, pattern, taken, values: { ...values, ...change } })?.name;
  return named({}) ?? (title ? undefined : named({ title: parts.id, id: "" })) ?? null;
}
