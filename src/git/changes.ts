import type { FileChange } from "../analysis/changes.js";
import { printable, printableLine } from "../text/printable.js";
import { eachRecord, type Git } from "./run.js";

/** `git diff` with everything pinned that a user's config could change. It never runs a diff driver. */
export const DIFF = [
  ...["-c", "core.quotePath=false", "-c", "diff.suppressBlankEmpty=false"],
  ...["-c", "diff.autoRefreshIndex=true", "diff", "--no-ext-diff", "--no-textconv", "--no-color"],
  ...["--no-relative", "--find-renames", "-l1000", "--diff-algorithm=myers", "--indent-heuristic"],
  ...["--submodule=short", "--ignore-submodules=dirty", "--src-prefix=a/", "--dst-prefix=b/"],
];

/** `git log`, pinned likewise, with one NUL-ended record a commit. */
export const LOG = ["log", "-z", "--no-show-signature", "--no-notes", "--no-color", "--encoding=UTF-8"];

const MAX_SUBJECTS = 1000;
const MAX_SUBJECT_LENGTH = 500;
/** Of a long body both ends are kept, as trailers such as `Refs: PAY-77` stand last. */
const BODY_START = 600;
const BODY_END = 400;

export interface Committed {
  /** The oldest subjects, at most 1,000. */
  commits: string[];
  /** Those commits' bodies, in the same order. */
  bodies: string[];
  commitCount: number;
  files: FileChange[];
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

/** The changed files of `git diff <range>`, by path. */
export async function readFiles(git: Git, range: string): Promise<FileChange[]> {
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

  await eachRecord(git, [...DIFF, "--raw", "--numstat", "-z", range, "--"], (record) => {
    (expected.shift() ?? (record.startsWith(":") ? takeRaw : takeCounts))(record);
  });
  return files.sort(byPath);
}

/** Cuts between words, since half of `PAY-123` would be another ticket. */
function shortBody(body: string): string {
  if (body.length <= BODY_START + BODY_END) return body;
  const start = body.slice(0, BODY_START + 1).replace(/\S+$/, "");
  const end = body.slice(-BODY_END - 1).replace(/^\S+/, "");
  return `${start.trimEnd()}\n${end.trimStart()}`;
}

/**
 * The commits in `base..head` without merges, and the files of `base...head`, less what only `merged` brought.
 * All three are commit ids.
 */
export async function readCommitted(
  git: Git,
  base: string,
  head: string,
  merged?: string,
): Promise<Committed> {
  const commits: string[] = [];
  const bodies: string[] = [];
  let commitCount = 0;
  const range = [`${base}..${head}`, ...(merged ? [`^${merged}`] : [])];
  const log = [...LOG, "--no-merges", "--topo-order", "--reverse", "--format=%s%n%b", ...range, "--"];
  const [files, beyondMerged] = await Promise.all([
    readFiles(git, `${base}...${head}`),
    merged ? readFiles(git, `${merged}...${head}`) : undefined,
    eachRecord(git, log, (message) => {
      if (++commitCount > MAX_SUBJECTS) return;
      const end = message.indexOf("\n");
      commits.push(printableLine(message.slice(0, Math.min(end, MAX_SUBJECT_LENGTH))));
      bodies.push(printable(shortBody(message.slice(end).trim())));
    }),
  ]);
  const own = beyondMerged && new Set(beyondMerged.map(({ path }) => path));
  return { commits, bodies, commitCount, files: own ? files.filter(({ path }) => own.has(path)) : files };
}
