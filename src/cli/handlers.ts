import type { Command, CommandName, Handler } from "./commands.js";
import type { Flags } from "./flags.js";

/** Each command's code is loaded only when it runs. */
const LOADERS: Record<CommandName, () => Promise<Handler>> = {
  "": async () => (await import("./commands/generate.js")).run,
  suggest: async () => (await import("./commands/suggest.js")).run,
  rename: async () => (await import("./commands/rename.js")).runRename,
  undo: async () => (await import("./commands/rename.js")).runUndo,
  check: async () => (await import("./commands/check.js")).runCheck,
  init: async () => (await import("./commands/init.js")).run,
  doctor: async () => (await import("./commands/doctor.js")).run,
  "hook install": async () => (await import("./commands/install.js")).runHookInstall,
  "hook uninstall": async () => (await import("./commands/install.js")).runHookUninstall,
  "hook pre-push": async () => (await import("./commands/check.js")).runPrePush,
  "hook agent": async () => (await import("./commands/agent-hook.js")).runAgentHook,
  "skill install": async () => (await import("./commands/skill.js")).runInstall,
  "skill uninstall": async () => (await import("./commands/skill.js")).runUninstall,
  completion: async () => (await import("./commands/completion.js")).run,
};

/** Some flags answer a question of their own in place of the command. */
export async function handlerFor({ name }: Command, flags: Flags): Promise<Handler> {
  if (flags.version) return (await import("./commands/about.js")).runVersion;
  if (flags["list-transforms"]) return (await import("./commands/about.js")).runListTransforms;
  if (flags["print-config"]) return (await import("./commands/about.js")).runPrintConfig;
  if (flags["show-prompt"]) return (await import("./commands/suggest.js")).runShowPrompt;
  // Only a group, such as `hook`, has another name, and it is parsed only for its help.
  return LOADERS[name as CommandName]();
}
