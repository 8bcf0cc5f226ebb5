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
  /** In yargs's notation: `[name]` is optional, and `[name..]` may repeat. */
  operands?: string;
  describe: string;
  flags: FlagName[];
  examples: [args: string, meaning: string][];
  /** Each command's code is loaded only when it runs. */
  load: () => Promise<Handler>;
}

export const GENERATE: Command = {
  name: "",
  describe: "Build a name from a pattern and values",
  flags: ["create", "print", ...VALUES],
  examples: [
    ["rename", "Rename this branch after its changes"],
    ['--type feat --title "OAuth login" --create', "Start feat/oauth-login"],
    ["--from-ticket PROJ-123 --create", "Start a branch for a ticket"],
  ],
  load: async () => (await import("./commands/generate.js")).run,
};

export const COMMANDS: Command[] = [
  GENERATE,
  {
    name: "suggest",
    describe: "Print a name for the branch's changes",
    flags: ["create", "print", ...NAMING],
    examples: [
      ["suggest --json", "The name with its evidence"],
      ["suggest --create", "Move work begun on main to a new branch"],
      ["suggest --type fix --id PROJ-123", "Keep these values, and fill in the rest"],
    ],
    load: async () => (await import("./commands/suggest.js")).run,
  },
  {
    name: "rename",
    operands: "[name]",
    describe: "Rename the branch to the suggestion, or to a name",
    flags: [...CONSENT, "remote", "retarget", "if-needed", "all", "keep-alias", "print", ...NAMING],
    examples: [
      ["rename", "Show the suggestion, and ask"],
      ["rename fix/login-timeout --remote", "Rename it here and on the remote"],
      ["rename --if-needed --yes", "For scripts: only replace a bad name"],
    ],
    load: async () => (await import("./commands/rename.js")).runRename,
  },
  {
    name: "undo",
    describe: "Take back the branch's last rename",
    flags: [...CONSENT, "branch", "config"],
    examples: [["undo --dry-run", "See what it would do"]],
    load: async () => (await import("./commands/rename.js")).runUndo,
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
    load: async () => (await import("./commands/check.js")).runCheck,
  },
  {
    name: "init",
    describe: "Write a config from how the repository names its branches",
    flags: ["yes", "force", "to", "preset", "pattern"],
    examples: [
      ["init", "Answer a few questions"],
      ["init --yes --to package.json", "Take the proposal"],
    ],
    load: async () => (await import("./commands/init.js")).run,
  },
  {
    name: "hook install",
    describe: "Check names before each push",
    flags: ["global"],
    examples: [["hook install", "Works beside plain hooks, husky and lefthook"]],
    load: async () => (await import("./commands/install.js")).runHookInstall,
  },
  {
    name: "hook uninstall",
    describe: "Remove that check, and nothing else",
    flags: ["global"],
    examples: [["hook uninstall", "Leaves the rest of the hook as it was"]],
    load: async () => (await import("./commands/install.js")).runHookUninstall,
  },
  {
    name: "hook pre-push",
    operands: "[remote] [url]",
    describe: "The check itself; git runs it with the refs on stdin",
    flags: CONVENTION,
    examples: [['hook pre-push "$@"', "A line for a hook of your own"]],
    load: async () => (await import("./commands/check.js")).runPrePush,
  },
  {
    name: "hook agent",
    describe: "The check for coding agents; they run it with a payload on stdin",
    flags: [],
    examples: [["hook agent", "What `skill install --hooks` makes an agent run"]],
    load: async () => (await import("./commands/agent-hook.js")).runAgentHook,
  },
  {
    name: "skill install",
    describe: "Install the rename-branch skill for coding agents",
    flags: ["hooks", "agent", "global", "force"],
    examples: [
      ["skill install --hooks", "Also stop Claude Code from pushing a bad name"],
      ["skill install --hooks --agent codex --global", "For Codex, in every project of yours"],
    ],
    load: async () => (await import("./commands/skill.js")).runInstall,
  },
  {
    name: "skill uninstall",
    describe: "Remove the skill and the agents' hooks, and nothing else",
    flags: ["hooks", "agent", "global", "force"],
    examples: [["skill uninstall --hooks", "Keep the skill"]],
    load: async () => (await import("./commands/skill.js")).runUninstall,
  },
  {
    name: "completion",
    operands: "[shell]",
    describe: "Print a completion script for bash, zsh or fish",
    flags: [],
    examples: [["completion bash >> ~/.bashrc", "Complete commands and flags in bash"]],
    load: async () => (await import("./commands/completion.js")).run,
  },
];
