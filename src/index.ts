import { toNewBranchError } from "./errors.js";
import { check as checkNames } from "./workflows/check.js";
import { generate as generateName } from "./workflows/generate.js";
import { type Interaction, unattended } from "./workflows/interaction.js";
import type {
  CheckOptions,
  ConventionOptions,
  GenerateOptions,
  RenameAllOptions,
  RenameOptions,
  SuggestOptions,
  UndoOptions,
} from "./workflows/options.js";
import { rename as renameBranch } from "./workflows/rename/rename.js";
import { renameAll } from "./workflows/rename/rename-all.js";
import { undo as undoRename } from "./workflows/rename/undo.js";
import type { Checked, Generated, Renamed, RenamedAll, Suggestion } from "./workflows/results.js";
import { suggest as suggestName } from "./workflows/suggest/suggest.js";

export { type ErrorCode, NewBranchError } from "./errors.js";
export type { PresetName } from "./convention/presets.js";
export type { CustomTransform, CustomTransforms } from "./pattern/transforms.js";
export type { CheckOptions, GenerateOptions, RenameAllOptions, RenameOptions, SuggestOptions, UndoOptions };
export type * from "./workflows/results.js";

async function run<Options extends Pick<ConventionOptions, "onWarning">, Result>(
  workflow: (options: Options, ui: Interaction) => Promise<Result>,
  options: Options,
): Promise<Result> {
  try {
    return await workflow(options, unattended(options.onWarning));
  } catch (error) {
    throw toNewBranchError(error);
  }
}

/** Builds a name from a pattern and values. */
export function generate(options: GenerateOptions = {}): Promise<Generated> {
  return run(generateName, options);
}

/** Names a branch after its changes. */
export function suggest(options: SuggestOptions = {}): Promise<Suggestion> {
  return run(suggestName, options);
}

/** Renames every local branch with a failing or throwaway name. A branch that fails is a result, not an error. */
export function rename(options: RenameAllOptions): Promise<RenamedAll>;
/** Renames a branch to `name`, or to the suggestion. It acts only with `yes: true`. */
export function rename(options?: RenameOptions): Promise<Renamed>;
export async function rename(options: RenameOptions & { all?: boolean } = {}): Promise<Renamed | RenamedAll> {
  return options.all ? run(renameAll, options) : (await run(renameBranch, options)).result;
}

/** Takes back a branch's last rename. It acts only with `yes: true`. */
export async function undo(options: UndoOptions = {}): Promise<Renamed> {
  return (await run(undoRename, options)).result;
}

/** Checks names against the convention. A name that breaks it is a result, not an error. */
export function check(options: CheckOptions = {}): Promise<Checked> {
  return run(checkNames, options);
}
