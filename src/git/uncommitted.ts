import { closeSync, lstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import type { FileChange, FilePatch } from "../analysis/changes.js";
import { byPath, readFiles } from "./changes.js";
import type { ChangedFiles } from "./committed-work.js";
import { withUntracked } from "./moves.js";
import { PATCH_BYTES_PER_FILE, readPatches } from "./patches.js";
import type { Repository } from "./repository.js";
import { decode, eachRecord } from "./run.js";

/** Lines are counted in this many untracked files, and in this much of each; a stray build folder stays cheap. */
const COUNTED_FILES = 500;
const COUNTED_BYTES = 256 * 1024;

/** A worktree, and git in it. */
export type Checkout = Pick<Repository, "git" | "root">;

/** Never follows a link, which could lead out of the repository. */
function readStart(path: string, limit: number): Buffer {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return Buffer.alloc(0);
    const bytes = Buffer.alloc(Math.min(stats.size, limit));
    const descriptor = openSync(path, "r");
    const length = readSync(descriptor, bytes);
    closeSync(descriptor);
    return bytes.subarray(0, length);
  } catch {
    // Unreadable, or gone since git listed it: its name is still evidence.
    return Buffer.alloc(0);
  }
}

function linesOf(bytes: Buffer): string[] {
  return bytes.length === 0
    ? []
    : decode(bytes)
        .replace(/\r?\n$/, "")
        .split(/\r?\n/);
}

function untrackedFile(root: string, path: string, index: number): FileChange {
  const file = { path: path.replace(/\/$/, ""), status: "A", added: 0, deleted: 0 } as const;
  if (path.endsWith("/")) return { ...file, special: "submodule" };
  if (index >= COUNTED_FILES) return file;
  const bytes = readStart(join(root, path), COUNTED_BYTES);
  return bytes.includes(0) ? { ...file, special: "binary" } : { ...file, added: linesOf(bytes).length };
}

/** An untracked file's start, as the patch that would add it. */
function untrackedPatch(root: string, path: string): FilePatch {
  const bytes = readStart(join(root, path), PATCH_BYTES_PER_FILE);
  const whole = bytes.length < PATCH_BYTES_PER_FILE ? bytes : bytes.subarray(0, bytes.lastIndexOf("\n") + 1);
  const lines = whole.includes(0) ? [] : linesOf(whole).map((line) => `+${line}`);
  return { path, hunks: [{ heading: "", lines }] };
}

/** Staged, unstaged and untracked changes against the commit `head`. */
export async function readUncommitted({ git, root }: Checkout, head: string): Promise<ChangedFiles> {
  const paths: string[] = [];
  const others = ["ls-files", "--others", "--exclude-standard", "--full-name", "-z", "--", ":/"];
  const [indexed] = await Promise.all([
    readFiles(git, head),
    eachRecord(git, others, (path) => paths.push(path)),
  ]);
  const mayHaveMoved = paths.length > 0 && indexed.some(({ status }) => status === "D");
  const all = mayHaveMoved ? await withUntracked(git, paths, (copy) => readFiles(copy, head)) : indexed;
  const listed = new Set(paths);
  const tracked = all.filter(({ path, status }) => status !== "A" || !listed.has(path));
  const moved = new Set(
    tracked.flatMap(({ path, status }) => (status === "R" && listed.has(path) ? path : [])),
  );
  const untracked = new Set(paths.filter((path) => !moved.has(path)));
  return {
    files: [...tracked, ...[...untracked].map((path, index) => untrackedFile(root, path, index))].sort(
      byPath,
    ),
    async readPatches(wanted) {
      const known = wanted.filter(({ path }) => !untracked.has(path));
      const targets = known.flatMap(({ path }) => (moved.has(path) ? path : []));
      const patches = await withUntracked(git, targets, (copy) => readPatches(copy, { base: head }, known));
      return wanted.flatMap(({ path }) =>
        untracked.has(path) ? untrackedPatch(root, path) : patches.filter((patch) => patch.path === path),
      );
    },
  };
}
