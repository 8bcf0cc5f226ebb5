import { examplesOf } from "../convention/examples.js";
import { hasCode, toNewBranchError } from "../errors.js";
import { findBase } from "../git/base.js";
import { readBranches } from "../git/branches.js";
import { currentBranchName } from "../git/head.js";
import type { Repository } from "../git/repository.js";
import { readHookStatus } from "../hooks/status.js";
import { clientReadiness } from "../hosting/readiness.js";
import { type Context, openConfigScope, openContext } from "./context.js";
import { unattended } from "./interaction.js";
import { modelState } from "./model-settings.js";
import type { ConventionOptions } from "./options.js";
import type { SetupState } from "./setup-state.js";
import { agentHooksState, skillState } from "./skill/state.js";
import { openTargetBranch } from "./target-branch.js";

export interface Check {
  name: string;
  status: SetupState["status"];
  /** One line: the state, then any remedy. */
  message: string;
}

const NO_REPOSITORY: SetupState = {
  status: "warning",
  message: "Not checked outside a git repository.",
  remedy: "Run this in one, or name one with -C.",
};

const NO_CONFIG: SetupState = { status: "warning", message: "Not checked.", remedy: "Fix the config first." };

function failed(error: unknown, status: SetupState["status"] = "error"): SetupState {
  const { message, hint } = toNewBranchError(error);
  return { status, message, remedy: hint };
}

function toCheck(name: string, { status, message, remedy = "" }: SetupState): Check {
  return { name, status, message: `${message} ${remedy}`.trim().split(/\n */).join(" ") };
}

function configState({ source, convention }: Context, warnings: string[]): SetupState {
  const [example] = examplesOf(convention);
  if (warnings.length > 0) return { status: "warning", message: warnings.join(" ") };
  const names = example === undefined ? "" : ` Names look like ${example}.`;
  if (source !== null) return { status: "ok", message: `The config is read from ${source}.${names}` };
  const remedy = "To share a convention, run `new-branch init`.";
  return { status: "ok", message: `There is no config, and none is needed.${names}`, remedy };
}

async function baseState(context: Context): Promise<SetupState> {
  if (!context.location.repository) return NO_REPOSITORY;
  const configured = context.convention.config.base;
  try {
    const target = await openTargetBranch(context, undefined, { allowDetached: true, allowUnborn: true });
    if (!target.branch.sha)
      return { status: "warning", message: "The branch has no commits yet.", remedy: "Make the first one." };
    const { base } = await findBase({ ...target, configured, publishedAs: target.publication?.names ?? [] });
    return { status: "ok", message: base.reason };
  } catch (error) {
    // Work can be named with --base where none is found, but a wrong one in the config fails for everybody.
    return failed(error, configured !== undefined && hasCode(error, "no-base") ? "error" : "warning");
  }
}

async function hookState(repository: Repository): Promise<SetupState> {
  const { state, message, remedy } = await readHookStatus(repository);
  return { status: state === "active" ? "ok" : "warning", message, remedy };
}

async function forgeState(repository: Repository): Promise<SetupState> {
  const branch = await currentBranchName(repository.git, await readBranches(repository));
  const { status, message, remedy } = await clientReadiness(repository, branch);
  return { status: status === "ready" || status === "not-needed" ? "ok" : "warning", message, remedy };
}

async function runChecks(options: ConventionOptions): Promise<Check[]> {
  const { location, place } = await openConfigScope(options.cwd);
  const { repository } = location;
  const warnings: string[] = [];
  const opening = openContext(
    options,
    unattended((warning) => warnings.push(warning)),
  );
  const states = {
    config: opening.then((context) => configState(context, warnings)).catch(failed),
    base: opening.then(baseState, () => NO_CONFIG),
    hook: repository ? hookState(repository).catch(failed) : NO_REPOSITORY,
    skill: skillState(place.root),
    "agent-hooks": agentHooksState(place.root),
    forge: repository ? forgeState(repository).catch(failed) : NO_REPOSITORY,
    model: modelState(place),
  };
  return Promise.all(Object.entries(states).map(async ([name, state]) => toCheck(name, await state)));
}

/** How each part is set up. It changes nothing, and never uses the network. */
export async function doctor(options: ConventionOptions): Promise<{ checks: Check[] }> {
  try {
    return { checks: await runChecks(options) };
  } catch (error) {
    if (hasCode(error, "invalid-flag")) throw error;
    // Every check needs git to be there, and to accept the repository.
    return { checks: [toCheck("git", failed(error))] };
  }
}
