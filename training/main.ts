import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../src/errors.js";
import { packagePath } from "../src/system/package-files.js";
import { loadNetwork, MODEL_FILE } from "../src/workflows/network.js";
import { readCases } from "./data.js";
import { prepare } from "./prepare.js";
import { prepareTwin } from "./twin.js";
import { prepareVerdicts } from "./verdicts.js";

const USAGE = `usage: npm run train -- <corpus folder> --work <folder> [options]
  --work <folder>     where the steps keep their files
  --clones <path>     read real diffs; {owner} and {name} in the path stand for each case's repository
  --cache <folder>    keep what git answered, for the next run
  --python <program>  a Python with PyTorch and NumPy (default python3)
  --keep-network      keep the network that is in the work folder, and fit only the chance of acceptance`;

const text = { type: "string" } as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { work: text, clones: text, cache: text, python: text, "keep-network": { type: "boolean" } },
  });
  const [[corpus], { work, python = "python3" }] = [positionals, values];
  if (!corpus || !work) throw new Error(USAGE);
  const run = (script: string, stdout: "inherit" | "pipe" = "inherit"): string =>
    execFileSync(python, ["-B", join(import.meta.dirname, script), work], {
      env: { ...process.env, OMP_NUM_THREADS: "1" },
      stdio: ["ignore", stdout, "inherit"],
      encoding: "utf8",
    });

  mkdirSync(work, { recursive: true });
  const cases = readCases(corpus);
  if (!values["keep-network"]) {
    await prepare(cases, work, values);
    run("train.py");
    run("refine.py");
  }
  await prepareVerdicts(cases, loadNetwork(join(work, "network.bin")), work, values);
  run("acceptance.py");

  const examples = prepareTwin(loadNetwork(join(work, "namer.bin")), work);
  const results = JSON.parse(run("twin.py", "pipe")) as object[];
  const lines = examples.map(
    (example, index) => `${JSON.stringify({ ...example, expected: results[index] })}\n`,
  );
  writeFileSync(packagePath("test/analysis/twin.jsonl"), lines.join(""));
  copyFileSync(join(work, "namer.bin"), packagePath(MODEL_FILE));
}

await main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
