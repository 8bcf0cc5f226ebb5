import { fstatSync } from "node:fs";
import { readStdin } from "../../system/stdin.js";
import { answerAgent } from "../../workflows/agent-hook/answer.js";

/** Never fails: an agent may take any exit code but 0 as an order to block its command. */
export async function runAgentHook(): Promise<void> {
  try {
    if (fstatSync(0).isCharacterDevice() && process.stdin.isTTY) {
      const note = "A coding agent runs this command. Set that up with `new-branch skill install --hooks`.";
      return (await import("../terminal.js")).write("stderr", note);
    }
    const answer = await answerAgent(await readStdin());
    if (answer) (await import("../terminal.js")).write("stdout", JSON.stringify(answer));
  } catch {
    // With no answer, the agent goes on as if there were no hook.
  }
}
