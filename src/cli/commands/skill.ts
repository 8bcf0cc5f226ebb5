import type { AgentName } from "../../agents/names.js";
import { installSkill, type SkillOptions, uninstallSkill } from "../../workflows/skill/install.js";
import type { Handler } from "../commands.js";
import type { Flags } from "../flags.js";

function skillOptions({ cwd, global, force, hooks, agent }: Flags): SkillOptions {
  return { cwd, global, force, hooks, agents: agent as AgentName[] | undefined };
}

export const runInstall: Handler = async ({ flags, terminal }) => {
  const result = await installSkill(skillOptions(flags), terminal);
  const what = flags.hooks ? "the skill and the hooks" : "the skill";
  const heading = result.status === "installed" ? `Installed ${what}:` : "Already up to date:";
  terminal.note([heading, ...result.files].join("\n  "));
  terminal.result(result);
};

export const runUninstall: Handler = async ({ flags, terminal }) => {
  const result = await uninstallSkill(skillOptions(flags), terminal);
  const nothing = `Nothing to remove${flags.global ? "" : " in this project. For your home folder, add --global"}.`;
  terminal.note(result.files.length > 0 ? ["Removed our part of:", ...result.files].join("\n  ") : nothing);
  terminal.result(result);
};
