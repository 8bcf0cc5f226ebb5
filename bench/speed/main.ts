import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { footprint, medians, type Run } from "./measure.js";
import { makeRepository, type Shape } from "./repositories.js";

const USAGE = `Usage: npm run bench:speed -- [--peers <folder>] [--turns <n>] [--command <file>]
  --peers    a folder whose node_modules holds the two peers that docs/speed.md names
  --command  the executable to measure; by default, this checkout's build`;

const { values: flags } = parseArgs({
  options: {
    peers: { type: "string" },
    turns: { type: "string", default: "31" },
    command: { type: "string", default: "dist/cli.cjs" },
  },
});
const turns = Number(flags.turns);
const peer = (name: string): string => resolve(flags.peers ?? "", "node_modules", ".bin", name);
const needed = [flags.command, ...(flags.peers ? ["new-branch", "validate-branch-name"].map(peer) : [])];
const missing = needed.find((path) => !existsSync(path));
if (missing !== undefined || !(Number.isInteger(turns) && turns > 0)) {
  console.error(
    `${missing ? `${missing} does not exist` : "--turns needs a whole number above 0"}.\n${USAGE}`,
  );
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "new-branch-bench-"));
// Nothing else is inherited: NODE_EXTRA_CA_CERTS alone adds 35 ms to every start.
const { PATH, SYSTEMROOT } = process.env;
const env = { PATH, SYSTEMROOT, HOME: scratch, USERPROFILE: scratch, GIT_CONFIG_NOSYSTEM: "1" };
const node = (cwd: string, script: string, ...args: string[]): Run => ({
  cwd,
  env,
  program: process.execPath,
  args: [realpathSync(script), ...args],
});
const ours = (cwd: string, ...args: string[]): Run => node(cwd, flags.command, ...args);
const row = (name: string, time: number, reference: number, target: number): object => ({
  name,
  "ours (ms)": Math.round(time),
  "reference (ms)": Math.round(reference),
  ratio: Number((time / reference).toFixed(2)),
  target,
});

function againstPeers(small: string): object[] {
  const values = ["--type", "feat", "--title", "My very interesting task", "--id", "STK-123"];
  const args = ["--pattern", "{type}/{title:slugify;max:25}-{id}", ...values, "--no-prompt"];
  const time = medians(
    {
      build: ours(small, ...args),
      peerBuild: node(small, peer("new-branch"), ...args),
      suggest: ours(small, "suggest"),
      check: ours(small, "check", "feature/login"),
      peerCheck: node(small, peer("validate-branch-name"), "-t", "feature/login"),
    },
    turns,
  );
  return [
    row("build one name", time.build, time.peerBuild, 0.4),
    row("suggest, two commits", time.suggest, time.peerBuild, 0.65),
    row("check <name>", time.check, time.peerCheck, 1.15),
  ];
}

async function atScale(small: string, files: number, subject: string): Promise<object> {
  const shape: Shape = { subjects: [subject], files, linesPerFile: 200, remoteBranches: 20_000 };
  const large = await makeRepository(join(scratch, "large"), shape, env);
  const suggest = ours(large, "suggest");
  const git = { cwd: large, env, program: "git", args: ["diff", "--numstat", "main...wip"] };
  const time = medians({ suggest, git, small: ours(small, "suggest") }, Math.min(turns, 7));
  const result = {
    ...row(`suggest, ${files} files, "${subject}"`, time.suggest, time.git + time.small, 2),
    ...footprint(suggest, scratch),
  };
  rmSync(large, { recursive: true });
  return result;
}

try {
  const subjects = ["Add invoice export", "Stream rows to the invoice file"];
  const shape = { subjects, files: 2, linesPerFile: 80, remoteBranches: 0 };
  const small = await makeRepository(join(scratch, "small"), shape, env);
  const rows = flags.peers ? againstPeers(small) : [];
  for (const files of [5_000, 50_000]) {
    for (const subject of ["Add invoice export", "wip"]) rows.push(await atScale(small, files, subject));
  }
  console.table(rows);
  console.log("suggest, two commits:", footprint(ours(small, "suggest"), scratch));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
