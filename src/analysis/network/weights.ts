import type { Gru, Linear, Matrix } from "./layers.js";

/** The JSON at the start of a model file. docs/training.md describes the format. */
export interface Header {
  /** One a line. A feature's place is its row of the embedding; row 0 is empty, and row 1 an unknown word. */
  features: string;
  /** One a line: what a title may hold without the input holding it. The first two are its end and any other word. */
  titleWords: string;
  /** One a line: the real words that have no row. */
  rareWords: string;
  tensors: { name: string; rows: number; columns: number }[];
}

export interface Vocabulary {
  rows: Map<string, number>;
  titleWords: string[];
  isEnglish: (word: string) => boolean;
}

export interface Network extends Vocabulary {
  matrix(name: string): Matrix;
  linear(name: string): Linear;
  gru(name: string): Gru;
}

export const END = 0;
export const OTHER_WORD = 1;
export const UNKNOWN_ROW = 1;

export function vocabularyOf({ features, titleWords, rareWords }: Omit<Header, "tensors">): Vocabulary {
  const rows = new Map<string, number>();
  features.split("\n").forEach((feature, row) => rows.set(feature, row));
  const rare = `\n${rareWords}\n`;
  return {
    rows,
    titleWords: titleWords.split("\n"),
    isEnglish: (word) => rows.has(`word=${word}`) || rare.includes(`\n${word}\n`),
  };
}

export function rowOf({ rows }: Vocabulary, feature: string): number {
  return rows.get(feature) ?? (feature.startsWith("word=") ? UNKNOWN_ROW : 0);
}

/** Reads a model file in place: the numbers are not copied. `bytes` must start at a multiple of 4 in its buffer. */
export function readNetwork(bytes: Uint8Array): Network {
  const { buffer, byteOffset } = bytes;
  const headerLength = new DataView(buffer, byteOffset).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(bytes.subarray(4, 4 + headerLength))) as Header;
  const layers = new Map<string, Linear>();
  let at = byteOffset + 4 + headerLength;
  for (const { name, rows, columns } of header.tensors) {
    const scales = new Float32Array(buffer, at, rows);
    const bias = new Float32Array(buffer, at + 4 * rows, rows);
    const values = new Int8Array(buffer, at + 8 * rows, rows * columns);
    layers.set(name, { weight: { columns, values, scales }, bias });
    at += rows * (8 + columns);
  }
  const linear = (name: string): Linear => {
    const layer = layers.get(name);
    if (!layer) throw new Error(`The model file has no layer "${name}".`);
    return layer;
  };
  return {
    ...vocabularyOf(header),
    linear,
    matrix: (name) => linear(name).weight,
    gru: (name) => ({ input: linear(`${name}.input`), hidden: linear(`${name}.hidden`) }),
  };
}
