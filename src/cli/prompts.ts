import { SelectPrompt } from "@clack/core";
import * as clack from "@clack/prompts";
import { UNSURE_BELOW } from "../analysis/unsure.js";
import { NewBranchError } from "../errors.js";
import { printable, printableLine } from "../text/printable.js";
import type { Review, ValueQuestion } from "../workflows/interaction.js";
import { previewLines } from "./preview.js";
import { paint, write } from "./terminal.js";

export const ON_STDERR = { output: process.stderr };

const SHOW_CURSOR = "\x1b[?25h";

const EXAMPLES = new Map([
  ["title", "retry failed uploads"],
  ["id", "PROJ-123 or 83"],
  ["scope", "billing"],
  ["owner", "octocat"],
]);

/** The answer to a prompt. Ctrl-C, Ctrl-D and Escape end the command. */
export async function answerTo<Answer>(prompt: Promise<Answer>): Promise<Exclude<Answer, symbol>> {
  const answer = await new Promise<Answer | symbol>((resolve, reject) => {
    // At the end of input a prompt never settles, and Node is left with nothing to wait for.
    const abandon = (): void => {
      write("stderr", SHOW_CURSOR);
      resolve(Symbol("end of input"));
    };
    process.once("beforeExit", abandon);
    void prompt.then(resolve, reject).finally(() => process.off("beforeExit", abandon));
  });
  if (typeof answer === "symbol") throw new NewBranchError("interrupted", "Interrupted.", "Nothing changed.");
  return answer as Exclude<Answer, symbol>;
}

function askText(
  message: string,
  validate: (text: string) => string | undefined,
  initialValue?: string,
): Promise<string> {
  const check = (text = ""): string | undefined => (text.trim() ? validate(text.trim()) : "Enter a value.");
  return answerTo(clack.text({ ...ON_STDERR, message, initialValue, validate: check })).then((text) =>
    text.trim(),
  );
}

export function value({ variable, choices, validate }: ValueQuestion): Promise<string> {
  const message = printableLine(variable.charAt(0).toUpperCase() + variable.slice(1));
  const example = EXAMPLES.get(variable);
  if (!choices) return askText(example ? `${message} (for example: ${example})` : message, validate);
  const options = choices.map(({ value, label = value }) => ({
    value,
    label: printableLine(label === value ? value : `${value.padEnd(9)} ${label}`),
  }));
  return answerTo(clack.select({ ...ON_STDERR, message, options }));
}

export function confirm(question: string): Promise<boolean> {
  const lines = printable(question).split("\n");
  const message = lines.pop() ?? "";
  if (lines.length > 0) write("stderr", lines.join("\n"));
  return answerTo(clack.confirm({ ...ON_STDERR, message, initialValue: false }));
}

/** One line of choices. A first letter moves to its choice, so that "n" and Enter never means Yes. */
function choose(message: string, labels: string[]): Promise<string | undefined> {
  const prompt = new SelectPrompt({
    ...ON_STDERR,
    options: labels.map((label) => ({ value: label })),
    render() {
      const shown = labels.map((label, index) =>
        index === this.cursor ? `● ${paint("bold", label)}` : `○ ${label}`,
      );
      const ending = { submit: this.value, cancel: "" }[this.state as string];
      return `${clack.symbol(this.state)}  ${message} ${ending ?? shown.join(" / ")}`;
    },
  });
  prompt.on("key", (key) => {
    const index = labels.findIndex((label) => label.charAt(0).toLowerCase() === key?.toLowerCase());
    if (index >= 0) [prompt.cursor, prompt.value] = [index, labels[index]];
  });
  return answerTo(prompt.prompt());
}

export async function review(proposal: Review): Promise<boolean | string> {
  const { name, suggestion, validate } = proposal;
  const alternatives = suggestion?.alternatives ?? [];
  write("stderr", printable(previewLines(proposal).join("\n")));
  if (suggestion && suggestion.titleConfidence < UNSURE_BELOW)
    write(
      "stderr",
      `  ${paint("yellow", "new-branch is unsure of this name.")} Choose Edit to type your own words.`,
    );
  const labels = [
    "Yes",
    ...(alternatives.length > 0 ? ["Pick another"] : []),
    ...(validate ? ["Edit"] : []),
    "No",
  ];
  const choice = await choose("Rename?", labels);
  if (choice === "Edit" && validate) return askText("New name (Ctrl-U clears it)", validate, name);
  if (choice !== "Pick another") return choice === "Yes";
  const options = [...alternatives, name].map((other) => ({ value: other }));
  return answerTo(clack.select({ ...ON_STDERR, message: "Rename to", options }));
}
