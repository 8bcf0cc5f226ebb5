import type { Network } from "../../src/analysis/network/weights.js";
import { askModel, type Model } from "./ask.js";
import { baseline } from "./baseline.js";
import { runCommand } from "./command.js";
import type { Case } from "./corpus.js";
import { predict } from "./predict.js";
import { cloneOf, type Clones, recorded, replay, withoutMessages } from "./replay.js";
import type { Prediction } from "./score.js";

export interface Result {
  expected: Case;
  predicted: Prediction;
  /** Why the model's answer was not used. The offline name then stands, as it does in the command. */
  failure?: string;
}

export interface EvaluateOptions extends Clones {
  network: Network;
  /** Replaces every commit message by "wip". */
  wip?: boolean;
  /** In place of the analysis: the baseline, or the path of a built command. */
  baseline?: boolean;
  command?: string;
  model?: Model;
}

async function resultFor(each: Case, options: EvaluateOptions): Promise<Result | undefined> {
  const { clones, command, network, model, wip } = options;
  const clone = cloneOf(each, options);
  if (clones && !clone) throw new Error(`There is no clone of ${each.repo}. Check --clones.`);
  if (command) {
    if (!clone) throw new Error("--command needs --clones.");
    const predicted = runCommand(command, clone, each, wip);
    return predicted && { expected: each, predicted };
  }
  const real = clones ? await replay(each, options) : recorded(each);
  if (!real) return undefined;
  const changes = wip ? withoutMessages(real) : real;
  const predicted = options.baseline ? baseline(changes) : predict(each, changes, network);
  return { expected: each, predicted, ...(model && (await askModel(each, changes, model, network))) };
}

/** Leaves out a case that its clone lacks. */
export async function evaluate(cases: readonly Case[], options: EvaluateOptions): Promise<Result[]> {
  const results: Result[] = [];
  for (const each of cases) {
    const result = await resultFor(each, options);
    if (result) results.push(result);
  }
  return results;
}
