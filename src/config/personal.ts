import { homedir } from "node:os";
import { resolve } from "node:path";
import { NewBranchError } from "../errors.js";
import { isTrue } from "../git/config.js";
import { quoted } from "../text/printable.js";
import { fromEnvironment, listFrom, type PERSONAL_KEYS, variableFor } from "./keys.js";
import type { ConfigScope } from "./load.js";

type PersonalKey = (typeof PERSONAL_KEYS)[number];

/** A personal setting: from the environment, else git config, and never from a file in the repository. */
export function personal({ gitConfig }: ConfigScope, key: PersonalKey): string | undefined {
  return fromEnvironment(key) ?? (gitConfig.get(`new-branch.${key.toLowerCase()}`) || undefined);
}

function invalid(key: PersonalKey, text: string, choices: readonly string[]): NewBranchError {
  const where = fromEnvironment(key) ? variableFor(key) : `git config new-branch.${key}`;
  const hint = `Set it to ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}.`;
  return new NewBranchError("invalid-config", `${where} is ${quoted(text)}.`, hint);
}

export function personalChoice<Choice extends string>(
  place: ConfigScope,
  key: PersonalKey,
  choices: readonly Choice[],
): Choice | undefined {
  const text = personal(place, key);
  const choice = choices.find((each) => each === text?.toLowerCase());
  if (text !== undefined && choice === undefined) throw invalid(key, text, choices);
  return choice;
}

export function personalSwitch(place: ConfigScope, key: "ai" | "aiDiff"): boolean | undefined {
  const text = personal(place, key);
  if (text === undefined) return undefined;
  if (/^(true|false|yes|no|on|off|1|0)$/i.test(text)) return isTrue(text);
  throw invalid(key, text, key === "ai" ? ["true", "false", "unsure"] : ["true", "false"]);
}

/** When to ask the model: always, never, or only when the offline title is unsure. */
export function modelUse(place: ConfigScope): boolean | "unsure" | undefined {
  return personal(place, "ai")?.toLowerCase() === "unsure" ? "unsure" : personalSwitch(place, "ai");
}

/**
 * The plugin files to load. A relative path in global git config starts from the home folder:
 * from the repository, it would run whatever a clone keeps under that name.
 */
export function pluginPaths({ cwd, root, gitConfig }: ConfigScope, flags: readonly string[] = []): string[] {
  const from = (folder: string, paths: readonly string[]): string[] =>
    paths.map((path) => (path.startsWith("~/") ? resolve(homedir(), path.slice(2)) : resolve(folder, path)));
  if (flags.length > 0) return from(cwd, flags);
  const variable = fromEnvironment("plugins");
  if (variable) return from(cwd, listFrom(variable));
  return gitConfig.entries
    .filter(({ key }) => key === "new-branch.plugins")
    .flatMap(({ value, shared }) => from(shared ? homedir() : root, listFrom(value)));
}
