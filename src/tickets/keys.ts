import { isSetApart, type Keyed, keyedIn, opensName, opensSubject, type TicketKeys } from "./shapes.js";
import { AFTER_TERM, isBitSize, isEverydayWord, isHttpStatus, isPadded, isTerm, isYear } from "./terms.js";

export interface History {
  branches: readonly string[];
  subjects: readonly string[];
}

export interface KeyRules {
  regex?: string;
  pattern?: string;
  patterns?: Record<string, string>;
}

/** A key, or a choice of keys, before a number: `SHOP-\d+`, `(PAY|SHOP)-[0-9]+`, `SHOP-{id}`. */
const KEYS_IN_RULE =
  /(?:\((?:\?:)?([A-Za-z\d|]+)\)|(?<![\w\\])([A-Za-z][A-Za-z\d]+))\\?-\(?(?:\\d|\[[01]-9\]|\{id\b)/g;

/** The keys that a config's regex or patterns spell out. */
export function keysInConfig({ regex, pattern, patterns = {} }: KeyRules): TicketKeys {
  const rules = [regex, pattern, ...Object.values(patterns)].join(" ");
  const keys = [...rules.matchAll(KEYS_IN_RULE)]
    .flatMap(([, choice, single]) => (choice ?? single ?? "").split("|"))
    .filter((key) => key.length > 1 && (key === key.toUpperCase() || !isEverydayWord(key)));
  return new Set(keys.map((key) => key.toUpperCase()));
}

/**
 * How far one sighting goes to prove a key, where 1 is proof. A key in upper case needs one sighting. One in lower
 * case needs two numbers, and one that is also a technical term two to four.
 */
function weightOf({ key, number, isUpperCase, after }: Keyed, isMarked: boolean): number {
  if (isPadded(number) || AFTER_TERM.test(after)) return 0;
  const isDoubtful = isTerm(key) || isEverydayWord(key);
  if (isUpperCase && !isDoubtful) return isMarked ? 1 : 1 / 2;
  if (isBitSize(number) || isYear(number)) return 0;
  if (isUpperCase) return isMarked ? 1 / 2 : 1 / 3;
  if (isEverydayWord(key) || isHttpStatus(number) || after === "") return 0;
  if (isDoubtful) return number.length > 2 ? 1 / 4 : 0;
  return isMarked && number.length > 1 ? 1 / 2 : 1 / 3;
}

/** The keys that the config spells out, and those that stand where ids do in recent names and subjects. */
export function learnTicketKeys({ branches, subjects }: History, config: KeyRules = {}): TicketKeys {
  const weights = new Map<string, Map<string, number>>();
  const count = (keyed: Keyed, isMarked: boolean): void => {
    const key = keyed.key.toUpperCase();
    const numbers = weights.get(key) ?? new Map<string, number>();
    numbers.set(keyed.number, Math.max(numbers.get(keyed.number) ?? 0, weightOf(keyed, isMarked)));
    weights.set(key, numbers);
  };
  for (const keyed of branches.flatMap(keyedIn)) if (opensName(keyed)) count(keyed, true);
  for (const keyed of subjects.filter((subject) => /-\d/.test(subject)).flatMap(keyedIn)) {
    const isMergedName = /^Merge.*[/']$/.test(keyed.before) && !/dependabot|renovate/.test(keyed.before);
    if (isSetApart(keyed) || isMergedName) count(keyed, true);
    else if (opensSubject(keyed) || /^(?: \(#\d+\))?$/.test(keyed.after)) count(keyed, false);
  }
  const proven = [...weights]
    .filter(([, numbers]) => [...numbers.values()].reduce((sum, weight) => sum + weight) >= 1)
    .map(([key]) => key);
  return new Set([...keysInConfig(config), ...proven]);
}
