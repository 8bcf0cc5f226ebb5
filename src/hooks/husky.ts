import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Project } from "./projects.js";

/** The folder of the team's scripts, when git runs its hooks from husky's `folder`. */
export function huskyFolderFor(folder: string): string | undefined {
  // Husky 9 points git at `<scripts>/_`, and husky 8 at the scripts themselves.
  if (basename(folder) === "_") return dirname(folder);
  return basename(folder) === ".husky" || existsSync(join(folder, "_", "husky.sh")) ? folder : undefined;
}

/** `"prepare": "cd .. && husky web/.husky"`. Husky runs only at the repository's root, so its argument starts there. */
const SET_UP =
  /"(?:prepare|postinstall)"\s*:\s*"(?:[^"]*[ &;])?husky(?: install)?(?: (?!install\b)([\w./-]+))?(?=[ ";&|])/;

/** The folder that husky will use, once the project's dependencies are installed. */
export function plannedHuskyFolder(root: string, projects: readonly Project[]): string | undefined {
  const setUp = projects.map(({ manifest }) => SET_UP.exec(manifest)).find(Boolean);
  if (setUp) return join(root, setUp[1] ?? ".husky");
  return [".", ...projects.map(({ folder }) => folder)]
    .map((folder) => join(root, folder, ".husky"))
    .find(existsSync);
}
