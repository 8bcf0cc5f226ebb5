import { PROGRAM_EXTENSIONS, type Provider, PROVIDER_NAMES, PROVIDER_PROGRAMS } from "../ai/providers.js";
import { isTimeout, MAX_TIMEOUT_SECONDS } from "../ai/refine.js";
import { fromEnvironment } from "../config/keys.js";
import type { ConfigScope } from "../config/load.js";
import { modelUse, personal, personalChoice } from "../config/personal.js";
import { NewBranchError, toNewBranchError } from "../errors.js";
import { findProgram } from "../system/find-program.js";
import type { NamingOptions } from "./options.js";
import type { SetupState } from "./setup-state.js";

function timeoutOf({ aiTimeout }: NamingOptions): number | undefined {
  const seconds = aiTimeout ?? fromEnvironment("aiTimeout");
  if (seconds === undefined) return undefined;
  if (isTimeout(Number(seconds))) return Number(seconds);
  const hint = `Give the seconds as a number above 0, up to ${MAX_TIMEOUT_SECONDS}.`;
  throw new NewBranchError("invalid-flag", `The model's timeout cannot be ${seconds}.`, hint);
}

/** Whom to ask. Flags outrank the personal settings, and among either a command outranks a provider. */
export function providerFor(place: ConfigScope, options: NamingOptions = {}): Provider {
  const saved = personalChoice(place, "aiProvider", PROVIDER_NAMES);
  const name = options.aiProvider ?? saved ?? "anthropic";
  if (!PROVIDER_NAMES.includes(name)) {
    throw new NewBranchError(
      "invalid-flag",
      "aiProvider is not known.",
      `Choose from ${PROVIDER_NAMES.join(", ")}.`,
    );
  }
  const isChosenByFlag = (options.aiProvider ?? options.aiModel) !== undefined;
  return {
    name,
    command: options.aiCommand ?? (isChosenByFlag ? undefined : personal(place, "aiCommand")),
    // The saved model belongs to the saved provider.
    model: options.aiModel ?? (name === (saved ?? name) ? personal(place, "aiModel") : undefined),
    timeoutSeconds: timeoutOf(options),
    cwd: place.cwd,
  };
}

function stateOfSettings(place: ConfigScope): SetupState {
  const use = modelUse(place);
  const { name = "anthropic", command } = providerFor(place);
  if (!use) return { status: "ok", message: "No model is asked unless you pass --ai." };
  const message = `${command ? "Your aiCommand" : name} is asked ${use === "unsure" ? "about unsure names" : "about every name"}`;
  const lacking = (problem: string, remedy: string): SetupState => ({
    status: "warning",
    message: `${message}, but ${problem}.`,
    remedy: `${remedy}, or choose another with \`git config --global new-branch.aiProvider <name>\`.`,
  });
  if (command) return { status: "ok", message: `${message}.` };
  if (name === "anthropic" && !process.env.ANTHROPIC_API_KEY && !process.env.ANTHROPIC_AUTH_TOKEN)
    return lacking("there is no key in the environment", "Set ANTHROPIC_API_KEY");
  if (name !== "anthropic" && !findProgram(name, PROGRAM_EXTENSIONS))
    return lacking("it is not on the PATH", PROVIDER_PROGRAMS[name].install);
  return { status: "ok", message: `${message}.` };
}

/** Whether a model is switched on, and has what it needs. Nothing is run or sent. */
export function modelState(place: ConfigScope): SetupState {
  try {
    return stateOfSettings(place);
  } catch (error) {
    const { message, hint } = toNewBranchError(error);
    return { status: "error", message, remedy: hint };
  }
}
