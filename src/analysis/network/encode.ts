// The first half of the network. training/network.py is its twin.
import { ALL_KINDS, type Kind } from "../../convention/kinds.js";
import type { Item } from "./input.js";
import { apply, joined, runGru, sigmoid, softmax, sumOfRows, weightedSum } from "./layers.js";
import { type Network, rowOf } from "./weights.js";

/** What the network makes of its input. */
export interface Reading {
  items: readonly Item[];
  /** For each item: what the decoder looks it up by, and what it gets. */
  keys: Float32Array[];
  values: Float32Array[];
  /** For each item, the chance that its word belongs in the title. */
  importance: number[];
  summary: Float32Array;
  kinds: Map<Kind, number>;
  /** The chance that the text names no work at all. */
  noWork: number;
}

const LAYERS = 2;

export function encode(network: Network, items: readonly Item[]): Reading {
  const embedding = network.matrix("embedding");
  let states = items.map(({ features }) =>
    sumOfRows(
      embedding,
      features.map((feature) => rowOf(network, feature)).filter((row) => row > 0),
    ),
  );
  for (let layer = 0; layer < LAYERS; layer++) {
    const forward = runGru(network.gru(`forward${layer}`), states);
    const backward = runGru(network.gru(`backward${layer}`), states.toReversed()).reverse();
    states = forward.map((state, index) => joined(state, backward[index]!));
  }
  const marks = states.map((state) => apply(network.linear("marks"), state));
  const pooled = weightedSum(states, softmax(Float32Array.from(marks, (mark) => mark[1]!)));
  const summary = apply(network.linear("summary"), joined(pooled, states[0]!)).map(Math.tanh);
  const chances = softmax(apply(network.linear("kinds"), summary).subarray(0, ALL_KINDS.length + 1));
  const noWork = chances[ALL_KINDS.length]!;
  return {
    items,
    keys: states.map((state) => apply(network.linear("keys"), state)),
    values: states.map((state) => apply(network.linear("values"), state)),
    importance: marks.map((mark) => sigmoid(mark[0]!)),
    summary,
    kinds: new Map(ALL_KINDS.map((kind, index) => [kind, chances[index]! / (1 - noWork || 1)])),
    noWork,
  };
}
