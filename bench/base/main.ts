import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Suggestion } from "../../src/index.js";
import { type Moment, momentsOf } from "./project.js";
import { borrow, restore } from "./restore.js";

const USAGE = `Usage: npm run bench:base -- [--each <n>] [--skip <n>] [--command <file>] <clone>=<branch>,<branch>...
  <clone>    a mirror of a GitHub repository, with refs/pull
  <branch>   its long-lived branches, the default first; globs are allowed
  --each     how many pull requests to replay from each clone, after the newest --skip
  --command  the executable to measure; by default, this checkout's build`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    each: { type: "string", default: "40" },
    skip: { type: "string", default: "0" },
    command: { type: "string", default: "dist/cli.cjs" },
  },
});
const [each, skip] = [Number(flags.each), Number(flags.skip)];
const projects = positionals.map((argument) => {
  const [clone = "", patterns = ""] = argument.split("=");
  return { clone, patterns: patterns.split(",") };
});
const missing = [flags.command, ...projects.map(({ clone }) => clone)].find((path) => !existsSync(path));
if (
  missing !== undefined ||
  projects.length === 0 ||
  projects.some(({ patterns }) => !patterns[0]) ||
  !(each > 0 && skip >= 0)
) {
  console.error(`${missing === undefined ? "" : `${missing} does not exist.\n`}${USAGE}`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "new-branch-bench-"));
const folder = join(scratch, "replay");
const { PATH, SYSTEMROOT } = process.env;
const env = { PATH, SYSTEMROOT, HOME: scratch, USERPROFILE: scratch, GIT_CONFIG_NOSYSTEM: "1" };

/** Whether `suggest` reads exactly the pull request's commits. It lists the first 20, and counts them all. */
function readsRightCommits(moment: Moment, withReflog: boolean): boolean {
  restore(folder, moment, withReflog);
  const args = [resolve(flags.command), "suggest", "--json"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });
  const {
    base,
    stats,
    commits = [],
    error,
  } = JSON.parse(stdout) as Partial<Suggestion> & { error?: { code: string } };
  const { number, target, subjects } = moment;
  if (
    stats?.commits === subjects.length &&
    commits.every((read) => subjects.some((subject) => subject.startsWith(read)))
  )
    return true;
  const found = error?.code ?? `${stats?.commits} beyond ${base}`;
  console.error(
    `  #${number}, ${withReflog ? "with" : "no"} reflog: ${subjects.length} beyond ${target}, but read ${found}`,
  );
  return false;
}

function replay(clone: string, patterns: string[]): Record<string, number> {
  console.error(clone);
  borrow(folder, clone);
  const row = { replayed: 0, "not to the default": 0, "right, with reflog": 0, "right, without": 0 };
  let seen = 0;
  for (const moment of momentsOf(clone, patterns)) {
    if (++seen <= skip) continue;
    row["not to the default"] += Number(moment.target !== patterns[0]);
    row["right, with reflog"] += Number(readsRightCommits(moment, true));
    row["right, without"] += Number(readsRightCommits(moment, false));
    if (++row.replayed >= each) break;
  }
  return row;
}

try {
  const rows = Object.fromEntries(
    projects.map(({ clone, patterns }) => [basename(clone), replay(clone, patterns)]),
  );
  const total: Record<string, number> = {};
  for (const [column, count] of Object.values(rows).flatMap((row) => Object.entries(row)))
    total[column] = (total[column] ?? 0) + count;
  console.table({ ...rows, total });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
