import { withinDeadline } from "../pattern/deadline.js";
import type { Convention } from "./convention.js";
import { isLongLived } from "./long-lived.js";
import { matchesGlob, TRUNKS } from "./special-branches.js";

/** Branches in which a tool keeps its own state, and which it finds by name. */
const TOOL_BRANCH =
  /^(?:(?:gitbutler|graphite-base|gh-readonly-queue|synced|entire)\/|gh\/[^/]+\/\d+\/(?:base|head|orig)$|(?:git-annex|pristine-tar|beads-sync)$)/;

/** Teams write these for other tools, so one that JavaScript cannot read is no error of ours. */
function matchesRegex(name: string, source: string): boolean {
  let regex: RegExp;
  try {
    regex = new RegExp(source);
  } catch {
    return false;
  }
  return withinDeadline(`the regex ${source}`, () => regex.test(name));
}

/** `names` and `regexes` are what the repository says is long-lived, such as the base and default branches. */
export function isProtected(
  name: string,
  { config }: Convention,
  names: readonly string[],
  regexes: readonly string[] = [],
): boolean {
  return (
    [...TRUNKS, ...names].includes(name) ||
    isLongLived(name) ||
    TOOL_BRANCH.test(name) ||
    matchesGlob(name, config.protected) ||
    regexes.some((source) => matchesRegex(name, source))
  );
}
