import { filesToRead } from "../../analysis/analyze.js";
import type { Changes } from "../../analysis/changes.js";
import { type Habit, learnHabit } from "../../convention/habit.js";
import { NewBranchError } from "../../errors.js";
import { type BranchWork, readBranchWork } from "../../git/branch-work.js";
import { quoted } from "../../text/printable.js";
import type { Context } from "../context.js";
import type { TargetBranch } from "../target-branch.js";

/** The evidence for a name. */
export interface Work extends BranchWork {
  changes: Changes;
  habit?: Habit;
}

export async function gatherWork(context: Context, target: TargetBranch, baseFlag?: string): Promise<Work> {
  const work = await readBranchWork({
    ...target,
    flag: baseFlag,
    configured: context.convention.config.base,
    publishedAs: target.publication?.names ?? [],
  });
  const { base, commits, commitCount, files, recent } = work;
  if (commitCount === 0 && files.length === 0) {
    const message = `${quoted(target.branch.name)} has no changes against ${base.label}.`;
    const hint = "Make a change first, compare with another --base, or give both --type and --title.";
    throw new NewBranchError("no-changes", message, hint);
  }
  const changes: Changes = { commits, files, patches: [] };
  changes.patches = await work.readPatches(filesToRead(changes));
  const hasConfig =
    context.source !== null || Object.keys(context.overrides).some((key) => key !== "maxLength");
  return { ...work, changes, habit: hasConfig ? undefined : learnHabit(recent) };
}
