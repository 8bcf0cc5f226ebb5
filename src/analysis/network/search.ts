import { stemOf } from "../words/split.js";
import type { Decoder } from "./decode.js";

/** A title, whole or begun. */
export interface Draft {
  words: string[];
  /** The chance of each word in turn; for a whole title, of its end too. */
  steps: number[];
  chance: number;
}

export interface Bounds {
  /** The most characters. */
  limit: number;
  allows: (word: string) => boolean;
  /** How many beginnings are followed at a time. */
  width: number;
}

const MOST_WORDS = 6;
/** A beginning is dropped once it is this much less likely than the best whole title. */
const HOPELESS = 0.02;

/** The likeliest titles within the bounds, best first: a beam search. */
export function searchTitles(decoder: Decoder, { limit, allows, width }: Bounds): Draft[] {
  const byChance = (a: Draft, b: Draft): number => b.chance - a.chance;
  const whole: Draft[] = [];
  let beam: Draft[] = [{ words: [], steps: [], chance: 1 }];
  while (beam.length > 0) {
    const longer: Draft[] = [];
    for (const { words, steps, chance } of beam) {
      const { chances } = decoder(words);
      const end = chances.get("") ?? 0;
      if (words.length > 0) whole.push({ words, steps: [...steps, end], chance: chance * end });
      const room =
        words.length < MOST_WORDS ? limit - words.reduce((sum, word) => sum + word.length + 1, 0) : 0;
      const stems = words.map(stemOf);
      chances.forEach((step, word) => {
        const isOutdone = longer.length >= width && chance * step <= (longer.at(-1)?.chance ?? 0);
        if (isOutdone || !word || word.length > room || stems.includes(stemOf(word)) || !allows(word)) return;
        longer.push({ words: [...words, word], steps: [...steps, step], chance: chance * step });
        longer.sort(byChance).splice(width);
      });
    }
    const best = whole.sort(byChance)[0]?.chance ?? 0;
    beam = longer.filter(({ chance }) => chance > best * HOPELESS);
  }
  return whole.slice(0, 2 * width);
}
