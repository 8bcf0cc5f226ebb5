import { analyze } from "../analysis/analyze.js";
import { NewBranchError } from "../errors.js";
import type { Context } from "./context.js";
import { unattended } from "./interaction.js";
import { shippedNetwork } from "./network.js";
import { analyzeToFit } from "./suggest/naming.js";
import { prepare } from "./suggest/prepare.js";
import { openTargetBranch } from "./target-branch.js";

/** The type of a local branch's work; undefined where it has none, or it cannot be read. */
export async function typeOfWork(context: Context, branch: string): Promise<string | undefined> {
  try {
    const silent = { ...context, ui: unattended() };
    const { naming } = await prepare(silent, await openTargetBranch(silent, branch), {});
    return analyzeToFit(naming).type;
  } catch (error) {
    if (error instanceof NewBranchError) return undefined;
    throw error;
  }
}

export function typeOfWords({ convention: { types, config } }: Context, words: string): string {
  const changes = { commits: words ? [words.replaceAll("-", " ")] : [], files: [], patches: [] };
  return analyze(changes, { network: shippedNetwork(), types, defaultType: config.defaultType }).type;
}
