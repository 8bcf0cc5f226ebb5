import type { Action } from "../../agents/actions.js";
import { claimDenial } from "../../agents/denials.js";
import type { AgentEvent } from "../../agents/payload.js";
import { CURRENT_BRANCH, UNKNOWN } from "../../agents/shell.js";
import { isThrowaway } from "../../convention/throwaway.js";
import { listed, printable, quoted } from "../../text/printable.js";
import { shellCommand } from "../../text/shell.js";
import { suggestFor } from "../suggest/suggest.js";
import { openTargetBranch } from "../target-branch.js";
import { faultOf } from "./checkout.js";
import { type Offence, offencesOf } from "./offences.js";
import { commandLine, conventionText, valueFlags } from "./wording.js";

/** Each needs an analysis, and the agent waits. */
const MOST_DESCRIBED = 5;

/** A name from the work that is pushed, else the name's own words, mended. */
async function betterName({ checkout, verdict, creation, source }: Offence): Promise<string | undefined> {
  const { context, branches } = checkout;
  const work = creation ? creation.from?.replace(CURRENT_BRANCH, () => checkout.current ?? "") : source;
  const mended = verdict.fix !== null && !isThrowaway(verdict.name) ? verdict.fix : undefined;
  const isBranch = work !== undefined && branches.find(work) !== undefined;
  if (isBranch && !creation && work !== verdict.name && !(await faultOf(checkout, work))) return work;
  if (!(isBranch || work === "HEAD") || (mended && work !== verdict.name)) return mended;
  try {
    const target = await openTargetBranch(context, isBranch ? work : undefined, { allowDetached: true });
    const { name } = await suggestFor(context, target, { ai: false });
    return name === verdict.name ? mended : name;
  } catch {
    return mended;
  }
}

/** The agent's own git command, with `name` in it. Undefined when a part of it is not known. */
function withName(
  { words, name: old, isImplied }: NonNullable<Offence["creation"]>,
  name: string,
): string | undefined {
  const at = words.findLastIndex(
    (word) => word === old || (/^-(\w|-[\w-]+=)/.test(word) && word.endsWith(old)),
  );
  const changed = isImplied
    ? words.toSpliced(words.indexOf("add") + 1, 0, "-b", name)
    : words.with(at, (words[at] ?? "").slice(0, -old.length) + name);
  const isKnown = !changed.some((word) => word.includes(UNKNOWN) || word.includes(CURRENT_BRANCH));
  return isKnown ? shellCommand(changed) : undefined;
}

function remedyFor(offence: Offence, name: string | undefined, cwd: string): string[] {
  const { checkout, verdict, creation, source = "HEAD", remote = "origin" } = offence;
  const ours = (...args: string[]): string => commandLine(checkout, cwd, args);
  const values = valueFlags(checkout);
  if (creation) {
    const command = name && withName(creation, name);
    if (command) return ["The same command with that name:", command];
    return ["This prints a name that passes, to use in its place:", ours(...values)];
  }
  if (source !== verdict.name) {
    const push = shellCommand(["git", "push", remote, `${source}:refs/heads/${name ?? "<name>"}`]);
    return name
      ? ["This pushes it under that name:", push]
      : ["This prints a name that passes:", ours(...values)];
  }
  const branch = source === checkout.current ? [] : ["--branch", source];
  return [
    ...(name
      ? ["This renames the branch, and keeps all work:", ours("rename", name, "--yes", ...branch)]
      : []),
    name ? "Or, with better words:" : "This renames the branch, and keeps all work:",
    ours("rename", "--yes", ...branch, ...values),
    "After that, the new name is the one to push.",
  ];
}

async function describe(offence: Offence, cwd: string): Promise<string[]> {
  const { name, problems } = offence.verdict;
  const fault = isThrowaway(name) ? "is a throwaway name" : listed(problems);
  const better = await betterName(offence);
  return [
    `It would ${offence.creation ? "create" : "publish"} the branch ${quoted(name)}, which ${fault}.${better ? ` Suggested name: ${better}` : ""}`,
    ...remedyFor(offence, better, cwd),
  ];
}

/** Why the actions must wait; undefined when their names are good, or were denied before in this conversation. */
export async function reasonToDeny(
  actions: readonly Action[],
  event: AgentEvent,
): Promise<string | undefined> {
  const offences = (await offencesOf(actions)).filter(({ checkout, verdict }) =>
    claimDenial(checkout.repository.commonDir, event.conversation, verdict.name),
  );
  const [first] = offences;
  if (!first) return undefined;
  const lines = ["new-branch stopped this command line, and no part of it ran."];
  for (const offence of offences.slice(0, MOST_DESCRIBED))
    lines.push(...(await describe(offence, event.cwd)));
  if (offences.length > MOST_DESCRIBED) {
    const all = commandLine(first.checkout, event.cwd, ["rename", "--all", "--dry-run"]);
    lines.push("More branches have such names. This lists them:", all);
  }
  lines.push(
    conventionText(first.checkout),
    "A name is stopped only once: if the user asked for this very name, the same command line will run next time.",
  );
  return printable(lines.join("\n"));
}
