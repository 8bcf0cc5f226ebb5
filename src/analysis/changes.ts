/** One changed file. Counts are 0 for a binary file, a mode change and a pure rename. */
export interface FileChange {
  path: string;
  /** Added, modified, deleted, renamed, copied, or changed in type. */
  status: "A" | "M" | "D" | "R" | "C" | "T";
  added: number;
  deleted: number;
  /** The old path of a rename or copy. */
  from?: string;
  /** Set when the change is something other than lines of text. */
  special?: "binary" | "mode" | "submodule";
}

export interface Hunk {
  /** What git prints after `@@ … @@`, usually the enclosing function. */
  heading: string;
  /** Each starts with `+`, `-` or a space. */
  lines: string[];
}

/** The start of one file's diff. */
export interface FilePatch {
  path: string;
  hunks: Hunk[];
}

/** The work on a branch. */
export interface Changes {
  /** Subjects without merges, oldest first, or the sentences of a task. Empty when the work is not committed yet. */
  commits: string[];
  /** The start of each of those commits' bodies, in the same order. */
  bodies?: string[];
  files: FileChange[];
  /** A bounded sample of the diff; empty when none was read. */
  patches: FilePatch[];
}
