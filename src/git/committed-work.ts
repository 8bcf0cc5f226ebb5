import type { FileChange, FilePatch } from "../analysis/changes.js";
import { hasCode } from "../errors.js";
import { counted } from "../text/printable.js";
import type { Base, Comparison } from "./base.js";
import { type Committed, readFiles } from "./changes.js";
import { boundaryOf, messagesOf, without } from "./commits.js";
import { isPartialClone } from "./config.js";
import type { Landed } from "./landed.js";
import { readPatches } from "./patches.js";
import type { Repository } from "./repository.js";

export interface ChangedFiles {
  files: FileChange[];
  readPatches: (files: readonly FileChange[]) => Promise<FilePatch[]>;
}

/** Makes do with `less` where a partial clone lacks the objects that `reading` needs. */
async function orLess<T>(
  { config }: Repository,
  reading: Promise<T>,
  less: () => T | Promise<T>,
): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    if (hasCode(error, "git-failed") && isPartialClone(config)) return less();
    throw error;
  }
}

/** The files of `base...head`, less those that only the commit `merged` brought. */
async function readChanged(
  repository: Repository,
  base: string,
  head: string,
  merged?: string,
): Promise<ChangedFiles> {
  const { git } = repository;
  const filesSince = (start: string): Promise<FileChange[]> =>
    orLess(repository, readFiles(git, `${start}...${head}`), () =>
      orLess(repository, readFiles(git, `${start}...${head}`, { pathsOnly: true }), () => []),
    );
  const [files, beyondMerged] = await Promise.all([filesSince(base), merged && filesSince(merged)]);
  const own = beyondMerged && new Set(beyondMerged.map(({ path }) => path));
  return {
    files: own ? files.filter(({ path }) => own.has(path)) : files,
    readPatches: (wanted) => orLess(repository, readPatches(git, { base, head }, wanted), () => []),
  };
}

async function landedPart(
  repository: Repository,
  { commits, tips }: Comparison,
  head: string,
): Promise<Landed | undefined> {
  // Nothing can have landed on a base that has not moved.
  if (commits.size === 0 || new Set([...boundaryOf(commits, head), ...tips]).size === 1) return undefined;
  const { findLanded } = await import("./landed.js");
  return orLess(repository, findLanded(repository.git, commits, head, tips), () => undefined);
}

/** The commits up to `head` and the files that they change, without what has landed on the base already. */
export async function readCommittedWork(
  repository: Repository,
  comparison: Comparison,
  head: string,
): Promise<Committed & ChangedFiles & { base: Base }> {
  const { base, commits } = comparison;
  const [changed, landed] = await Promise.all([
    readChanged(repository, base.sha, head, base.merged),
    landedPart(repository, comparison, head),
  ]);
  if (!landed) return { ...messagesOf(commits), ...changed, base };

  const remaining = landed.upTo
    ? await readChanged(repository, landed.upTo, head)
    : { ...changed, files: changed.files.filter(({ path }) => landed.remainingPaths.has(path)) };
  const reason = `${base.reason} It already has the changes of ${counted(landed.shas.size, "commit")}, which the name leaves out.`;
  return { ...messagesOf(without(commits, landed.shas)), ...remaining, base: { ...base, reason } };
}
