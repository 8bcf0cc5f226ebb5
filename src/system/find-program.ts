import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/** What Windows starts without a shell. */
const WINDOWS_PROGRAMS = [".com", ".exe"];

function isProgram(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The full path of a program on the PATH. The current folder and relative entries are never searched:
 * there, a `git.exe` that came with a clone would win.
 */
export function findProgram(name: string, windowsExtensions = WINDOWS_PROGRAMS): string | undefined {
  const isWindows = process.platform === "win32";
  const files = isWindows ? windowsExtensions.map((extension) => name + extension) : [name];
  return (process.env.PATH ?? (isWindows ? "" : "/usr/bin:/bin"))
    .split(delimiter)
    .map((folder) => (isWindows ? folder.replaceAll('"', "") : folder))
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => files.map((file) => join(folder, file)))
    .find(isProgram);
}
