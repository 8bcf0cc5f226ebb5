import { study } from "../../analysis/analyze.js";
import { tryCompose } from "../../convention/compose.js";
import { type Convention, mapType, patternFor } from "../../convention/convention.js";
import { kindOf } from "../../convention/kinds.js";
import { isLongLived } from "../../convention/long-lived.js";
import { exactReadings, readName } from "../../convention/read-name.js";
import { hasCode, NewBranchError } from "../../errors.js";
import { isTrunk } from "../../git/trunks.js";
import { uses } from "../../pattern/pattern.js";
import { didYouMean } from "../../text/nearest.js";
import { quoted } from "../../text/printable.js";
import { learnTicketKeys } from "../../tickets/ids.js";
import type { Context } from "../context.js";
import { shippedNetwork } from "../network.js";
import type { NamingOptions, RenameOptions } from "../options.js";
import type { TargetBranch } from "../target-branch.js";
import { ambientOffers, type Offers, ownerOffers, statedOffers, valuesOf, withTypeSpelt } from "../values.js";
import type { Naming } from "./naming.js";
import { readTask, studyTask, type Task } from "./task.js";
import { gatherWork, hasChanges, noChanges, type Work } from "./work.js";

export type NamingRequest = NamingOptions & Pick<RenameOptions, "ifNeeded">;

export interface Prepared {
  naming: Naming;
  /** Absent when a title or a task names the branch, and it has no changes. */
  work?: Work;
  task?: Task;
}

function knownType(type: string, convention: Convention): string {
  const { acceptedTypes, pattern } = convention;
  const known = mapType(type, convention) ?? (uses(pattern, "type") ? undefined : type);
  if (known !== undefined) return known;
  const hint = `${didYouMean(type, acceptedTypes)}The types are ${acceptedTypes.join(", ")}.`;
  throw new NewBranchError("invalid-flag", `${quoted(type)} is not one of the convention's types.`, hint);
}

/** With no type beside it, `--title "Fix guest email"` gives the type too, and does not repeat it. */
function withTypeFromTitle(offers: Offers, convention: Convention): Offers {
  const { type, title = "" } = valuesOf(offers);
  const [, word = "", rest] =
    /^\s*(fix|bugfix|hotfix|feat|docs|refactor|chore|perf|test|ci)[\s:/_-]+(\S.*)$/is.exec(title) ?? [];
  const said =
    type === undefined && uses(convention.pattern, "type") && kindOf(word) && mapType(word, convention);
  return said ? { ...offers, flag: { ...offers.flag, type: said, title: rest } } : offers;
}

/** Gathers what the user stated, what the repository shows, and what the present name says. */
export async function prepare(
  context: Context,
  target: TargetBranch,
  options: NamingRequest,
): Promise<Prepared> {
  const { convention, ui } = context;
  const { branch, branches, others } = target;
  const flags = withTypeSpelt(statedOffers(options), (type) => knownType(type, convention));
  const task = await readTask(context, options);
  const stated = withTypeFromTitle({ ...flags, ...task?.offers }, convention);
  const given = valuesOf(stated);
  const described =
    task ??
    (given.title === undefined ? undefined : { source: "task" as const, text: given.title, offers: {} });

  const [read, ambient] = await Promise.all([
    described && !branch.sha
      ? undefined
      : ui
          .during("Reading the changes", () => gatherWork(context, target, options.base))
          .catch((error: unknown) => {
            if (!described || options.base || !hasCode(error, "no-base")) throw error;
            return undefined;
          }),
    // `{currentBranch}` is the name that the branch started with, or each rename would add to it.
    ambientOffers(context, { ...branch, name: target.history[0]?.from ?? branch.name }),
  ]);
  const work = read && hasChanges(read) ? read : undefined;
  if (read && !work && !described) throw noChanges(target, read);

  const knowledge = read?.knowledge ?? {
    network: shippedNetwork(),
    ticketKeys: learnTicketKeys({ branches: [], subjects: [] }, convention.config),
  };
  const ofWork = work && study(work.changes, knowledge);
  const ofWords =
    described && (task || !work) ? studyTask(described, knowledge, given.title === undefined) : undefined;
  const studied = ofWords ?? ofWork;
  if (!studied) throw new Error("There is nothing to name.");

  const isNamed = branch.ref !== "HEAD" && !isTrunk(branch.name, branches) && !isLongLived(branch.name);
  const clues = { keys: knowledge.ticketKeys, isInWork: (ofWork ?? studied).isInWork };
  const parts = isNamed ? readName(branch.name, convention, clues) : {};
  const isFinal = options.ifNeeded === true && parts.title !== undefined;
  const taskId = task && ofWords?.ids[0];
  const id = taskId ?? parts.id ?? ofWork?.ids[0];
  // A task says what the branch is for from now on, so of the present name only the id outlasts it.
  const current = task && !isFinal ? { id } : { ...parts, id, name: branch.name, isFinal };

  const offers: Offers = {
    ...stated,
    ...ambient,
    ...(uses(convention.pattern, "owner") && ownerOffers(context)),
    presentName: { ...exactReadings(branch.name, convention)[0], id: undefined },
  };
  const values = { ...valuesOf(offers), id: given.id ?? taskId ?? parts.id };
  const pattern = patternFor(convention, values.id, given.title !== undefined);
  // `issue-83` has no room for a suffix, so a second branch for that issue is named after its work.
  const isUsedUp =
    pattern === convention.issuePattern && !tryCompose({ convention, pattern, values, taken: others });
  const naming: Naming = {
    ...{ convention, knowledge, current, given, offers },
    pattern: isUsedUp ? convention.pattern : pattern,
    // A given title is kept whole, so an id in it is not taken out.
    study: task || work ? studied : { ...studied, ids: [] },
    studied: task?.source ?? "analysis",
    habit: read?.habit,
    taken: others,
    merged: read?.recent.merged,
  };
  return { naming, work, task };
}
