import type { Kind } from "../../convention/kinds.js";
import { doubtfulWords, type Evidence } from "../evidence.js";
import { acceptanceOf, type Candidate, candidatesOf } from "../network/acceptance.js";
import { decoderFor } from "../network/decode.js";
import type { Reading } from "../network/encode.js";
import { searchTitles } from "../network/search.js";
import type { Network } from "../network/weights.js";
import { stemOf } from "../words/split.js";
import { tokenize } from "../words/tokens.js";
import { isSpecific } from "../words/vague.js";
import { withAlternatives } from "./alternatives.js";

export interface TitleRequest {
  type: string;
  kind?: Kind;
  /** The chance that the type is right. */
  typeChance: number;
  /** The most characters. */
  limit: number;
  /** The convention allows no digits. */
  lettersOnly?: boolean;
}

export interface Title {
  text: string;
  /** The chance that it would be accepted as it is. */
  confidence: number;
}

/** A title grows beyond this length only where that makes it clearly likelier to be accepted. */
const AIM = 20;
/** What the characters beyond it cost, in chance of acceptance: little for the first few, and never more than `most`. */
const COST = { perCube: 0.0007, most: 0.25 };
/** How much the words that most likely titles share count beside the rating, which is less sure of a title from the diff. */
const WORTH_OF_OVERLAP = { subjects: 0.3, diff: 1 };
/** What is left of the confidence for each word that may be misspelt, and when no subject could be read. */
const DOUBT = { word: 0.25, unreadable: 0.6 };
/** Words that would only repeat the type, where they are not just the type itself. A build or a style can be the topic. */
const SAYS_THE_TYPE: Partial<Record<Kind, string[]>> = {
  fix: ["fix", "fixes", "fixed", "bugfix", "hotfix"],
  docs: ["docs", "documentation"],
  perf: ["perf", "optimize", "optimise"],
  refactor: ["refactor", "refactoring"],
  test: ["test", "tests"],
  build: [],
  style: [],
};
const WIDTH = { main: 8, alternative: 3 };

/** Only the diff can show that a word is not the work's own. */
function unsupportedWords(evidence: Evidence): Set<string> {
  return evidence.diff.shape ? doubtfulWords(evidence) : new Set();
}

function hasSeveralTopics({ commits, files }: Evidence): boolean {
  return files.length > 0 && commits.filter(({ specific }) => specific.length > 0).length > 1;
}

/** Which words a title may have. */
function wordFilter(
  { commits, form }: Evidence,
  { type, kind, lettersOnly }: TitleRequest,
): (word: string) => boolean {
  const said = commits.flatMap(({ tokens }) => tokens.map(({ text }) => text));
  const banned = [
    ...((kind && SAYS_THE_TYPE[kind]) ?? [type, kind]),
    "wip",
    ...["index", "src"].filter((word) => !said.includes(word)),
  ];
  const ofForm = form && tokenize(form.subject).map(({ text }) => text);
  // `oauth2` reads well without its digit; `s3` does not.
  const isSpeltRight = (word: string): boolean => !lettersOnly || /^[a-z]{3,}\d*$|^[a-z]+$/.test(word);
  return (word) => isSpeltRight(word) && !banned.includes(word) && (ofForm?.includes(word) ?? true);
}

export function candidatesFor(
  network: Network,
  evidence: Evidence,
  reading: Reading,
  request: TitleRequest,
): Candidate[] {
  const { kind, limit, typeChance } = request;
  const allows = wordFilter(evidence, request);
  const decoder = decoderFor(network, reading, kind);
  const drafts = searchTitles(decoder, { limit, allows, width: WIDTH.main });
  // The likeliest titles are mostly one title reworded. Another meaning comes up without its first telling word,
  // and another commit's without any of them. A doubtful word goes first.
  const telling = drafts[0]?.words.filter(isSpecific) ?? [];
  const unsupported = unsupportedWords(evidence);
  const doubtful = telling.filter((word) => unsupported.has(word));
  const banned = (
    doubtful.length > 0 ? doubtful : hasSeveralTopics(evidence) ? telling : telling.slice(0, 1)
  ).map(stemOf);
  const others = searchTitles(decoder, {
    limit,
    allows: (word) => !banned.includes(stemOf(word)) && allows(word),
    width: WIDTH.alternative,
  });
  const all = new Map([...drafts, ...others].map((draft) => [draft.words.join(), draft]));
  return candidatesOf([...all.values()], { evidence, reading, decoder, typeChance });
}

/** The network's best title, then others that say something else. Empty when no word fits the limit. */
export function learnedTitles(
  network: Network,
  evidence: Evidence,
  reading: Reading,
  request: TitleRequest,
): Title[] {
  const doubtful = unsupportedWords(evidence);
  const isUnread = evidence.saysLittle && evidence.commits.some(({ isUnreadable }) => isUnreadable);
  const candidates = candidatesFor(network, evidence, reading, request);
  // Where the change's form gives the title, it runs from that subject's first word to its last.
  const ofForm = tokenize(evidence.form?.subject ?? "").map(({ text }) => text);
  const whole = candidates.filter(({ words }) => words[0] === ofForm[0] && words.at(-1) === ofForm.at(-1));
  const ranked = (whole.length > 0 ? whole : candidates)
    .map((candidate) => {
      const { words, stems, overlap } = candidate;
      const text = words.join("-");
      const doubt = DOUBT.word ** words.filter((word) => doubtful.has(word)).length;
      const acceptance = acceptanceOf(network, candidate);
      const cost = Math.min(COST.perCube * Math.max(0, text.length - AIM) ** 3, COST.most);
      const merit =
        (acceptance + WORTH_OF_OVERLAP[evidence.saysLittle ? "diff" : "subjects"] * overlap) * doubt - cost;
      return { stems, text, merit, confidence: acceptance * doubt * (isUnread ? DOUBT.unreadable : 1) };
    })
    .sort((a, b) => b.merit - a.merit);
  return withAlternatives(ranked, reading, hasSeveralTopics(evidence));
}
