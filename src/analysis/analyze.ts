import type { Habit } from "../convention/habit.js";
import { kindOf } from "../convention/kinds.js";
import type { Changes, FileChange } from "./changes.js";
import { readCommits } from "./commits/commits.js";
import { isBookkeeping } from "./commits/subject.js";
import { gatherEvidence, needsDiff } from "./evidence.js";
import { tellingFiles } from "./files.js";
import { WEIGHTS, type Weights } from "./model/weights.js";
import { findScope } from "./scope.js";
import { findTicketId } from "../tickets/ids.js";
import { chooseTitle, type TitleChoice } from "./title/choose.js";
import { repeatsType } from "./title/phrases.js";
import { chooseType, type TypeChoice } from "./type/choose.js";
import { stripAccents } from "./words/split.js";
import { wordOf } from "./words/word.js";

export interface AnalysisOptions {
  /** The convention's types, preferred spelling first. `paths` are globs that mark a change as that type. */
  types: readonly { value: string; label?: string; paths?: readonly string[] }[];
  /** The last resort. */
  defaultType?: string;
  /** Already decided: returned as it is. */
  type?: string;
  /** The title's budget; when absent, the habit's, else 20. */
  titleMaxLength?: number;
  /** A further bound on the title, so that the whole name fits. */
  titleLimit?: number;
  habit?: Habit;
  /** What the branch's present name says. */
  current?: { type?: string; title?: string; id?: string };
  /** Transliterates. Without it, accents are stripped and other scripts dropped. */
  toAscii?: (text: string) => string;
}

export interface Analysis {
  type: string;
  /** Lower-case ASCII words joined by hyphens. A version keeps its dots. */
  title: string;
  id: string | null;
  scope: string | null;
  /** The chance that the author would choose this type. */
  confidence: number;
  /** The chance that the name would be accepted as it is. */
  titleConfidence: number;
  reason: string;
  alternatives: { type: string; title: string }[];
}

const DEFAULT_BUDGET = 20;
const MOST_ALTERNATIVES = 3;

const TITLE_SOURCES: Record<TitleChoice["source"], string> = {
  commits: "",
  name: "the title comes from the branch's name",
  diff: "the title comes from the changed files",
};

/** What the repository's habit changed about the name. */
function habitNotes(
  type: string,
  title: string,
  { habit, types, titleMaxLength }: AnalysisOptions,
): string[] {
  const kind = kindOf(type);
  const preferred = types.find(({ value }) => kindOf(value) === kind)?.value;
  const isRespelled = kind && habit?.spellings[kind] === type && type !== preferred;
  const isLonger = titleMaxLength === undefined && habit?.titleBudget && title.length > DEFAULT_BUDGET;
  const notes = [
    isRespelled && `spell it "${type}"`,
    isLonger && `have titles of up to ${habit.titleBudget} characters`,
  ];
  return notes.filter((note) => typeof note === "string");
}

function explain(type: TypeChoice, title: TitleChoice, options: AnalysisOptions): string {
  const first = [type.reason, TITLE_SOURCES[title.source]].filter(Boolean).join("; ");
  const notes = habitNotes(type.type, title.title, options);
  return notes.length > 0 ? `${first}. Recent branches ${notes.join(" and ")}.` : `${first}.`;
}

function findId({ commits }: Changes): string | null {
  for (const subject of commits) {
    const id = isBookkeeping(subject) ? null : findTicketId(subject);
    if (id) return id;
  }
  return null;
}

/** The most characters that a title may have. */
export function titleBudgetOf({ titleMaxLength, habit, titleLimit = Infinity }: AnalysisOptions): number {
  return Math.min(titleMaxLength ?? habit?.titleBudget ?? DEFAULT_BUDGET, titleLimit);
}

/**
 * Names the work on a branch. Giving its result back as `current` gives the same type, title and id.
 * `weights` is for the benchmark, which holds repositories out of training.
 */
export function analyze(changes: Changes, options: AnalysisOptions, weights: Weights = WEIGHTS): Analysis {
  const { types, defaultType, habit, current, toAscii = stripAccents } = options;
  const evidence = gatherEvidence(changes, habit, toAscii);
  const budget = titleBudgetOf(options);
  const currentTitle = current?.title && toAscii(current.title);
  const titleFor = (type: string): TitleChoice =>
    chooseTitle(evidence, { type, budget, current: currentTitle }, weights);

  const type: TypeChoice =
    options.type === undefined
      ? chooseType(evidence, { types, defaultType, current: current?.type }, weights)
      : { type: options.type, confidence: 1, reason: "The type was given" };
  const title = titleFor(type.type);
  const alternatives = title.others.map((other) => ({ type: type.type, title: other }));
  if (type.runnerUp) {
    const other = { type: type.runnerUp, kind: kindOf(type.runnerUp) };
    const repeats = title.title.split("-").some((word) => repeatsType(wordOf(word), other));
    alternatives.unshift({ type: other.type, title: (repeats ? titleFor(other.type) : title).title });
  }

  return {
    type: type.type,
    title: title.title,
    id: current?.id ?? findId(changes),
    scope: findScope(evidence),
    confidence: type.confidence,
    titleConfidence: type.confidence,
    reason: explain(type, title, options),
    alternatives: alternatives.slice(0, MOST_ALTERNATIVES),
  };
}

/** The files whose patch the analysis wants, most telling first; none when the commits suffice. */
export function filesToRead(changes: Changes): FileChange[] {
  // Any transliteration will do here: only whether a word is left matters.
  const commits = readCommits(changes.commits, () => "word");
  return needsDiff(commits) ? tellingFiles(changes.files) : [];
}
