import type { PresetName } from "../convention/presets.js";
import type { CustomTransforms } from "../pattern/transforms.js";

/** Each option mirrors the flag of the same name. */
export interface ConventionOptions {
  /** Run as if started in this folder. */
  cwd?: string;
  /** A config file, relative to `cwd`. */
  config?: string;
  preset?: PresetName;
  pattern?: string;
  use?: string;
  maxLength?: number;
  /** Modules that export transforms. */
  plugins?: string[];
  transforms?: CustomTransforms;
  /** Hears what the command would print as a warning. */
  onWarning?: (warning: string) => void;
}

export interface ValueOptions extends ConventionOptions {
  type?: string;
  title?: string;
  id?: string;
  scope?: string;
  owner?: string;
  /** Any other variable. */
  vars?: Record<string, string>;
  /** A description of work that has not begun: a sentence, a prompt or a plan. */
  task?: string;
  fromTicket?: string;
  jiraUrl?: string;
  /** Adds `explanation` to the result, and acts on nothing. */
  explain?: boolean;
}

export interface GenerateOptions extends ValueOptions {
  create?: boolean;
}

export interface NamingOptions extends ValueOptions {
  branch?: string;
  base?: string;
  ai?: boolean;
  aiProvider?: "anthropic" | "claude" | "codex" | "ollama";
  aiModel?: string;
  aiCommand?: string;
  /** False leaves the excerpt of the diff out of the prompt. */
  aiDiff?: boolean;
  /** In seconds. */
  aiTimeout?: number;
}

export interface SuggestOptions extends NamingOptions {
  create?: boolean;
}

export interface ConsentOptions {
  dryRun?: boolean;
  /** Needed to act. Without it the error is `confirmation-required`. */
  yes?: boolean;
  force?: boolean;
}

export interface RenameOptions extends NamingOptions, ConsentOptions {
  /** The new name, in place of a suggestion. */
  name?: string;
  remote?: boolean;
  /** With `remote`: open pull requests into the branch move to its new name. */
  retarget?: boolean;
  ifNeeded?: boolean;
  /** Whether the old name stays as a symbolic ref. By default it does for the Claude desktop app's worktrees. */
  keepAlias?: boolean;
}

/** The options that name one branch, or one piece of work, do not go with `all`. */
export const NOT_WITH_ALL = [
  ...(["name", "branch", "title", "task", "fromTicket"] as const),
  ...(["remote", "retarget", "explain"] as const),
];

export interface RenameAllOptions extends Omit<RenameOptions, (typeof NOT_WITH_ALL)[number]> {
  /** Every local branch that `ifNeeded` would act on. */
  all: true;
}

export interface UndoOptions extends Pick<ConventionOptions, "cwd" | "config" | "onWarning">, ConsentOptions {
  branch?: string;
}

export interface CheckOptions extends ConventionOptions {
  /** Without any: the current branch, else the CI's source branch. */
  names?: string[];
}
