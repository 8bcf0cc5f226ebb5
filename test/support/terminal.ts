import { spawn, spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { shellCommand } from "../../src/text/shell.js";
import { CLI } from "./sandbox.js";

export const KEYS = { enter: "\r", down: "\x1b[B", clear: "\x15", ctrlC: "\x03", ctrlD: "\x04" };

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

/** For `beforeEach`. */
export function requireTerminal({ skip }) {
  skip(!hasScript, "a pseudo-terminal needs util-linux's `script`, which is not on the PATH");
}

/**
 * Runs the built command in a pseudo-terminal. Each step of `dialogue` waits for its text, then types its keys.
 * Rejects with the screen if the command ends before a step, or stays silent for 30 seconds.
 */
export function inTerminal(place, args, dialogue = [], columns = 100) {
  const command = `stty cols ${columns} rows 50; exec ${shellCommand([process.execPath, CLI, ...args])}`;
  const env = { ...place.env, TERM: "xterm", SHELL: "/bin/sh" };
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], {
    cwd: place.dir,
    env,
  });
  const steps = [...dialogue];
  const giveUp = setTimeout(() => child.kill("SIGKILL"), 30_000);
  let [raw, seen] = ["", 0];
  const plain = (text) => stripVTControlCharacters(text).replaceAll("\r", "");
  child.stdout.setEncoding("utf8").on("data", (data) => {
    raw += data;
    giveUp.refresh();
    if (steps.length === 0 || !plain(raw.slice(seen)).includes(steps[0][0])) return;
    seen = raw.length;
    child.stdin.write(steps.shift()[1]);
  });
  return new Promise((resolve, reject) =>
    child.on("close", (status) => {
      clearTimeout(giveUp);
      if (steps.length === 0 && status !== null) resolve({ status, raw, screen: plain(raw) });
      else reject(new Error(`Waited for ${steps[0]?.[0] ?? "the end"}, but saw:\n${plain(raw)}`));
    }),
  );
}
