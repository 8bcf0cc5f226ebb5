import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { messageOf, NewBranchError } from "../../errors.js";
import { readBranches } from "../../git/branches.js";
import { readConfig } from "../../git/config.js";
import { verifyNotHeld } from "../../git/head.js";
import { withRenameLock } from "../../git/lock.js";
import type { Git } from "../../git/run.js";
import { quoted } from "../../text/printable.js";
import type { TargetBranch } from "../target-branch.js";
import { historyKey, type Rename, storeArguments } from "../../git/rename-record.js";
import type { Plan, Step } from "./plan.js";
import { push, type PushFailure, reversed } from "./push.js";

/** The plan was made before the lock was held, and perhaps before a long look at the question. */
async function verifyStillValid({ repository, branch }: TargetBranch, plan: Plan): Promise<void> {
  const branches = await readBranches(repository);
  const config = readConfig(repository.git);
  const key = historyKey(branch.name);
  if (!branches.find(branch.name) || config.get(key) !== repository.config.get(key)) {
    const message = `Another process renamed or deleted ${quoted(branch.name)} just now.`;
    throw new NewBranchError(
      "operation-in-progress",
      message,
      "Look at `git branch`, then run the command again.",
    );
  }
  const locals = branches.all.filter(({ name, remote }) => remote === undefined && name !== branch.name);
  const obstacle = plan.to === plan.from ? undefined : obstacleTo(plan.to, locals);
  if (obstacle) throw nameTaken(plan.to, obstacle);
  verifyNotHeld(repository, branch.name);
}

/** Runs the pushes. When one is refused, those before it are taken back. */
async function runPushes(git: Git, steps: readonly Step[]): Promise<PushFailure | undefined> {
  const [step, ...rest] = steps.filter((any) => "updates" in any);
  if (!step) return undefined;
  const failure = await push(git, step.remote, step.updates);
  if (failure)
    return { ...failure, refusal: `The push to ${step.remote.name} failed:\n  ${failure.refusal}` };
  const later = await runPushes(git, rest);
  if (!later?.untouched) return later;
  return { ...later, untouched: !(await push(git, step.remote, reversed(step.updates))) };
}

function stoppedPartWay(
  { action }: Plan,
  code: "git-failed" | "remote-rejected",
  problem: string,
): NewBranchError {
  const otherwise = action === "rename" ? ", or `new-branch undo` to go back" : "";
  const hint = `No commit is lost, but the ${action} may be partly done. Run the command again to finish it${otherwise}.`;
  return new NewBranchError(code, problem, hint);
}

/** Carries out a plan. The record is written first and settled last, so a run cut off anywhere can be finished. */
export async function runPlan(target: TargetBranch, plan: Plan): Promise<void> {
  const { repository, history } = target;
  const { git } = repository;
  let stored = history;
  const store = async (branch: string, renames: Rename[]): Promise<void> => {
    if (JSON.stringify(renames) !== JSON.stringify(stored)) await git.run(storeArguments(branch, renames));
    stored = renames;
  };

  await withRenameLock(repository, async () => {
    await verifyStillValid(target, plan);
    await store(plan.from, plan.during);
    const failure = await runPushes(git, plan.steps);
    if (failure && !failure.untouched) throw stoppedPartWay(plan, "remote-rejected", failure.refusal);
    if (failure) {
      await store(plan.from, history);
      const hint = "Nothing changed on either side. Fix the cause and run the command again.";
      throw new NewBranchError("remote-rejected", failure.refusal, hint);
    }
    try {
      for (const step of plan.steps) if ("args" in step) await git.run(step.args);
      const now = await readBranches(repository);
      if (!now.find(plan.to) || (plan.from !== plan.to && now.find(plan.from))) {
        throw new Error(`git reported success, but the branch is not called ${quoted(plan.to)}.`);
      }
      await store(plan.to, plan.after);
    } catch (error) {
      const isLocal = plan.steps.every((step) => "args" in step) && plan.from !== plan.to;
      const isUntouched = isLocal && (await readBranches(repository).catch(() => undefined))?.find(plan.from);
      if (!isUntouched) throw stoppedPartWay(plan, "git-failed", messageOf(error));
      await store(plan.from, history);
      throw error;
    }
  });
}
