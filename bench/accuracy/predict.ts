import { analyze, type AnalysisOptions, filesToRead } from "../../src/analysis/analyze.js";
import type { Changes } from "../../src/analysis/changes.js";
import type { Network } from "../../src/analysis/network/weights.js";
import { learnHabit } from "../../src/convention/habit.js";
import { ALL_KINDS } from "../../src/convention/kinds.js";
import type { Case } from "./corpus.js";
import type { Prediction } from "./score.js";

/** One spelling a kind, so that an answer can be compared with a case's type as it is. */
export const TYPES = ALL_KINDS.map((value) => ({ value }));

/** What the analysis knows of a case besides its changes. It never sees the name that the author chose. */
export function analysisOptionsOf({ recentBranches = [] }: Case, network: Network): AnalysisOptions {
  return { network, types: TYPES, habit: learnHabit({ branches: recentBranches, subjects: [] }) };
}

/** The changes with only the patches that the command would read. */
export function asRead(changes: Changes, network: Network): Changes {
  const bare = { ...changes, patches: [] };
  return filesToRead(bare, { network }).length > 0 ? changes : bare;
}

export function predict(each: Case, changes: Changes, network: Network): Prediction {
  const { type, title, confidence, titleConfidence } = analyze(
    asRead(changes, network),
    analysisOptionsOf(each, network),
  );
  return { type, title, confidence, titleConfidence };
}
