import { readName } from "../../convention/read-name.js";
import { fits } from "../../convention/rule.js";
import { isExempt } from "../../convention/special-branches.js";
import { type KnownBranch, nameTaken, obstacleTo } from "../../convention/unique.js";
import { NewBranchError, problemFrom } from "../../errors.js";
import { listed, quoted } from "../../text/printable.js";
import { diagnose } from "../diagnose.js";
import { verifyUnambiguous } from "../new-name.js";
import type { Suggestion } from "../results.js";
import type { TargetBranch } from "../target-branch.js";
import type { RenameContext } from "./rename-context.js";

/** The checks on a name that the user chose. */
export interface NameChecks {
  /** Throws for a name that is unsafe, is `taken`, or breaks the convention. */
  verify(name: string, taken: KnownBranch[]): void;
  /** The typed text if that is a valid name, else its repair. What the text lacks comes from the `proposed` name. */
  repair(typed: string, proposed: string, suggestion?: Suggestion): string;
}

export function localNames({ others }: TargetBranch): KnownBranch[] {
  return others.filter(({ remote }) => remote === undefined);
}

/** The branch may take the name of an alias of its own, which then goes. */
export function verifyFree({ branch, branches }: TargetBranch, name: string, taken: KnownBranch[]): void {
  const isOwnAlias = branches.aliases.get(name) === branch.name;
  const obstacle = obstacleTo(
    name,
    isOwnAlias ? taken.filter((other) => other.remote || other.name !== name) : taken,
  );
  if (obstacle) throw nameTaken(name, obstacle);
}

export async function nameChecksFor({ context, target, options }: RenameContext): Promise<NameChecks> {
  const { convention } = context;
  const verdictOn = await diagnose(
    context,
    target.branches,
    options.force ? [] : [options.name ?? []].flat(),
  );
  const verify = (name: string, taken: KnownBranch[]): void => {
    if (name === target.branch.name) return;
    verifyUnambiguous(context, target.branches, name);
    verifyFree(target, name, taken);
    if (options.force || fits(name, convention) || isExempt(name, convention)) return;
    const { problems, fix } = verdictOn(name);
    const hint = fix
      ? `Use ${fix}, or add --force to keep your spelling.`
      : "Choose another, or add --force.";
    const message = `${quoted(name)} breaks the convention: it ${listed(problems)}.`;
    throw new NewBranchError("invalid-name", message, hint);
  };

  return {
    verify,
    repair(typed, proposed, suggestion) {
      if (!problemFrom(() => verify(typed, []))) return typed;
      const [own, known] = [readName(typed, convention), readName(proposed, convention)];
      if (!own.title) return typed;
      const id = own.id ?? suggestion?.id ?? known.id;
      const parts = [
        own.owner ?? known.owner,
        own.type ?? known.type ?? suggestion?.type,
        own.scope ?? known.scope,
        id ? `${id}-${own.title}` : own.title,
      ];
      return verdictOn(parts.filter(Boolean).join("/")).fix ?? typed;
    },
  };
}
