import { AGENT_NAMES } from "../agents/names.js";
import { PRESET_NAMES } from "../convention/presets.js";

export interface Flag {
  /** A `list` is text that may be given several times. */
  type: "switch" | "text" | "list" | "number";
  describe: string;
  alias?: string;
  choices?: readonly string[];
  /** On unless turned off, so help and completion offer it as `--no-…`. */
  negated?: boolean;
}

export const FLAGS = {
  cwd: { type: "text", alias: "C", describe: "Run as if started in this folder" },
  json: { type: "switch", describe: "Print the result, or the error, as JSON" },
  quiet: { type: "switch", alias: "q", describe: "Print no notes, and no name after acting on it" },
  prompt: { type: "switch", negated: true, describe: "Never ask, even on a terminal" },
  help: { type: "switch", alias: "h", describe: "Show this help" },
  version: { type: "switch", describe: "Show the version" },

  config: { type: "text", alias: "c", describe: "Read this config file" },
  preset: { type: "text", choices: PRESET_NAMES, describe: "Start from this convention" },
  pattern: { type: "text", alias: "p", describe: "The pattern, such as {type}/{title:slugify}" },
  use: { type: "text", describe: "Use this named pattern from the config" },
  "max-length": { type: "number", alias: "L", describe: "The most characters in the name" },
  plugin: { type: "list", describe: "Load transforms from this module" },

  type: { type: "text", describe: "The type, such as feat or fix" },
  title: { type: "text", describe: "The title" },
  id: { type: "text", describe: "The ticket id" },
  scope: { type: "text", describe: "The scope" },
  owner: { type: "text", describe: "The owner" },
  var: { type: "list", describe: "Any other variable, as name=value" },
  task: { type: "text", describe: "Name work that has not begun, from a description; - reads stdin" },
  "from-ticket": { type: "text", describe: "Take id, title and type from an issue number or a Jira key" },
  "jira-url": { type: "text", describe: "The Jira site for --from-ticket" },
  explain: { type: "switch", describe: "Show each value's source and each step; act on nothing" },
  "list-transforms": { type: "switch", describe: "List the transforms" },
  "print-config": { type: "switch", describe: "Show the config in force, and its source" },
  create: { type: "switch", describe: "Create the branch and switch to it" },
  print: { type: "switch", describe: "Only print the name; change nothing" },

  branch: { type: "text", describe: "Work on this branch, not the current one" },
  base: { type: "text", describe: "Compare with this branch, tag or commit" },
  ai: { type: "switch", describe: "Ask a model for a second opinion; --no-ai never does" },
  "ai-provider": {
    type: "text",
    choices: ["anthropic", "claude", "codex", "ollama"],
    describe: "Whom --ai asks",
  },
  "ai-model": { type: "text", describe: "The provider's model" },
  "ai-command": { type: "text", describe: "Ask this command instead: prompt on stdin, answer on stdout" },
  "ai-diff": { type: "switch", negated: true, describe: "Send the model no excerpt of the diff" },
  "ai-timeout": {
    type: "number",
    describe: "Seconds to wait for the model (default 10; 60 for claude, codex and ollama)",
  },
  "show-prompt": { type: "switch", describe: "Print what the model would get, and send nothing" },

  "dry-run": { type: "switch", describe: "Show the plan and its git commands; change nothing" },
  yes: { type: "switch", alias: "y", describe: "Do not ask" },
  force: { type: "switch", describe: "Go past a guard. Never overwrites a branch" },
  "if-needed": {
    type: "switch",
    describe: "Act only on an unpublished branch with a failing or throwaway name",
  },
  remote: { type: "switch", describe: "Also rename the published branch" },
  retarget: { type: "switch", describe: "With --remote, move pull requests into the branch to its new name" },
  all: { type: "switch", describe: "Rename every local branch that --if-needed would act on" },
  "keep-alias": {
    type: "switch",
    describe: "Leave the old name pointing at the new one; --no-keep-alias never does",
  },

  to: {
    type: "text",
    choices: [".newbranchrc.json", "package.json", "git-config"],
    describe: "Where to write the config",
  },
  global: { type: "switch", describe: "For all your repositories" },
  hooks: { type: "switch", describe: "Install the agent's hooks too, or uninstall only them" },
  agent: { type: "list", choices: AGENT_NAMES, describe: "Whose hooks" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** The flag as people type it, without its hyphens. */
export function asTyped(name: FlagName): string {
  const { negated }: Flag = FLAGS[name];
  return negated ? `no-${name}` : name;
}

interface ValueOf {
  switch: boolean;
  text: string;
  list: string[];
  number: number;
}

export type Flags = { [Name in FlagName]?: ValueOf[(typeof FLAGS)[Name]["type"]] };

export const COMMON: FlagName[] = ["cwd", "json", "quiet", "prompt", "help", "version"];
export const CONVENTION: FlagName[] = ["pattern", "use", "preset", "config", "max-length", "plugin"];
export const VALUES: FlagName[] = [
  ...(["type", "title", "id", "scope", "owner", "var", "task", "from-ticket", "jira-url"] as const),
  ...CONVENTION,
  ...(["explain", "list-transforms", "print-config"] as const),
];
export const NAMING: FlagName[] = [
  ...(["branch", "base"] as const),
  ...VALUES,
  ...(["ai", "ai-provider", "ai-model", "ai-command", "ai-diff", "ai-timeout", "show-prompt"] as const),
];
export const CONSENT: FlagName[] = ["dry-run", "yes", "force"];
