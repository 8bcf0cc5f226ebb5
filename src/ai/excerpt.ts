import type { Changes, FileChange, FilePatch } from "../analysis/changes.js";
import { fileKind } from "../analysis/file-kinds.js";
import { printableLine } from "../text/printable.js";
import { SECRET_MARK } from "../text/secrets.js";
import { holdsSecret, isSecretFile, redactor } from "./redact.js";

const EXCERPTED_FILES = 16;
const LINE_LENGTH = 160;
const TASK_LINE_LENGTH = 1000;
const TASK_BYTES = 4000;
/** Longer than any line that is kept, so that a secret is whole when it is looked for. */
const SEARCHED_LENGTH = 2000;

const isMachineMade = ({ path }: FileChange): boolean => ["lock", "generated"].includes(fileKind(path));

/** Code before what accompanies it, and machine-made files last; within each, the larger change first. */
function byImportance(files: readonly FileChange[]): FileChange[] {
  const rank = (file: FileChange): number =>
    isMachineMade(file) ? 2 : fileKind(file.path) === "code" ? 0 : 1;
  return files
    .map((file) => ({ file, rank: rank(file), size: file.added + file.deleted }))
    .sort((a, b) => a.rank - b.rank || b.size - a.size)
    .map(({ file }) => file);
}

export function filesToExcerpt(files: readonly FileChange[]): FileChange[] {
  const readable = files.filter((file) => !file.special && file.added + file.deleted > 0);
  return byImportance(readable)
    .filter((file) => !isMachineMade(file) && !isSecretFile(file))
    .slice(0, EXCERPTED_FILES);
}

/** Returns what makes one line fit to send: redacted, unable to close the prompt's tag, and cut to `length`. */
function lineCleaner(length: number): (text: string) => string {
  const redact = redactor();
  return (text) =>
    redact(printableLine(text.slice(0, SEARCHED_LENGTH)))
      .replace(/<(\/?work)>/gi, "[$1]")
      .slice(0, length);
}

/** The start of a task as it may leave this machine. */
export function shareableTask(task: string): string[] {
  const lines = task
    .slice(0, 4 * TASK_BYTES)
    .replace(/-----BEGIN [^]*?(?:-----END [^\n]*|$)/g, SECRET_MARK)
    .split(/\r?\n/)
    .filter((line) => line.trim());
  return linesWithin(lines.map(lineCleaner(TASK_LINE_LENGTH)), TASK_BYTES);
}

/** The changes as they may leave this machine: every text redacted, and no patch that holds a secret. */
export function shareable({ commits, files, patches }: Changes): Changes {
  const clean = lineCleaner(LINE_LENGTH);
  const cleanPatch = ({ path, hunks }: FilePatch): FilePatch => ({
    path: clean(path),
    hunks: hunks.map(({ heading, lines }) => ({ heading: clean(heading), lines: lines.map(clean) })),
  });
  return {
    commits: commits.map(clean),
    files: byImportance(files)
      .slice(0, 200)
      .map((file) => ({ ...file, path: clean(file.path), from: file.from && clean(file.from) })),
    patches: patches.filter((patch) => !holdsSecret(patch)).map(cleanPatch),
  };
}

/** As many whole lines as fit in `budget` bytes. */
export function linesWithin(lines: readonly string[], budget: number): string[] {
  let used = 0;
  return lines.filter((line) => (used += Buffer.byteLength(line) + 1) <= budget);
}

/** Each file gets an equal share of `budget` bytes, and what a small one leaves goes to the larger ones. */
export function excerptOf(patches: readonly FilePatch[], budget: number): string {
  const files = patches.map(({ path, hunks }) => {
    const changed = (lines: string[]): string[] => lines.filter((line) => /^[+-].*\S/.test(line));
    const lines = [
      `--- ${path}`,
      ...hunks.flatMap((hunk) => [`@@ ${hunk.heading}`.trim(), ...changed(hunk.lines)]),
    ];
    return { lines, size: Buffer.byteLength(lines.join("\n")) };
  });
  let left = budget;
  files
    .toSorted((a, b) => a.size - b.size)
    .forEach((file, index) => {
      file.lines = linesWithin(file.lines, left / (files.length - index));
      left -= Buffer.byteLength(file.lines.join("\n")) + 1;
    });
  return files.flatMap(({ lines }) => lines).join("\n");
}
