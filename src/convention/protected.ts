import { withinDeadline } from "../pattern/deadline.js";
import type { Convention } from "./convention.js";
import { matchesGlob, TRUNKS } from "./special-branches.js";

const ENVIRONMENTS =
  "dev|development|integration|qa|uat|stage|staging|pre-?prod(?:uction)?|prod|production|live";
const CHANNELS = "next|canary|nightly|alpha|beta|stable|lts|maint|maintenance|release|gh-pages";

/** Names that teams keep for good, and deploy or release from. */
const LONG_LIVED = [
  new RegExp(`^(?:${ENVIRONMENTS}|${CHANNELS})$`, "i"),
  new RegExp(`^(?:env|environments?|deploy)[/-](?:${ENVIRONMENTS})$`, "i"),
  /^(?:releases?|stable|lts)\//i,
  // release-2.4, support/1.x
  /^(?:releases?|rel|stable|lts|support|maint|maintenance)[/_-]v?\d+(?:[._-](?:\d+|x))*$/i,
  // v2, 2.4, 1.x, 7-1-stable
  /^(?:v\d+|v?\d+(?:\.(?:\d+|x))+|v?\d+(?:[.-](?:\d+|x))*-(?:stable|lts|maint|maintenance|release))$/i,
];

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
    [...LONG_LIVED, TOOL_BRANCH].some((shape) => shape.test(name)) ||
    matchesGlob(name, config.protected) ||
    regexes.some((source) => matchesRegex(name, source))
  );
}
