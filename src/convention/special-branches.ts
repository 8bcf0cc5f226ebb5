import picomatch from "picomatch";
import { withinDeadline } from "../pattern/deadline.js";
import { hazardOf } from "../pattern/validate.js";
import type { Convention } from "./convention.js";
import { fits } from "./rule.js";

/** In the order in which they win a tie for the base. */
export const MAIN_BRANCHES = ["main", "master"];
export const TRUNKS = [...MAIN_BRANCHES, "develop", "trunk"];

/** Branches that a bot makes, and that nobody can rename. */
const BOT_BRANCH =
  /^(?:(?:dependabot|renovate|greenkeeper|depfu|changeset-release|all-contributors|mergify|gh-readonly-queue|create-pull-request|whitesource)\/|release-please--|release-plz-|snyk-(?:fix|upgrade)-|revert-\d+-|l10n_|(?:pre-commit-ci-update-config|imgbot|gh-pages)$)/;

/** What GitHub's and GitLab's web editors name: `patch-1`, `octocat-patch-1`, `octocat-main-patch-48213`. */
export const WEB_EDITOR_BRANCH = /^(?:\w[\w.-]*-)?patch-\d+$/;

/** What hosts' Revert, Cherry-pick and Autofix buttons name, and Bitbucket's web editor. */
const HOST_BUTTON_BRANCH =
  /^(?:revert-pr-\d+$|(?:revert|cherry-pick)-[0-9a-f]{8}(?:-\d+)?$|alert-autofix-\d+$)|-edited-online-with-bitbucket-\d+$/;

/** The folders of coding agents. Their branches can be renamed, so they are checked as people's are. */
export const AGENT_FOLDER =
  /^(?:claude|codex|copilot|cursor|devin|jules|opencode|openhands|gemini|conductor|ai|agent)\//;

/** Whether a bot or a host made the name. This is the one list of them. */
export function isBotBranch(name: string): boolean {
  return [BOT_BRANCH, WEB_EDITOR_BRANCH, HOST_BUTTON_BRANCH].some((shape) => shape.test(name));
}

export function matchesGlob(name: string, globs: readonly string[] = []): boolean {
  if (globs.length === 0) return false;
  return (
    globs.includes(name) ||
    withinDeadline(`the globs ${globs.join(", ")}`, () => picomatch([...globs], { dot: true })(name))
  );
}

/** Whether the convention leaves the name alone. `defaults` are the remotes' default branches. */
export function isExempt(name: string, convention: Convention, defaults: readonly string[] = []): boolean {
  const { config, preset } = convention;
  if (config.exempt) return matchesGlob(name, config.exempt);
  if (preset.exemptsNothing) return false;
  return [...TRUNKS, ...defaults, config.base].includes(name) || BOT_BRANCH.test(name);
}

/** Whether `check` takes the name. One that a host made passes where bots' names do, but may still be renamed. */
export function passesCheck(name: string, convention: Convention, defaults: readonly string[] = []): boolean {
  if (fits(name, convention)) return true;
  const takesBots = !convention.config.exempt && !convention.preset.exemptsNothing;
  return !hazardOf(name) && (isExempt(name, convention, defaults) || (takesBots && isBotBranch(name)));
}
