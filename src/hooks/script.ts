import { existsSync, lstatSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { NewBranchError } from "../errors.js";
import { isInside, readIfPresent, writeWhole } from "../system/files.js";
import { hasBlock, isShellScript, SHEBANG, withBlock, withoutBlock } from "./block.js";

const keptPath = (path: string): string => `${path}.before-new-branch`;

function callOfKept(path: string): string {
  const kept = `"$(dirname -- "$0")/${basename(keptPath(path))}"`;
  return `if [ -x ${kept} ]; then exec ${kept} "$@"; fi\n`;
}

// Latin-1 gives each byte back as it was, whatever the script's encoding.
const read = (path: string): string | undefined => readIfPresent(path, "latin1");
const write = (path: string, script: string, mode?: number): void =>
  writeWhole(path, Buffer.from(script, "latin1"), mode);
const EXECUTABLE = 0o755;

/**
 * Adds our block to a hook, or brings it up to date. A hook that cannot take it is set aside and called
 * afterwards: one in another language, a link to a shared script, or one that is switched off.
 * Returns whether anything changed.
 */
export function installInScript(path: string, text: string, { needsExecutable = true } = {}): boolean {
  const block = Buffer.from(text).toString("latin1");
  const stats = lstatSync(path, { throwIfNoEntry: false });
  const script = read(path) ?? "";
  const isOff = needsExecutable && process.platform !== "win32" && ((stats?.mode ?? 0) & 0o100) === 0;
  if (!stats) write(path, SHEBANG + block, EXECUTABLE);
  else if (hasBlock(script) || (stats.isFile() && !isOff && isShellScript(script))) {
    if (withBlock(script, block) === script && !isOff) return false;
    write(path, withBlock(script, block), isOff ? EXECUTABLE : undefined);
  } else if (existsSync(keptPath(path))) {
    const message = `${path} must be set aside, but ${keptPath(path)} exists already.`;
    throw new NewBranchError(
      "hook-refused",
      message,
      "Remove the one that you no longer need, then install again.",
    );
  } else {
    renameSync(path, keptPath(path));
    write(path, SHEBANG + block + callOfKept(path), EXECUTABLE);
  }
  return true;
}

/** Removes our part alone, and puts back a hook that was set aside. Returns whether there was one. */
export function uninstallFromScript(path: string): boolean {
  const script = read(path);
  if (script === undefined || !hasBlock(script)) return false;
  const rest = withoutBlock(script);
  const isWrapper = rest === SHEBANG + callOfKept(path);
  if (isWrapper && lstatSync(keptPath(path), { throwIfNoEntry: false })) renameSync(keptPath(path), path);
  else if (isWrapper || rest === SHEBANG) rmSync(path);
  else write(path, rest);
  return true;
}

/** Uninstalls from a script that we added to the work tree, and removes the folders that this leaves empty. */
export function removeOwnScript(root: string, path: string): string[] {
  if (!isInside(root, path) || !uninstallFromScript(path)) return [];
  for (
    let folder = dirname(path);
    folder !== root && readdirSync(folder).length === 0;
    folder = dirname(folder)
  )
    rmdirSync(folder);
  return [path];
}
