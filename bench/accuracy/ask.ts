import { filesToExcerpt } from "../../src/ai/excerpt.js";
import type { Network } from "../../src/analysis/network/weights.js";
import { refine, type Provider } from "../../src/ai/refine.js";
import type { Changes } from "../../src/analysis/changes.js";
import { PRESETS } from "../../src/convention/presets.js";
import type { Case } from "./corpus.js";
import { analysisOptionsOf } from "./predict.js";
import type { Prediction } from "./score.js";

export interface Model {
  provider: Provider;
  /** Sends an excerpt of the diff, where there is a clone to read it from. */
  withDiff: boolean;
}

/** The model's name for one case, asked for as `suggest --ai` does. */
export async function askModel(
  each: Case,
  changes: Changes,
  { provider, withDiff }: Model,
  network: Network,
): Promise<{ predicted: Prediction } | { failure: string }> {
  const sent = withDiff ? filesToExcerpt(changes.files) : [];
  const patches = changes.patches.filter((patch) => sent.some(({ path }) => path === patch.path));
  const options = analysisOptionsOf(each, network);
  const { pattern } = PRESETS.default;
  const question = { changes: { ...changes, patches }, options, pattern };
  const answer = await refine(question, provider);
  if ("failure" in answer) return answer;
  return { predicted: { type: answer.type, title: answer.title } };
}
