/** Names that teams give their trunk in place of `main`, the likeliest first. */
export const OTHER_TRUNKS = "production prod mainline default dev development devel live stable".split(" ");

const ENVIRONMENTS =
  "dev|development|integration|qa\\d?|uat|stage|staging\\d?|pre-?prod(?:uction)?|prod|production|live";
const CHANNELS = "next|canary|nightly|alpha|beta|edge|unstable|lts|maint|maintenance|release|gh-pages";

const LONG_LIVED = [
  new RegExp(`^(?:${OTHER_TRUNKS.join("|")}|${ENVIRONMENTS}|${CHANNELS})$`, "i"),
  new RegExp(`^(?:env|environments?|deploy)[/-](?:${ENVIRONMENTS})$`, "i"),
  /^(?:releases?|stable|lts)\//i,
  // release-2.4, support/1.x
  /^(?:releases?|rel|stable|lts|support|maint|maintenance|version)[/_-]v?\d+(?:[._-](?:\d+|x))*$/i,
  // v2, 2.4, 1.x, 7-1-stable
  /^(?:v\d+|v?\d+(?:\.\d+|[.-]x)+|v?\d+(?:[.-](?:\d+|x))*-(?:stable|lts|maint|maintenance|release|dev))$/i,
];

/** Whether a name is one that teams keep for good, and deploy or release from. */
export function isLongLived(name: string): boolean {
  return LONG_LIVED.some((shape) => shape.test(name));
}
