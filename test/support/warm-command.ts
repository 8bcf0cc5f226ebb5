import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";

let pipes;

/** Named pipes, because a test can wait on them without `await`. The process ends when this one closes them. */
function start(cli) {
  const dir = mkdtempSync(join(process.env.SCRATCH, "warm-"));
  const paths = ["requests", "answers"].map((name) => join(dir, name));
  execFileSync("mkfifo", paths);
  const script = join(import.meta.dirname, "warm-process.js");
  spawn(process.execPath, [script, cli, ...paths], { stdio: ["ignore", "ignore", "inherit"] }).unref();
  return { requests: openSync(paths[0], "w"), answers: openSync(paths[1], "r") };
}

/** Runs the built command in a Node that has started already, and has the namer loaded. Stdin is empty. */
export function runWarm(cli, request) {
  pipes ??= start(cli);
  writeFileSync(pipes.requests, `${JSON.stringify(request)}\n`);
  const parts = [];
  while (parts.at(-1)?.at(-1) !== 0x0a) {
    const part = Buffer.allocUnsafe(64 * 1024);
    const size = readSync(pipes.answers, part);
    if (size === 0) {
      pipes = undefined;
      throw new Error(`The command crashed or was killed: ${request.args.join(" ")}`);
    }
    parts.push(part.subarray(0, size));
  }
  return JSON.parse(Buffer.concat(parts));
}
