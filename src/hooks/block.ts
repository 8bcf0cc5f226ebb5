import { shellWord } from "../text/shell.js";

/** The stored format: later versions find their part by these marks, whatever the number says. */
const START = "# >>> new-branch (format 1) >>>";
const END = "# <<< new-branch <<<";
const BLOCK = /^# >>> new-branch \(format \d+\) >>>\r?\n[^]*?^# <<< new-branch <<<(\r?\n|$)/m;

export const SHEBANG = "#!/bin/sh\n";

/**
 * The shell lines that run the check and then hand git's stdin, whole, to the rest of the script.
 * They look for `git-new-branch`, since another package has a `new-branch` command.
 * `command` is the path to try before the PATH.
 */
export function hookBlock(command: string): string {
  const candidate = shellWord(command);
  return `${START}
new_branch_refs=$(cat)
new_branch=$(command -v git-new-branch || true)
if [ -x ${candidate} ]; then new_branch=${candidate}; fi
if [ -n "$new_branch" ] && command -v node >/dev/null 2>&1; then
  printf '%s\\n' "$new_branch_refs" | "$new_branch" hook pre-push -- "$@" || exit $?
else
  echo "new-branch: branch names were not checked, as node or new-branch is not on this PATH." >&2
fi
if [ -z "$new_branch_refs" ]; then exec </dev/null; else exec <<NEW_BRANCH_REFS
$new_branch_refs
NEW_BRANCH_REFS
fi
${END}
`;
}

export function hasBlock(script: string): boolean {
  return BLOCK.test(script);
}

/** The path that a script's block tries first. */
export function commandOfBlock(script: string): string | undefined {
  const word = /^if \[ -x (.+) \]; then new_branch=/m.exec(BLOCK.exec(script)?.[0] ?? "")?.[1];
  return word?.replace(/^'(.*)'$/, "$1").replaceAll("'\\''", "'");
}

export function withoutBlock(script: string): string {
  return script.replace(BLOCK, "");
}

/** Our part goes first, before anything can exit or read stdin; but after husky 8's line, which restarts the script. */
export function withBlock(script: string, block: string): string {
  if (hasBlock(script)) return script.replace(BLOCK, () => block);
  const [head = ""] = /^(?:#!.*(?:\n|$))?(?:\s*\. .*husky\.sh.*(?:\n|$))?/.exec(script) ?? [];
  return `${head}${head && !head.endsWith("\n") ? "\n" : ""}${block}${script.slice(head.length)}`;
}

/** Git and husky give a script with no first line of its own to `sh`. */
export function isShellScript(script: string): boolean {
  if (script.includes("\0")) return false;
  return !script.startsWith("#!") || /^#!\s*\S*\/(?:env\s+)?(?:ba|da|z|k)?sh(?:\s|$)/.test(script);
}
