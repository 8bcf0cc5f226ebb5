import type { TypeEntry } from "../convention/convention.js";
import type { Suggestion } from "./results.js";

export interface ValueQuestion {
  variable: string;
  choices?: TypeEntry[];
  /** What is wrong with an answer, if anything. */
  validate: (answer: string) => string | undefined;
}

export interface Preview {
  current: string;
  name: string;
  suggestion?: Suggestion;
  /** What else will happen, or stay undone. */
  details: string[];
}

export interface Review extends Preview {
  /** What is wrong with a typed name, if anything. Absent when the name is not open to change, as in `undo`. */
  validate?: (name: string) => string | undefined;
}

export interface Questions {
  value(question: ValueQuestion): Promise<string>;
  /** Defaults to No. Any lines before the last are shown above the question. */
  confirm(question: string): Promise<boolean>;
  /** True to go ahead, false to stop, or another name. */
  review(review: Review): Promise<boolean | string>;
}

/** All that a workflow knows of its user. */
export interface Interaction {
  note(text: string): void;
  warn(text: string): void;
  preview(preview: Preview): void;
  /** Shows that slow work is going on. Never used around git's network commands, which may ask for a password. */
  during<Result>(label: string, work: () => Promise<Result>): Promise<Result>;
  /** Absent when nobody can answer. */
  ask?: Questions;
}

export function unattended(onWarning: (warning: string) => void = () => undefined): Interaction {
  return {
    note: () => undefined,
    warn: onWarning,
    preview: () => undefined,
    during: (_label, work) => work(),
  };
}
