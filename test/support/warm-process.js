// Runs the built command again and again in one process, for warm-command.ts. Each request is a line of JSON.
import { Buffer } from "node:buffer";
import { openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { setImmediate } from "node:timers";
import { runInThisContext } from "node:vm";

const [, , cli, requestPipe, answerPipe] = process.argv;
const requests = openSync(requestPipe, "r");
const answers = openSync(answerPipe, "w");
const buffer = Buffer.alloc(64 * 1024);
const chunks = new Map();
let output;

/** As the executable loads its chunks. */
function load(id) {
  if (!id.endsWith(".js")) return createRequire(cli)(id);
  if (!chunks.has(id)) {
    const filename = `${dirname(cli)}/chunks/${id}`;
    chunks.set(id, {});
    runInThisContext(readFileSync(filename, "utf8"), { filename })(chunks.get(id), load, cli);
  }
  return chunks.get(id).exports;
}

function runNext() {
  let line = "";
  while (!line.endsWith("\n")) {
    const size = readSync(requests, buffer);
    if (size === 0) process.exit(0);
    line += buffer.toString("latin1", 0, size);
  }
  const { args, cwd, env } = JSON.parse(Buffer.from(line, "latin1"));
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, cli, ...args];
  process.exitCode = undefined;
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"]) process.removeAllListeners(signal);
  output = { stdout: "", stderr: "" };
  chunks.delete("./main.js");
  load("./main.js");
}

for (const name of ["stdout", "stderr"]) process[name].write = (text) => Boolean((output[name] += text));
// A run ends where a process of its own would: when nothing is left to wait for.
process.on("beforeExit", () => {
  if (output) writeFileSync(answers, `${JSON.stringify({ status: process.exitCode ?? 0, ...output })}\n`);
  setImmediate(runNext);
});
