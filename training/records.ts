import { gatherEvidence } from "../src/analysis/evidence.js";
import { inputOf, type Item } from "../src/analysis/network/input.js";
import { OTHER_WORD, rowOf, type Vocabulary } from "../src/analysis/network/weights.js";
import { stemOf } from "../src/analysis/words/split.js";
import { ALL_KINDS } from "../src/convention/kinds.js";
import type { Example } from "./examples.js";

/** The layout that records.py reads. */
const WIDTH = { overview: 32, item: 11 };

const squeezed = (word: string): string => word.replace(/[.-]/g, "");

/** The title in the input's own spelling: `utf 8` becomes `utf-8`, and `xmlstrlen` becomes `xml strlen`. */
export function aligned(title: readonly string[], items: readonly Item[]): string[] {
  const spellings = new Map<string, string[]>();
  items.forEach(({ word }, index) => {
    const next = items[index + 1]?.word;
    if (word && next) spellings.set(squeezed(word + next), [word, next]);
  });
  const forms = items.flatMap(({ word, base }) => [base, word]).filter(Boolean);
  for (const form of forms) spellings.set(squeezed(form), [form]);
  const words: string[] = [];
  for (let at = 0; at < title.length;) {
    const isOneWord = (count: number): boolean =>
      at + count <= title.length && spellings.get(title.slice(at, at + count).join(""))?.length === 1;
    const count = [4, 3, 2].find(isOneWord) ?? 1;
    const text = title.slice(at, (at += count)).join("");
    words.push(...(spellings.get(text) ?? [forms.findLast((form) => stemOf(form) === stemOf(text)) ?? text]));
  }
  return [...new Set(words)];
}

/** One example as the numbers that Python trains on; undefined for one that is left out. */
export function recordOf(
  example: Example,
  vocabulary: Vocabulary,
  notice?: (feature: string) => void,
): number[] | undefined {
  const items = inputOf(gatherEvidence(example.changes, vocabulary.isEnglish));
  const title = aligned(example.title, items);
  // Words are numbered within the example, from 1; 0 is no word.
  const forms = [...new Set(["", ...items.flatMap(({ word, base }) => [word, base])])];
  const copied = title.filter((word) => forms.includes(word)).length;
  if (copied < example.leastCopied * title.length || title.length > 6) return undefined;

  if (notice) items.flatMap(({ features }) => features).forEach(notice);
  const rowsOf = ({ features }: Item, width: number): number[] =>
    Array.from({ length: width }, (_, at) => rowOf(vocabulary, features[at] ?? ""));
  const [overview, ...rest] = items;
  const kinds: unknown[] = [...ALL_KINDS, "none", undefined];
  const step = (word: string): number[] => {
    const [form, listed] = [Math.max(0, forms.indexOf(word)), vocabulary.titleWords.indexOf(word)];
    return [form, listed >= 0 ? listed : form > 0 ? -1 : OTHER_WORD, rowOf(vocabulary, `word=${word}`)];
  };
  return [
    ...[rest.length, title.length, Number(example.style === "author"), kinds.indexOf(example.kind)],
    ...(overview ? rowsOf(overview, WIDTH.overview) : []),
    ...rest.flatMap((item) => [
      ...rowsOf(item, WIDTH.item),
      forms.indexOf(item.word),
      forms.indexOf(item.base),
    ]),
    ...title.flatMap(step),
  ];
}
