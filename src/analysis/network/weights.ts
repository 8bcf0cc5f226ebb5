import type { Gru, Linear, Matrix } from "./layers.js";
import { remembering } from "./remembering.js";

/** The JSON at the start of a model file. docs/training.md describes the format. */
export interface Header {
  /**
   * Sorted lines of a feature, a tab and its row of the embedding. Row 0 is empty. Row 1 is for any word without a
   * vector of its own, so a real but rare word is listed with that.
   */
  features: string;
  rowCount: number;
  /** What a title may hold without the input holding it. The first two stand for its end and for any other word. */
  titleWords: string[];
  tensors: { name: string; rows: number; columns: number }[];
}

export interface Vocabulary {
  findRow: (feature: string) => number | undefined;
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

/** A binary search, because a run looks up a few hundred of the lines, and a Map of all would take longer to build. */
function searchLines(lines: string, feature: string): number | undefined {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const start = lines.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
    const tab = lines.indexOf("\t", start);
    const end = lines.indexOf("\n", tab);
    const found = lines.slice(start, tab);
    if (found === feature) return Number(lines.slice(tab + 1, end));
    if (found < feature) low = end + 1;
    else high = start;
  }
  return undefined;
}

export function vocabularyOf(findRow: Vocabulary["findRow"], titleWords: string[]): Vocabulary {
  return { findRow, titleWords, isEnglish: (word) => findRow(`word=${word}`) !== undefined };
}

export function rowOf({ findRow }: Vocabulary, feature: string): number {
  return findRow(feature) ?? (feature.startsWith("word=") ? UNKNOWN_ROW : 0);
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
    ...vocabularyOf(
      remembering((feature) => searchLines(header.features, feature)),
      header.titleWords,
    ),
    linear,
    matrix: (name) => linear(name).weight,
    gru: (name) => ({ input: linear(`${name}.input`), hidden: linear(`${name}.hidden`) }),
  };
}
