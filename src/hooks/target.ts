import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Repository } from "../git/repository.js";
import { isInside } from "../system/files.js";
import { huskyFolderFor, plannedHuskyFolder } from "./husky.js";
import { isPreCommitsScript, KEPT_BY_PRE_COMMIT, PRE_COMMIT_CONFIG } from "./pre-commit.js";
import { findProjects, homeOfCommand, type Project } from "./projects.js";
import { findSimpleGitHooksConfig } from "./simple-git-hooks.js";

/** Where a pre-push check belongs in this repository. */
export interface HookTarget {
  manager: "git" | "husky" | "lefthook" | "simple-git-hooks" | "pre-commit";
  /** The folder that git runs hooks from. */
  folder: string;
  /** The script that takes our block; for lefthook and simple-git-hooks, their config. */
  path: string;
  /** In the work tree, where it may be committed; or in a folder that other repositories use too. */
  reach: "private" | "team" | "global";
  /** The folder, from the root, in whose node_modules a committed hook looks for the command. */
  project: string;
}

const LEFTHOOK_CONFIGS = ["lefthook", ".lefthook", ".config/lefthook"].flatMap((name) =>
  ["yml", "yaml", "toml", "json", "jsonc"].map((extension) => `${name}.${extension}`),
);

/** The script that git runs before a push; empty when there is none. */
export function readGitsHook(folder: string): string {
  const path = join(folder, "pre-push");
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, "utf8") : "";
}

function reachOf({ root, commonDir, config }: Repository, folder: string): HookTarget["reach"] {
  if (isInside(commonDir, folder)) return "private";
  if (isInside(root, folder)) return "team";
  return config.entries.findLast(({ key }) => key === "core.hookspath")?.shared ? "global" : "private";
}

/** The manager that writes git's hooks now comes first, then one that will at its next run. */
function findManager(
  repository: Repository,
  folder: string,
  projects: Project[],
): Pick<HookTarget, "manager" | "path" | "reach"> {
  const { root, config } = repository;
  const husky = huskyFolderFor(folder);
  if (husky && isInside(root, husky))
    return { manager: "husky", path: join(husky, "pre-push"), reach: "team" };
  const reach = reachOf(repository, folder);
  if (isPreCommitsScript(readGitsHook(folder)))
    return { manager: "pre-commit", path: join(folder, KEPT_BY_PRE_COMMIT), reach };
  const lefthook = LEFTHOOK_CONFIGS.map((name) => join(root, name)).find(existsSync);
  if (lefthook) return { manager: "lefthook", path: lefthook, reach: "team" };
  const simple = findSimpleGitHooksConfig(root, projects);
  if (simple && reach !== "global") return { manager: "simple-git-hooks", path: simple, reach: "team" };
  const planned = config.get("core.hookspath") === undefined && plannedHuskyFolder(root, projects);
  if (planned) return { manager: "husky", path: join(planned, "pre-push"), reach: "team" };
  const manager = existsSync(join(root, PRE_COMMIT_CONFIG)) ? "pre-commit" : "git";
  return { manager, path: join(folder, "pre-push"), reach };
}

export async function findHookTarget(repository: Repository): Promise<HookTarget> {
  const [hooks, projects] = await Promise.all([
    repository.git.run(["rev-parse", "--path-format=absolute", "--git-path", "hooks"]),
    findProjects(repository),
  ]);
  const folder = resolve(hooks.replace(/\n$/, ""));
  const found = findManager(repository, folder, projects);
  return { ...found, folder, project: homeOfCommand(repository.root, projects, found.manager) };
}

export function areHooksOff({ folder }: HookTarget): boolean {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false;
}
