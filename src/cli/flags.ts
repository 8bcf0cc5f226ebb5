import { AGENT_NAMES } from "../agents/names.js";
import { PRESET_NAMES } from "../convention/presets.js";

export interface Flag {
  /** A `list` is text that may be given several times. */
  type: "switch" | "text" | "list" | "number";
  /** What help calls the value; `text`, if absent. */
  value?: string;
  describe: string;
  alias?: string;
  choices?: readonly string[];
  /** On unless turned off, so help and completion offer it as `--no-…`. */
  negated?: boolean;
}

export const FLAGS = {
  cwd: { type: "text", value: "folder", alias: "C", describe: "Run as if started in this folder" },
  json: { type: "switch", describe: "Print the result, or the error, as JSON" },
  quiet: { type: "switch", alias: "q", describe: "Print no notes or warnings, and no name after a change" },
  prompt: { type: "switch", negated: true, describe: "Never ask, even on a terminal" },
  help: { type: "switch", alias: "h", describe: "Show help: -h in brief, --help in full" },
  version: { type: "switch", describe: "Show the version" },

  config: { type: "text", value: "file", alias: "c", describe: "Read this config file" },
  preset: { type: "text", value: "name", choices: PRESET_NAMES, describe: "Start from this convention" },
  pattern: {
    type: "text",
    value: "pattern",
    alias: "p",
    describe: "The pattern, such as {type}/{title:slugify}",
  },
  use: { type: "text", value: "name", describe: "Use this named pattern from the config" },
  "max-length": {
    type: "number",
    value: "n",
    alias: "L",
    describe: "The longest name allowed, in characters",
  },
  plugin: { type: "list", value: "module", describe: "Load transforms from this module" },

  type: { type: "text", value: "type", describe: "The type, such as feat or fix" },
  title: { type: "text", describe: 'A few words on the work, such as "retry failed uploads"' },
  id: { type: "text", value: "id", describe: "The ticket id, such as PROJ-123 or 83" },
  scope: { type: "text", describe: "The part of the project, such as billing" },
  owner: { type: "text", describe: "Your user name, for patterns with {owner}" },
  var: { type: "list", value: "name=value", describe: "Set any other variable of the pattern" },
  task: { type: "text", describe: "Name work that has not begun, from a description; - reads stdin" },
  "from-ticket": {
    type: "text",
    value: "id",
    describe: "Take id, title and type from an issue number or a Jira key",
  },
  "jira-url": { type: "text", value: "url", describe: "The Jira site for --from-ticket" },
  explain: { type: "switch", describe: "Show how the name was built; change nothing" },
  "list-transforms": { type: "switch", describe: "List the transforms" },
  "print-config": { type: "switch", describe: "Show the config in force, and its source" },
  create: { type: "switch", describe: "Create the branch and switch to it" },
  print: { type: "switch", describe: "Only print the name; change nothing" },

  branch: { type: "text", value: "name", describe: "Work on this branch, not the current one" },
  base: { type: "text", value: "ref", describe: "Compare with this branch, tag or commit" },
  ai: { type: "switch", describe: "Ask a model for a second opinion; --no-ai never does" },
  "ai-provider": {
    type: "text",
    value: "name",
    choices: ["anthropic", "claude", "codex", "ollama"],
    describe: "The service or program that --ai asks",
  },
  "ai-model": { type: "text", value: "name", describe: "The provider's model" },
  "ai-command": {
    type: "text",
    value: "command",
    describe: "Ask this command instead: prompt on stdin, answer on stdout",
  },
  "ai-diff": { type: "switch", negated: true, describe: "Send the model no excerpt of the diff" },
  "ai-timeout": {
    type: "number",
    value: "seconds",
    describe: "Seconds to wait for the model (default 10; 60 for claude, codex and ollama)",
  },
  "show-prompt": { type: "switch", describe: "Print what the model would get, and send nothing" },

  "dry-run": { type: "switch", describe: "Show the plan and its git commands; change nothing" },
  yes: { type: "switch", alias: "y", describe: "Go ahead without asking" },
  force: { type: "switch", describe: "Go ahead despite a safety check; never overwrites a branch" },
  "if-needed": {
    type: "switch",
    describe: "Act only on an unpublished branch with a failing or throwaway name",
  },
  remote: { type: "switch", describe: "Rename the branch on the remote too" },
  retarget: { type: "switch", describe: "With --remote, move pull requests into the branch to its new name" },
  all: { type: "switch", describe: "Rename every local branch that --if-needed would act on" },
  "keep-alias": {
    type: "switch",
    describe: "Leave the old name pointing at the new one; --no-keep-alias never does",
  },

  to: {
    type: "text",
    value: "place",
    choices: [".newbranchrc.json", "package.json", "git-config"],
    describe: "Where to write the config",
  },
  global: { type: "switch", describe: "For all your repositories" },
  hooks: { type: "switch", describe: "Install the agent's hooks too, or uninstall only them" },
  agent: { type: "list", value: "name", choices: AGENT_NAMES, describe: "The agent that gets the hooks" },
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
const PARTS: FlagName[] = ["type", "title", "id", "scope", "owner", "var", "task", "from-ticket", "jira-url"];
const INSPECTION: FlagName[] = ["explain", "list-transforms", "print-config"];
const MODEL: FlagName[] = [
  "ai",
  "ai-provider",
  "ai-model",
  "ai-command",
  "ai-diff",
  "ai-timeout",
  "show-prompt",
];
export const VALUES: FlagName[] = [...PARTS, ...CONVENTION, ...INSPECTION];
export const NAMING: FlagName[] = ["branch", "base", ...VALUES, ...MODEL];
export const CONSENT: FlagName[] = ["dry-run", "yes", "force"];

/** The headings of `--help`. A command's other flags come first. */
export const FLAG_GROUPS: Record<string, FlagName[]> = {
  "Parts of the name": PARTS,
  Convention: CONVENTION,
  "Asking a model": MODEL,
  "Looking closer": INSPECTION,
  Everywhere: COMMON,
};
