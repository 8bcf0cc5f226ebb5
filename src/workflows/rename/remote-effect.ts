import { upstreamOf } from "../../git/config.js";
import { pushRemoteOf, type RemoteView, upstreamFollows } from "../../git/publication.js";
import { hasSeveralPushUrls, withoutCredentials } from "../../git/remote.js";
import { temporaryName } from "../../git/rename-record.js";
import { counted } from "../../text/printable.js";
import { shellCommand } from "../../text/shell.js";
import type { RemoteOutcome } from "../results.js";
import { ruleAgainstDeleting } from "./deletion.js";
import type { Move } from "./move.js";
import type { RenameContext } from "./rename-context.js";

/** What a plan means for the remote, and what the user should know of that. */
export interface RemoteEffect {
  outcome: RemoteOutcome;
  /** Shown before the question. */
  details: string[];
  /** Shown afterwards. */
  warnings: string[];
  /** The one command that does what is left, as a sentence. */
  nextStep?: string;
}

export function noEffect(status: "unpublished" | "kept"): RemoteEffect {
  return { outcome: { status, commands: [] }, details: [], warnings: [] };
}

/** A leading plus would read as a forced push. */
function gitPush(remote: string, name: string, flag?: "-u" | "--delete"): string {
  const ref = name.startsWith("+") ? `refs/heads/${name}` : name;
  const where = withoutCredentials(remote);
  const args = flag === "-u" ? [flag, where, ref] : [where, flag ?? [], ref].flat();
  return shellCommand(["git", "push", ...args]);
}

/** The command that brings the remote to the local `name`. After a rename it finds that name by itself. */
function renameRemote({ target }: RenameContext, name: string, isUndo: boolean, ...flags: string[]): string {
  const branch = target.isCurrent ? [] : ["--branch", name];
  return shellCommand(["new-branch", "rename", "--remote", ...flags, ...branch, ...(isUndo ? [name] : [])]);
}

/** Where the remote stands when only the local branch is called `name`, from what this clone knows. */
export function effectOfLeavingRemote(renaming: RenameContext, name: string, isUndo = false): RemoteEffect {
  const { publication } = renaming.target;
  if (!publication) return noEffect("unpublished");
  const { remote, names } = publication;
  const olds = names.filter((other) => other !== name);
  const deletable = olds.filter((old) => !ruleAgainstDeleting(renaming, old));
  if (names.includes(name) && deletable.length === 0) return noEffect("kept");

  const publish = gitPush(remote, name, upstreamFollows(renaming.target, publication) ? "-u" : undefined);
  const commands = olds.some((old) => temporaryName(old, name))
    ? [shellCommand(["new-branch", "rename", "--remote", "--branch", name, name])]
    : [
        ...(names.includes(name) ? [] : [publish]),
        ...deletable.map((old) => gitPush(remote, old, "--delete")),
      ];
  const where = withoutCredentials(remote);
  const canRename = !hasSeveralPushUrls(renaming.target.repository.config, remote);
  const safely = canRename ? " `new-branch rename --remote` renames it safely." : "";
  const risk = `${where} still has the name ${deletable.join(", ")}.${safely} Deleting it by hand closes any pull request from or into it, and drops commits that only others pushed.`;
  return {
    outcome: { status: "pending", commands },
    details: [`It is published on ${where} as ${olds.join(", ")}.`],
    warnings: deletable.length > 0 ? [risk] : [],
    nextStep: `To update ${where}, run: ${canRename ? renameRemote(renaming, name, isUndo) : publish}`,
  };
}

/** The remote was asked, and has no copy of the branch. */
export function effectOfNoCopy(
  { target }: RenameContext,
  { remote, own }: RemoteView,
  name: string,
): RemoteEffect {
  if (own.length === 0) return noEffect("unpublished");
  const follows = upstreamFollows(target, { remote: remote.name, names: own });
  const publish = gitPush(remote.name, name, follows ? "-u" : undefined);
  const nextStep = `${withoutCredentials(remote.name)} no longer has this branch. To publish it again, run: ${publish}`;
  return { ...noEffect("unpublished"), nextStep };
}

/** By default, git refuses a plain `git push` while the upstream is another branch on the same remote. */
function howToPush({ target }: RenameContext, { view: { remote, own }, to }: Move): string | undefined {
  const { config } = target.repository;
  const { name } = target.branch;
  const isRefused =
    !upstreamFollows(target, { remote: remote.name, names: own }) &&
    (config.get("push.default") ?? "simple") === "simple" &&
    upstreamOf(config, name)?.remote === pushRemoteOf(config, name);
  return isRefused
    ? `The upstream is another branch. To push this one, run: ${gitPush(remote.name, to)}`
    : undefined;
}

/** An undo drops the record, and nothing else tells a later run that a temporary name was the branch's. */
function isForgotten({ target }: RenameContext, name: string, isUndo: boolean): boolean {
  const moved = target.history.at(-1)?.remote;
  return isUndo && moved !== undefined && name === temporaryName(moved.from, moved.to);
}

export function effectOfMove(renaming: RenameContext, move: Move, isUndo = false): RemoteEffect {
  const { view, from, to, keep, retargets, isAhead } = move;
  const where = withoutCredentials(view.remote.name);
  const effect: RemoteEffect = {
    outcome: { status: "renamed", commands: [] },
    details: [],
    warnings: [],
    nextStep: isUndo ? undefined : howToPush(renaming, move),
  };
  if (isAhead) {
    const lacking = `${where}/${to} has commits that your branch lacks.`;
    effect.warnings.push(`${lacking} They are safe there; \`git pull\` brings them in.`);
  }
  if (from === undefined) return { ...effect, details: [`On ${where} it is called ${to} already.`] };

  effect.details.push(`On ${where}: ${keep ? `publish ${to} and keep ${from}` : `${from} → ${to}`}.`);
  const approved = retargets.filter(({ isApproved }) => isApproved).length;
  if (approved > 0) effect.details.push(`${counted(approved, "pull request")} will go into ${to} instead.`);
  if (!keep) return effect;

  effect.warnings.push(`${from} stays on ${where}: ${keep.why}.`);
  if (!keep.unless) return { ...effect, outcome: { status: "kept", commands: [] } };
  const deletion = gitPush(view.remote.name, from, "--delete");
  const flags = keep.unless === "forced" ? ["--force"] : [];
  const command = isForgotten(renaming, from, isUndo)
    ? deletion
    : renameRemote(renaming, to, isUndo, ...flags);
  const nextStep =
    keep.unless === "forced"
      ? `To delete ${from} there regardless, run: ${command}`
      : `To try deleting ${from} there again, run: ${command}`;
  return { ...effect, outcome: { status: "kept", commands: [deletion] }, nextStep };
}
