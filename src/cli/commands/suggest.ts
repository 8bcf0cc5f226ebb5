import { showPrompt, suggest } from "../../workflows/suggest/suggest.js";
import type { Handler } from "../commands.js";
import { reasonLine } from "../preview.js";
import { namingOptions } from "../requests.js";
import { printName } from "./generate.js";

export const run: Handler = async (invocation) => {
  const { flags, terminal } = invocation;
  // What the workflow has to say follows from the name, so it is printed after it.
  const notes: string[] = [];
  const ui = { ...terminal, note: (text: string) => void notes.push(text) };
  const suggestion = await suggest({ ...namingOptions(flags), create: flags.create }, ui);
  terminal.note(reasonLine(suggestion));
  printName(invocation, suggestion);
  for (const note of notes) terminal.note(note);
};

export const runShowPrompt: Handler = async ({ flags, terminal }) => {
  const prompt = await showPrompt(namingOptions(flags), terminal);
  terminal.result({ prompt }, prompt.trimEnd());
};
