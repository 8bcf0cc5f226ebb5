import { isThrowaway } from "../../convention/throwaway.js";
import { fits } from "../../convention/rule.js";
import { isProtected } from "../../convention/protected.js";
import { NewBranchError } from "../../errors.js";
import { remoteIn } from "../../git/branches.js";
import { remotesOf } from "../../git/config.js";
import type { Remote, RemoteState } from "../../git/remote.js";
import { projectOf } from "../../hosting/project.js";
import { counted, printableLine, quoted } from "../../text/printable.js";
import type { Context } from "../context.js";
import type { ConsentOptions } from "../options.js";
import type { TargetBranch } from "../target-branch.js";

export interface RenameContext {
  context: Context;
  target: TargetBranch;
  options: ConsentOptions & { base?: string };
}

export function isProtectedHere(
  { context: { convention }, target: { branches }, options }: RenameContext,
  name: string,
): boolean {
  const bases = [options.base, convention.config.base].flatMap((base) => {
    const short = base?.replace(/^refs\/(heads|remotes)\//, "");
    return short === undefined ? [] : [short, short.slice((remoteIn(short, branches)?.length ?? -1) + 1)];
  });
  return isProtected(name, convention, [...bases, ...branches.defaults.values()]);
}

export function isWellNamed({ context: { convention }, target: { branch } }: RenameContext): boolean {
  return fits(branch.name, convention) && !isThrowaway(branch.name);
}

/** Whether the remote should follow the local name: we gave it, or it is a good one. */
export function isNameSettled(scene: RenameContext): boolean {
  return scene.target.history.length > 0 || isWellNamed(scene);
}

/** A protected branch needs `--force`, or a Yes to a question that defaults to No. */
export async function verifyMayRename(scene: RenameContext): Promise<void> {
  const { context, target, options } = scene;
  const { name } = target.branch;
  if (options.force || !isProtectedHere(scene, name)) return;
  const message = `${quoted(name)} is a protected branch.`;
  if (context.ui.ask && !options.yes && !options.dryRun) {
    context.ui.warn(`${message} Other people and tools rely on its name.`);
    if (await context.ui.ask.confirm(`Rename ${name} anyway?`)) return;
  }
  const hint =
    "To move your work to a new branch, run `new-branch suggest --create`. To rename this one, add --force.";
  throw new NewBranchError("protected-branch", message, hint);
}

/** Why `name` must stay on the remote; undefined when it may be deleted. Throws when a request is open. */
export async function reasonToKeep(
  scene: RenameContext,
  remote: Remote,
  state: RemoteState,
  name: string,
): Promise<Keeping | undefined> {
  if (name === state.defaultBranch) return { why: `it is ${remote.name}'s default branch`, forever: true };
  if (isProtectedHere(scene, name)) return { why: "it is protected", forever: true };
  const project = projectOf(remote.urls);
  if (scene.options.force || !project) return undefined;

  const { git, config } = scene.target.repository;
  const others = remotesOf(config).flatMap(
    (other) => projectOf([config.get(`remote.${other}.url`) ?? ""]) ?? [],
  );
  const { findOpenRequests } = await import("../../hosting/requests.js");
  const answer = await scene.context.ui.during("Looking for open pull requests", () =>
    findOpenRequests(git.cwd, project, others, name),
  );
  if ("unknown" in answer)
    return { why: `cannot tell whether it has an open pull request (${answer.unknown})` };
  if (answer.open.length === 0) return undefined;
  const list = answer.open
    .slice(0, 10)
    .map(({ label, direction }) => `\n  ${printableLine(label)} (${direction} it)`);
  throw new NewBranchError(
    "open-pull-request",
    `Deleting ${quoted(name)} on ${remote.name} would close ${counted(answer.open.length, "open pull request")}:${list.join("")}`,
    "Keep the name until that is merged, or add --force and open a new request.",
  );
}

export interface Keeping {
  why: string;
  /** Not even `--force` deletes it. */
  forever?: boolean;
}
