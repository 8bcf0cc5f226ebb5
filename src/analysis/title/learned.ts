import type { Kind } from "../../convention/kinds.js";
import { doubtfulWords, type Evidence } from "../evidence.js";
import { acceptanceOf, type Candidate, candidatesOf, overlapOf } from "../network/acceptance.js";
import { decoderFor } from "../network/decode.js";
import type { Reading } from "../network/encode.js";
import { searchTitles } from "../network/search.js";
import type { Network } from "../network/weights.js";
import { tokenize } from "../words/tokens.js";
import { isSpecific } from "../words/vague.js";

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
const COST_OF_A_CHARACTER = 0.012;
/** How much the words that most likely titles share count, beside the chance of acceptance. */
const WORTH_OF_OVERLAP = 0.3;
/** What is left of the confidence for each word that may be misspelt, and when no subject could be read. */
const DOUBT = { word: 0.5, unreadable: 0.6 };
/** Alternatives share at most this much of their words, and are at least this likely to be accepted. */
const ALTERNATIVE = { overlap: 0.7, confidence: 0.05 };
const WIDTH = { main: 8, alternative: 3 };

/** Which words a title may have. */
function wordFilter(
  { commits, form }: Evidence,
  { type, kind, lettersOnly }: TitleRequest,
): (word: string) => boolean {
  const said = commits.flatMap(({ tokens }) => tokens.map(({ text }) => text));
  const banned = [type, kind, "wip", ...["index", "src"].filter((word) => !said.includes(word))];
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
  // The likeliest titles are mostly one title reworded. Without its first telling word, another meaning comes up.
  const banned = drafts[0]?.words.find(isSpecific);
  const others = searchTitles(decoder, {
    limit,
    allows: (word) => word !== banned && allows(word),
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
  const doubtful = evidence.diff.shape ? doubtfulWords(evidence) : new Set<string>();
  const isUnread = evidence.saysLittle && evidence.commits.some(({ isUnreadable }) => isUnreadable);
  const candidates = candidatesFor(network, evidence, reading, request);
  // Where the change's form gives the title, its first word says what was done.
  const whole = candidates.filter(({ words }) => evidence.form?.subject.startsWith(`${words[0]} `));
  const ranked = (whole.length > 0 ? whole : candidates)
    .map((candidate) => {
      const { words, stems, overlap } = candidate;
      const text = words.join("-");
      const doubt = DOUBT.word ** words.filter((word) => doubtful.has(word)).length;
      const acceptance = acceptanceOf(network, candidate);
      const merit =
        (acceptance + WORTH_OF_OVERLAP * overlap) * doubt -
        COST_OF_A_CHARACTER * Math.max(0, text.length - AIM);
      return { stems, text, merit, confidence: acceptance * doubt * (isUnread ? DOUBT.unreadable : 1) };
    })
    .sort((a, b) => b.merit - a.merit);

  const distinct = ranked.slice(0, 1);
  for (const title of ranked) {
    const { stems, confidence } = title;
    const differs = (other: { stems: string[] }): boolean =>
      overlapOf(stems, other.stems) <= ALTERNATIVE.overlap &&
      stems.some((stem) => !other.stems.includes(stem));
    if (confidence >= ALTERNATIVE.confidence && distinct.every(differs)) distinct.push(title);
  }
  return distinct;
}
