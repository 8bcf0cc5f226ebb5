// The start of `hook agent`. It runs before each of an agent's shell commands, so it skips the command-line parser.
import { runAgentHook } from "./commands/agent-hook.js";

void runAgentHook();
