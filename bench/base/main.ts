import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type * as Library from "../../src/index.js";
import { type Moment, momentsOf } from "./project.js";
import { borrow, restore } from "./restore.js";

const USAGE = `Usage: npm run bench:base -- [--each <n>] [--skip <n>] [--library <file>] <clone>=<branch>,<branch>...
  <clone>    a mirror of a GitHub repository, with refs/pull
  <branch>   its long-lived branches, the default first; globs are allowed
  --each     how many pull requests to replay from each clone, after the newest --skip
  --library  the dist/index.js to measure; by default, this checkout's build`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    each: { type: "string", default: "40" },
    skip: { type: "string", default: "0" },
    library: { type: "string", default: "dist/index.js" },
  },
});
const [each, skip] = [Number(flags.each), Number(flags.skip)];
const projects = positionals.map((argument) => {
  const [clone = "", patterns = ""] = argument.split("=");
  return { clone, patterns: patterns.split(",") };
});
const missing = [flags.library, ...projects.map(({ clone }) => clone)].find((path) => !existsSync(path));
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
Object.assign(process.env, {
  HOME: scratch,
  USERPROFILE: scratch,
  XDG_CONFIG_HOME: scratch,
  GIT_CONFIG_NOSYSTEM: "1",
});
const { suggest } = (await import(pathToFileURL(resolve(flags.library)).href)) as typeof Library;

/** What `suggest` read, unless that is exactly the pull request's commits. It lists the first 20, and counts all. */
async function misreading({ subjects }: Moment): Promise<string | undefined> {
  try {
    const { base, stats, commits } = await suggest({ cwd: folder, ai: false });
    const isRight =
      stats.commits === subjects.length &&
      commits.every((read) => subjects.some((subject) => subject.startsWith(read)));
    return isRight ? undefined : `read ${stats.commits} beyond ${base}`;
  } catch (error) {
    return String(error).split("\n")[0];
  }
}

async function readsRightCommits(moment: Moment, withReflog: boolean): Promise<boolean> {
  restore(folder, moment, withReflog);
  const found = await misreading(moment);
  const expected = `${moment.subjects.length} beyond ${moment.target}`;
  if (found)
    console.error(`  #${moment.number}, ${withReflog ? "with" : "no"} reflog, ${expected}: ${found}`);
  return !found;
}

async function replay(clone: string, patterns: string[]): Promise<Record<string, number>> {
  console.error(clone);
  borrow(folder, clone);
  const row = { replayed: 0, "not to the default": 0, "right, with reflog": 0, "right, without": 0 };
  let seen = 0;
  for (const moment of momentsOf(clone, patterns)) {
    if (++seen <= skip) continue;
    row["not to the default"] += Number(moment.target !== patterns[0]);
    row["right, with reflog"] += Number(await readsRightCommits(moment, true));
    row["right, without"] += Number(await readsRightCommits(moment, false));
    if (++row.replayed >= each) break;
  }
  return row;
}

try {
  const rows: Record<string, Record<string, number>> = {};
  for (const { clone, patterns } of projects) rows[basename(clone)] = await replay(clone, patterns);
  const total: Record<string, number> = {};
  for (const [column, count] of Object.values(rows).flatMap((row) => Object.entries(row)))
    total[column] = (total[column] ?? 0) + count;
  console.table({ ...rows, total });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
