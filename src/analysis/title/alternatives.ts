import { overlapOf, reverses } from "../network/acceptance.js";
import type { Reading } from "../network/encode.js";
import { stemOf } from "../words/split.js";
import { isVague } from "../words/vague.js";

interface Rated {
  stems: string[];
  text: string;
  confidence: number;
}

/** A title about another commit is offered whatever its rating, which is low because it misses the main change. */
const WORTH_OFFERING = 0.3;
/** Titles that share more of their words than this are offered only to make up the number. */
const CLEARLY_DIFFERENT = 0.7;
const FEWEST_ALTERNATIVES = 2;

/** The first of the ranked titles, then those that say something else. */
export function withAlternatives<Title extends Rated>(
  [best, ...rest]: readonly Title[],
  { items }: Reading,
  hasSeveralTopics: boolean,
): Title[] {
  if (!best) return [];
  const input = new Set(items.flatMap(({ word, base }) => [stemOf(word), stemOf(base)]));
  const isSound = ({ stems, text, confidence }: Title): boolean =>
    stems.length > 1 &&
    stems.every((stem) => input.has(stem)) &&
    !isVague(text.slice(text.lastIndexOf("-") + 1)) &&
    (overlapOf(stems, best.stems) === 0
      ? hasSeveralTopics || confidence >= WORTH_OFFERING
      : confidence >= WORTH_OFFERING && reverses(stems) === reverses(best.stems));
  const worth = ({ stems, confidence }: Title): number => confidence - 0.6 * overlapOf(stems, best.stems);
  const sound = rest.filter(isSound).sort((a, b) => worth(b) - worth(a));
  const titles = [best];
  const nearest = ({ stems }: Title): number =>
    Math.max(...titles.map((other) => overlapOf(stems, other.stems)));
  for (const title of sound) if (nearest(title) <= CLEARLY_DIFFERENT) titles.push(title);
  for (const title of sound)
    if (titles.length <= FEWEST_ALTERNATIVES && nearest(title) < 1) titles.push(title);
  return titles;
}
