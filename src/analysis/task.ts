import { toAscii } from "../pattern/words.js";
import type { Changes } from "./changes.js";
import { foreignVerbIn } from "./words/foreign-verbs.js";

const LONGEST_TASK = 20_000;
const MOST_SENTENCES = 6;

/** Orchestrators such as workmux put a system prompt of their own before the task. */
const PREAMBLE = /^[^]*?(?:^|\n)User Input:[ \t]*\r?\n/;
const NOT_PROSE = /```[^]*?(?:```|$)|<!--[^]*?-->|<(system-reminder|ide_\w+)>[^]*?<\/\1>/g;
const LIST_MARK = /^\s*(?:[-*+>]|\d+[.)])\s+(?:\[.\]\s*)?/;
/** A heading or an opening line that any plan has. */
const BOILERPLATE =
  /^[#*\s]*(?:(?:please )?implement (?:the following|this) plan|(?:implementation )?plan|context|overview|summary|background|description|goals?|problem|task|steps(?: to reproduce)?|changes)[*:.\s]*$/i;

/** The user's own words in a task. */
export function taskText(task: string): string {
  return task.replace(PREAMBLE, "").slice(0, LONGEST_TASK);
}

/** With no diff to take English words from, a transliteration is the best that another language gets. */
function inAscii(sentence: string): string {
  const text = sentence.replace(/[‘’]/g, "'");
  if (!/[\u0370-\u1dff\u3040-\ud7af]/.test(text)) return text;
  const verbIn = (words: string): string => foreignVerbIn(words, () => false) ?? "";
  const rest = text.replace(/[\u0400-\u04ff]+/g, (word) => (verbIn(word) ? "" : word));
  return `${verbIn(text)} ${toAscii(rest).toLowerCase()}`;
}

/** Work that has not begun, as the analysis reads it: the task's first sentences stand for the subjects. */
export function changesOfTask(task: string): Changes {
  const sentences = taskText(task)
    .replace(NOT_PROSE, "\n")
    .split(/\r?\n/)
    .map((line) => line.replace(LIST_MARK, ""))
    .flatMap((line) => line.split(/(?<=\w\w[.?!]|plan:)\s+/))
    .filter((sentence) => /[^\W\d]|[^ -~]/.test(sentence) && !BOILERPLATE.test(sentence))
    .slice(0, MOST_SENTENCES)
    .map((sentence) =>
      inAscii(sentence.replace(/^(#+\s*)?(?:implementation )?plan\s*[:—–-]\s+/i, "$1").replaceAll("**", "")),
    );
  return { commits: sentences, files: [], patches: [] };
}
