import { analyze } from "../../analysis/analyze.js";
import { tryCompose } from "../../convention/compose.js";
import { type Convention, mapType, patternFor } from "../../convention/convention.js";
import { readName } from "../../convention/read-name.js";
import { hasCode, NewBranchError } from "../../errors.js";
import { isTrunk } from "../../git/trunks.js";
import { uses } from "../../pattern/pattern.js";
import { didYouMean } from "../../text/nearest.js";
import { quoted } from "../../text/printable.js";
import type { Context } from "../context.js";
import type { NamingOptions } from "../options.js";
import type { TargetBranch } from "../target-branch.js";
import {
  ambientValues,
  givenValues,
  valuesOf,
  type Sourced,
  setIfAbsent,
  supplyOwnerFromGit,
} from "../values.js";
import { analysisOptions, type Naming } from "./naming.js";
import { gatherWork, type Work } from "./work.js";

export interface Prepared {
  naming: Naming;
  /** Absent when flags give the whole name and the branch has no work to read. */
  work?: Work;
  given: Sourced;
  ambient: Sourced;
}

function knownType(type: string, convention: Convention): string {
  const { acceptedTypes, pattern } = convention;
  const known = mapType(type, convention) ?? (uses(pattern, "type") ? undefined : type);
  if (known !== undefined) return known;
  const hint = `${didYouMean(type, acceptedTypes)}The types are ${acceptedTypes.join(", ")}.`;
  throw new NewBranchError("invalid-flag", `${quoted(type)} is not one of the convention's types.`, hint);
}

/** Gathers what the user stated, what the repository shows, and what the present name says. */
export async function prepare(
  context: Context,
  target: TargetBranch,
  options: NamingOptions,
): Promise<Prepared> {
  const { convention, ui } = context;
  const { branch, branches, others } = target;
  const given = givenValues(options);
  const type = given.get("type");
  if (type) type.value = knownType(type.value, convention);
  const hasOwnTitle = given.has("title");
  const ticket =
    options.fromTicket === undefined
      ? {}
      : await (await import("../ticket.js")).ticketValues(context, options.fromTicket, options.jiraUrl);
  setIfAbsent(given, "the ticket", { ...ticket, title: undefined });

  const needsNoWork = given.has("type") && (hasOwnTitle || ticket.title !== undefined);
  const [work, ambient] = await Promise.all([
    ui
      .during("Reading the changes", () => gatherWork(context, target, options.base))
      .catch((error: unknown) => {
        if (!needsNoWork || !hasCode(error, "no-changes", ...(options.base ? [] : ["no-base" as const])))
          throw error;
        return undefined;
      }),
    // `{currentBranch}` is the name that the branch started with, or each rename would add to it.
    ambientValues(context, { ...branch, name: target.history[0]?.from ?? branch.name }),
  ]);
  if (uses(convention.pattern, "owner")) supplyOwnerFromGit(ambient, context);

  const current = isTrunk(branch.name, branches) ? {} : readName(branch.name, convention);
  const id = given.get("id")?.value ?? current.id;
  const pattern = patternFor(convention, id, hasOwnTitle);
  // `issue-83` has no room for a suffix, so a second branch for that issue is named after its work.
  const values = { ...valuesOf(ambient), ...valuesOf(given), id };
  const isUsedUp =
    pattern === convention.issuePattern && !tryCompose({ convention, pattern, values, taken: others });
  const naming: Naming = {
    convention,
    pattern: isUsedUp ? convention.pattern : pattern,
    changes: work?.changes ?? { commits: [], files: [], patches: [] },
    habit: work?.habit,
    current,
    given: valuesOf(given),
    fallback: valuesOf(ambient),
    taken: others,
  };
  if (ticket.title && !hasOwnTitle) {
    // A ticket's title is a sentence, so it is shortened as a commit subject would be.
    const changes = { commits: [ticket.title], files: [], patches: [] };
    setIfAbsent(given, "the ticket", { title: analyze(changes, analysisOptions(naming)).title });
  }
  return { naming: { ...naming, given: valuesOf(given) }, work, given, ambient };
}
