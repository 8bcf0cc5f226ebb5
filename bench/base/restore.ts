import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Moment } from "./project.js";

/** Makes a repository on the branch `wip` that borrows the objects of `clone`. No file is checked out. */
export function borrow(folder: string, clone: string): void {
  const objects = execFileSync("git", ["-C", clone, "rev-parse", "--git-path", "objects"], {
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true, force: true });
  execFileSync("git", ["init", "--quiet", "--initial-branch=wip", folder]);
  execFileSync("git", ["-C", folder, "remote", "add", "origin", resolve(clone)]);
  writeFileSync(join(folder, ".git/objects/info/alternates"), `${resolve(clone, objects.trim())}\n`);
}

/** The reflog of somebody who branched off the target and made each commit in turn. */
function reflogOf({ line, target }: Moment): string {
  const entry = (sha: string, index: number): string =>
    `${line[index - 1] ?? "0".repeat(sha.length)} ${sha} Bench <bench@example.com> 1772280000 +0000\t` +
    `${index === 0 ? `branch: Created from origin/${target}` : "commit: work"}\n`;
  return line.map(entry).join("");
}

/** Puts the pull request on `wip` and `origin/wip`, and the other branches on `origin`. */
export function restore(folder: string, moment: Moment, withReflog: boolean): void {
  const write = (path: string, text: string): void => {
    mkdirSync(join(folder, ".git", path, ".."), { recursive: true });
    writeFileSync(join(folder, ".git", path), text);
  };
  const remote = [...moment.branches, ["wip", moment.head]].map(
    ([name, sha]) => `${sha} refs/remotes/origin/${name}\n`,
  );
  write("packed-refs", `${moment.head} refs/heads/wip\n${remote.join("")}`);
  write("refs/remotes/origin/HEAD", `ref: refs/remotes/origin/${[...moment.branches.keys()][0]}\n`);
  write("logs/refs/heads/wip", withReflog ? reflogOf(moment) : "");
}
