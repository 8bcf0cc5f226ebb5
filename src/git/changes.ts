import type { FileChange } from "../analysis/changes.js";
import { excluding, type Messages, messagesOf, readCommits } from "./commits.js";
import { eachRecord, type Git } from "./run.js";

/** `git diff` with everything pinned that a user's config could change. It never runs a diff driver. */
export const DIFF = [
  ...["-c", "core.quotePath=false", "-c", "diff.suppressBlankEmpty=false"],
  ...["-c", "diff.autoRefreshIndex=true", "diff", "--no-ext-diff", "--no-textconv", "--no-color"],
  ...["--no-relative", "--find-renames", "-l1000", "--diff-algorithm=myers", "--indent-heuristic"],
  ...["--submodule=short", "--ignore-submodules=dirty", "--src-prefix=a/", "--dst-prefix=b/"],
];

export { LOG } from "./commits.js";

export interface Committed extends Messages {
  files: FileChange[];
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

/** The changed files of `git diff <range>`, by path. With `pathsOnly` no file is opened, so no lines are counted. */
export async function readFiles(git: Git, range: string, { pathsOnly = false } = {}): Promise<FileChange[]> {
  const files: FileChange[] = [];
  const modeChanged = new Set<FileChange>();
  // The output is every file's raw record, then every file's counts; paths follow as records of their own.
  const expected: ((path: string) => void)[] = [];
  const fileAt = new Map<string, FileChange>();

  const takeRaw = (record: string): void => {
    const [oldMode, newMode, , , status = "M"] = record.slice(1).split(" ");
    const letter = status.charAt(0);
    const known = "ADRCT".includes(letter) ? (letter as FileChange["status"]) : "M";
    const file: FileChange = { path: "", status: known, added: 0, deleted: 0 };
    if (oldMode === "160000" || newMode === "160000") file.special = "submodule";
    else if (known === "M" && oldMode !== newMode) modeChanged.add(file);
    if (known === "R" || known === "C") expected.push((path) => (file.from = path));
    expected.push((path) => fileAt.set((file.path = path), file));
    files.push(file);
  };
  const takeCounts = (record: string): void => {
    const [added, deleted, ...rest] = record.split("\t");
    const count = (path: string): void => {
      const file = fileAt.get(path);
      if (!file || file.special) return;
      if (added === "-") file.special = "binary";
      else Object.assign(file, { added: Number(added), deleted: Number(deleted) });
      if (modeChanged.has(file) && added === "0" && deleted === "0") file.special = "mode";
    };
    const path = rest.join("\t");
    if (path) count(path);
    else expected.push(() => undefined, count);
  };

  const detail = pathsOnly ? "--find-renames=100%" : "--numstat";
  await eachRecord(git, [...DIFF, "--raw", detail, "-z", range, "--"], (record) => {
    (expected.shift() ?? (record.startsWith(":") ? takeRaw : takeCounts))(record);
  });
  return files.sort(byPath);
}

/** The commits in `base..head` without merges, and the files of `base...head`. Both are commit ids. */
export async function readCommitted(git: Git, base: string, head: string): Promise<Committed> {
  const [commits, files] = await Promise.all([
    readCommits(git, [head, ...excluding([base])]),
    readFiles(git, `${base}...${head}`),
  ]);
  return { ...messagesOf(commits), files };
}
