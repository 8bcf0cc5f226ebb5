// The one ticket reader, for names, subjects, bodies and tasks.
import { type Mention, mentionsIn } from "./mentions.js";
import { NO_KEYS, type TicketKeys } from "./shapes.js";

export { findTicketIdInName } from "./in-name.js";
export { keysInConfig, learnTicketKeys } from "./keys.js";
export type { TicketKeys } from "./shapes.js";

const SEARCHED = { length: 20_000, lineLength: 2000 };

/** Fix-ups and merges restate or import other commits. */
const BORROWED =
  /^(?:(?:fixup|squash|amend)!|Merged? (?:branch|remote-tracking|pull request|tag|commit|in |PR |\S+ into ))/;

function mentionsInLine(line: string, keys: TicketKeys): Mention[] {
  return /\d/.test(line) ? mentionsIn(line.slice(0, SEARCHED.lineLength), keys) : [];
}

function mentionsInText(text: string, keys: TicketKeys): Mention[] {
  return text
    .slice(0, SEARCHED.length)
    .split(/\r?\n/)
    .flatMap((line) => mentionsInLine(line, keys));
}

/** The repository's own keys, then stated keys, stated numbers and the rest. The earlier wins a tie. */
function bestFirst(mentions: Mention[]): string[] {
  const rank = ({ id, isCertain, isStated }: Mention): number =>
    (isCertain ? 4 : 0) + (isStated ? (/\D/.test(id ?? "") ? 2 : 1) : 0);
  return [...new Set(mentions.toSorted((a, b) => rank(b) - rank(a)).flatMap(({ id }) => id ?? []))];
}

/** The ticket id in a subject, body or task, as it can stand in a name: `PROJ-123`, or the number of `fixes #12`. */
export function findTicketId(text: string, keys: TicketKeys = NO_KEYS): string | null {
  return bestFirst(mentionsInText(text, keys))[0] ?? null;
}

/**
 * The ids of a branch's work, best first. `bodies[n]` belongs to the subject `commits[n]`. A body often speaks of
 * other tickets, so only those that it states count, as in `Refs: PAY-77`.
 */
export function ticketIdsOfWork(
  { commits, bodies = [] }: { commits: readonly string[]; bodies?: readonly string[] },
  keys: TicketKeys = NO_KEYS,
): string[] {
  const mentionsOf = (texts: readonly string[]): Mention[] =>
    texts.flatMap((text, index) => (BORROWED.test(commits[index] ?? "") ? [] : mentionsInText(text, keys)));
  return bestFirst([...mentionsOf(commits), ...mentionsOf(bodies).filter(({ isStated }) => isStated)]);
}

const GAP = "\0";

function lineWithoutIds(line: string, keys: TicketKeys): string {
  const mentions = mentionsInLine(line, keys);
  if (mentions.length === 0) return line;
  const gapped = mentions.reduceRight(
    (text, { start, end }) => {
      // In "Fix PROJ-1 crash", the lead-in is also the sentence's verb.
      const verb = /^\s*$/.test(text.slice(0, start)) && /^:? +\w/.test(text.slice(end));
      const kept = (verb && /^(?:fix|implement)\w*:? /i.exec(text.slice(start, end))?.[0]) || "";
      return text.slice(0, start) + kept + GAP + text.slice(end);
    },
    line.replaceAll(GAP, " "),
  );
  return gapped
    .replace(/\0(?:[ ,]*\0)+/g, GAP)
    .replace(/(?<=\w)\(\0\)(?=!?:)/g, "")
    .replace(/[[(]#?\0[\])]/g, GAP)
    .replace(/^(?:\s*\0)+[\s:,.|–-]*|(?<![\s:,;|–-])[\s:,;|–-]*\0[\s.\0]*$/g, "")
    .replace(/ ?\0:? ?/g, " ")
    .trim();
}

/** The text without its references to tickets and pull requests, and their lead-ins. Technical terms stay. */
export function withoutTicketIds(text: string, keys: TicketKeys = NO_KEYS): string {
  return text
    .split("\n")
    .map((line) => lineWithoutIds(line, keys))
    .join("\n");
}
