import { existsSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../system/find-program.js";
import { packagePath } from "../system/package-files.js";

/** Another package has a `new-branch` command too, so ours is looked for under this name. */
export const OWN_PROGRAM = "git-new-branch";
/** Without the flag, npx would fetch that other package when ours is missing. */
export const PROJECT_COMMAND = ["npx", "--no-install", "new-branch"];

export function isInProject(root: string): boolean {
  return existsSync(join(root, "node_modules/.bin", OWN_PROGRAM));
}

/** npx and npm scripts put a project's programs on the PATH, but the agent's shell will not have them. */
export function isOnPath(): boolean {
  const path = findProgram(OWN_PROGRAM, [".cmd", ".exe"]);
  return path !== undefined && !/[\\/]node_modules[\\/]\.bin[\\/]/.test(path);
}

/** The words with which an agent's shell can run us in the project at `root`. */
export function ownCommand(root: string): string[] {
  if (isInProject(root)) return PROJECT_COMMAND;
  return isOnPath() ? ["new-branch"] : ["node", packagePath("dist/new-branch")];
}
