import { kindOf } from "../convention/kinds.js";
import { withoutSecrets } from "../text/secrets.js";
import { type TicketKeys, withoutTicketIds } from "../tickets/ids.js";
import { foreignVerbIn } from "./words/foreign-verbs.js";
import { asciiOf } from "./words/split.js";
import { isPlain, isWord, type Token, tokenize } from "./words/tokens.js";
import { isSpecific, isVague } from "./words/vague.js";

/** What tells a real word from a misspelt or foreign one. */
export interface Lexicon {
  isEnglish: (word: string) => boolean;
  /** Whether the changed files hold the word. */
  isInChange: (word: string) => boolean;
  ticketKeys?: TicketKeys;
}

export interface Commit {
  /** The word before the colon of a Conventional Commits prefix, in lower case: `fix`, or a team's own. */
  prefix?: string;
  scope?: string;
  /** The subject with its prefix, but without links, ticket ids and secrets. */
  tokens: Token[];
  /** The words after the prefix that say what the work is about. */
  specific: string[];
  /** It says nothing at all, as "wip" does. */
  isSilent: boolean;
  /** Most of its words were misspelt or in another language, and are left out. */
  isUnreadable: boolean;
  /** As written. */
  body: string;
}

const LONGEST_LINE = 240;
/** A long branch is judged by its first and last commits. */
const MOST_COMMITS = { first: 24, last: 6 };

const GITMOJI = Object.entries({
  feat: /✨|:sparkles:/,
  fix: /🐛|🚑|🩹|:(?:bug|ambulance|adhesive_bandage):/,
  docs: /📝|📖|📚|:(?:memo|books?):/,
  refactor: /♻|🚚|:(?:recycle|truck):/,
  perf: /⚡|:zap:/,
  test: /✅|🧪|:(?:white_check_mark|test_tube):/,
  style: /🎨|:art:/,
  ci: /👷|💚|:(?:construction_worker|green_heart):/,
  chore: /🌱|🔧|⬆|:(?:seedling|wrench|arrow_up):/,
});

/** Links, addresses, mentions, emoji by name, and notes for CI. */
const NOISE =
  /https?:\/\/\S+|<(?:url|email)>|\S{1,64}@\S+\.[a-z]{2,}\b|@someone|(?<![^\s:]):[a-z][a-z0-9_+-]{1,30}:|\[(?:skip[ -]\w+|\w+[ -]skip|no ci|wip|draft)\]|\bsigned-off-by:.*/gi;
/** An upgrade is named after the version that it goes to. */
const OLD_VERSION = /(\b(?:bump|upgrad|updat|migrat).*) from v?\d[\w.-]*(?= to v?\d)/i;
const PREFIX = /^[^\w[]*(?:wip\W+)?([\w./-]{1,40}) ?(?:\(([^)]{0,60})\))?!? ?:(?![:/])/i;
const BOOKKEEPING =
  /^(?:(?:fixup|squash|amend)!|Merged? (?:branch|remote-tracking|pull request|tag|commit|in |PR |\S+ into ))/;
/** The subject that a web editor proposes. */
const ONLY_A_FILE = /^\s*(?:update|create|delete)d? \S+\.\w+\s*$/i;
const OTHER_SCRIPT = /[\u0370-\u1dff\u3040-\ud7af]{2}/;

/** A line without what must never enter a name. An ordinary word stays even where a secret could stand. */
export function cleanLine(line: string, { isEnglish, ticketKeys }: Lexicon): string {
  const start = line.slice(0, 2 * LONGEST_LINE);
  const safe = new Set(withoutSecrets(start).split(/\s+/));
  const isOrdinary = (chunk: string): boolean => isEnglish(chunk.toLowerCase().replace(/[.,]$/, ""));
  const chunks = start
    .split(/\s+/)
    .filter((chunk) => safe.has(chunk) || (isOrdinary(chunk) && !/\d/.test(chunk)));
  const text = withoutTicketIds(
    chunks.join(" ").replace(NOISE, " ").replace(OLD_VERSION, "$1"),
    ticketKeys,
  ).replace(/[‘’]/g, "'");
  return text.length > LONGEST_LINE ? text.slice(0, LONGEST_LINE).replace(/ [^ ]*$/, "") : text;
}

/** Of text that is mostly not English, only the verb is kept, and the words that the change itself has. */
function readable(
  text: string,
  { isEnglish, isInChange }: Lexicon,
): [tokens: Token[], isUnreadable: boolean] {
  const tokens = tokenize(asciiOf(text));
  const words = tokens.filter((token) => isWord(token) && token.text.length > 2);
  const unknown = words.filter(
    (token) => isPlain(token) && !isEnglish(token.text) && !isInChange(token.text),
  );
  const isOtherScript = OTHER_SCRIPT.test(text) && words.filter(isPlain).length < 4;
  const verb = unknown.length > 0 || isOtherScript ? foreignVerbIn(text, isEnglish) : undefined;
  const isMostlyUnknown = unknown.length > 1 && unknown.length * 2 > words.length;
  if (!verb && !isOtherScript && !isMostlyUnknown) return [tokens, false];
  // Short English words are too often words of another language too.
  const isKept = (token: Token): boolean =>
    !isPlain(token) ||
    isInChange(token.text) ||
    ((isOtherScript || token.text.length > 4) && isEnglish(token.text));
  return [[...tokenize(verb ?? ""), ...words.filter(isKept)], true];
}

function readCommit(subject: string, body: string, lexicon: Lexicon): Commit {
  const line = cleanLine(subject.replace("：", ":"), lexicon);
  const [label = "", word = "", scope] = PREFIX.exec(line) ?? [];
  const prefix = word && !/^(?:wip|draft|te?mp|misc|\d+)$/i.test(word) ? word.toLowerCase() : undefined;
  const marked = kindOf(word) ? undefined : GITMOJI.find(([, marks]) => marks.test(subject))?.[0];
  const [tokens, isUnreadable] = readable(line.slice(label.length), lexicon);
  const words = ONLY_A_FILE.test(line) ? [] : tokens.filter(isWord).map(({ text }) => text);
  return {
    prefix,
    scope: scope?.trim() || (kindOf(word) ? undefined : prefix),
    tokens: [...tokenize(`${marked ? `${marked}: ` : ""}${asciiOf(label)}`), ...tokens],
    specific: words.filter(isSpecific),
    isSilent: words.every(isVague) && !isUnreadable,
    isUnreadable,
    body,
  };
}

/** The commits that may shape the name, oldest first: no merge, no fix-up, and none that the branch reverts. */
export function readCommits(
  subjects: readonly string[],
  bodies: readonly string[],
  lexicon: Lexicon,
): Commit[] {
  const own: { subject: string; body: string }[] = [];
  subjects.forEach((subject, index) => {
    const reverted = /^Revert "(.*)"$/.exec(subject)?.[1];
    const at = reverted === undefined ? -1 : own.findLastIndex((other) => other.subject === reverted);
    if (at >= 0) own.splice(at, 1);
    else if (!BOOKKEEPING.test(subject)) own.push({ subject, body: bodies[index] ?? "" });
  });
  const { first, last } = MOST_COMMITS;
  own.splice(first, Math.max(0, own.length - first - last));
  return own.map(({ subject, body }) => readCommit(subject, body, lexicon));
}
