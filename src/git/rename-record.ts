import * as v from "valibot";
import { NewBranchError } from "../errors.js";
import type { Branches } from "./branches.js";
import type { GitConfig } from "./config.js";
import { shellCommand } from "../text/shell.js";

/** The stored format, which docs/contributing.md describes. Every later version must read this one. */
const VERSION = 1;
const KEPT_RENAMES = 50;

const name = v.pipe(v.string(), v.regex(/^[^\s-]\S*$/));
const RENAME = v.object({
  from: name,
  to: name,
  /** `from` was left as a symbolic ref to the branch. */
  alias: v.optional(v.boolean()),
  remote: v.optional(
    v.object({
      name: v.string(),
      from: name,
      to: name,
      /** The tip that was pushed last. */
      sha: v.string(),
      /** The old name was left on the remote. */
      kept: v.boolean(),
      /** The numbers of the pull requests that were moved to go into `to`. */
      retargeted: v.optional(v.array(v.number())),
      /** `branch.<from>.remote` and `.merge` as they were. */
      tracking: v.object({ remote: v.optional(v.string()), merge: v.optional(v.string()) }),
    }),
  ),
  /** Present from before the first change until after the last, so that a re-run can finish. */
  unfinished: v.optional(v.picklist(["rename", "undo"])),
});
const RECORD = v.object({ version: v.literal(VERSION), renames: v.array(RENAME) });

export type Rename = v.InferOutput<typeof RENAME>;
export type RemoteRename = NonNullable<Rename["remote"]>;

/** `git branch -m` carries this key along, and deleting the branch deletes it. */
export const historyKey = (branch: string): string => `branch.${branch}.new-branch-renames`;

function parse(text: string | undefined): Rename[] | undefined {
  try {
    return text === undefined ? [] : v.parse(RECORD, JSON.parse(text)).renames;
  } catch {
    return undefined;
  }
}

/** Before a rename or an undo writes to a record, it must be one that this version can read. */
export function verifyHistoryReadable(config: GitConfig, branch: string): void {
  if (parse(config.get(historyKey(branch)))) return;
  const drop = shellCommand(["git", "config", "--unset-all", historyKey(branch)]);
  const message =
    "The record of this branch's renames is damaged, or comes from a later version of new-branch.";
  throw new NewBranchError("invalid-record", message, `Upgrade new-branch, or drop the record: ${drop}`);
}

/** The branch's renames, oldest first. Empty once another tool has renamed or copied the branch. */
export function readHistory(config: GitConfig, branch: string): Rename[] {
  const renames = parse(config.get(historyKey(branch))) ?? [];
  const last = renames.at(-1);
  return last?.to === branch || last?.unfinished ? renames : [];
}

/** The git arguments that store `renames`, in one write. */
export function storeArguments(branch: string, renames: readonly Rename[]): string[] {
  if (renames.length === 0) return ["config", "--local", "--unset-all", historyKey(branch)];
  const record = JSON.stringify({ version: VERSION, renames: renames.slice(-KEPT_RENAMES) });
  return ["config", "--local", "--replace-all", historyKey(branch), record];
}

export function unfinishedIn(history: readonly Rename[]): Rename | undefined {
  return history.at(-1)?.unfinished ? history.at(-1) : undefined;
}

/** `fix` and `fix/login`, or `Foo` and `foo`, cannot both exist. A move between them passes through this name. */
export function temporaryName(from: string, to: string): string | undefined {
  const [shorter = "", longer = ""] = [from, to].map((side) => side.toLowerCase()).sort();
  return from !== to && (longer === shorter || longer.startsWith(`${shorter}/`))
    ? `${shorter}-renaming`
    : undefined;
}

/** The names under which an interrupted run may have left the branch on the remote. */
export function remoteNamesInPlay(history: readonly Rename[]): string[] {
  const remote = unfinishedIn(history)?.remote;
  return remote ? [remote.from, temporaryName(remote.from, remote.to) ?? [], remote.to].flat() : [];
}

/** The names that the branch had, and among them those that it took off the remote for good. */
export function formerRemoteNames(history: readonly Rename[]): { recorded: string[]; retired: string[] } {
  const recorded = history.toReversed().flatMap(({ from, remote }) => [from, remote?.from ?? from]);
  const isRetired = (former: string): boolean => {
    const last = history.findLast(({ to, remote }) => to === former || remote?.from === former);
    return last?.remote?.from === former && !last.remote.kept && !last.unfinished;
  };
  return { recorded, retired: recorded.filter(isRetired) };
}

/** The branch that an interrupted rename or undo has moved away from the name `former`. */
export function renamedFrom(config: GitConfig, branches: Branches, former: string): string | undefined {
  return branches.all.find(({ name, remote }) => {
    const last = remote === undefined ? unfinishedIn(readHistory(config, name)) : undefined;
    return last && [last.from, last.to].includes(former);
  })?.name;
}
