import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { misplacedConfigs } from "../config/misplaced.js";
import { NewBranchError } from "../errors.js";
import { locate, type Repository, requireRepository } from "../git/repository.js";
import { hasBlock, hookBlock } from "../hooks/block.js";
import {
  isInPreCommitConfig,
  KEPT_BY_PRE_COMMIT,
  PRE_COMMIT_CONFIG,
  PRE_COMMIT_ENTRY,
} from "../hooks/pre-commit.js";
import { commandIn } from "../hooks/projects.js";
import { installInScript, removeOwnScript, uninstallFromScript } from "../hooks/script.js";
import { addEntry, hasEntry, isSourcedBy, removeEntry, SOURCED_SCRIPT } from "../hooks/simple-git-hooks.js";
import { HOOKS_OFF_REMEDY, readHookStatus } from "../hooks/status.js";
import { areHooksOff, findHookTarget, type HookTarget, readGitsHook } from "../hooks/target.js";
import { readIfPresent, verifyInside } from "../system/files.js";
import { packagePath } from "../system/package-files.js";
import { runProgram } from "../system/run-program.js";
import type { Interaction } from "./interaction.js";

export interface HookOptions {
  cwd?: string;
  /** Allows a hooks folder that every repository uses. */
  global?: boolean;
}

export interface HookChange {
  status: "installed" | "uninstalled" | "unchanged";
  manager: HookTarget["manager"];
  /** The files that changed. */
  files: string[];
}

const LEFTHOOK_SECONDS = 20;
/** How hook managers that we do not know sign their scripts. */
const GENERATED =
  /^#.*(?:generated|do not (?:edit|modify)|(?:created|installed|managed|set) by|overcommit|yorkie)/im;

async function openTarget({ cwd = "." }: HookOptions): Promise<[Repository, HookTarget]> {
  const repository = requireRepository(await locate(cwd));
  return [repository, await findHookTarget(repository)];
}

function globalFolder({ folder }: HookTarget): NewBranchError {
  const message = `core.hooksPath points at ${folder}, which all your repositories use.`;
  const hint =
    "Add --global to change it for all of them, or give this one its own with `git config core.hooksPath <folder>`.";
  return new NewBranchError("hook-refused", message, hint);
}

/** Lefthook writes git's hook itself. It is asked to only where the user runs lefthook already. */
async function activateLefthook(root: string, folder: string): Promise<void> {
  const hooks = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  if (!hooks.some((hook) => hook.isFile() && readIfPresent(join(folder, hook.name))?.includes("lefthook")))
    return;
  const signal = AbortSignal.timeout(LEFTHOOK_SECONDS * 1000);
  for (const program of ["lefthook", join("node_modules", ".bin", "lefthook")]) {
    if (!readGitsHook(folder).includes("lefthook"))
      await runProgram(`${program} install`, [], { cwd: root, signal, shell: true });
  }
}

/** Writes the check where the manager keeps it. Returns the files that changed. */
async function write(root: string, target: HookTarget): Promise<string[]> {
  const { manager, folder, path, reach, project } = target;
  const block = hookBlock(
    reach === "team" ? commandIn(project) : packagePath("dist/cli.cjs").replaceAll("\\", "/"),
  );
  const put = (script: string, needsExecutable: boolean): string[] =>
    installInScript(script, block, { needsExecutable }) ? [script] : [];
  const gitsHook = join(folder, "pre-push");
  switch (manager) {
    case "git":
      return put(path, true);
    case "husky":
      // Husky 8 has git run the script itself.
      return put(path, path === gitsHook);
    case "lefthook": {
      const files = (await import("../hooks/lefthook.js")).installInLefthook(root, path, block);
      await activateLefthook(root, folder);
      return files;
    }
    case "simple-git-hooks": {
      const script = join(root, SOURCED_SCRIPT);
      verifyInside(root, script);
      const config = addEntry(root, path, commandIn(project)) ? [path] : [];
      // Until the manager next writes git's hook, the block stands in for the entry.
      return [
        ...config,
        ...(isSourcedBy(path) ? put(script, false) : []),
        ...(hasEntry(gitsHook) ? [] : put(gitsHook, true)),
      ];
    }
    case "pre-commit": {
      const moved = path !== gitsHook && uninstallFromScript(gitsHook) ? [gitsHook] : [];
      return isInPreCommitConfig(root) && !hasBlock(readIfPresent(path) ?? "")
        ? moved
        : [...put(path, true), ...moved];
    }
  }
}

function warnOfLoss(root: string, { manager, folder }: HookTarget, ui: Interaction): void {
  if (manager === "pre-commit" && !isInPreCommitConfig(root)) {
    ui.warn(
      "`pre-commit install --overwrite` would remove the check, and other clones lack it. " +
        `To keep it, add this under repos in ${PRE_COMMIT_CONFIG}, and run \`pre-commit install --hook-type pre-push\`:\n${PRE_COMMIT_ENTRY}`,
    );
  } else if (
    manager === "git" &&
    GENERATED.test(readGitsHook(folder) + (readIfPresent(join(folder, "pre-push.before-new-branch")) ?? ""))
  ) {
    ui.warn(
      "Another tool wrote this hook, and may write it again without the check. " +
        'To keep it, have that tool run this before a push: git-new-branch hook pre-push "$@"',
    );
  }
}

export async function installHook(options: HookOptions, ui: Interaction): Promise<HookChange> {
  const [repository, target] = await openTarget(options);
  const { root } = repository;
  if (areHooksOff(target)) {
    const message = `Hooks are switched off here: ${target.folder} is not a folder.`;
    throw new NewBranchError("hook-refused", message, HOOKS_OFF_REMEDY);
  }
  if (target.reach === "global" && !options.global) throw globalFolder(target);
  if (target.reach === "team") verifyInside(root, dirname(target.path));
  const files = await write(root, target);

  const { message, remedy } = await readHookStatus(repository);
  if (remedy) ui.warn(`${message} ${remedy}`);
  warnOfLoss(root, target, ui);
  for (const warning of misplacedConfigs(root, [repository.git.cwd, target.project, dirname(target.path)]))
    ui.warn(warning);
  return { status: files.length > 0 ? "installed" : "unchanged", manager: target.manager, files };
}

export async function uninstallHook(options: HookOptions): Promise<HookChange> {
  const [{ root, commonDir }, target] = await openTarget(options);
  const { manager, path, folder, reach } = target;
  const isGuarded = reach === "global" && !options.global;
  if (isGuarded && hasBlock(readIfPresent(path) ?? "")) throw globalFolder(target);
  // The hook may date from before the repository took up a hook manager.
  const scripts = new Set([
    ...(manager === "husky" ? [path] : []),
    ...[folder, join(commonDir, "hooks")].flatMap((hooks) => [
      join(hooks, "pre-push"),
      join(hooks, KEPT_BY_PRE_COMMIT),
    ]),
  ]);
  const files = [
    ...(manager === "lefthook"
      ? (await import("../hooks/lefthook.js")).uninstallFromLefthook(root, path)
      : []),
    ...(manager === "simple-git-hooks" && removeEntry(root, path) ? [path] : []),
    ...removeOwnScript(root, join(root, SOURCED_SCRIPT)),
    ...[...scripts].filter(uninstallFromScript),
  ];
  return { status: files.length > 0 ? "uninstalled" : "unchanged", manager, files };
}
