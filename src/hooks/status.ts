import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Repository } from "../git/repository.js";
import { readIfPresent } from "../system/files.js";
import { findProgram } from "../system/find-program.js";
import { commandOfBlock, hasBlock } from "./block.js";
import { huskyFolderFor } from "./husky.js";
import { isInPreCommitConfig, isPreCommitsScript, PRE_COMMIT_CONFIG } from "./pre-commit.js";
import { COMMAND, commandIn } from "./projects.js";
import { hasEntry, SOURCED_SCRIPT } from "./simple-git-hooks.js";
import { areHooksOff, findHookTarget, type HookTarget, readGitsHook } from "./target.js";

export interface HookStatus {
  /** `inactive`: it is installed, but a push would not run it, or its manager will erase it. */
  state: "active" | "inactive" | "missing";
  manager: HookTarget["manager"];
  /** Whole sentences. */
  message: string;
  /** Absent when the check is active. */
  remedy?: string;
}

const INSTALL = "Run `new-branch hook install`.";
export const HOOKS_OFF_REMEDY = "Unset core.hooksPath, or point it at a folder.";

const SWITCH_ON = {
  git: "new-branch hook install",
  husky: "npm run prepare",
  lefthook: "lefthook install",
  "simple-git-hooks": "new-branch hook install",
  "pre-commit": "pre-commit install --hook-type pre-push",
};

function callsCheck(path: string): boolean {
  const text = readIfPresent(path) ?? "";
  return hasBlock(text) || /^[^#\n]*new-branch\S* hook pre-push/m.test(text);
}

function isExecutable(path: string): boolean {
  return existsSync(path) && (process.platform === "win32" || (statSync(path).mode & 0o100) !== 0);
}

/** The file that holds the check, where the manager keeps it, and whether git's hook leads there. */
async function findCheck(root: string, target: HookTarget): Promise<{ file?: string; isReached: boolean }> {
  const { manager, folder, path } = target;
  const [gitsHook, script] = [join(folder, "pre-push"), readGitsHook(folder)];
  const ours = (...files: string[]): string | undefined => files.find(callsCheck);
  switch (manager) {
    case "git":
      return { file: ours(path), isReached: true };
    case "husky":
      return { file: ours(path), isReached: huskyFolderFor(folder) === dirname(path) };
    case "lefthook": {
      const own = (await import("./lefthook.js")).scriptInLefthook(root, path);
      return { file: own ? ours(own) : ours(path), isReached: script.includes("lefthook") };
    }
    case "simple-git-hooks": {
      const file = hasEntry(path) ? ours(join(root, SOURCED_SCRIPT), path) : undefined;
      return { file, isReached: hasEntry(gitsHook) || hasBlock(script) };
    }
    case "pre-commit":
      if (callsCheck(path)) return { file: path, isReached: isExecutable(path) };
      return {
        file: isInPreCommitConfig(root) ? join(root, PRE_COMMIT_CONFIG) : undefined,
        isReached: isPreCommitsScript(script),
      };
  }
}

/** Whether a push from this clone would be checked and, if not, why. It changes nothing, and runs no hook. */
export async function readHookStatus(repository: Repository): Promise<HookStatus> {
  const { root } = repository;
  const target = await findHookTarget(repository);
  const { manager, folder, project } = target;
  const inactive = (message: string, remedy: string): HookStatus => ({
    state: "inactive",
    manager,
    message,
    remedy,
  });
  if (areHooksOff(target))
    return inactive(`Hooks are switched off here: ${folder} is not a folder.`, HOOKS_OFF_REMEDY);

  const { file, isReached } = await findCheck(root, target);
  if (!file) {
    if (hasBlock(readGitsHook(folder)))
      return inactive(`The push check will be lost when ${manager} next installs its hooks.`, INSTALL);
    return { state: "missing", manager, message: "The push check is not installed.", remedy: INSTALL };
  }
  const where = `The push check is in ${relative(root, file)}`;
  if (!isReached || !isExecutable(join(folder, "pre-push")))
    return inactive(`${where}, but git does not run it in this clone.`, `Run \`${SWITCH_ON[manager]}\`.`);
  if (manager === "husky" && process.env.HUSKY === "0")
    return inactive(`${where}, but HUSKY=0 skips it.`, "Unset HUSKY.");

  const command = commandOfBlock(readIfPresent(file) ?? "");
  if (command !== undefined && !isExecutable(resolve(root, command)) && !findProgram(COMMAND, [""])) {
    const isElsewhere = target.reach !== "team" || existsSync(join(root, commandIn(project)));
    const remedy = isElsewhere ? INSTALL : "Install new-branch as a dev dependency, or globally.";
    return inactive(`${where}, but it finds ${COMMAND} neither at ${command} nor on the PATH.`, remedy);
  }
  return { state: "active", manager, message: `${where}.` };
}
