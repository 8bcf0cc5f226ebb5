import { filesToRead, type Knowledge } from "../../analysis/analyze.js";
import type { Changes } from "../../analysis/changes.js";
import { type Habit, learnHabit } from "../../convention/habit.js";
import { readName } from "../../convention/read-name.js";
import { NewBranchError } from "../../errors.js";
import { type BranchWork, readBranchWork } from "../../git/branch-work.js";
import { quoted } from "../../text/printable.js";
import { learnTicketKeys } from "../../tickets/ids.js";
import type { Context } from "../context.js";
import { shippedNetwork } from "../network.js";
import type { TargetBranch } from "../target-branch.js";

/** The evidence for a name. It may hold no changes. */
export interface Work extends BranchWork {
  changes: Changes;
  knowledge: Knowledge;
  habit?: Habit;
}

export function hasChanges({ commitCount, files }: Work): boolean {
  return commitCount > 0 || files.length > 0;
}

export function noChanges({ branch }: TargetBranch, { base }: Work): NewBranchError {
  if (base.label === branch.name) {
    const message = `${quoted(branch.name)} has no uncommitted changes, and no remote copy to compare its commits with.`;
    return new NewBranchError(
      "no-changes",
      message,
      "To name its last commit, add --base HEAD~1. To name new work, use --task.",
    );
  }
  const hint = "Make a change first, describe it with --task, or compare with another --base.";
  return new NewBranchError(
    "no-changes",
    `${quoted(branch.name)} has no changes against ${base.label}.`,
    hint,
  );
}

export async function gatherWork(context: Context, target: TargetBranch, baseFlag?: string): Promise<Work> {
  const { convention, source, overrides } = context;
  const work = await readBranchWork({
    ...target,
    flag: baseFlag,
    configured: convention.config.base,
    publishedAs: target.publication?.names ?? [],
  });
  const { commits, bodies, files, recent } = work;
  const knowledge = { network: shippedNetwork(), ticketKeys: learnTicketKeys(recent, convention.config) };
  const changes: Changes = { commits, bodies, files, patches: [] };
  const { title } = readName(target.branch.name, convention, { isInWork: (word) => !/\d/.test(word) });
  changes.patches = await work.readPatches(filesToRead(changes, knowledge, title));
  const hasConfig = source !== null || Object.keys(overrides).some((key) => key !== "maxLength");
  return { ...work, changes, knowledge, habit: hasConfig ? undefined : learnHabit(recent) };
}
