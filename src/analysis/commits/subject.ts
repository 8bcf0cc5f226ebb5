import { kindOf, type Kind } from "../../convention/kinds.js";
import { findTicketId } from "../../tickets/ids.js";
import { rewrite, type Rewrite } from "../words/rewrites.js";

/** A subject taken apart. */
export interface Subject {
  /** The word before the colon of a Conventional Commits prefix, in lower case: `fix`, or a team's own. */
  prefix?: string;
  /** The kind that a gitmoji or a tag such as `[docs]` marks. */
  marked?: Kind;
  scope?: string;
  /** What remains without prefixes, tags, links and ticket ids. */
  text: string;
}

const LONGEST_SUBJECT = 240;

const GITMOJI: [kind: Kind, marks: string[]][] = [
  ["feat", ["✨", ":sparkles:"]],
  ["fix", ["🐛", "🚑", "🩹", ":bug:", ":ambulance:", ":adhesive_bandage:"]],
  ["docs", ["📝", "📖", "📚", ":memo:", ":book:", ":books:"]],
  ["refactor", ["♻", "🚚", ":recycle:", ":truck:"]],
  ["perf", ["⚡", ":zap:"]],
  ["test", ["✅", "🧪", ":white_check_mark:", ":test_tube:"]],
  ["style", ["🎨", ":art:"]],
  ["ci", ["👷", "💚", ":construction_worker:", ":green_heart:"]],
  ["chore", ["🌱", "🔧", "⬆", ":seedling:", ":wrench:", ":arrow_up:"]],
];

const NOISE: Rewrite[] = [
  ["http|<url>|@", /https?:\/\/\S+|<url>|\S{1,64}@\S+\.[a-z]{2,}\b|@someone/g, " "],
  [":", /(?<![^\s:]):[a-z][a-z0-9_+-]{1,30}:/g, " "],
  ["[|signed-off", /\[(?:skip[ -]\w+|\w+[ -]skip|no ci|wip|draft)\]|\bsigned-off-by:.*/gi, " "],
  [
    "#",
    /(?<=\S )\(?\b(?:fix(?:e[sd])|close[sd]?|resolves|refs?|see|for|issue|part of)[ :]+(?:issue )?#\d+\)?/gi,
    " ",
  ],
  ["#|issue|gh |gh-", /(?:\b(?:issue|ticket|pr|gh)[ -]?)?#\d+|\b(?:issue|gh)[ -]\d+\b/gi, " "],
];

const LABEL =
  /^[^\w[(\u00c0-\u1fff\u3040-\ud7af]*(?:\[([^\]]{0,40})\]:?|\(?([\w./@,-]{1,40})\)? ?(?:\(([^)]{0,60})\))?!? ?[:：](?![:/]))/;
const EMPTY_LABEL = /^(?:wip|draft|tmp|temp|misc|minor|nit|todo|\W*|\d+)$/;

/** Fix-ups and merges restate or import other commits, so they never shape a name. */
export function isBookkeeping(subject: string): boolean {
  return /^(?:(?:fixup|squash|amend)!|Merged? (?:branch|remote-tracking|pull request|tag|commit|in |PR |\S+ into ))/.test(
    subject,
  );
}

function withoutNoise(subject: string): string {
  let text = rewrite(subject, NOISE);
  for (let id = findTicketId(text); id && !/^\d/.test(id); id = findTicketId(text))
    text = text.replace(id, " ");
  return text;
}

/** `isVerb` tells "Remove: old flag" from "parser: old flag". */
export function parseSubject(raw: string, isVerb: (word: string) => boolean): Subject {
  const start = raw.length > LONGEST_SUBJECT ? raw.slice(0, LONGEST_SUBJECT).replace(/ [^ ]*$/, "") : raw;
  const reverted = /^Revert "(.*)"/.exec(start)?.[1];
  if (reverted) return { text: `revert ${parseSubject(reverted, isVerb).text.replace(/^\s*add\w* /i, "")}` };

  const subject: Subject = { text: withoutNoise(start.replace(/[^ -~\u00a0-\uffff]/g, " ")) };
  subject.marked = GITMOJI.find(([, marks]) => marks.some((mark) => start.includes(mark)))?.[0];
  for (let match = LABEL.exec(subject.text); match; match = LABEL.exec(subject.text)) {
    const [whole, tag, word, scope] = match;
    const label = (tag ?? word ?? "").trim();
    const lower = label.toLowerCase();
    const kind = kindOf(lower);
    subject.text = subject.text.slice(whole.length);
    if (scope?.trim()) subject.scope = scope.trim();
    if (EMPTY_LABEL.test(lower)) continue;
    if (word && !(subject.prefix && kindOf(subject.prefix))) subject.prefix = lower;
    if (kind) subject.marked ??= kind;
    else if (isVerb(lower)) {
      const hasOwnVerb = isVerb(/[a-z]+/i.exec(subject.text)?.[0].toLowerCase() ?? "");
      return hasOwnVerb ? subject : { ...subject, text: `${label} ${subject.text}` };
    } else subject.scope ??= label;
  }
  return subject;
}
