// Turns evidence into the sequence that the network reads. After a change here, train again.
import { cleanLine, type Commit } from "../commits.js";
import type { PhraseSource, Usage } from "../diff/diff.js";
import { CODE_WORDS } from "../diff/lines.js";
import type { Evidence } from "../evidence.js";
import type { WeighedFile } from "../files.js";
import { GENERIC_PLACES, pathWords } from "../paths.js";
import { asciiOf, baseFormOf, stemOf } from "../words/split.js";
import { isWord, type Token, tokenize } from "../words/tokens.js";
import { isSpecific } from "../words/vague.js";

/** One step of the sequence. */
export interface Item {
  /** The word that a title may copy from here, and its base form where that differs. Empty for none. */
  word: string;
  base: string;
  /** Each names a learned vector; the network reads their sum. A word's first two are the word and its base form. */
  features: string[];
}

/** A run of tokens from one place, and what is known about that place. */
interface Segment {
  source: string;
  tokens: Token[];
  about?: string[];
}

const MOST = { commits: 8, commitTokens: 72, lineTokens: 32, files: 4, changedWords: 12, phraseTokens: 12 };
const MOST_PHRASES: Record<PhraseSource, number> = {
  changelog: 1,
  heading: 2,
  declared: 4,
  undeclared: 2,
  enclosing: 2,
  "test-name": 2,
  comment: 1,
};

/** 0, 1, 2–3, 4–7 and so on. */
const scale = (count: number, most = 10): number => Math.min(most, Math.ceil(Math.log2(1 + count)));
/** 0 for none, 5 for all. */
const fifths = (share = 0): number => (share > 0.999 ? 5 : Math.ceil(share * 4));
const tokensOf = (words: readonly string[]): Token[] => tokenize(words.join("-"));

function commitSegments({ commits }: Evidence): Segment[] {
  const text = ({ tokens }: Commit): string => tokens.map((token) => token.text).join(" ");
  const distinct = [...new Map(commits.map((commit) => [text(commit), commit])).values()];
  const telling = distinct.filter(({ specific }) => specific.length > 0);
  const chosen = distinct.length > 5 && telling.length > 0 ? telling : distinct;
  chosen.splice(MOST.commits - 1, Math.max(0, chosen.length - MOST.commits));
  let room = MOST.commitTokens;
  return chosen.flatMap(({ tokens }, index) => {
    const kept = room > 0 ? tokens.slice(0, MOST.lineTokens) : [];
    room -= kept.length;
    return kept.length > 0 ? [{ source: `commit${index}`, tokens: kept }] : [];
  });
}

function fileSegment(file: WeighedFile, index: number, folderCount: number): Segment {
  const { name, folders } = pathWords(file.path);
  const named = folders.filter((words) => words.some((word) => !GENERIC_PLACES.has(word)));
  const parts = [...named.slice(0, folderCount).reverse(), name].map((words) => words.slice(0, 5).join("-"));
  const about = [
    `kind=${file.kind}`,
    `status=${file.special ?? file.status}`,
    `plus=${scale(file.added)}`,
    `minus=${scale(file.deleted)}`,
    `weight=${fifths(file.weight)}`,
    `extension=${/\.(\w+)$/.exec(file.path)?.[1] ?? ""}`,
  ];
  return { source: `file${index}`, tokens: tokenize(parts.join("/")), about };
}

/** The words that the change brings in or takes out the most. */
function changedWords({ diff, lexicon }: Evidence): Token[] {
  const novelty = ({ added, deleted, context }: Usage): number =>
    (Math.max(added - deleted, (deleted - added) * 0.7) + added * 0.1) / (1 + 0.3 * context);
  const words = [...diff.usage.values()]
    .filter(({ word, added, deleted }) => added + deleted > 0 && word.length > 2 && lexicon.isEnglish(word))
    .filter(({ word }) => isSpecific(word) && !CODE_WORDS.has(word))
    .sort((a, b) => novelty(b) - novelty(a));
  return words.slice(0, MOST.changedWords).flatMap(({ word }) => tokensOf([word]));
}

/** What speaks where the subjects do not: the first body, and the diff's names, prose and words. */
function diffSegments(evidence: Evidence): Segment[] {
  const { commits, diff, lexicon } = evidence;
  const prose = (text: string, most: number): Token[] => {
    const tokens = tokenize(asciiOf(cleanLine(text, lexicon)));
    const unknown = tokens.filter(({ text, shape }) => shape === "lower" && !lexicon.isEnglish(text));
    return unknown.length > 1 && unknown.length * 3 > tokens.length ? [] : tokens.slice(0, most);
  };
  const bodies = commits
    .map(({ body }) => body.replace(/^[\w-]+-(?:by|id): .*/gim, "").trim())
    .filter(Boolean);
  const segments: Segment[] = [{ source: "body", tokens: prose(bodies[0] ?? "", MOST.lineTokens) }];
  for (const [source, most] of Object.entries(MOST_PHRASES)) {
    const texts = new Set(diff.phrases.filter((phrase) => phrase.source === source).map(({ text }) => text));
    for (const text of [...texts].slice(0, most))
      segments.push({ source, tokens: prose(text, MOST.phraseTokens) });
  }
  return [...segments, { source: "changed", tokens: changedWords(evidence) }];
}

/** The branch as a whole: its size, the kinds of its files, and what its lines do. */
function overview({ commits, files, diff, saysLittle }: Evidence): string[] {
  const shares = new Map<string, number>();
  let [added, deleted] = [0, 0];
  for (const file of files) {
    for (const key of [file.kind, file.status]) shares.set(key, (shares.get(key) ?? 0) + file.weight);
    if (file.kind === "code") [added, deleted] = [added + file.added, deleted + file.deleted];
  }
  const shape = saysLittle ? diff.shape : undefined;
  return [
    `commits=${scale(commits.length, 4)}`,
    `files=${scale(files.length, 6)}`,
    `code-plus=${scale(added)}`,
    `code-minus=${scale(deleted)}`,
    `growth=${added + deleted > 0 ? Math.round((8 * added) / (added + deleted)) : "none"}`,
    ...[...shares].map(([key, share]) => `${key}-share=${fifths(share)}`),
    ...Object.entries(shape ?? {}).map(([key, value]) => `${key}=${fifths(Number(value))}`),
  ];
}

export function inputOf(evidence: Evidence): Item[] {
  const { commits, files, paths, diff, lexicon, saysLittle, form } = evidence;
  const segments = [
    ...(form ? [{ source: "commit0", tokens: tokenize(form.subject) }] : commitSegments(evidence)),
    ...files.slice(0, MOST.files).map((file, index) => fileSegment(file, index, saysLittle ? 2 : 1)),
    ...(saysLittle && !form ? diffSegments(evidence) : []),
  ].filter(({ tokens, about }) => about ?? tokens.length > 0);
  const stemsOfCommits = commits.map(({ tokens }) => new Set(tokens.map(({ text }) => stemOf(text))));

  const itemOf = (token: Token, position: number, source: string): Item => {
    const { text, shape, glue } = token;
    const stem = stemOf(text);
    const base = baseFormOf(text, lexicon.isEnglish) ?? "";
    const inPaths = paths.get(stem);
    const use = saysLittle ? diff.usage.get(stem) : undefined;
    const features = [
      `word=${text}`,
      `word=${base || text}`,
      `ending=${/^[a-z]+$/.test(text) ? text.slice(-3) : shape}`,
      `shape=${shape}${glue}`,
      `length=${Math.min(text.length >> 1, 7)}${lexicon.isEnglish(text) ? "" : "?"}`,
      `in=${source}`,
      `position=${position < 8 ? position : 4 + scale(position)}`,
      `in-names=${fifths(inPaths?.name)},${fifths(inPaths?.fresh)}`,
      `in-folders=${fifths(inPaths?.folder)},${scale(inPaths?.files ?? 0, 3)}`,
      `in-commits=${scale(stemsOfCommits.filter((stems) => stems.has(stem)).length, 3)},${scale(commits.length, 3)}`,
      ...(use ? [`in-diff=${scale(use.added, 4)},${scale(use.deleted, 3)},${scale(use.context, 2)}`] : []),
    ];
    return { word: isWord(token) && text.length <= 24 ? text : "", base, features };
  };
  const marker = (features: string[]): Item => ({ word: "", base: "", features });
  return [
    marker(overview(evidence)),
    ...segments.flatMap(({ source, tokens, about = [] }) => [
      marker([`start=${source}`, ...about]),
      ...tokens.map((token, position) => itemOf(token, position, source)),
    ]),
  ];
}
