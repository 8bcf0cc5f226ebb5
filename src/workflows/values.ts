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

/** Where a variable's value can come from, as `--explain` says it. The first source that has a value wins. */
const VALUE_SOURCES = {
  flag: (variable: string) => `--${variable}`,
  vars: "--var",
  environment: variableFor,
  ticket: "the ticket",
  model: "the model",
  task: "the task",
  analysis: "the analysis",
  defaultType: "defaultType",
  onlyType: "the only type",
  /** A name that we would give again keeps its date and its owner. */
  standingName: "the present name",
  ownerSetting: "the setting owner",
  date: "the date",
  git: "git",
  githubUser: "git config github.user",
  userName: "git config user.name",
  presentName: "the present name",
  prompt: "a prompt",
};

export type ValueSource = keyof typeof VALUE_SOURCES;

/** What each source has to offer. The order of the keys does not matter. */
export type Offers = Partial<Record<ValueSource, Values>>;

/** The value that won for each variable, and its source. */
export type Sourced = Map<string, { value: string; source: string }>;

export function resolve(offers: Offers): Sourced {
  const sourced: Sourced = new Map();
  for (const [key, label] of Object.entries(VALUE_SOURCES)) {
    for (const [variable, value] of Object.entries(offers[key as ValueSource] ?? {})) {
      if (typeof (value ?? "") !== "string")
        throw new NewBranchError("invalid-flag", `The ${variable} is not text.`, "Pass values as strings.");
      const source = typeof label === "string" ? label : label(variable);
      if (value?.trim() && !sourced.has(variable)) sourced.set(variable, { value, source });
    }
  }
  return sourced;
}

export function valuesOf(offers: Offers): Values {
  return Object.fromEntries([...resolve(offers)].map(([variable, { value }]) => [variable, value]));
}

/** What the user stated. An empty flag silences its environment variable. */
export function statedOffers(options: ValueOptions): Offers {
  const each = (valueOf: (variable: (typeof GIVEN_VARIABLES)[number]) => string | undefined): Values =>
    Object.fromEntries(GIVEN_VARIABLES.map((variable) => [variable, valueOf(variable)]));
  return {
    flag: each((variable) => options[variable]),
    vars: options.vars,
    environment: each((variable) =>
      options[variable] === undefined ? fromEnvironment(variable) : undefined,
    ),
  };
}

export function givenValues(options: ValueOptions): Sourced {
  return resolve(statedOffers(options));
}

/** The offers with each stated type as `spell` gives it. */
export function withTypeSpelt(offers: Offers, spell: (type: string) => string): Offers {
  const { type } = valuesOf(offers);
  const respell = (values: Values = {}): Values =>
    type && values.type === type ? { ...values, type: spell(type) } : values;
  return Object.fromEntries(Object.entries(offers).map(([source, values]) => [source, respell(values)]));
}

/** The owner, where the personal setting is silent. */
export function ownerOffers({ location: { config } }: Context): Offers {
  return {
    githubUser: { owner: config.get("github.user") },
    userName: { owner: config.get("github.user") ? undefined : slugify(config.get("user.name") ?? "") },
  };
}

/** What needs no asking: the personal owner, the date, and the git variables that the pattern uses. */
export async function ambientOffers(
  context: Context,
  branch?: { name: string; sha: string },
): Promise<Offers> {
  const needed = variablesOf(context.convention.pattern).filter(isGitVariable);
  const read = needed.map(async (variable) => [
    variable,
    await readGitVariable(context.location, variable, branch?.sha || undefined),
  ]);
  const git = Object.fromEntries(await Promise.all(read)) as Values;
  return {
    ownerSetting: { owner: personal(context.place, "owner") },
    date: dateValues(new Date()),
    git: branch ? { ...git, currentBranch: branch.name } : git,
  };
}

/** Asks for each required variable that has no value, or throws `missing-value`. */
export async function askForMissing(
  { ui, convention }: Context,
  pattern: Pattern,
  known: Values,
): Promise<Values> {
  const answers: Record<string, string> = {};
  for (const variable of variablesOf(pattern)) {
    if (Object.hasOwn(known, variable) || !requires(pattern, variable)) continue;
    if (!ui.ask) throw missingValue(variable);
    const answer = await ui.ask.value({
      variable,
      choices: variable === "type" ? convention.types : undefined,
      validate: (text) =>
        problemFrom(() =>
          placeholdersOf(pattern, variable).map((placeholder) => renderPlaceholder(placeholder, text)),
        ),
    });
    answers[variable] = answer.trim();
  }
  return answers;
}
