import { type AnalysisOptions, analyze, titleBudgetOf } from "../analysis/analyze.js";
import type { Changes } from "../analysis/changes.js";
import { readPackageFile } from "../system/package-files.js";
import { excerptOf, linesWithin, shareable, shareableTask } from "./excerpt.js";

export interface Prompt {
  system: string;
  user: string;
}

export interface Question {
  /** With the patches of `filesToExcerpt`, or with none. */
  changes: Changes;
  /** The description of work that has not begun. It is sent in place of the changes. */
  task?: string;
  options: AnalysisOptions;
  pattern: string;
  /** The name's values beside the title, such as its owner. They are not sent, but taken out of the answer. */
  otherValues?: string[];
}

/** About 4,000 tokens, at the three bytes a token that code averages. */
const TOTAL_BYTES = 12_000;
const LIST_BYTES = 2_000;

function listed(lines: string[], total: number): string[] {
  const kept = linesWithin(lines, LIST_BYTES);
  return total > kept.length ? [...kept, `… and ${total - kept.length} more`] : kept;
}

export function buildPrompt({ changes, task, options, pattern }: Question): Prompt {
  const system = readPackageFile("prompts/name-branch.txt").trim();
  const convention = [
    `Pattern: ${pattern}`,
    `Types: ${options.type ?? options.types.map(({ value }) => value).join(", ")}`,
    `Title: at most ${titleBudgetOf(options)} characters`,
  ];
  if (task !== undefined) {
    const lines = [
      ...convention,
      "",
      "<work>",
      "The task, not yet begun:",
      ...shareableTask(task),
      "</work>",
    ];
    return { system, user: lines.join("\n") };
  }
  const safe = shareable(changes);
  // The suggestion is made again from the redacted text, so that no secret leaks through a title.
  const ours = analyze(safe, options);
  const files = safe.files.map(
    ({ status, path, added, deleted }) => `${status} ${path} +${added} -${deleted}`,
  );
  const head = [
    ...convention,
    `First suggestion: type ${ours.type}, title ${ours.title}`,
    "",
    "<work>",
    "Commit subjects, oldest first:",
    ...listed(safe.commits, changes.commits.length),
    "",
    "Files:",
    ...listed(files, changes.files.length),
  ].join("\n");
  const excerpt = excerptOf(safe.patches, TOTAL_BYTES - Buffer.byteLength(system + head));
  return { system, user: `${head}${excerpt && `\n\nExcerpt of the diff:\n${excerpt}`}\n</work>` };
}

/** The prompt as one text: what a command gets on stdin, and what `--show-prompt` prints. */
export function promptText({ system, user }: Prompt): string {
  return `${system}\n\n${user}\n`;
}
