import { answerTo, mayConcernBranches, readEvent } from "../../agents/payload.js";

/**
 * The answer to an agent's hook payload; undefined to say nothing. It runs before each of the agent's shell commands,
 * so each step loads the next only when it is needed. It never renames, prompts or uses the network.
 */
export async function answerAgent(payload: string): Promise<object | undefined> {
  // There, an agent may push only the branch that it was given.
  if (process.env.CLAUDE_CODE_REMOTE === "true") return undefined;
  const event = readEvent(payload);
  if (!event) return undefined;
  const { command, cwd } = event;
  if (command === undefined) {
    const context = await (await import("./session-start.js")).sessionContext(cwd);
    return context === undefined ? undefined : answerTo(event, context);
  }
  const actions = mayConcernBranches(command)
    ? (await import("../../agents/actions.js")).actionsIn(command, cwd)
    : [];
  if (actions.every(({ kind }) => kind === "switch")) return undefined;
  const reason = await (await import("./deny.js")).reasonToDeny(actions, event);
  return reason === undefined ? undefined : answerTo(event, reason);
}
