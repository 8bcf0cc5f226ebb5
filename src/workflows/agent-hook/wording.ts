import { ownCommand } from "../../agents/own-command.js";
import { examplesOf } from "../../convention/examples.js";
import { requires, uses } from "../../pattern/pattern.js";
import { isInside } from "../../system/files.js";
import { printableLine } from "../../text/printable.js";
import { shellCommand } from "../../text/shell.js";
import type { Checkout } from "./checkout.js";

/** The config comes with the clone, so what it adds to an agent's context is kept short. */
const brief = (text: string): string => printableLine(text).slice(0, 200);

export function conventionText({ context: { convention } }: Checkout): string {
  const { pattern, types } = convention;
  const shape = pattern.parts
    .map((part) =>
      typeof part === "string" ? part : part.required ? `${part.lead}{${part.variable}}${part.trail}` : "",
    )
    .join("");
  const examples = examplesOf(convention).map(brief).join(" or ");
  return [
    `Branch names in this repository follow ${brief(shape)}${examples && `, as in ${examples}`}.`,
    ...(uses(pattern, "type") ? [`The types are ${brief(types.map(({ value }) => value).join(", "))}.`] : []),
  ].join(" ");
}

/** The flags with which the agent names the work itself, with blanks to fill in. */
export function valueFlags({ context: { convention } }: Checkout): string[] {
  const { pattern } = convention;
  const needed = ["id", "scope"].filter((variable) => requires(pattern, variable));
  return [
    "--type",
    "<type>",
    "--title",
    "<two to four words>",
    ...needed.flatMap((name) => [`--${name}`, `<${name}>`]),
  ];
}

/** One of our commands for this checkout, to paste into a shell that is in `cwd`. */
export function commandLine({ repository: { root } }: Checkout, cwd: string, args: string[]): string {
  const isThere = isInside(root, cwd);
  return shellCommand([...ownCommand(isThere ? root : cwd), ...args, ...(isThere ? [] : ["-C", root])]);
}
