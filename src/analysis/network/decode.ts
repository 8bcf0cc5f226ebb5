// The second half of the network, which writes a title word by word. training/network.py is its twin.
import { ALL_KINDS, type Kind } from "../../convention/kinds.js";
import type { Reading } from "./encode.js";
import { apply, dot, gruStep, joined, softmax, sumOfRows, weightedSum } from "./layers.js";
import { remembering } from "./remembering.js";
import { END, type Network, OTHER_WORD, rowOf } from "./weights.js";

export interface Step {
  state: Float32Array;
  /** The chance of each next word; "" ends the title. */
  chances: Map<string, number>;
}

/** What may follow the first `words` of a title. */
export type Decoder = (words: readonly string[]) => Step;

const NEGLIGIBLE = 1e-5;
/** Where the last word may stand, seen from an item, for that item to get a bonus. */
const NEIGHBOURS = [-1, -2, -3, 1];

export function decoderFor(
  network: Network,
  { items, keys, values, summary }: Reading,
  kind?: Kind,
): Decoder {
  const gru = network.gru("decoder");
  const { titleWords } = network;
  const brief = sumOfRows(network.matrix("briefs"), [kind ? ALL_KINDS.indexOf(kind) : ALL_KINDS.length]);
  const start = apply(network.linear("start"), joined(summary, brief)).map(Math.tanh);
  const placesOf = remembering((word) =>
    items.map((item) => word !== "" && (item.word === word || item.base === word)),
  );
  /** The decoder reads its last word, and the places where the input has it. */
  const gatesAfter = remembering((word) => {
    const places = placesOf(word);
    const count = places.filter(Boolean).length;
    const own = sumOfRows(network.matrix("embedding"), word ? [rowOf(network, `word=${word}`)] : []);
    const shares = places.map((isThere) => (isThere ? 1 / count : 0));
    return apply(gru.input, joined(own, weightedSum(values, shares)));
  });

  const stepAfter: (title: string) => Step = remembering((title) => {
    const words = title.split(" ");
    const last = words.at(-1) ?? "";
    const state = gruStep(
      gru,
      gatesAfter(last),
      title ? stepAfter(words.slice(0, -1).join(" ")).state : start,
    );
    const used = words.map(placesOf);
    const isUsed = items.map((_, index) => used.some((places) => places[index]));
    const query = apply(network.linear("query"), state);
    const attention = softmax(
      Float32Array.from(keys, (key, index) => (isUsed[index] ? -Infinity : dot(key, query))),
    );
    const output = apply(network.linear("output"), joined(state, weightedSum(values, attention))).map(
      Math.tanh,
    );

    // A query for a word as it stands, one for its base form, then the bonuses for the neighbours.
    const copy = apply(network.linear("copy"), output);
    const [size, near] = [query.length, placesOf(last)];
    const copies = new Float32Array(2 * items.length).fill(-Infinity);
    items.forEach(({ word, base }, index) => {
      if (!word || isUsed[index]) return;
      let bonus = 0;
      for (let at = 0; at < NEIGHBOURS.length; at++)
        if (near[index + NEIGHBOURS[at]!]) bonus += copy[2 * size + at]!;
      copies[2 * index] = dot(keys[index]!, copy) + bonus;
      if (base) copies[2 * index + 1] = dot(keys[index]!, copy, size) + bonus;
    });
    const all = softmax(joined(apply(network.linear("words"), output), copies));
    const chances = new Map([["", all[END]!]]);
    for (let index = OTHER_WORD + 1; index < all.length; index++) {
      if (all[index]! < NEGLIGIBLE) continue;
      const at = index - titleWords.length;
      const word = at < 0 ? titleWords[index]! : items[at >> 1]![at % 2 ? "base" : "word"];
      chances.set(word, (chances.get(word) ?? 0) + all[index]!);
    }
    return { state, chances };
  });
  return (words) => stepAfter(words.join(" "));
}
