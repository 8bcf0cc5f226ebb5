import { isatty } from "node:tty";
import { printable, printableJson } from "../text/printable.js";
import { wrap } from "../text/wrap.js";
import type { Interaction, Preview, Questions } from "../workflows/interaction.js";
import type { Flags } from "./flags.js";
import { previewLines } from "./preview.js";

/** Stdout holds the result alone; everything else goes to stderr. No text reaches either unfiltered. */
export interface Terminal extends Interaction {
  /** The result: `json` with `--json`, else `text`, if any. */
  result(json: unknown, text?: string): void;
  /** Stderr, even with `--quiet`. */
  report(text: string): void;
}

/** Work that ends sooner shows no spinner, and never loads one. */
const SPINNER_DELAY_MS = 250;
const COLORS = { bold: 1, red: 31, yellow: 33 };

export function paint(color: keyof typeof COLORS, text: string): string {
  const isPlain = Boolean(process.env.NO_COLOR) || process.env.TERM === "dumb" || !isatty(2);
  return isPlain ? text : `\x1b[${COLORS[color]}m${text}\x1b[0m`;
}

/** The width of a terminal. A pipe or a file has no limit. */
export function columnsOf(name: "stdout" | "stderr"): number {
  return process[name].columns || Infinity;
}

/** Stderr is for people, so it is wrapped at words. */
export function write(name: "stdout" | "stderr", text: string): void {
  const stream = process[name];
  // A reader that has gone away, as `head` does, is no error, and must not stop a rename half-way.
  if (stream.listenerCount("error") === 0) stream.on("error", () => undefined);
  stream.write(`${name === "stderr" ? wrap(text, columnsOf(name)) : text}\n`);
}

async function withSpinner<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  let spinner: Promise<{ stop(): unknown }> | undefined;
  const timer = setTimeout(() => {
    spinner = import("./spinner.js").then(({ startSpinner }) => startSpinner(label));
  }, SPINNER_DELAY_MS);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    (await spinner)?.stop();
  }
}

export function openTerminal({ json, quiet, prompt }: Flags, questions?: Questions): Terminal {
  const report = (text: string): void => write("stderr", printable(text));
  const note = (text: string): void => (quiet || json ? undefined : report(text));
  return {
    report,
    note,
    warn: (text) =>
      quiet ? undefined : write("stderr", `${paint("yellow", "warning:")} ${printable(text)}`),
    preview: (preview: Preview) => note(previewLines(preview).join("\n")),
    during: (label, work) => (quiet || json || !isatty(2) ? work() : withSpinner(label, work)),
    ask: prompt !== false && !json && isatty(0) && isatty(2) ? questions : undefined,
    result(value, text) {
      if (json) write("stdout", printableJson(value));
      else if (text !== undefined) write("stdout", printable(text));
    },
  };
}
