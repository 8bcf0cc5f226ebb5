import { readFileSync } from "node:fs";
import type { PresetName } from "../convention/presets.js";
import { NewBranchError } from "../errors.js";
import { quoted } from "../text/printable.js";
import type { ConventionOptions, NamingOptions } from "../workflows/options.js";
import type { Flags } from "./flags.js";

function variableFrom(assignment: string): [string, string] {
  const [, name, value] = /^([^=]+)=([^]*)$/.exec(assignment) ?? [];
  if (name !== undefined && value !== undefined) return [name.trim(), value];
  throw new NewBranchError(
    "invalid-flag",
    `--var ${quoted(assignment)} has no name and value.`,
    "Write --var name=value.",
  );
}

export function conventionOptions(flags: Flags): ConventionOptions {
  const { cwd, config, pattern, use } = flags;
  const preset = flags.preset as PresetName | undefined;
  return { cwd, config, pattern, use, preset, maxLength: flags["max-length"], plugins: flags.plugin };
}

export function namingOptions(flags: Flags): NamingOptions {
  const { type, title, id, scope, owner, explain, branch, base, ai } = flags;
  if (flags.create && flags.print) {
    throw new NewBranchError("invalid-flag", "--create and --print exclude each other.", "Leave one out.");
  }
  return {
    ...conventionOptions(flags),
    ...{ type, title, id, scope, owner, explain, branch, base, ai },
    vars: Object.fromEntries((flags.var ?? []).map(variableFrom)),
    task: flags.task === "-" ? readFileSync(0, "utf8") : flags.task,
    fromTicket: flags["from-ticket"],
    jiraUrl: flags["jira-url"],
    aiProvider: flags["ai-provider"] as NamingOptions["aiProvider"],
    aiModel: flags["ai-model"],
    aiCommand: flags["ai-command"],
    aiDiff: flags["ai-diff"],
    aiTimeout: flags["ai-timeout"],
  };
}
