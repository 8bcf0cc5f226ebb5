import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { packagePath } from "../system/package-files.js";
import { shellWord } from "../text/shell.js";
import type { AgentName } from "./names.js";
import { OWN_PROGRAM } from "./own-command.js";

export interface Agent {
  label: string;
  /** Its folder in a project, and in the home folder. */
  folder: string;
  /** The variable that moves its folder in the home folder, and the way from the variable's value to that folder. */
  movedBy?: [variable: string, path: string];
  /** The file that holds its hooks. */
  file: string;
  /** How a hook's shell finds the project's root. */
  projectRoot: string;
  /** What a new file needs beside `hooks`. */
  header?: Record<string, unknown>;
  /** The entry for each event. */
  entries: (command: string) => Record<string, object>;
  /** What the user must do before a new hook runs. */
  approval?: string;
}

const TIMEOUT_SECONDS = 10;

function groups(shellEvent: string, matcher: string, timeout: number): Agent["entries"] {
  return (command) => {
    const hooks = [{ type: "command", command, timeout }];
    return { SessionStart: { hooks }, [shellEvent]: { matcher, hooks } };
  };
}

export const AGENTS: Record<AgentName, Agent> = {
  claude: {
    label: "Claude Code",
    folder: ".claude",
    movedBy: ["CLAUDE_CONFIG_DIR", "."],
    file: "settings.json",
    projectRoot: '"${CLAUDE_PROJECT_DIR:-.}"',
    entries: groups("PreToolUse", "Bash", TIMEOUT_SECONDS),
  },
  codex: {
    label: "Codex",
    folder: ".codex",
    movedBy: ["CODEX_HOME", "."],
    file: "hooks.json",
    projectRoot: '"$(git rev-parse --show-toplevel 2>/dev/null)"',
    entries: groups("PreToolUse", "Bash", TIMEOUT_SECONDS),
    approval: "Codex runs a new hook only after you trust it: enter /hooks there.",
  },
  cursor: {
    label: "Cursor",
    folder: ".cursor",
    file: "hooks.json",
    projectRoot: ".",
    header: { version: 1 },
    entries: (command) => ({
      sessionStart: { command, timeout: TIMEOUT_SECONDS },
      beforeShellExecution: { command, timeout: TIMEOUT_SECONDS },
    }),
  },
  gemini: {
    label: "Gemini CLI",
    folder: ".gemini",
    movedBy: ["GEMINI_CLI_HOME", ".gemini"],
    file: "settings.json",
    projectRoot: ".",
    entries: groups("BeforeTool", "run_shell_command", TIMEOUT_SECONDS * 1000),
  },
};

/** An agent's folder in the project at `root` or, without one, the user's own. */
export function folderOf({ folder, movedBy }: Pick<Agent, "folder" | "movedBy">, root?: string): string {
  const moved = root === undefined && movedBy && process.env[movedBy[0]];
  return moved ? resolve(moved, movedBy[1]) : join(root ?? homedir(), folder);
}

/**
 * The shell line that runs the hook, and succeeds silently when we are missing or too old for it.
 * A project's line is committed, so it holds no path of this machine. The user's own never runs a project's program.
 */
export function hookCommand({ projectRoot }: Agent, isGlobal: boolean): string {
  const programs = isGlobal
    ? [OWN_PROGRAM, shellWord(packagePath("dist/cli.cjs"))]
    : [`${projectRoot}/node_modules/.bin/${OWN_PROGRAM}`, OWN_PROGRAM];
  return [...programs.map((program) => `${program} hook agent 2>/dev/null`), "true"].join(" || ");
}

/** The stored format: later versions know their hooks by this shape. One that the user wrote is left alone. */
export function isOurCommand(command: unknown): boolean {
  return (
    typeof command === "string" && /git-new-branch hook agent 2>\/dev\/null \|\| (.* )?true$/.test(command)
  );
}
