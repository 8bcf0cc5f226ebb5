import type { Kind } from "../../convention/kinds.js";
import type { Evidence } from "../evidence.js";
import type { FileKind } from "../file-kinds.js";
import { placeOf } from "../paths.js";

const SMALL_EDIT_LINES = 30;

/** Words that a reason quotes when a commit has them and they agree with the type. They decide nothing. */
const TELLING_WORDS: Partial<Record<Kind, RegExp>> = {
  feat: /^(?:add|implement|support|introduce|allow)$/,
  fix: /^(?:fix|resolve|prevent|crash|bug)$/,
  refactor: /^(?:refactor|extract|move|rename|simplify)$/,
  perf: /^(?:optimi[sz]e|cache|faster|speed)$/,
  chore: /^(?:bump|upgrade|release)$/,
};

const FILE_NOUNS: Record<FileKind, string> = {
  code: "code",
  lock: "lock files",
  generated: "generated files",
  docs: "documentation",
  changelog: "release notes",
  test: "tests",
  ci: "CI configuration",
  build: "build files",
  dependencies: "dependencies",
  formatter: "formatter settings",
  config: "configuration",
  translation: "translations",
  asset: "assets",
};

/** What was done to the files, such as "mostly new code in src/auth". */
function describeFiles(evidence: Evidence): string {
  const [main] = evidence.files;
  if (!main) return "named from the words alone";
  const alike = evidence.files.filter((file) => file.kind === main.kind);
  const added = alike.reduce((sum, file) => sum + file.added, 0);
  const deleted = alike.reduce((sum, file) => sum + file.deleted, 0);
  const what = `${FILE_NOUNS[main.kind]}${placeOf(evidence.files)}`;
  const isSmall = added + deleted <= SMALL_EDIT_LINES && main.status === "M";
  if (isSmall) return `a small edit to ${what}`;
  if (added > 4 * deleted) return `mostly new ${what}`;
  return deleted > 4 * added ? `mostly removed ${what}` : `reworked ${what}`;
}

/** The evidence for a kind that the network chose. */
export function weighedReason(kind: Kind | undefined, evidence: Evidence): string {
  const { commits, files } = evidence;
  const described = describeFiles(evidence);
  const start = described.charAt(0).toUpperCase() + described.slice(1);
  const words = commits.flatMap(({ tokens }) => tokens.map(({ text }) => text));
  const telling = kind && files.length > 0 && words.find((word) => TELLING_WORDS[kind]?.test(word));
  return telling ? `${start}, and ${commits.length > 1 ? "a" : "the"} commit says "${telling}"` : start;
}
