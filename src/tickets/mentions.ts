import {
  CLICKUP_ID,
  mayBeLowerCaseId,
  isSetApart,
  type Keyed,
  keyedIn,
  opensSubject,
  type TicketKeys,
} from "./shapes.js";
import { AFTER_TERM, BEFORE_TERM, isBitSize, isEverydayWord, isPadded, isTerm } from "./terms.js";

/** A place in a line that refers to a ticket or a pull request. */
export interface Mention {
  /** Null for what may be a pull request, or is another project's issue. */
  id: string | null;
  /** Where it stands, with its lead-in. */
  start: number;
  end: number;
  /** The writer gives it as the ticket, and does not just speak of it. */
  isStated: boolean;
  /** Its key is one of the repository's, or its form is one tracker's alone. */
  isCertain: boolean;
}

const NOUN = "issues?|tickets?|bug|story|task|card|work[ -]?items?|jira|linear|clickup|shortcut";
const VERB =
  "fix(?:e[sd]|ing)?|clos(?:e[sd]?|ing)|(?:re)?solv(?:e[sd]?|ing)|implement(?:s|ed)?|address(?:es)?|completes?|" +
  "refs?|references?|part[ -]of|relate[sd](?:[ -]to)?|work(?:ing)? on|towards?";

/** "Closes ", "Refs: ", "fixes issue ", "Jira-Id: ". */
const LEAD_IN = new RegExp(
  `\\b(?:(?:${VERB})(?:[ -](?:${NOUN}))*|(?:for )?(?:${NOUN})(?:[ -](?:${NOUN}|id|key))?)[ :]{1,3}$`,
  "i",
);
/** These go with the reference too, but do not make it the work's ticket. */
const LOOSE_LEAD_IN = /\b(?:for|see(?: also)?|per|re|pr|mr|pull request)[ :]{1,2}$/i;

/** Each tracker's address of a ticket, and what goes before the id in it. */
const ADDRESSES: [address: RegExp, prefix?: string][] = [
  [/(?:\/browse\/|[?&]selectedIssue=|\/issues?\/|clickup\.com\/t\/\d+\/)([A-Za-z][A-Za-z\d]+-\d+)/],
  [/(?:shortcut\.com|clubhouse\.io)\/[^/]+\/story\/(\d+)/, "sc-"],
  [/clickup\.com\/t\/(?:\d+\/)?([0-9a-z]{6,12})\b/, "CU-"],
  [/(?:\/issues|\/work_items|\/_workitems\/edit)\/(\d+)\b/],
  [/[?&]workitem=(\d+)/],
];

type Reading = Pick<Mention, "id"> & Partial<Pick<Mention, "isStated" | "isCertain">>;
type Surroundings = { before: string; after: string; hasLeadIn: boolean };

function readAddress(url: string): Reading | undefined {
  for (const [address, prefix = ""] of ADDRESSES) {
    const id = address.exec(url)?.[1];
    if (id) return { id: prefix + id, isCertain: /\D/.test(prefix + id) };
  }
  return undefined;
}

/** A bare `#12` in a sentence, or `(#12)` at its end, is as often a pull request. */
function readNumber(number: string, { before, after, hasLeadIn }: Surroundings): Reading {
  const isScope = /^\w+\($/.test(before) && after.startsWith(")");
  const isTag = before.endsWith("[") && after.startsWith("]");
  const isSquashMark = before.endsWith("(") && /^\)\s*$/.test(after);
  const isStated = hasLeadIn || isScope || isTag || (opensSubject({ before }) && !isSquashMark);
  return { id: isStated ? number : null, isStated };
}

const trackersOwn = (id: string): Reading => ({ id, isStated: true, isCertain: true });

/** Every form but `KEY-123`. Where two overlap, the earlier one counts. */
const FORMS: [form: RegExp, read: (found: string, around: Surroundings) => Reading | undefined][] = [
  [/(https?:\/\/[^\s)\]>]+)/g, readAddress],
  [/\bAB#(\d{1,9})\b/gi, trackersOwn],
  [new RegExp(`\\b(${CLICKUP_ID})\\b`, "g"), trackersOwn],
  [/\b(sc-\d{1,7}|(?<=\[)ch\d{1,7}(?=\]))\b(?!\.\d)/g, trackersOwn],
  [/((?<![\w./-])[\w.-]+\/[\w./-]+[#!]\d+|(?<![^\s(])!\d+)\b/g, () => ({ id: null })],
  [/\b(?:issue|ticket|bug|gh)#(\d{1,7})\b/gi, (id) => ({ id, isStated: true })],
  [/(?<![\w&])#(\d{1,7})\b/g, readNumber],
  [
    /\b(?:[Ii]ssue[ -]|[Tt]icket[ -]|gh-|[Ww]ork item )(\d{1,7})\b(?![.-]\d)/g,
    (id) => ({ id, isStated: true }),
  ],
];

/** An unknown key is an id where it stands beside the sentence, and a term where the sentence is about it. */
function readKeyed(keyed: Keyed, hasLeadIn: boolean, keys: TicketKeys): Reading | undefined {
  const { text: id, key, number, before, after } = keyed;
  const isTrailer = hasLeadIn && /: *$/.test(before) && /^\W*$/.test(after);
  const isApart = isSetApart(keyed) || isTrailer;
  const isStated = isApart || hasLeadIn || opensSubject(keyed);
  if (keys.has(key.toUpperCase())) return { id, isStated, isCertain: true };
  if (isTerm(key) || isEverydayWord(key) || isPadded(number)) return undefined;
  if (!isApart && (AFTER_TERM.test(after) || /[A-Z]-$/.test(before))) return undefined;
  if (!keyed.isUpperCase) {
    const isTagged = isTrailer || (isApart && number.length > 1);
    return mayBeLowerCaseId(id) && (isTagged || (isStated && number.length > 2))
      ? { id, isStated }
      : undefined;
  }
  if (isStated) return { id, isStated };
  if (BEFORE_TERM.test(before) && !/^ (?:bug|ticket|issue|story|crash|regression|fix)\b/.test(after))
    return undefined;
  const endsClause = !/^ [a-z]/i.test(after);
  const isPlausible =
    keys.size > 0
      ? endsClause && !/^\S+ $|\b(?:on|in|of|by|from) $/.test(before)
      : endsClause || (number.length > 1 && !isBitSize(number));
  return isPlausible ? { id } : undefined;
}

/** The references in one line, from left to right. */
export function mentionsIn(line: string, keys: TicketKeys): Mention[] {
  const mentions: Mention[] = [];
  const taken: [start: number, end: number][] = [];
  const add = (index: number, text: string, read: (around: Surroundings) => Reading | undefined): void => {
    const end = index + text.length;
    if (taken.some(([from, to]) => index < to && end > from)) return;
    taken.push([index, end]);
    const [before, after] = [line.slice(Math.max(0, index - 80), index), line.slice(end)];
    // The second of "closes #1, #2" shares the lead-in of the first.
    const listed = mentions.find((other) => /^(?:,| and|, and| &)? $/.test(line.slice(other.end, index)));
    const leadIn = LEAD_IN.exec(before);
    const reading = read({ before, after, hasLeadIn: leadIn !== null || listed?.isStated === true });
    if (!reading) return;
    const start = listed?.end ?? index - ((leadIn ?? LOOSE_LEAD_IN.exec(before))?.[0].length ?? 0);
    const isAlone = /^\W*$/.test(before + after);
    mentions.push({ isStated: leadIn !== null || isAlone, isCertain: false, ...reading, start, end });
  };
  for (const [form, read] of FORMS) {
    for (const match of line.matchAll(form))
      add(match.index, match[0], (around) => read(match[1] ?? "", around));
  }
  for (const keyed of keyedIn(line))
    add(keyed.index, keyed.text, ({ hasLeadIn }) => readKeyed(keyed, hasLeadIn, keys));
  return mentions.sort((a, b) => a.start - b.start);
}
