import { passesCheck, TRUNKS } from "../convention/special-branches.js";
import { readBranches } from "../git/branches.js";
import { currentBranchName, detachedHead, heldBranchName, verifyIdle } from "../git/head.js";
import { requireRepository } from "../git/repository.js";
import { type CiBuild, isMergeQueue, MERGE_QUEUE, readCiBuild } from "../hosting/ci.js";
import { type Context, openContext } from "./context.js";
import type { Interaction } from "./interaction.js";
import type { CheckOptions } from "./options.js";
import type { Checked, Verdict } from "./results.js";

/** A job may check out the trunk to get at its scripts, so the CI's word counts for more than that. */
function outranksCheckout({ isPullRequest, isMarked }: CiBuild, current: string | undefined): boolean {
  return current === undefined || isPullRequest || (isMarked && TRUNKS.includes(current));
}

async function namesToCheck({ location, ui }: Context): Promise<string[]> {
  const { repository, git } = location;
  const current = repository && ((await currentBranchName(git)) ?? heldBranchName(repository));
  const skip = (why: string): string[] => {
    ui.note(`Skipped: ${why}.`);
    return [];
  };
  const build = readCiBuild(process.env);
  if (build && outranksCheckout(build, current))
    return "branch" in build ? [build.branch] : skip(build.skipped);
  if (current !== undefined) return isMergeQueue(current) ? skip(MERGE_QUEUE) : [current];
  verifyIdle(requireRepository(location));
  throw detachedHead(
    "Pass the name: `new-branch check <name>`. In CI, take it from an environment variable.",
  );
}

/** Passing names cost nothing more; the refs and the repairs are loaded only for one that fails. */
export async function judge(context: Context, names: readonly string[]): Promise<Verdict[]> {
  const { convention, location } = context;
  const valid = (name: string): Verdict => ({ name, valid: true, problems: [], fix: null });
  if (names.every((name) => passesCheck(name, convention))) return names.map(valid);

  const [{ diagnose }, branches] = await Promise.all([
    import("./diagnose.js"),
    location.repository && readBranches(location.repository),
  ]);
  const defaults = [...(branches?.defaults.values() ?? [])];
  const verdictOn = await diagnose(context, branches, names);
  return names.map((name) => (passesCheck(name, convention, defaults) ? valid(name) : verdictOn(name)));
}

export async function checkIn(context: Context, names: readonly string[] = []): Promise<Checked> {
  return { results: await judge(context, names.length > 0 ? names : await namesToCheck(context)) };
}

/** Checks names against the convention. It needs no history. */
export async function check(options: CheckOptions, ui: Interaction): Promise<Checked> {
  return checkIn(await openContext(options, ui), [options.names ?? []].flat());
}
