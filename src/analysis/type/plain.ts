import { kindOf, type Kind } from "../../convention/kinds.js";
import type { Evidence } from "../evidence.js";
import type { FileKind } from "../file-kinds.js";
import { isByProduct } from "../files.js";

/** Evidence that leaves no doubt about the kind. */
export interface Plain {
  kind: Kind;
  reason: string;
}

const KIND_OF_FILES: Partial<Record<FileKind, Plain>> = {
  docs: { kind: "docs", reason: "Only documentation changed" },
  test: { kind: "test", reason: "Only tests changed" },
  ci: { kind: "ci", reason: "Only CI configuration changed" },
  build: { kind: "build", reason: "Only build files changed" },
  formatter: { kind: "style", reason: "Only formatter and linter settings changed" },
  changelog: { kind: "docs", reason: "Only the changelog changed" },
  lock: { kind: "chore", reason: "Only lock files changed" },
  generated: { kind: "chore", reason: "Only generated files changed" },
};

/** The prefix of every commit, a "wip" aside. */
export function sharedPrefix({ commits }: Evidence): string | undefined {
  const prefixes = commits.filter(({ prefix, isSilent }) => prefix ?? !isSilent).map(({ prefix }) => prefix);
  const [first] = prefixes;
  const sense = (prefix = ""): string => kindOf(prefix) ?? prefix;
  return prefixes.every((prefix) => sense(prefix) === sense(first)) ? first : undefined;
}

export function prefixReason(prefix: string, { commits }: Evidence): string {
  const count = commits.filter((commit) => commit.prefix).length;
  const subject =
    count < commits.length
      ? "The commits that describe the work start"
      : count > 1
        ? "Every commit starts"
        : "The commit starts";
  return `${subject} with "${prefix}:"`;
}

/** What the files show when, by-products aside, they are all of one kind. */
export function plainFromFiles({ files }: Evidence): Plain | undefined {
  const own = files.filter(({ kind }) => !isByProduct(kind));
  // A changelog entry beside a lock file is about the lock file.
  const rest = files.filter(({ kind }) => kind !== "changelog");
  const deciding = [own, rest, files].find((some) => some.length > 0) ?? [];
  const [first] = deciding;
  const plain = first && KIND_OF_FILES[first.kind];
  return deciding.every(({ kind }) => KIND_OF_FILES[kind]?.kind === plain?.kind) ? plain : undefined;
}

export function plainFromPrefix(evidence: Evidence): Plain | undefined {
  const prefix = sharedPrefix(evidence) ?? "";
  const kind = kindOf(prefix);
  return kind && { kind, reason: prefixReason(prefix, evidence) };
}
