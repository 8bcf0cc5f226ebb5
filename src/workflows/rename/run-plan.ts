import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { messageOf, NewBranchError } from "../../errors.js";
import { readBranches } from "../../git/branches.js";
import { readConfig } from "../../git/config.js";
import { currentBranchName, verifyNotHeld } from "../../git/head.js";
import { withRenameLock } from "../../git/lock.js";
import { historyKey, type Rename, storeArguments } from "../../git/rename-record.js";
import { quoted } from "../../text/printable.js";
import { shellCommand } from "../../text/shell.js";
import type { TargetBranch } from "../target-branch.js";
import type { Plan } from "./plan.js";
import type { RenameContext } from "./rename-context.js";
import { runRemoteSteps } from "./run-remote.js";
import { gitArgumentsOf } from "./steps.js";

/** The local branches and aliases as they are now. A branch without commits has no ref, only HEAD. */
async function readLocalNames({
  repository,
  branch,
}: TargetBranch): Promise<{ names: string[]; aliases: Map<string, string> }> {
  const { all, aliases } = await readBranches(repository);
  const unborn = branch.sha ? undefined : await currentBranchName(repository.git);
  const names = all.filter(({ remote }) => remote === undefined).map(({ name }) => name);
  return { names: unborn === undefined ? names : [...names, unborn], aliases };
}

/** The plan was made before the lock was held, and perhaps before a long look at the question. */
async function verifyStillValid(target: TargetBranch, { from, to }: Plan): Promise<void> {
  const { repository } = target;
  const { names, aliases } = await readLocalNames(target);
  const key = historyKey(from);
  if (!names.includes(from) || readConfig(repository.git).get(key) !== repository.config.get(key)) {
    const message = `Another process renamed or deleted ${quoted(from)} just now.`;
    throw new NewBranchError(
      "operation-in-progress",
      message,
      "Look at `git branch`, then run the command again.",
    );
  }
  if (aliases.get(to) === from) aliases.delete(to);
  const others = [...names, ...aliases.keys()].filter((name) => name !== from).map((name) => ({ name }));
  const obstacle = to === from ? undefined : obstacleTo(to, others);
  if (obstacle) throw nameTaken(to, obstacle);
  verifyNotHeld(repository, from);
}

/** The command line is spelt out, as the user may have come here by answering questions. */
function stoppedPartWay(
  { target }: RenameContext,
  { action, from, move }: Plan,
  code: "git-failed" | "remote-rejected",
  problem: string,
): NewBranchError {
  const remote = move ? ["--remote", ...(move.retargets.length > 0 ? ["--retarget"] : [])] : [];
  const flags = [...(action === "rename" ? remote : []), ...(target.isCurrent ? [] : ["--branch", from])];
  const back = action === "rename" ? " `new-branch undo` goes back." : "";
  const finish = `To finish it, run: ${shellCommand(["new-branch", action, ...flags])}`;
  return new NewBranchError(
    code,
    problem,
    `No commit is lost, but the ${action} may be partly done.${back}\n${finish}`,
  );
}

/**
 * Carries out a plan, and returns the one that took effect: the remote may refuse to delete the old name.
 * The record is written first and completed last, so a run cut off anywhere can be finished.
 */
export async function runPlan(renaming: RenameContext, planned: Plan): Promise<Plan> {
  const { target } = renaming;
  const { repository, history } = target;
  const { git } = repository;
  let stored = history;
  const store = async (branch: string, renames: Rename[]): Promise<void> => {
    if (JSON.stringify(renames) !== JSON.stringify(stored)) await git.run(storeArguments(branch, renames));
    stored = renames;
  };

  const runRemote = async (plan: Plan): Promise<Plan> => {
    const { move, remoteSteps } = plan;
    const result = move && (await runRemoteSteps(git, move, remoteSteps));
    if (!move || !result || result.status === "done") return plan;
    if (result.status === "deletion-refused") {
      const why = `deleting it was refused:\n  ${result.problem.replace(/\.$/, "")}`;
      return plan.withMove({ ...move, keep: { why, unless: "allowed by the remote" } });
    }
    if (result.status === "partly-done")
      throw stoppedPartWay(renaming, plan, "remote-rejected", result.problem);
    await store(plan.from, history);
    const hint = "Nothing changed on either side. Fix the cause and run the command again.";
    throw new NewBranchError("remote-rejected", result.problem, hint);
  };

  const runLocal = async (plan: Plan): Promise<void> => {
    const { from, to, localSteps } = plan;
    try {
      for (const step of localSteps) await git.run(gitArgumentsOf(step));
      const { names } = await readLocalNames(target);
      if (!names.includes(to) || (from !== to && names.includes(from)))
        throw new Error(`git reported success, but the branch is not called ${quoted(to)}.`);
      await store(to, plan.after);
    } catch (error) {
      const beganWithRename = plan.remoteSteps.length === 0 && localSteps[0]?.kind === "rename-branch";
      const now = beganWithRename ? await readLocalNames(target).catch(() => undefined) : undefined;
      if (!now?.names.includes(from)) throw stoppedPartWay(renaming, plan, "git-failed", messageOf(error));
      await store(from, history);
      throw error;
    }
  };

  return withRenameLock(repository, async () => {
    await verifyStillValid(target, planned);
    await store(planned.from, planned.during);
    const plan = await runRemote(planned);
    await runLocal(plan);
    return plan;
  });
}
