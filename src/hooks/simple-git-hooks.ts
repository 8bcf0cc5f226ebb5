import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { readTextFile } from "../config/json-file.js";
import { withProperty } from "../config/json-edit.js";
import { NewBranchError } from "../errors.js";
import { readIfPresent, verifyInside, writeWhole } from "../system/files.js";
import type { Project } from "./projects.js";

const NAME = "simple-git-hooks";
/** In the order in which it looks for them, before package.json. */
const CONFIGS = [
  ...[`.${NAME}`, NAME].flatMap((name) => ["cjs", "js", "mjs"].map((extension) => `${name}.${extension}`)),
  `.${NAME}.json`,
  `${NAME}.json`,
];

/** It keeps one command for each hook, so our block has a file of its own, which that command reads first. */
export const SOURCED_SCRIPT = `.${NAME}/new-branch.sh`;
const ENTRY = `if [ -f ${SOURCED_SCRIPT} ]; then . ${SOURCED_SCRIPT}; fi`;

const withoutEntry = (command: string): string => command.replace(`${ENTRY}; `, "").replace(ENTRY, "");

export function findSimpleGitHooksConfig(root: string, projects: readonly Project[]): string | undefined {
  return projects
    .flatMap(({ folder, manifest }) =>
      [...CONFIGS, ...(/"simple-git-hooks"\s*:\s*\{/.test(manifest) ? ["package.json"] : [])].map((name) =>
        join(root, folder, name),
      ),
    )
    .find(existsSync);
}

export const isSourcedBy = (path: string): boolean => Boolean(readIfPresent(path)?.includes(SOURCED_SCRIPT));

/** Whether a config, or the hook that was made from it, runs the check: by our entry, or by one of the team's. */
export function hasEntry(path: string): boolean {
  return isSourcedBy(path) || /new-branch hook pre-push/.test(readIfPresent(path) ?? "");
}

function changeCommand(root: string, path: string, change: (command: string) => string): boolean {
  const file = readTextFile(path, basename(path));
  const tree = file && parseTree(file.text);
  if (!file || !tree) return false;
  const at = basename(path) === "package.json" ? [NAME] : [];
  const command = String(findNodeAtLocation(tree, [...at, "pre-push"])?.value ?? "");
  if (change(command) === command) return false;
  verifyInside(root, path);
  writeWhole(path, file.encode(withProperty(file.text, at, "pre-push", change(command) || undefined)));
  return true;
}

/** Puts our entry before the team's own pre-push command. Returns whether the config changed. */
export function addEntry(root: string, path: string, command: string): boolean {
  if (hasEntry(path)) return false;
  const add = (own: string): string => [ENTRY, own].filter(Boolean).join("; ");
  if (path.endsWith(".json") && changeCommand(root, path, add)) return true;
  throw new NewBranchError(
    "hook-refused",
    `${NAME} rewrites git's hooks from ${basename(path)}, which cannot be edited safely.`,
    `Add this entry to it, then run ${NAME}: "pre-push": '${command} hook pre-push "$@"'`,
  );
}

/** The hook that was made from the config may keep the entry: without our script it does nothing. */
export function removeEntry(root: string, path: string): boolean {
  return path.endsWith(".json") && changeCommand(root, path, withoutEntry);
}
