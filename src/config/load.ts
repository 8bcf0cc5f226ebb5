import { resolve } from "node:path";
import type { Config } from "../convention/convention.js";
import { NewBranchError } from "../errors.js";
import type { GitConfig } from "../git/config.js";
import { misplacedConfigs } from "./misplaced.js";
import { fromNamedFile, fromVariables, sourcesAt } from "./sources.js";
import { type RawConfig, validateConfig } from "./validate.js";

export interface FoundConfig {
  config: Config;
  /** The file or `git config`; null when every source is empty. */
  source: string | null;
  locate?: RawConfig["locate"];
}

export interface ConfigScope {
  cwd: string;
  root: string;
  gitConfig: GitConfig;
}

type Warn = (warning: string) => void;

/** The first source with anything in it. Sources are never merged. */
export function findConfig(
  { cwd, root, gitConfig }: ConfigScope,
  file: string | undefined,
  warn: Warn,
): FoundConfig {
  const named = file === undefined ? [] : [fromNamedFile(resolve(cwd, file), file)];
  // A hook runs at the root, but its folder shows where the team's package.json is.
  const nearby = file === undefined ? [cwd, gitConfig.get("core.hookspath") ?? "."] : [];
  for (const warning of misplacedConfigs(root, nearby)) warn(warning);
  for (const sources of [named, sourcesAt(root, gitConfig)]) {
    for (const raw of sources) {
      const config = validateConfig(raw, warn);
      if (Object.keys(config).length > 0) return { config, source: raw.source, locate: raw.locate };
    }
  }
  return { config: {}, source: null };
}

/** The keys that `NEW_BRANCH_*` variables and then flags set. */
export function overridesOf(flags: Pick<Config, "preset" | "maxLength">, warn: Warn): Config {
  const data = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const locate: RawConfig["locate"] = ([key]) => (key === "preset" ? "--preset" : "--max-length");
  const variables = validateConfig(fromVariables(), warn);
  try {
    return { ...variables, ...validateConfig({ source: "flags", data, locate }, warn) };
  } catch (error) {
    throw error instanceof NewBranchError
      ? new NewBranchError("invalid-flag", error.message, error.hint)
      : error;
  }
}
