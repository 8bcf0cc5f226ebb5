import { resolve } from "node:path";
import { fromEnvironment, variableFor } from "../config/keys.js";
import { findConfig, type FoundConfig, overridesOf, type ConfigScope } from "../config/load.js";
import { pluginPaths } from "../config/personal.js";
import { loadTransforms } from "../config/plugins.js";
import {
  buildConvention,
  type Config,
  type Convention,
  type PatternChoice,
} from "../convention/convention.js";
import { hasCode, NewBranchError } from "../errors.js";
import { locate, type Location } from "../git/repository.js";
import { parsePattern } from "../pattern/parse.js";
import type { CustomTransforms } from "../pattern/transforms.js";
import type { Interaction } from "./interaction.js";
import type { ConventionOptions } from "./options.js";

/** Where a command runs, and under which convention. */
export interface Context {
  location: Location;
  place: ConfigScope;
  convention: Convention;
  /** The config that won, or null. */
  source: string | null;
  /** The keys that variables or flags set over it. */
  overrides: Config;
  patternSource: string;
  transforms: CustomTransforms;
  ui: Interaction;
}

export async function openConfigScope(cwd = "."): Promise<{ location: Location; place: ConfigScope }> {
  const location = await locate(resolve(cwd));
  const folder = location.git.cwd;
  return {
    location,
    place: { cwd: folder, root: location.repository?.root ?? folder, gitConfig: location.config },
  };
}

function choosePattern(options: ConventionOptions): [PatternChoice, source?: string] {
  if (options.pattern !== undefined) return [{ pattern: options.pattern }, "--pattern"];
  if (options.use !== undefined) return [{ use: options.use }, `--use ${options.use}`];
  if (fromEnvironment("pattern")) return [{}, variableFor("pattern")];
  return fromEnvironment("use") ? [{ use: fromEnvironment("use") }, variableFor("use")] : [{}];
}

/** Says where in the config a bad pattern stands, if that is where it came from. */
function locatePatternError(
  error: NewBranchError,
  { config, locate }: FoundConfig,
  custom: CustomTransforms,
): Error {
  const aliases = Object.entries(config.patterns ?? {}).map(([name, source]) => [source, "patterns", name]);
  for (const [source, ...path] of [[config.pattern, "pattern"], ...aliases]) {
    try {
      if (source !== undefined) parsePattern(source, custom);
    } catch (own) {
      if (!hasCode(own, "invalid-pattern") || own.message !== error.message) continue;
      return new NewBranchError(error.code, `${locate?.(path.map(String))}: ${error.message}`, error.hint);
    }
  }
  return error;
}

export async function openContext(options: ConventionOptions, ui: Interaction): Promise<Context> {
  const { location, place } = await openConfigScope(options.cwd);
  const warn = (warning: string): void => ui.warn(warning);
  const found = findConfig(place, options.config ?? fromEnvironment("config"), warn);
  const overrides = overridesOf({ preset: options.preset, maxLength: options.maxLength }, warn);
  const config = { ...found.config, ...overrides };
  const transforms = await loadTransforms(pluginPaths(place, options.plugins), options.transforms);
  const [choice, chosenBy] = choosePattern(options);
  const patternSource =
    chosenBy ?? (config.pattern && found.source) ?? `the ${config.preset ?? "default"} preset`;
  try {
    const convention = buildConvention(config, choice, transforms);
    return { location, place, convention, source: found.source, overrides, patternSource, transforms, ui };
  } catch (error) {
    throw hasCode(error, "invalid-pattern") ? locatePatternError(error, found, transforms) : error;
  }
}
