import { outlineOf } from "../pattern/outline.js";
import { listed, quoted } from "../text/printable.js";
import { shellCommand } from "../text/shell.js";
import { adviceFor, type Advice } from "../workflows/diagnose.js";
import type { Context } from "../workflows/context.js";
import type { Verdict } from "../workflows/results.js";

/** `source` is what a push sends under that name. */
type Failure = Verdict & { source?: string };

function remedy({ name, fix, source }: Failure, { current, isLocal }: Advice, remote: string): string[] {
  const pushed = source === "HEAD" ? current : source?.replace(/^refs\/heads\//, "");
  if (source !== undefined && pushed !== name) {
    return [
      `Push it under another name: ${shellCommand(["git", "push", remote])} ${fix ? shellCommand([`${source}:refs/heads/${fix}`]) : "<branch>:<name>"}`,
    ];
  }
  const elsewhere = name !== current && isLocal(name);
  const command = shellCommand([
    "new-branch",
    "rename",
    ...(fix ? [fix] : []),
    ...(elsewhere ? ["--branch", name] : []),
  ]);
  const run = name === current || elsewhere ? "Run" : "On that branch, run";
  return fix
    ? [`Better: ${fix}`, `${run}: ${command}`]
    : [`It can be named after its changes. ${run}: ${command}`];
}

/** Each name's problems and remedy, then the convention, once. */
export async function failureText(
  context: Context,
  failures: readonly Failure[],
  remote = "origin",
): Promise<string> {
  const advice = await adviceFor(context);
  const { regex, types, examples } = advice;
  const { pattern, issuePattern = pattern, rulePatterns } = context.convention;
  const outlines = new Set([pattern, issuePattern, ...rulePatterns].map(outlineOf));
  const facts = {
    Examples: examples.join(", "),
    Pattern: [...outlines].join(" or "),
    Types: types.join(", "),
    // Only where no name that passes can be offered.
    Regex: examples.length === 0 || failures.some(({ fix }) => !fix) ? regex : undefined,
  };
  return [
    ...failures.map((failure) =>
      [`${quoted(failure.name)} ${listed(failure.problems)}.`, ...remedy(failure, advice, remote)].join(
        "\n  ",
      ),
    ),
    ...Object.entries(facts).flatMap(([label, text]) => (text ? `${`${label}:`.padEnd(9)} ${text}` : [])),
  ].join("\n");
}
