import {
  CLICKUP_ID,
  mayBeLowerCaseId,
  type Keyed,
  keyedIn,
  NO_KEYS,
  opensName,
  type TicketKeys,
} from "./shapes.js";
import { AFTER_TERM, isBitSize, isEverydayWord, isHttpStatus, isPadded, isTerm, isYear } from "./terms.js";

/** ClickUp's and Shortcut's ids, which need no key of the team's. */
const TRACKERS_OWN = new RegExp(`(?:^|[/_-])(${CLICKUP_ID}|sc-\\d{1,7}|ch\\d{3,7})(?=$|[/_-])`);
const MARKED_NUMBER = /(?:(?:^|[/_-])(?:issues?|gh|ticket)[/_-]?#?|#)(\d{1,7})(?=$|[/_-])/i;
const LEADING_NUMBER = /(?:^|\/|^(?:fix|bug|bugfix|feat|feature)[_-])(\d{1,7})(?=$|[/_-])/i;
const RELEASE_NAME = /(?:^|\/)(?:releases?|versions?|stable|v)\//i;

/** Linear names a branch `alice/eng-42-title`. */
const PERSONS_FOLDER =
  /^(?!(?:feat|feature|fix|bugfix|hotfix|chore|build|deps|ci|docs|test|refactor|perf)\/)[^/]+\/$/;

/** Whether the words after a number make it a quantity, a status code, a version or a date. */
function isCounted(number: string, rest: string): boolean {
  const next = /^[/_-]([a-z]+|\d+(?![a-z]))/i.exec(rest)?.[1]?.toLowerCase() ?? "";
  if (/^\d/.test(next)) return next.length <= 2 ? !/^-[2-9]$/.test(rest) || number.length < 2 : isYear(next);
  if (rest.startsWith("/")) return false;
  if (/^(?:pages?|errors?|status|responses?)$/.test(next)) return isHttpStatus(number);
  if (/^(?:factor|way|column|step)$/.test(next)) return number.length === 1;
  return /^(?:bits?|bytes?|hours?|days?|px|x)$/.test(next);
}

function isUpperCaseId(keyed: Keyed, keys: TicketKeys): boolean {
  const { key, number, isUpperCase, before, after } = keyed;
  if (!isUpperCase || isTerm(key) || isEverydayWord(key) || isPadded(number)) return false;
  if (opensName(keyed)) return true;
  if (AFTER_TERM.test(after) || /(?:support|use|to)[_-]$/.test(before)) return false;
  return keys.size === 0 || after === "";
}

/** `api-2-docs` and `retry-429` have the shape of `eng-123`, so an unknown key needs a telling number. */
function isLikelyLowerCaseId(keyed: Keyed, isIdExpected: boolean): boolean {
  const { text, key, number, before, after } = keyed;
  if (!mayBeLowerCaseId(text) || isTerm(key) || isEverydayWord(key) || !opensName(keyed)) return false;
  if (isIdExpected) return true;
  if (isPadded(number) || AFTER_TERM.test(after)) return false;
  if (key.length > 4 && (isHttpStatus(number) || isYear(number) || isBitSize(number))) return false;
  return (
    number.length > 2 ||
    (number.length === 2 && key.length <= 4 && after !== "" && PERSONS_FOLDER.test(before))
  );
}

function leadingNumber(name: string): string | undefined {
  const match = LEADING_NUMBER.exec(name);
  if (!match || RELEASE_NAME.test(name)) return undefined;
  const { 0: whole, 1: number = "", index } = match;
  return isCounted(number, name.slice(index + whole.length)) ? undefined : number;
}

/**
 * The ticket id in a branch name, as written there: `PROJ-123`, or the number of `issue-83` or `fix/123-x`.
 * `isIdExpected` says that the convention gives every name an id, so that even `api-2` is one.
 */
export function findTicketIdInName(
  name: string,
  keys: TicketKeys = NO_KEYS,
  isIdExpected = false,
): string | null {
  if (!/\d/.test(name)) return null;
  const keyed = keyedIn(name);
  return (
    keyed.find(({ key }) => keys.has(key.toUpperCase()))?.text ??
    TRACKERS_OWN.exec(name)?.[1] ??
    keyed.find((other) => isUpperCaseId(other, keys))?.text ??
    MARKED_NUMBER.exec(name)?.[1] ??
    leadingNumber(name) ??
    keyed.find((other) => isLikelyLowerCaseId(other, isIdExpected))?.text ??
    null
  );
}
