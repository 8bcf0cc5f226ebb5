import { fromEnvironment, variableFor } from "../config/keys.js";
import { personal } from "../config/personal.js";
import { NewBranchError, problemFrom } from "../errors.js";
import { readGitVariable } from "../git/variables.js";
import { type Pattern, placeholdersOf, requires, variablesOf } from "../pattern/pattern.js";
import { missingValue, renderPlaceholder } from "../pattern/render.js";
import { dateValues, GIVEN_VARIABLES, isGitVariable, type Values } from "../pattern/variables.js";
import { slugify } from "../pattern/words.js";
import type { Context } from "./context.js";
import type { ValueOptions } from "./options.js";

/** Values with where each came from. The first to supply a variable keeps it. */
export type Sourced = Map<string, { value: string; source: string }>;

export function setIfAbsent(sourced: Sourced, source: string, values: Values): Sourced {
  for (const [variable, value] of Object.entries(values)) {
    if (typeof (value ?? "") !== "string") {
      throw new NewBranchError("invalid-flag", `The ${variable} is not text.`, "Pass values as strings.");
    }
    if (value?.trim() && !sourced.has(variable)) sourced.set(variable, { value, source });
  }
  return sourced;
}

export function supplyAll(sourced: Sourced, more: Sourced): Sourced {
  for (const [variable, entry] of more) if (!sourced.has(variable)) sourced.set(variable, entry);
  return sourced;
}

export function valuesOf(sourced: Sourced): Values {
  return Object.fromEntries([...sourced].map(([variable, { value }]) => [variable, value]));
}

/** What the user stated: by flag, else by variable. */
export function givenValues(options: ValueOptions): Sourced {
  const given: Sourced = new Map();
  for (const variable of GIVEN_VARIABLES)
    setIfAbsent(given, `--${variable}`, { [variable]: options[variable] });
  setIfAbsent(given, "--var", options.vars ?? {});
  for (const variable of GIVEN_VARIABLES) {
    if (options[variable] === undefined)
      setIfAbsent(given, variableFor(variable), { [variable]: fromEnvironment(variable) });
  }
  return given;
}

/** The owner, where the personal setting is silent: the GitHub user, else the user's name. */
export function supplyOwnerFromGit(sourced: Sourced, { location: { config } }: Context): Sourced {
  setIfAbsent(sourced, "git config github.user", { owner: config.get("github.user") });
  if (sourced.has("owner")) return sourced;
  return setIfAbsent(sourced, "git config user.name", { owner: slugify(config.get("user.name") ?? "") });
}

/** What needs no asking: the personal owner, the date, and the git variables that the pattern uses. */
export async function ambientValues(
  context: Context,
  branch?: { name: string; sha: string },
): Promise<Sourced> {
  const ambient = setIfAbsent(new Map(), "the setting owner", { owner: personal(context.place, "owner") });
  setIfAbsent(ambient, "the date", dateValues(new Date()));
  if (branch) setIfAbsent(ambient, "git", { currentBranch: branch.name });
  const needed = variablesOf(context.convention.pattern).filter(isGitVariable);
  const read = needed.map(async (variable) => [
    variable,
    await readGitVariable(context.location, variable, branch?.sha),
  ]);
  return setIfAbsent(ambient, "git", Object.fromEntries(await Promise.all(read)) as Values);
}

/** Asks for each required variable that has no value, or throws `missing-value`. */
export async function askForMissing(
  { ui, convention }: Context,
  pattern: Pattern,
  sourced: Sourced,
): Promise<void> {
  for (const variable of variablesOf(pattern)) {
    if (sourced.has(variable) || !requires(pattern, variable)) continue;
    if (!ui.ask) throw missingValue(variable);
    const answer = await ui.ask.value({
      variable,
      choices: variable === "type" ? convention.types : undefined,
      validate: (text) =>
        problemFrom(() =>
          placeholdersOf(pattern, variable).map((placeholder) => renderPlaceholder(placeholder, text)),
        ),
    });
    setIfAbsent(sourced, "a prompt", { [variable]: answer.trim() });
  }
}
