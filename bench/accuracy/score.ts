import type { Case } from "./corpus.js";

export interface Prediction {
  type: string;
  title: string;
  confidence?: number;
  titleConfidence?: number;
}

export interface Outcome {
  expected: Pick<Case, "type" | "description" | "commits">;
  predicted: Prediction;
}

export interface Figures {
  cases: number;
  /** Share of typed cases that got the author's type. */
  type: number;
  /** The same, where no commit has a Conventional Commits prefix. */
  typeWithoutPrefixes: number;
  /** Mean F1 over the types that authors chose at least 10 times. */
  typeMacroF1: number;
  /** Mean overlap of the title's words with the author's. */
  titleF1: number;
  titleLength: number;
  /** Share of typed cases with a confidence of 0.8 or more, and how many of those are right. */
  confident: number;
  typeWhenConfident: number;
}

const UNSCORED = new Set(
  `a an the and or of to in on for with from by at as is be it add adds added adding fix fixes fixed fixing feat
  feature bug bugfix chore issue gh noid`.split(/\s+/),
);
const PREFIXED =
  /^[^\p{L}\p{N}_]*(?:feat|fix|docs?|chore|ci|tests?|refactor|perf|build|style)(?:\(.*?\))?!?:/iu;
const FEWEST_FOR_MACRO = 10;

/** The stems that count in a title: no filler, numbers or single letters. */
function scoredWords(title: string): Set<string> {
  const words = title
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word.length > 1 && !UNSCORED.has(word));
  return new Set(words.map((word) => (word.length > 3 ? word.replace(/(?:ing|ed|es|s|e)$/, "") : word)));
}

export function titleOverlap(suggested: string, chosen: string): number {
  const [ours, theirs] = [scoredWords(suggested), scoredWords(chosen)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return shared && (2 * shared) / (ours.size + theirs.size);
}

function mean<T>(items: readonly T[], valueOf: (item: T) => number | boolean): number {
  const sum = items.reduce((total, item) => total + Number(valueOf(item)), 0);
  return Number((sum / Math.max(1, items.length)).toFixed(3));
}

function isRight({ expected, predicted }: Outcome): boolean {
  return expected.type === predicted.type;
}

function macroF1(typed: readonly Outcome[]): number {
  const tallies = [...new Set(typed.map(({ expected }) => expected.type))].map((type) => {
    const chosen = typed.filter(({ expected }) => expected.type === type);
    const said = typed.filter(({ predicted }) => predicted.type === type);
    return { chosen: chosen.length, said: said.length, right: chosen.filter(isRight).length };
  });
  const common = tallies.filter(({ chosen }) => chosen >= FEWEST_FOR_MACRO);
  return mean(common, ({ chosen, said, right }) => (2 * right) / (chosen + said));
}

export function score(outcomes: readonly Outcome[]): Figures {
  const typed = outcomes.filter(({ expected }) => expected.type);
  const bare = typed.filter(({ expected }) => !expected.commits.some((subject) => PREFIXED.test(subject)));
  const isConfident = ({ predicted }: Outcome): boolean => (predicted.confidence ?? 0) >= 0.8;
  return {
    cases: outcomes.length,
    type: mean(typed, isRight),
    typeWithoutPrefixes: mean(bare, isRight),
    typeMacroF1: macroF1(typed),
    titleF1: mean(outcomes, ({ expected, predicted }) => titleOverlap(predicted.title, expected.description)),
    titleLength: Number(mean(outcomes, ({ predicted }) => predicted.title.length).toFixed(1)),
    confident: mean(typed, isConfident),
    typeWhenConfident: mean(typed.filter(isConfident), isRight),
  };
}
