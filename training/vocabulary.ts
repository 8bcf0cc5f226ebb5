import type { Case } from "../bench/accuracy/corpus.js";
import { type Header, UNKNOWN_ROW, type Vocabulary, vocabularyOf } from "../src/analysis/network/weights.js";
import { asciiOf, splitWords } from "../src/analysis/words/split.js";
import { tokenize } from "../src/analysis/words/tokens.js";
import type { Written } from "./data.js";

/** How many repositories must use a word for it to get a vector, and to count as a real word. */
const REPOSITORIES = { vector: 8, real: 2 };
/** A multiple of 4, as every layer's size is. */
const TITLE_WORDS = 560;
/** Two uses in written examples count as one repository. */
const WRITTEN_SHARE = 0.5;

function add(counts: Map<string, number>, keys: Iterable<string>, amount = 1): void {
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + amount);
}

const atLeast = (counts: Map<string, number>, least: number): string[] =>
  [...counts].flatMap(([key, count]) => (count >= least ? [key] : [])).sort();

const wordsIn = (lines: string[]): string[] => tokenize(asciiOf(lines.join(" "))).map(({ text }) => text);

/** A vocabulary that is still being made. */
export interface OpenVocabulary extends Vocabulary {
  /** Gives a row to a feature with few possible values, when it is first seen. */
  notice: (feature: string) => void;
  header(): Omit<Header, "tensors">;
}

function openVocabulary(features: string[], rareWords: string[], titleWords: string[]): OpenVocabulary {
  let rowCount = UNKNOWN_ROW + 1;
  const rows = new Map(rareWords.map((feature) => [feature, UNKNOWN_ROW]));
  for (const feature of features) rows.set(feature, rowCount++);
  const lines = (): string[] =>
    [...rows.keys()].sort().map((feature) => `${feature}\t${rows.get(feature)}\n`);
  return {
    ...vocabularyOf((feature) => rows.get(feature), titleWords),
    notice(feature) {
      if (!rows.has(feature) && !/^(?:word|extension)=|^ending=[a-z]{1,3}$/.test(feature))
        rows.set(feature, rowCount++);
    },
    header: () => ({ features: lines().join(""), rowCount, titleWords }),
  };
}

/** The words, endings and extensions that many repositories share, so that nothing is learned of a single one. */
export function chooseVocabulary(cases: readonly Case[], written: readonly Written[]): OpenVocabulary {
  const byRepository = new Map<string, Set<string>>();
  const broughtIn = new Map<string, number>();
  for (const { repo, commits, files, reference, requestTitle = "" } of cases) {
    const used = byRepository.get(repo) ?? new Set();
    byRepository.set(repo, used);
    const words = wordsIn(commits);
    const title = reference?.title.split("-") ?? [];
    for (const word of [...words, ...title, ...wordsIn([requestTitle])]) used.add(`word=${word}`);
    for (const { path } of files.slice(0, 4)) used.add(`extension=${/\.(\w+)$/.exec(path)?.[1] ?? ""}`);
    const inPaths = title.length > 0 ? files.slice(0, 8).flatMap(({ path }) => splitWords(path)) : [];
    add(
      broughtIn,
      title.filter((word) => /^[a-z]+$/.test(word) && !words.includes(word) && !inPaths.includes(word)),
    );
  }
  const uses = new Map<string, number>();
  for (const used of byRepository.values()) add(uses, used);
  const inWritten = written.flatMap(({ changes }) => wordsIn(changes.commits).map((word) => `word=${word}`));
  add(uses, inWritten, WRITTEN_SHARE);

  const common = new Set(
    atLeast(uses, REPOSITORIES.vector).filter((feature) => !/^word=v?\d[\d.]{2}/.test(feature)),
  );
  const real = [...new Set([...atLeast(uses, REPOSITORIES.real), ...inWritten])].filter((feature) =>
    /^word=[a-z]+$/.test(feature),
  );
  const endings = new Map<string, number>();
  add(
    endings,
    real.map((feature) => `ending=${feature.slice(5).slice(-3)}`),
  );
  const titleWords = [...broughtIn]
    .filter(([word]) => common.has(`word=${word}`))
    .sort((a, b) => b[1] - a[1]);
  return openVocabulary(
    [...common, ...atLeast(endings, 6)],
    real.filter((feature) => !common.has(feature)),
    ["<end>", "<other>", ...titleWords.map(([word]) => word)].slice(0, TITLE_WORDS),
  );
}
