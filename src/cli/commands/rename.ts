import { counted } from "../../text/printable.js";
import type { ConsentOptions } from "../../workflows/options.js";
import type { Conclusion } from "../../workflows/rename/conclude.js";
import { rename } from "../../workflows/rename/rename.js";
import { renameAll } from "../../workflows/rename/rename-all.js";
import { undo } from "../../workflows/rename/undo.js";
import type { RenamedAll } from "../../workflows/results.js";
import type { Handler, Invocation } from "../commands.js";
import type { Flags } from "../flags.js";
import { explanationText } from "../preview.js";
import { namingOptions } from "../requests.js";

function consentOptions(flags: Flags): ConsentOptions {
  return { dryRun: flags["dry-run"] === true || flags.print, yes: flags.yes, force: flags.force };
}

function printPlan({ terminal }: Invocation, plan: string[]): void {
  if (plan.length > 0) terminal.note(["Dry run; nothing changed. It would run:", ...plan].join("\n  "));
}

function printConclusion(invocation: Invocation, { result, advice }: Conclusion, done: string): void {
  const { flags, terminal } = invocation;
  const { status, name, plan, explanation } = result;
  if (status === "dry-run") printPlan(invocation, plan);
  if (status === "renamed") terminal.note(done);
  const isSilent = status === "renamed" && flags.quiet;
  terminal.result(result, explanation ? explanationText(explanation) : isSilent ? undefined : name);
  for (const line of advice) terminal.note(line);
}

/** Returns the exit code. */
function printAll(invocation: Invocation, outcome: RenamedAll): number {
  const { flags, terminal } = invocation;
  const { results } = outcome;
  const planned = results.filter(({ status }) => status === "dry-run");
  const renamed = results.filter(({ status }) => status === "renamed");
  const failures = results.filter((result) => result.status === "failed");
  printPlan(
    invocation,
    planned.flatMap(({ plan }) => plan),
  );
  if (renamed.length > 0) {
    const count = counted(renamed.length, "branch", "branches");
    terminal.note(`Renamed ${count}. \`new-branch undo --branch <name>\` takes one back.`);
  }
  const names = [...planned, ...(flags.quiet ? [] : renamed)].map(({ name }) => name);
  terminal.result(outcome, names.join("\n") || undefined);
  for (const { current, error } of flags.json ? [] : failures)
    terminal.report(`${current} was not renamed: ${error.message}\n${error.hint}`);
  return failures.length > 0 ? 1 : 0;
}

export const runRename: Handler = async (invocation) => {
  const { flags, operands, terminal } = invocation;
  const options = {
    ...namingOptions(flags),
    ...consentOptions(flags),
    name: operands[0],
    remote: flags.remote,
    retarget: flags.retarget,
    ifNeeded: flags["if-needed"],
    keepAlias: flags["keep-alias"],
  };
  if (flags.all) return printAll(invocation, await renameAll(options, terminal));
  printConclusion(invocation, await rename(options, terminal), "Renamed. `new-branch undo` takes it back.");
};

export const runUndo: Handler = async (invocation) => {
  const { flags, terminal } = invocation;
  const { cwd, config, branch } = flags;
  printConclusion(
    invocation,
    await undo({ cwd, config, branch, ...consentOptions(flags) }, terminal),
    "Undone.",
  );
};
