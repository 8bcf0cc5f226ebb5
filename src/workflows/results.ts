/** What `--json` prints and the library returns. Fields may be added, but none changes or goes. */
import type { ErrorCode } from "../errors.js";

export interface Explanation {
  pattern: string;
  patternSource: string;
  values: { variable: string; value: string; source: string }[];
  steps: { variable: string; transform: string; result: string }[];
  rendered: string;
  sanitized: string;
  name: string;
}

export interface Generated {
  name: string;
  created: boolean;
  explanation?: Explanation;
}

export interface ChangedFile {
  path: string;
  status: string;
  added: number;
  deleted: number;
  from?: string;
}

export interface Suggestion extends Generated {
  type: string;
  title: string;
  id: string | null;
  current: string;
  /** Null only when flags gave both type and title, and no base was found. */
  base: string | null;
  /** The chance that the type is right, from 0 to 1. */
  confidence: number;
  /** The chance that the name would be accepted as it is, from 0 to 1. */
  titleConfidence: number;
  source: "analysis" | "ai" | "flags";
  reason: string;
  alternatives: string[];
  stats: { commits: number; files: number; insertions: number; deletions: number };
  /** The oldest 20 subjects. */
  commits: string[];
  /** The 50 largest changes. */
  files: ChangedFile[];
}

export interface RemoteOutcome {
  status: "unpublished" | "pending" | "renamed" | "kept";
  /** What is left to run for the remote to match. */
  commands: string[];
}

export interface Renamed extends Partial<Omit<Suggestion, "created">> {
  status: "renamed" | "dry-run" | "unchanged";
  /** The old name. */
  current: string;
  name: string;
  remote: RemoteOutcome;
  /** The commands that ran or, in a dry run, would. */
  plan: string[];
}

/** A branch that `rename --all` could not rename. */
export interface FailedRename extends Omit<Renamed, "status"> {
  status: "failed";
  error: { code: ErrorCode; message: string; hint: string };
}

export interface RenamedAll {
  results: (Renamed | FailedRename)[];
}

export interface Verdict {
  name: string;
  valid: boolean;
  problems: string[];
  /** A name that passes; null for a valid name, or one that lacks what the convention needs. */
  fix: string | null;
}

export interface Checked {
  results: Verdict[];
}
