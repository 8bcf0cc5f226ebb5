import ignore from "ignore";
import type { FileChange } from "../analysis/changes.js";

/** Files in which a team lists, in .gitignore's form, what no model may read. */
const IGNORE_FILES = [".aiignore", ".cursorignore", ".aiexclude"];

function foldersAbove(path: string): string[] {
  return ["", ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))];
}

const pathsOf = ({ path, from }: FileChange): string[] => (from === undefined ? [path] : [path, from]);

/** The paths at which an ignore file would apply to any of `files`. */
export function ignoreFilesFor(files: readonly FileChange[]): string[] {
  const folders = new Set(files.flatMap(pathsOf).flatMap(foldersAbove));
  return [...folders].flatMap((folder) => IGNORE_FILES.map((name) => folder + name));
}

/** The files that no ignore file lists. Each of those is judged alone, so one cannot lift another's ban. */
export function withoutIgnored(
  files: readonly FileChange[],
  ignoreFiles: readonly { path: string; text: string }[],
): FileChange[] {
  const bans = ignoreFiles.map(({ path, text }) => {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const rules = ignore.default({ allowRelativePaths: true }).add(text);
    return (file: string) => file.startsWith(folder) && rules.ignores(file.slice(folder.length));
  });
  return files.filter((file) => !bans.some((isBanned) => pathsOf(file).some(isBanned)));
}
