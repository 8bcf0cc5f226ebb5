import { join } from "node:path";
import { NewBranchError } from "../errors.js";
import type { GitConfig } from "../git/config.js";
import { quoted } from "../text/printable.js";
import { lineOf, parseJson, readTextFile } from "./json-file.js";
import { fromEnvironment, KEY_NAMES, KEYS, listFrom, PERSONAL_KEYS, variableFor } from "./keys.js";
import { isRecord, type RawConfig } from "./validate.js";

export const RC_FILES = [".newbranchrc.json", ".newbranchrc"] as const;
export const CONFIG_FILES = [...RC_FILES, "package.json"] as const;
export const PACKAGE_KEY = "new-branch";
export const GIT_SOURCE = "git config";
const LISTS = ["types", "exempt", "protected"];

export function fromFile(path: string, source: string): RawConfig | undefined {
  const text = readTextFile(path, source)?.text;
  if (text === undefined) return undefined;
  const nested = /(^|[\\/])package\.json$/.test(path);
  // Someone else's broken package.json is not ours to complain about.
  if (nested && !text.includes(`"${PACKAGE_KEY}"`)) return { source, data: undefined, locate: () => source };
  const json = parseJson(text, source);
  return {
    source,
    data: !nested ? json : isRecord(json) ? (json[PACKAGE_KEY] ?? undefined) : undefined,
    locate: (at) => `${source}, line ${lineOf(text, nested ? [PACKAGE_KEY, ...at] : at)}`,
  };
}

export function fromNamedFile(path: string, name: string): RawConfig {
  const raw = fromFile(path, name);
  if (raw) return raw;
  const hint = "Check the path, or leave out --config to use the repository's own config.";
  throw new NewBranchError("invalid-config", `The config file ${quoted(name)} does not exist.`, hint);
}

function fromGitConfig(git: GitConfig): RawConfig {
  const data = new Map<string, unknown>();
  const patterns = new Map<string, string>();
  for (const { key, value } of git.entries) {
    if (!key.startsWith("new-branch.")) continue;
    const name = key.slice("new-branch.".length);
    const known = KEY_NAMES.find((other) => other.toLowerCase() === name);
    if (name.startsWith("patterns.")) patterns.set(name.slice("patterns.".length), value);
    else if (name.startsWith("paths.") || PERSONAL_KEYS.some((other) => other.toLowerCase() === name))
      continue;
    else if (!known) data.set(name, value);
    else if (!value && known !== "exempt") data.delete(known);
    else {
      const text = LISTS.includes(known) ? git.getAll(key).join(",") : value;
      data.set(known, KEYS[known].fromText?.(text) ?? text);
    }
  }
  if (patterns.size > 0) data.set("patterns", Object.fromEntries(patterns));
  for (const type of (data.get("types") ?? []) as { value: string; paths?: string[] }[]) {
    const paths = git.get(`new-branch.paths.${type.value.toLowerCase()}`);
    if (paths) type.paths = listFrom(paths);
  }
  return {
    source: GIT_SOURCE,
    data: Object.fromEntries(data),
    locate: ([key]) => `git config new-branch.${key}`,
  };
}

/** The repository's sources in order, each read only when those before it were empty. */
export function* sourcesAt(root: string, git: GitConfig): Generator<RawConfig> {
  for (const name of CONFIG_FILES) {
    const raw = fromFile(join(root, name), name);
    if (raw) yield raw;
  }
  yield fromGitConfig(git);
}

export function fromVariables(): RawConfig {
  const entries = KEY_NAMES.flatMap((key) => {
    const text = key === "patterns" ? undefined : fromEnvironment(key);
    return text === undefined ? [] : [[key, KEYS[key].fromText?.(text) ?? text] as const];
  });
  return {
    source: "environment",
    data: Object.fromEntries(entries),
    locate: ([key]) => variableFor(String(key)),
  };
}
