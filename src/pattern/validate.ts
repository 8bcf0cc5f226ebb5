import { NewBranchError } from "../errors.js";
import { quoted } from "../text/printable.js";
import { DEVICE_NAME, FORBIDDEN_CHARACTERS } from "./sanitize.js";

/** GitHub takes a ref of 255 bytes, and `refs/heads/` is 11 of them. */
export const MAX_NAME_BYTES = 244;

const RULES: [breaks: (name: string) => boolean, problem: string][] = [
  [(name) => name === "", "is empty"],
  [(name) => Buffer.byteLength(name) > MAX_NAME_BYTES, `is longer than ${MAX_NAME_BYTES} bytes`],
  [(name) => /\s/.test(name), "has white space"],
  [
    (name) => name.replaceAll("]", "").search(FORBIDDEN_CHARACTERS) >= 0,
    'has a control character or one of ~ ^ : ? * [ \\ " < > |',
  ],
  [(name) => /\.\.|@\{/.test(name), 'has ".." or "@{"'],
  [(name) => name.startsWith("-"), "starts with a hyphen, like an option"],
  [(name) => name.split("/").includes(""), "has a doubled slash, or one at an end"],
  [
    (name) => /(^|\/)\.|\.(lock)?(\/|$)/i.test(name),
    'has a part that starts or ends with "." or ends in ".lock"',
  ],
  [(name) => name.split("/").some((part) => DEVICE_NAME.test(part)), "has a part that Windows reserves"],
  [(name) => /^(@|head)$/i.test(name) || /^[A-Z_]+_HEAD$/.test(name), "is one of git's own names"],
  [(name) => /^[0-9a-f]{40}([0-9a-f]{24})?$/i.test(name), "looks like a commit id"],
  [(name) => /^(refs|heads|remotes|origin)\//i.test(name), "looks like a full ref or a remote's branch"],
];

/** Why git, a file system or a colleague's machine would trip over the name. Stricter than git's own check. */
export function hazardOf(name: string): string | undefined {
  return RULES.find(([breaks]) => breaks(name))?.[1];
}

export function invalidName(name: string, problem: string): NewBranchError {
  const hint = problem.startsWith("is longer")
    ? "Shorten it, or cut it with --max-length or {title:slugify;max:40}."
    : "Choose another name, such as feat/short-description.";
  return new NewBranchError("invalid-name", `The name ${quoted(name)} ${problem}.`, hint);
}

export function verifySafe(name: string): void {
  const hazard = hazardOf(name);
  if (hazard) throw invalidName(name, hazard);
}
