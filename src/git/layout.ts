import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { NewBranchError } from "../errors.js";
import { shellCommand } from "../text/shell.js";
import type { GitConfig } from "./config.js";
import { failure, type Git } from "./run.js";

/** Where a repository keeps its parts. */
export interface Layout {
  /** The top of the work tree. */
  root: string;
  /** This worktree's git folder, and the one that all worktrees share. */
  gitDir: string;
  commonDir: string;
  hasWorkTree: boolean;
  shallow: boolean;
}

/** With reftable, refs and reflogs are not files, so only git can read them. */
export const usesReftable = ({ commonDir }: Layout): boolean => existsSync(join(commonDir, "reftable"));

const RELOCATING = ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_SHALLOW_FILE"];
const LOCATE = [
  "rev-parse",
  "--is-inside-work-tree",
  "--is-shallow-repository",
  "--absolute-git-dir",
  "--show-cdup",
];

/**
 * An ordinary clone needs no git process: git has read a repository's own config, so it found and trusts one,
 * and that is the nearest `.git`. Undefined for anything less ordinary.
 */
function ordinaryLayout(folder: string, config: GitConfig): Layout | undefined {
  const bare = config.entries.findLast(({ key }) => key === "core.bare");
  const isRelocated =
    config.get("core.worktree") !== undefined || RELOCATING.some((name) => name in process.env);
  if (bare?.value !== "false" || bare.shared || isRelocated) return undefined;
  // A folder with a HEAD may be a git folder itself.
  for (let root = folder; !existsSync(join(root, "HEAD")) && root !== dirname(root); root = dirname(root)) {
    const gitDir = join(root, ".git");
    const stats = lstatSync(gitDir, { throwIfNoEntry: false });
    if (!stats) continue;
    const has = (name: string): boolean => existsSync(join(gitDir, name));
    const isWhole = stats.isDirectory() && ["HEAD", "objects", "refs"].every(has) && !has("commondir");
    return isWhole
      ? { root, gitDir, commonDir: gitDir, hasWorkTree: true, shallow: has("shallow") }
      : undefined;
  }
  return undefined;
}

function verifyTrusted(stderr: string): void {
  const distrusted = /(?:dubious ownership in repository at|unsafe repository \() ?'(.+)'/.exec(stderr)?.[1];
  if (!distrusted) return;
  const trust = shellCommand(["git", "config", "--global", "--add", "safe.directory", distrusted]);
  const message = `Git distrusts the repository at ${distrusted}, because another user owns it.`;
  throw new NewBranchError("untrusted-repository", message, `If you trust it, run: ${trust}`);
}

async function askLayout(git: Git): Promise<Layout | undefined> {
  const found = await git.attempt(LOCATE);
  if (found.code !== 0) {
    verifyTrusted(found.stderr);
    if (found.stderr.includes("not a git repository")) return undefined;
    throw failure(LOCATE, found);
  }
  const [inside, shallow, ...lines] = found.stdout.slice(0, -1).split("\n");
  const hasWorkTree = inside === "true";
  const root = resolve(git.cwd, hasWorkTree ? (lines.pop() ?? "") : "");
  const gitDir = resolve(hasWorkTree ? lines.join("\n") : (lines[0] ?? ""));
  const pointer = join(gitDir, "commondir");
  const commonDir = existsSync(pointer) ? resolve(gitDir, readFileSync(pointer, "utf8").trim()) : gitDir;
  return { root, gitDir, commonDir, hasWorkTree, shallow: shallow === "true" };
}

/** Undefined outside a repository. */
export async function findLayout(git: Git, config: GitConfig): Promise<Layout | undefined> {
  return ordinaryLayout(git.cwd, config) ?? askLayout(git);
}
