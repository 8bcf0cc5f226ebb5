// eslint-disable-next-line no-control-regex
const ESCAPE_SEQUENCES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\))/g;
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Text that cannot steer a terminal: no escape sequences, controls or direction marks. Keeps newlines. */
export function printable(text: string): string {
  return text.replace(ESCAPE_SEQUENCES, "").replace(CONTROLS, (control) => (control === "\t" ? " " : ""));
}

export function printableLine(text: string): string {
  return printable(text).replaceAll("\n", " ");
}

/** JSON with the controls that `JSON.stringify` leaves raw escaped too. */
export function printableJson(value: unknown): string {
  const escape = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, 2).replace(CONTROLS, escape);
}

/** A user's text for a message: quoted, on one line, and cut when long. */
export function quoted(text: string): string {
  return `"${printableLine(text.slice(0, 120))}${text.length > 120 ? "…" : ""}"`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** "a, b and c". */
export function listed(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : (parts[0] ?? "");
}
