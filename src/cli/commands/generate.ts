import { shellCommand } from "../../text/shell.js";
import { generate } from "../../workflows/generate.js";
import type { Generated } from "../../workflows/results.js";
import type { Handler, Invocation } from "../commands.js";
import { explanationText } from "../preview.js";
import { namingOptions } from "../requests.js";

export function printName({ flags, terminal }: Invocation, result: Generated): void {
  const { name, created, explanation } = result;
  if (created) terminal.note(`Switched to the new branch ${name}.`);
  terminal.result(
    result,
    explanation ? explanationText(explanation) : created && flags.quiet ? undefined : name,
  );
}

export const run: Handler = async (invocation) => {
  const { flags, terminal } = invocation;
  const result = await generate({ ...namingOptions(flags), create: flags.create }, terminal);
  printName(invocation, result);
  if (result.created || flags.explain || flags.print) return;
  const command = shellCommand(["git", "switch", "-c", result.name]);
  terminal.note(`To create this branch, add --create, or run \`${command}\`.`);
};
