import { shortened } from "../../text/shorten.js";
import type { Evidence } from "../evidence.js";
import { stemOf } from "../words/split.js";
import { isVague } from "../words/vague.js";
import type { Title } from "./learned.js";

export interface ChosenWords {
  /** The title in the branch's present name. */
  title?: string;
  /** Keep it even when nothing in the work supports it. */
  isFinal?: boolean;
}

/** Nothing has been measured for these: their author has accepted the words once already. */
const CONFIDENCE = { supported: 0.8, unsupported: 0.6 };

/** Whether the commits, the paths or the patches hold a word, in any of its forms. */
export function wordFinder({ commits, paths, diff }: Evidence): (word: string) => boolean {
  const said = new Set(commits.flatMap(({ tokens }) => tokens.map(({ text }) => stemOf(text))));
  const all = [...said, ...paths.keys(), ...diff.usage.keys()];
  // People shorten words in a name: `auth`, `config`.
  const matches = (stem: string, other: string): boolean =>
    stem === other ||
    (Math.min(stem.length, other.length) >= 4 && (other.startsWith(stem) || stem.startsWith(other)));
  return (word) => all.some((other) => matches(stemOf(word.toLowerCase()), other));
}

export function isSupported(title: string, evidence: Evidence): boolean {
  const isInWork = wordFinder(evidence);
  return title.split(/[-.]/).some((word) => !isVague(word) && isInWork(word));
}

/** The title that somebody gave the branch, if it stays. `limit` is a hard one, and cuts it at a word. */
export function chosenTitle(
  { title, isFinal }: ChosenWords,
  evidence: Evidence,
  limit: number,
): Title | undefined {
  const support = title && isSupported(title, evidence) ? "supported" : "unsupported";
  if (!title || title.split("-").every((word) => isVague(word) && !/\d/.test(word))) return undefined;
  if (support === "unsupported" && !isFinal) return undefined;
  const text = shortened(title, limit);
  return text.length > limit ? undefined : { text, confidence: CONFIDENCE[support] };
}
