import { copyFileSync, mkdtempSync, rmSync, statSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Git } from "./run.js";

/** Git matches each path against each other one. */
const MAX_PATHS = 2000;
const ADD = ["-c", "core.splitIndex=false", "add", "--intent-to-add", "--pathspec-from-file=-"];

/**
 * Git finds a move only between files that its index knows. This runs `read` with a copy of the index
 * that knows the `untracked` files too; the user's own index is left alone.
 */
export async function withUntracked<T>(
  git: Git,
  untracked: readonly string[],
  read: (git: Git) => Promise<T>,
): Promise<T> {
  const paths = untracked.filter((path) => !/\/$|[\r\n]/.test(path)).slice(0, MAX_PATHS);
  if (paths.length === 0) return read(git);
  const index = resolve(git.cwd, (await git.run(["rev-parse", "--git-path", "index"])).slice(0, -1));
  const folder = mkdtempSync(join(tmpdir(), "new-branch-"));
  try {
    const env = { GIT_INDEX_FILE: join(folder, "index") };
    const stats = statSync(index, { throwIfNoEntry: false });
    if (stats) {
      copyFileSync(index, env.GIT_INDEX_FILE);
      // Git rereads the files that changed in the instant in which the index was written.
      utimesSync(env.GIT_INDEX_FILE, stats.atime, stats.mtime);
    }
    // If this fails, as in a repository that cannot be written to, a move stays a deletion and a new file.
    await git.attempt(ADD, { env, input: paths.map((path) => `:(top,literal)${path}`) });
    return await read({ ...git, run: (args, options) => git.run(args, { ...options, env }) });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
