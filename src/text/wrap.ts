// eslint-disable-next-line no-control-regex
const COLORS = /\x1b\[\d*m/g;
/** Hangul, kana, Chinese characters, full-width forms and emoji take two columns. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;
/** A word with the spaces before it. Text in backticks counts as part of one word. */
const WORD = / *(?:`[^`]*`|[^ ])+/g;
/** A command that starts a line or follows a colon, and runs to the line's end. A sentence is none. */
const BARE_COMMAND = /(?<=^ *|: +)(?:git|gh|glab|new-branch|npm|npx) (?!\S+ failed:).*[^.?:]$/;

function widthOf(text: string): number {
  return text.replace(COLORS, "").replace(WIDE, "  ").length;
}

function wrapLine(line: string, columns: number, indent: number): string {
  if (widthOf(line) <= columns) return line;
  const command = BARE_COMMAND.exec(line);
  const prose = line.slice(0, command?.index).trimEnd();
  const words = [...(prose.match(WORD) ?? []), ...(command ? [line.slice(prose.length)] : [])];
  const lines = [words.shift() ?? ""];
  for (const word of words) {
    const longer = `${lines.at(-1)}${word}`;
    if (widthOf(longer) <= columns) lines[lines.length - 1] = longer;
    else lines.push(" ".repeat(indent) + word.trimStart());
  }
  return lines.join("\n");
}

/**
 * Breaks long lines between words. A command stays on one line, however long, so that it can be pasted.
 * The rest of a broken line is indented by `indent`, or else as its start is.
 */
export function wrap(text: string, columns: number, indent?: number): string {
  return text
    .split("\n")
    .map((line) => wrapLine(line, columns, indent ?? line.length - line.trimStart().length))
    .join("\n");
}
