import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { kindOf } from "../../src/convention/kinds.js";
import type { Suggestion } from "../../src/workflows/results.js";
import type { Case } from "./corpus.js";
import type { Prediction } from "./score.js";

const IDENTITY = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com"];

/**
 * What a built command suggests for a case. It runs with no config, in a repository that has `main` as it stood
 * before the merge and the work on `wip`. Undefined when the clone lacks the case.
 */
export function runCommand(
  command: string,
  clone: string,
  { id }: Case,
  isWip = false,
): Prediction | undefined {
  const cwd = mkdtempSync(join(tmpdir(), "new-branch-bench-"));
  const env = { PATH: process.env.PATH, HOME: cwd, GIT_CONFIG_NOSYSTEM: "1" };
  const run = (program: string, ...args: string[]): string =>
    spawnSync(program, args, { cwd, env, encoding: "utf8" }).stdout.trim();
  try {
    run("git", "init", "--quiet", "--template=", "--initial-branch=wip");
    const objects = run(
      "git",
      "-C",
      resolve(clone),
      "rev-parse",
      "--path-format=absolute",
      "--git-path",
      "objects",
    );
    writeFileSync(join(cwd, ".git/objects/info/alternates"), objects);
    const fork = isWip && run("git", "merge-base", `${id}^1`, `${id}^2`);
    const tip = fork
      ? run("git", ...IDENTITY, "commit-tree", "-p", fork, "-m", "wip", `${id}^2^{tree}`)
      : `${id}^2`;
    run("git", "update-ref", "refs/heads/main", `${id}^1`);
    run("git", "update-ref", "refs/heads/wip", tip);
    const result = JSON.parse(
      run(process.execPath, resolve(command), "suggest", "--json"),
    ) as Partial<Suggestion>;
    const { type, title, confidence, titleConfidence } = result;
    return type && title ? { type: kindOf(type) ?? type, title, confidence, titleConfidence } : undefined;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
