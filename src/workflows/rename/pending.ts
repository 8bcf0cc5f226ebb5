import { shellCommand } from "../../text/shell.js";
import { isProtectedHere, type RenameContext } from "./guards.js";
import { temporaryName } from "../../git/rename-record.js";
import { noEffect, type RemoteEffect } from "./plan.js";

/** Where the remote stands when only the local branch is called `name`, from what this clone knows. */
export function remoteLeftAlone(scene: RenameContext, name: string): RemoteEffect {
  const { publication } = scene.target;
  if (!publication) return noEffect("unpublished");
  const { remote, names } = publication;
  const olds = names.filter((other) => other !== name);
  const deletable = olds.filter((old) => !isProtectedHere(scene, old));
  if (names.includes(name) && deletable.length === 0) return noEffect("kept");

  const push = (...args: string[]): string => shellCommand(["git", "push", ...args]);
  // A leading plus would read as a forced push.
  const ref = (branch: string): string => (branch.startsWith("+") ? `refs/heads/${branch}` : branch);
  const commands = olds.some((old) => temporaryName(old, name))
    ? [shellCommand(["new-branch", "rename", "--remote", "--branch", name, name])]
    : [
        ...(names.includes(name) ? [] : [push("-u", remote, ref(name))]),
        ...deletable.map((old) => push(remote, "--delete", ref(old))),
      ];
  const closing = `${remote} keeps the name ${deletable.join(", ")}. Deleting it there closes any pull request from or into it, and drops commits that only others pushed. \`new-branch rename --remote\` checks for both.`;
  return {
    outcome: { status: "pending", commands },
    details: [],
    warnings: deletable.length > 0 ? [closing] : [],
  };
}
