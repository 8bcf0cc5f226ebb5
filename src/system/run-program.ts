import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { findProgram } from "./find-program.js";

export interface ProgramResult {
  outcome: "finished" | "missing" | "timed-out";
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface ProgramOptions {
  cwd: string;
  signal: AbortSignal;
  input?: string;
  env?: Record<string, string>;
  /** The program is a whole command line that the user wrote, for the shell. */
  shell?: boolean;
}

const MAX_OUTPUT = 1024 * 1024;
/** How long to wait for output after the program's exit, when a child of its own holds the pipes open. */
const DRAIN_MS = 200;
const WINDOWS = process.platform === "win32";

function killWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    const taskkill = WINDOWS && findProgram("taskkill");
    if (taskkill) spawnSync(taskkill, ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    else process.kill(WINDOWS ? pid : -pid, "SIGKILL");
  } catch {
    // They have all ended already.
  }
}

/** Runs another program. It and its children end when `signal` fires or we exit. Never rejects. */
export function runProgram(program: string, args: string[], options: ProgramOptions): Promise<ProgramResult> {
  const { cwd, signal, shell, input = "" } = options;
  const output = { stdout: "", stderr: "" };
  if (signal.aborted) return Promise.resolve({ outcome: "timed-out", code: null, ...output });
  const file = shell ? program : findProgram(program);
  if (file === undefined) return Promise.resolve({ outcome: "missing", code: null, ...output });

  return new Promise((resolve) => {
    // The variable keeps cmd.exe from preferring a program in the current folder.
    const env = {
      ...process.env,
      ...(WINDOWS && { NoDefaultCurrentDirectoryInExePath: "1" }),
      ...options.env,
    };
    const child = spawn(file, args, { cwd, env, shell, detached: !WINDOWS, windowsHide: true });
    const kill = (): void => killWithChildren(child);
    const finish = (outcome: ProgramResult["outcome"]): void => {
      signal.removeEventListener("abort", giveUp);
      process.off("exit", kill);
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
      resolve({ outcome, code: child.exitCode, ...output });
    };
    const giveUp = (): void => {
      kill();
      finish("timed-out");
    };
    signal.addEventListener("abort", giveUp);
    process.on("exit", kill);
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text: string) => {
        output[name] = (output[name] + text).slice(-MAX_OUTPUT);
      });
    }
    child.on("error", () => finish("missing"));
    child.on("exit", () => setTimeout(finish, DRAIN_MS, "finished").unref());
    child.on("close", () => finish("finished"));
    // A program may exit without reading its input.
    child.stdin.on("error", () => undefined).end(input);
  });
}
