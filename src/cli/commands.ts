import { CONSENT, CONVENTION, type FlagName, type Flags, NAMING, VALUES } from "./flags.js";
import type { Terminal } from "./terminal.js";

export interface Invocation {
  flags: Flags;
  operands: string[];
  terminal: Terminal;
}

/** Returns the exit code, or nothing for 0. */
export type Handler = (invocation: Invocation) => Promise<number | void>;

export interface Command {
  /** Empty for the command that builds a name. */
  name: string;
  /** `[name]` is optional, and `[name..]` may repeat. */
  operands?: string;
  describe: string;
  /** Left out of `new-branch -h`. */
  isRare?: boolean;
  flags: FlagName[];
  /** Those that `-h` shows; all of them, if absent. */
  commonFlags?: FlagName[];
  examples: [args: string, meaning: string][];
}

export const GENERATE = {
  name: "",
  describe: "Build a name from a pattern and values",
  flags: ["create", "print", ...VALUES],
  commonFlags: ["type", "title", "id", "create"],
  examples: [
    ["rename", "Rename this branch"],
    ["rename --all", "Fix all bad names"],
    ['--type feat --title "OAuth login" --create', "Start feat/oauth-login"],
    ['suggest --task "add CSV export" --create', "Start from a task"],
    ["skill install --hooks", "Set up coding agents"],
  ],
} as const satisfies Command;

const TABLE = [
  GENERATE,
  {
    name: "suggest",
    describe: "Print a name for the branch's changes",
    flags: ["create", "print", ...NAMING],
    commonFlags: ["create", "task", "type", "title", "id", "from-ticket", "base", "ai"],
    examples: [
      ["suggest --json", "The name with its evidence"],
      ["suggest --create", "Move work begun on main to a new branch"],
      ['suggest --task "add CSV export"', "Name work that has not begun"],
      ["suggest --type fix --id PROJ-123", "Keep these values, and fill in the rest"],
    ],
  },
  {
    name: "rename",
    operands: "[name]",
    describe: "Rename the branch to the suggestion, or to a name",
    flags: [...CONSENT, "remote", "retarget", "if-needed", "all", "keep-alias", "print", ...NAMING],
    commonFlags: ["yes", "dry-run", "remote", "if-needed", "all", "type", "title", "id", "base", "ai"],
    examples: [
      ["rename", "Show the suggestion, and ask"],
      ["rename --all", "Fix every bad local name"],
      ["rename fix/login-timeout --remote", "Rename it here and on the remote"],
      ["rename --if-needed --yes", "For scripts: only replace a bad name"],
    ],
  },
  {
    name: "undo",
    describe: "Take back the branch's last rename",
    flags: [...CONSENT, "branch", "config"],
    examples: [["undo --dry-run", "See what it would do"]],
  },
  {
    name: "check",
    operands: "[name..]",
    describe: "Check names against the convention",
    flags: CONVENTION,
    examples: [
      ["check", "The current branch, or the one that CI builds"],
      ["check feat/AddLogin --json", "The problems, and a corrected name"],
    ],
  },
  {
    name: "init",
    describe: "Write a config from how the repository names its branches",
    flags: ["yes", "force", "to", "preset", "pattern"],
    examples: [
      ["init", "Answer a few questions"],
      ["init --yes --to package.json", "Take the proposal"],
    ],
  },
  {
    name: "doctor",
    describe: "Check the setup, and say how to fix it",
    flags: ["config"],
    examples: [["doctor", "Config, base, hook, skill, agent hooks, gh or glab, and model"]],
  },
  {
    name: "hook install",
    describe: "Check names before each push",
    flags: ["global"],
    examples: [["hook install", "Works with plain hooks, husky, lefthook, simple-git-hooks and pre-commit"]],
  },
  {
    name: "hook uninstall",
    isRare: true,
    describe: "Remove the push check, and nothing else",
    flags: ["global"],
    examples: [["hook uninstall", "Leaves the rest of the hook as it was"]],
  },
  {
    name: "hook pre-push",
    isRare: true,
    operands: "[remote] [url]",
    describe: "The push check itself, which git runs",
    flags: CONVENTION,
    examples: [['hook pre-push "$@"', "A line for a hook of your own"]],
  },
  {
    name: "hook agent",
    isRare: true,
    describe: "The check that coding agents run",
    flags: [],
    examples: [["hook agent", "What `skill install --hooks` makes an agent run"]],
  },
  {
    name: "skill install",
    describe: "Install the rename-branch skill for coding agents",
    flags: ["hooks", "agent", "global", "force"],
    examples: [
      ["skill install --hooks", "Also stop Claude Code from pushing a bad name"],
      ["skill install --hooks --agent codex --global", "For Codex, in all your projects"],
    ],
  },
  {
    name: "skill uninstall",
    isRare: true,
    describe: "Remove the skill and the agents' hooks, and nothing else",
    flags: ["hooks", "agent", "global", "force"],
    examples: [["skill uninstall --hooks", "Keep the skill"]],
  },
  {
    name: "completion",
    operands: "[shell]",
    describe: "Print a completion script for bash, zsh or fish",
    flags: [],
    examples: [["completion bash >> ~/.bashrc", "Complete commands and flags in bash"]],
  },
] as const satisfies Command[];

export type CommandName = (typeof TABLE)[number]["name"];
export const COMMANDS: Command[] = TABLE;
