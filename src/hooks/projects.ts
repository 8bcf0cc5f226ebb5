import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import type { Repository } from "../git/repository.js";

/** A folder with a package.json. */
export interface Project {
  /** From the repository's root, with slashes; `.` for the root itself. */
  folder: string;
  /** The text of its package.json. */
  manifest: string;
}

export const COMMAND = "git-new-branch";
const PACKAGE = "new-branch-agent";
const NEAR_THE_ROOT = [
  ":(top,glob)*/package.json",
  ":(top,glob)*/*/package.json",
  ":(top,exclude,glob)**/node_modules/**",
];

/** The projects at the root and up to two folders down, the highest first. */
export async function findProjects({ git, root, hasWorkTree }: Repository): Promise<Project[]> {
  const list = ["ls-files", "-z", "--full-name", "--cached", "--others", "--exclude-standard", "--"];
  const below = hasWorkTree ? (await git.run([...list, ...NEAR_THE_ROOT])).split("\0").filter(Boolean) : [];
  return ["package.json", ...below.sort((a, b) => a.split("/").length - b.split("/").length)]
    .filter((path) => statSync(join(root, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => ({ folder: posix.dirname(path), manifest: readFileSync(join(root, path), "utf8") }));
}

export const commandIn = (folder: string): string => `./${posix.join(folder, "node_modules/.bin", COMMAND)}`;

/** The project that has this package, or else the one that has the hook manager and is likely to get it. */
export function homeOfCommand(root: string, projects: readonly Project[], manager: string): string {
  const home =
    projects.find(({ folder }) => existsSync(join(root, commandIn(folder)))) ??
    projects.find(({ manifest }) => manifest.includes(`"${PACKAGE}"`)) ??
    projects.find(({ manifest }) => manifest.includes(`"${manager}"`)) ??
    (projects.length === 1 ? projects[0] : undefined);
  return home?.folder ?? ".";
}
