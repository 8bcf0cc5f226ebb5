import { join } from "node:path";
import { AGENTS, folderOf, hookCommand } from "../../agents/agents.js";
import { withOurHooks, withoutOurHooks, hasOurHooks } from "../../agents/hook-settings.js";
import type { AgentName } from "../../agents/names.js";
import { readTextFile } from "../../config/json-file.js";

/** The file that holds one agent's hooks. It need not exist. */
export interface SettingsFile {
  agent: AgentName;
  path: string;
  hasOurHooks: boolean;
  /** The file's bytes with our hooks; undefined when it has them just so. */
  withHooks(): Buffer | undefined;
  /** Its bytes without them; undefined when nothing else is in it. */
  withoutHooks(): Buffer | undefined;
}

/** The file in the project at `root` or, without one, the user's own. */
export function openSettings(name: AgentName, root?: string): SettingsFile {
  const agent = AGENTS[name];
  const path = join(folderOf(agent, root), agent.file);
  const { text, encode } = readTextFile(path, path) ?? {
    text: "",
    encode: (all: string) => Buffer.from(all),
  };
  const unless = (same: string, changed: string): Buffer | undefined =>
    changed === same ? undefined : encode(changed);
  return {
    agent: name,
    path,
    hasOurHooks: hasOurHooks(text),
    withHooks: () => unless(text, withOurHooks(text, path, agent, hookCommand(agent, root === undefined))),
    withoutHooks: () => unless("", withoutOurHooks(text, path, agent)),
  };
}
