import { existsSync } from "node:fs";
import { join } from "node:path";
import { findConfig, overridesOf, type ConfigScope } from "../config/load.js";
import { CONFIG_FILES, GIT_SOURCE, RC_FILES } from "../config/sources.js";
import { type Destination, DESTINATIONS, writeConfig } from "../config/write.js";
import { buildConvention, type Config } from "../convention/convention.js";
import { examplesOf } from "../convention/examples.js";
import { isNamedByPerson } from "../convention/habit.js";
import { isThrowaway } from "../convention/throwaway.js";
import type { PresetName } from "../convention/presets.js";
import { proposeConfig } from "../convention/proposal.js";
import { fits } from "../convention/rule.js";
import { isBotBranch, passesCheck, TRUNKS } from "../convention/special-branches.js";
import { hasCode, NewBranchError } from "../errors.js";
import { trunksOf } from "../git/trunks.js";
import { readBranches } from "../git/branches.js";
import { readRecent } from "../git/recent.js";
import { type Repository, requireRepository } from "../git/repository.js";
import { learnTicketKeys, type TicketKeys } from "../tickets/ids.js";
import { openConfigScope } from "./context.js";
import type { Interaction } from "./interaction.js";

export interface InitOptions {
  cwd?: string;
  yes?: boolean;
  force?: boolean;
  preset?: PresetName;
  pattern?: string;
  to?: Destination;
}

/** How a config would do in this repository. */
export interface Trial {
  examples: string[];
  /** How many of the recent names pass it. */
  fitting: number;
  total: number;
  failing: string[];
}

export interface Initialized extends Trial {
  source: string;
  config: Config;
}

export type Wizard = (start: {
  proposal: Config;
  destinations: Destination[];
  /** Throws `invalid-pattern` for a pattern that does not parse. */
  trial: (config: Config) => Trial;
}) => Promise<{ config: Config; destination: Destination }>;

const SOURCES_IN_ORDER: string[] = [...CONFIG_FILES, GIT_SOURCE];
const MOST_NAMES = 100;

interface History {
  /** What people chose, to learn from. */
  chosen: string[];
  /** Those and the other names that `check` would judge: throwaway ones, agents' and releases'. */
  judged: string[];
  people: string[];
  keys: TicketKeys;
}

async function readHistory(repository: Repository): Promise<History> {
  const branches = await readBranches(repository);
  const trunks = trunksOf(branches);
  // Any trunk may hold merges that the others lack, as develop does with git-flow.
  const tips = trunks.map(({ sha }) => sha);
  const except = trunks.map(({ name }) => name);
  const recent = await readRecent(repository.git, branches, { tips, depth: 2000, limit: 1000, except });
  const others = [recent.merged, branches.all.map(({ name }) => name)]
    .flatMap((names) => names.slice(0, MOST_NAMES))
    .filter((name) => !isNamedByPerson(name));
  const unjudged = new Set([...TRUNKS, ...branches.defaults.values()]);
  return {
    chosen: recent.branches.filter((name) => !isThrowaway(name) && !isBotBranch(name)).slice(0, MOST_NAMES),
    judged: [...new Set([...recent.branches.slice(0, MOST_NAMES), ...others])].filter(
      (name) => !unjudged.has(name) && !isBotBranch(name),
    ),
    people: recent.people,
    keys: learnTicketKeys(recent),
  };
}

function tryConfig(config: Config, { chosen, judged, keys }: History): Trial {
  const convention = buildConvention(config);
  const failing = judged.filter((name) => !passesCheck(name, convention));
  const real = chosen.filter((name) => fits(name, convention));
  return {
    // A few names that happen to fit would misrepresent the config.
    examples: real.length > chosen.length / 2 ? real.slice(0, 2) : examplesOf(convention, keys),
    fitting: judged.length - failing.length,
    total: judged.length,
    failing,
  };
}

/** The source that holds a config now. A broken one counts, so that `--force` can replace it. */
function existingSource(place: ConfigScope): string | null {
  try {
    return findConfig(place, undefined, () => undefined).source;
  } catch (error) {
    if (!hasCode(error, "invalid-config")) throw error;
    const { message } = error;
    return SOURCES_IN_ORDER.find((source) => message.startsWith(source)) ?? RC_FILES[0];
  }
}

/** Writes a config that starts from how the repository names its branches. */
export async function init(options: InitOptions, ui: Interaction, wizard?: Wizard): Promise<Initialized> {
  const { location, place } = await openConfigScope(options.cwd);
  const repository = requireRepository(location);
  const { preset } = overridesOf({ preset: options.preset }, () => undefined);
  const existing = existingSource(place);
  const ask = options.yes ? undefined : ui.ask;
  if (existing && !options.force && !(await ask?.confirm(`There is a config in ${existing}. Replace it?`))) {
    throw new NewBranchError(
      "file-exists",
      `There is a config in ${existing} already.`,
      "Edit it, or add --force to replace it.",
    );
  }
  if (!options.yes && !(ask && wizard)) {
    const message = "init asks questions, and nobody can be asked here.";
    throw new NewBranchError("confirmation-required", message, "Add --yes to take its proposal.");
  }

  const history = await readHistory(repository);
  const stated: Config = {
    ...(options.preset && { preset }),
    ...(options.pattern !== undefined && { pattern: options.pattern }),
  };
  const proposal = Object.keys(stated).length > 0 ? stated : proposeConfig(history.chosen, history.people);
  const trial = (config: Config): Trial => tryConfig(config, history);
  // A config further down the order would be hidden by the one that is there.
  const rank = existing === null ? Infinity : SOURCES_IN_ORDER.indexOf(existing);
  const destinations = DESTINATIONS.filter((destination) => SOURCES_IN_ORDER.indexOf(destination) <= rank);
  if (options.to && !destinations.includes(options.to)) {
    const message = `A config in ${options.to} would be hidden by the one in ${existing}.`;
    throw new NewBranchError("file-exists", message, "Remove that one first, or leave out --to.");
  }

  const offered = destinations.filter((to) =>
    options.to ? to === options.to : to !== "package.json" || existsSync(join(place.root, to)),
  );
  const inPlace = existing === "package.json" || existing === RC_FILES[1] ? existing : RC_FILES[0];
  const { config, destination } =
    ask && wizard
      ? await wizard({ proposal, destinations: offered, trial })
      : { config: proposal, destination: options.to ?? inPlace };
  const result = trial(config);
  await writeConfig(repository, destination, config);
  if (history.chosen.length > 0 && result.fitting < result.total / 10)
    ui.warn("Hardly any recent branch fits this config. Edit its pattern before you enforce it.");
  return { source: destination, config, ...result };
}
