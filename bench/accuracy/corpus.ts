import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import type { FileChange } from "../../src/analysis/changes.js";
import type { Kind } from "../../src/convention/kinds.js";

export interface Name {
  type: Kind;
  title: string;
}

/** One merged branch. A corpus file holds one a line, as JSON. */
export interface Case {
  /** The merge commit. */
  id: string;
  /** `owner/name`. */
  repo: string;
  /** The type and the title in the name that the author chose. */
  type: Kind | null;
  description: string;
  /** Subjects, oldest first. */
  commits: string[];
  /** Line counts are 0 where the corpus has none. */
  files: FileChange[];
  /** Up to 60 names merged before it, newest first. */
  recentBranches?: string[];
  /** A model-labelled name to compare with. */
  reference?: Name;
  /** The pull request's title. */
  requestTitle?: string;
  split?: "train" | "test";
}

/** The lines of a text file. A path that ends in `.gz` is compressed. */
export function readLines(path: string): string[] {
  const bytes = readFileSync(path);
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes)
    .toString()
    .split("\n")
    .filter((line) => line.trim());
}

export function readCorpus(path: string): Case[] {
  return readLines(path).map((line) => {
    const each = JSON.parse(line) as Case;
    for (const file of each.files)
      Object.assign(file, { added: file.added ?? 0, deleted: file.deleted ?? 0 });
    return each;
  });
}

export function writeCorpus(path: string, cases: readonly Case[]): void {
  const text = cases.map((each) => `${JSON.stringify(each)}\n`).join("");
  writeFileSync(path, path.endsWith(".gz") ? gzipSync(text) : text);
}
