// Both functions only read files, in the project at `root` and in the user's own folders.
import { AGENTS } from "../../agents/agents.js";
import { AGENT_NAMES } from "../../agents/names.js";
import { isInProject, isOnPath } from "../../agents/own-command.js";
import { toNewBranchError } from "../../errors.js";
import type { SetupState } from "../setup-state.js";
import { skillCopies } from "./copies.js";
import { openSettings } from "./settings-files.js";

function install(root: string | undefined, flags = ""): string {
  return `Run \`new-branch skill install${flags}${root === undefined ? " --global" : ""}\`.`;
}

const whereIs = (root?: string): string => (root === undefined ? "for all your projects" : "in this project");

/** The first problem that either scope has, else what is installed, else `absent`. */
function stateOf(root: string, inScope: (root?: string) => SetupState[], absent: SetupState): SetupState {
  try {
    const states = [root, undefined].flatMap(inScope);
    const message = [...new Set(states.map((state) => state.message))].join(" ");
    return states.find(({ status }) => status !== "ok") ?? (message ? { status: "ok", message } : absent);
  } catch (error) {
    const { message, hint } = toNewBranchError(error);
    return { status: "warning", message, remedy: hint };
  }
}

export function skillState(root: string): SetupState {
  const inScope = (scope?: string): SetupState[] =>
    skillCopies(scope).flatMap(({ state, path }): SetupState[] => {
      if (state === "absent") return [];
      if (state === "outdated")
        return [{ status: "warning", message: `${path} is out of date.`, remedy: install(scope) }];
      return [
        {
          status: "ok",
          message: `The skill is installed ${whereIs(scope)}${state === "edited" ? ", with edits" : ""}.`,
        },
      ];
    });
  return stateOf(root, inScope, {
    status: "ok",
    message: "The skill, which only coding agents need, is not installed.",
    remedy: install(root),
  });
}

export function agentHooksState(root: string): SetupState {
  const inScope = (scope?: string): SetupState[] =>
    AGENT_NAMES.map((agent) => openSettings(agent, scope))
      .filter(({ hasOurHooks }) => hasOurHooks)
      .map((file): SetupState => {
        const hooks = `${AGENTS[file.agent].label}'s hooks`;
        if (file.withHooks()) {
          const remedy = install(scope, ` --hooks --agent ${file.agent}`);
          return { status: "warning", message: `${hooks} in ${file.path} are out of date.`, remedy };
        }
        if (scope !== undefined && !isInProject(scope) && !isOnPath()) {
          const remedy = "Install new-branch globally, or as a dev dependency of this project.";
          return {
            status: "warning",
            message: `${hooks} cannot find new-branch, so they do nothing.`,
            remedy,
          };
        }
        return { status: "ok", message: `${hooks} are installed ${whereIs(scope)}.` };
      });
  const message = "The hooks, which only coding agents need, are not installed.";
  return stateOf(root, inScope, { status: "ok", message, remedy: install(root, " --hooks") });
}
