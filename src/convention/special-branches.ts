import picomatch from "picomatch";
import { withinDeadline } from "../pattern/deadline.js";
import type { Convention } from "./convention.js";

/** In the order in which they win a tie for the base. */
export const MAIN_BRANCHES = ["main", "master"];
export const TRUNKS = [...MAIN_BRANCHES, "develop", "trunk"];

/** Branches that a tool makes, and that nobody can rename. */
const BOT_BRANCH =
  /^(?:(?:dependabot|renovate|greenkeeper|depfu|changeset-release|all-contributors|mergify|gh-readonly-queue|create-pull-request|whitesource)\/|release-please--|release-plz-|snyk-(?:fix|upgrade)-|revert-\d+-|l10n_|(?:pre-commit-ci-update-config|imgbot|gh-pages)$)/;

export function matchesGlob(name: string, globs: readonly string[] = []): boolean {
  if (globs.length === 0) return false;
  return (
    globs.includes(name) ||
    withinDeadline(`the globs ${globs.join(", ")}`, () => picomatch([...globs], { dot: true })(name))
  );
}

/** `defaults` are the remotes' default branches. */
export function isExempt(name: string, convention: Convention, defaults: readonly string[] = []): boolean {
  const { config, preset } = convention;
  if (config.exempt) return matchesGlob(name, config.exempt);
  if (preset.exemptsNothing) return false;
  return [...TRUNKS, ...defaults, config.base].includes(name) || BOT_BRANCH.test(name);
}
