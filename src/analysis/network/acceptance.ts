// The third part of the network: how likely a person is to accept a title. training/acceptance.py fits it.
import type { Evidence } from "../evidence.js";
import { stemOf } from "../words/split.js";
import { isSpecific, isVague } from "../words/vague.js";
import type { Decoder } from "./decode.js";
import type { Reading } from "./encode.js";
import { apply, joined, sigmoid } from "./layers.js";
import type { Draft } from "./search.js";
import type { Network } from "./weights.js";

export interface Candidate {
  words: string[];
  stems: string[];
  /** How many words it is expected to share with the best title, from 0 to 1. */
  overlap: number;
  /** What its acceptance is judged by. */
  traits: Float32Array;
}

/** Words that turn a meaning round. A title should have one if, and only if, its subject does. */
const REVERSING =
  /^(?:no|not|dont|never|without|off|stop|avoid|prevent|skip|remov|delet|drop|disabl|disallow|revert|hid|ignor|deprecat)$/;

/** The share of words that two titles have in common, from 0 to 1. It takes their stems. */
export function overlapOf(one: readonly string[], other: readonly string[]): number {
  return (2 * countIn(one, other)) / (one.length + other.length);
}

const countIn = (stems: readonly string[], others: readonly string[]): number =>
  stems.reduce((count, stem) => count + Number(others.includes(stem)), 0);
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
const logOf = (chance: number): number => Math.log(Math.max(chance, 1e-6)) / 4;
export const reverses = (stems: readonly string[]): boolean => stems.some((stem) => REVERSING.test(stem));

export interface Setting {
  evidence: Evidence;
  reading: Reading;
  decoder: Decoder;
  /** It counts because a name with the wrong type is not accepted either. */
  typeChance: number;
}

/** How hard the case is, whatever the title. */
function traitsOfCase({ evidence, reading, typeChance }: Setting, chances: number[]): number[] {
  const { commits, files, saysLittle, form } = evidence;
  return [
    ...[typeChance, logOf(typeChance), sum(chances), logOf(Math.max(0, ...chances))],
    Math.log(reading.items.length) / 4,
    ...[saysLittle, form !== undefined, files.length === 0, commits.some(({ prefix }) => prefix)].map(Number),
    Math.log(1 + commits.filter(({ specific }) => specific.length > 0).length),
    Math.log(1 + files.length) / 3,
  ];
}

export function candidatesOf(drafts: readonly Draft[], setting: Setting): Candidate[] {
  const { evidence, reading, decoder } = setting;
  const chances = drafts.map(({ chance }) => chance);
  const [total, ofCase] = [sum(chances), traitsOfCase(setting, chances)];
  const titles = drafts.map(({ words }) => words.map(stemOf));
  const input = reading.items.map(({ word, base }) => stemOf(base || word));
  const importance = new Map<string, number>();
  input.forEach((stem, index) => {
    if (stem) importance.set(stem, Math.max(importance.get(stem) ?? 0, reading.importance[index] ?? 0));
  });
  const pairs = new Set(input.map((stem, index) => `${input[index - 1]} ${stem}`));
  const subjects = evidence.commits.map(({ tokens, specific }) => ({
    said: tokens.map(({ text }) => stemOf(text)),
    specific: specific.map(stemOf),
  }));

  return drafts.map(({ words, steps, chance }, index) => {
    const stems = titles[index] ?? [];
    const expected = (measure: (other: string[]) => number): number =>
      titles.reduce((soFar, other, at) => soFar + (chances[at] ?? 0) * measure(other), 0) / total;
    const overlap = expected((other) => overlapOf(stems, other));
    const weights = stems.map((stem) => importance.get(stem) ?? 0);
    const missed = [0];
    importance.forEach((weight, stem) => missed.push(stems.includes(stem) ? 0 : weight));
    const shared = subjects.map(({ said }) => countIn(said, stems));
    const source = shared.indexOf(Math.max(...shared));
    const { said = [], specific = [] } = subjects[source] ?? {};
    const share = (test: (word: string) => boolean): number => words.filter(test).length / words.length;
    const traits = [
      ...ofCase,
      ...[
        logOf(chance),
        chance / total,
        logOf(Math.min(...steps)),
        logOf(steps.at(-1) ?? 0),
        steps.at(-1) ?? 0,
      ],
      ...[overlap, expected((other) => countIn(other, stems) / other.length)],
      ...[
        words.join("-").length / 20,
        words.length / 3,
        Number(words.length === 1),
        Number(words.length === 2),
      ],
      ...[sum(weights) / 2, Math.min(...weights), sum(missed) / 2, Math.max(...missed)],
      ...[1 - countIn(stems, input) / words.length, countIn(stems, said) / words.length],
      ...[share(isSpecific), share(isVague), share(evidence.lexicon.isEnglish)],
      countIn(specific, stems) / Math.max(1, specific.length),
      Math.min(4, specific.length - countIn(specific, stems)) / 2,
      stems.filter((stem, at) => at > 0 && pairs.has(`${stems[at - 1]} ${stem}`)).length /
        Math.max(1, words.length - 1),
      ...[reverses(stems) && !reverses(said), reverses(said) && !reverses(stems), source === 0].map(Number),
    ];
    return { words, stems, overlap, traits: joined(Float32Array.from(traits), decoder(words).state) };
  });
}

export function acceptanceOf(network: Network, { traits }: Candidate): number {
  const hidden = apply(network.linear("acceptance.hidden"), traits).map(Math.tanh);
  return sigmoid(apply(network.linear("acceptance.output"), hidden)[0] ?? 0);
}
