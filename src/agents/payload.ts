import { resolve } from "node:path";

/** The form of answer that an agent reads. Codex reads Claude Code's. */
type Dialect = "claude" | "cursor" | "gemini" | "copilot";

/** What an agent's hook reports: a shell command that is about to run or, with no `command`, a session's start. */
export interface AgentEvent {
  dialect: Dialect;
  cwd: string;
  conversation: string;
  command?: string;
}

type Fields = Record<string, unknown>;

const EVENTS = new Map<unknown, [Dialect, "start" | "shell"]>([
  ["SessionStart", ["claude", "start"]],
  ["PreToolUse", ["claude", "shell"]],
  ["BeforeTool", ["gemini", "shell"]],
  ["sessionStart", ["cursor", "start"]],
  ["preToolUse", ["cursor", "shell"]],
  ["beforeShellExecution", ["cursor", "shell"]],
]);
const SHELL_TOOLS = /^(bash|shell|run_shell_command)$/i;

function fieldsOf(value: unknown): Fields {
  const parsed: unknown = typeof value === "string" ? JSON.parse(value) : value;
  return typeof parsed === "object" && parsed !== null ? (parsed as Fields) : {};
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === "string" && value !== "");
}

/** Copilot CLI names its tool in camel case or, when it runs Claude Code's hooks, adds a timestamp. */
function kindOf(payload: Fields): [Dialect, "start" | "shell"] | undefined {
  const isCopilot =
    "toolName" in payload || (payload.hook_event_name === "PreToolUse" && "timestamp" in payload);
  return isCopilot ? ["copilot", "shell"] : EVENTS.get(payload.hook_event_name);
}

/** Undefined for any other event or tool. Throws on text that is not JSON. */
export function readEvent(json: string): AgentEvent | undefined {
  const payload = fieldsOf(json.trim());
  const [dialect, kind] = kindOf(payload) ?? [];
  if (dialect === undefined || payload.is_background_agent === true) return undefined;
  const cwd = resolve(firstText(payload.cwd, [payload.workspace_roots].flat()[0]) ?? ".");
  const conversation = firstText(payload.conversation_id, payload.session_id, payload.sessionId) ?? "";
  if (kind === "start") return { dialect, cwd, conversation };

  if (!SHELL_TOOLS.test(firstText(payload.tool_name, payload.toolName) ?? "shell")) return undefined;
  const input = fieldsOf(payload.tool_input ?? payload.toolArgs);
  const command = firstText(input.command, payload.command);
  const folder = firstText(input.dir_path, input.workdir, input.cwd) ?? ".";
  return command === undefined ? undefined : { dialect, cwd: resolve(cwd, folder), conversation, command };
}

/** A quick test that spares most commands the shell parser. */
export function mayConcernBranches(command: string): boolean {
  return (
    /\b(git|gh|glab)\b/.test(command) && /\b(push|switch|checkout|branch|worktree|pr|mr)\b/.test(command)
  );
}

/** What to print: `text` as context for a session's start, or as the reason to deny a command. */
export function answerTo({ dialect, command }: AgentEvent, text: string): object {
  if (command === undefined) {
    return dialect === "cursor"
      ? { additional_context: text }
      : { hookSpecificOutput: { hookEventName: "SessionStart", additionalContext: text } };
  }
  // Codex fails a hook whose answer has a field that it does not know.
  const decision = { permissionDecision: "deny", permissionDecisionReason: text };
  const claude = { hookSpecificOutput: { hookEventName: "PreToolUse", ...decision } };
  return {
    claude,
    copilot: { ...decision, ...claude },
    cursor: { permission: "deny", agent_message: text, user_message: text },
    gemini: { decision: "deny", reason: text },
  }[dialect];
}
