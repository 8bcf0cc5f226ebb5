import { dirname, join, relative, resolve, sep } from "node:path";
import { hasCode } from "../errors.js";
import { CONFIG_FILES, fromFile } from "./sources.js";

function holdsConfig(path: string): boolean {
  try {
    return fromFile(path, path)?.data !== undefined;
  } catch (error) {
    if (hasCode(error, "invalid-config")) return true;
    throw error;
  }
}

/** `folder` and those above it, as far as they lie below `root`. */
function foldersBelow(root: string, folder: string): string[] {
  return folder.startsWith(root + sep) ? [folder, ...foldersBelow(root, dirname(folder))] : [];
}

/** A repository has one config, at its root. These are the warnings for others, in or above the `folders`. */
export function misplacedConfigs(root: string, folders: readonly string[]): string[] {
  return [...new Set(folders.flatMap((folder) => foldersBelow(root, resolve(root, folder))))]
    .flatMap((folder) => CONFIG_FILES.map((name) => join(folder, name)))
    .filter(holdsConfig)
    .map(
      (path) =>
        `The config in ${relative(root, path)} is ignored, as only the repository's root is searched. ` +
        `Move it to ${CONFIG_FILES[0]} there.`,
    );
}
