import { isUtf8 } from "node:buffer";
import { spawn, spawnSync } from "node:child_process";
import type { Readable } from "node:stream";
import { NewBranchError, systemCodeOf } from "../errors.js";
import { findProgram } from "../system/find-program.js";
import { printable } from "../text/printable.js";

export interface GitResult {
  /** -1 when git was killed. */
  code: number;
  stdout: string;
  stderr: string;
}

export interface GitOptions {
  env?: Record<string, string>;
  /**
   * Lets git reach the network, and gives the hooks that it runs the user's locale.
   * Such a command may leave an SSH master or a credential daemon holding its pipes.
   */
  network?: boolean;
  /** Lines for git's stdin, which has no limit on length as the command line has. */
  input?: readonly string[];
  /** Takes stdout as it comes, in place of the result, of an offline command. Returning false ends git, which counts as success. */
  onOutput?: (chunk: Buffer) => boolean;
}

export interface Git {
  cwd: string;
  /** Stdout, or `git-failed`. */
  run(args: readonly string[], options?: GitOptions): Promise<string>;
  /** As `run`, but it blocks until git ends. For the config, which every command reads first. */
  runDirectly(args: readonly string[]): string;
  /** For a command whose exit code is an answer. */
  attempt(args: readonly string[], options?: GitOptions): Promise<GitResult>;
}

interface Setting {
  program: string;
  cwd: string;
  inherited: NodeJS.ProcessEnv;
}

/** These change how git reads our arguments or writes patches. */
const IGNORED_VARIABLES = /^GIT_(DIFF_OPTS|(LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS)$/;

/** A partial clone fetches what it lacks unasked. Git before 2.45 may ignore the first, but then has no protocol. */
const OFFLINE = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none", LC_ALL: "C" };
/** Keeps git's messages in English, and leaves the character set alone. */
const ONLINE = { LANGUAGE: "en" };

/** Git passes on whatever bytes a commit or a path holds; a record that is not UTF-8 is read as Latin-1. */
export function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/[^\0\n]+/g, (record) => {
    const raw = Buffer.from(record, "latin1");
    return isUtf8(raw) ? raw.toString() : record;
  });
}

function gitMissing(): NewBranchError {
  const hint = "Install git 2.31 or later, and check that `git --version` works here.";
  return new NewBranchError("git-missing", "git was not found on the PATH.", hint);
}

const cannotStart = (error: Error): Error =>
  /^(ENOENT|EACCES)$/.test(systemCodeOf(error) ?? "") ? gitMissing() : error;

/** Without simple-git, which takes a tenth of a `check` to load, waits 50 ms after a silent command, and holds all output. */
function attemptOffline(
  { program, cwd, inherited }: Setting,
  args: readonly string[],
  options: GitOptions,
): Promise<GitResult> {
  const { input, onOutput } = options;
  const env = { ...inherited, ...OFFLINE, ...options.env };
  const child = spawn(program, args, {
    cwd,
    env,
    windowsHide: true,
    stdio: [input ? "pipe" : "ignore", "pipe", "pipe"],
  });
  const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
  let stopped = false;
  // Git may exit without reading its input.
  if (input) child.stdin?.on("error", () => undefined).end(`${input.join("\n")}\n`);
  child.stderr?.on("data", (chunk: Buffer) => stderr.push(chunk));
  child.stdout?.on("data", (chunk: Buffer) => {
    if (!onOutput) stdout.push(chunk);
    else if (!stopped && !onOutput(chunk)) {
      stopped = true;
      child.stdout?.destroy();
    }
  });
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(cannotStart(error)));
    child.on("close", (code) => resolve(resultOf(stopped ? 0 : code, stdout, stderr)));
  });
}

async function attemptOnline(
  { program, cwd, inherited }: Setting,
  args: readonly string[],
  options: GitOptions,
): Promise<GitResult> {
  const env = { ...inherited, ...ONLINE, ...options.env };
  const pipes: Readable[] = [];
  let result = resultOf(null, [], []);
  const { simpleGit } = await import("simple-git");
  await simpleGit({
    baseDir: cwd,
    binary: program,
    input: () => options.input && `${options.input.join("\n")}\n`,
    completion: { onExit: 100 },
    // The environment is the user's own: SSH, credentials and config must work as they do for git itself.
    allowEnvironment: Object.keys(env),
    allowConfig: ["*"],
    unsafe: {
      allowUnsafeCustomBinary: true,
      allowAbbreviatedOptions: true,
      allowUnsafeConfigEnvCount: true,
      allowUnsafeConfigRename: true,
    },
    errors: (_error, { exitCode, stdOut, stdErr }) => void (result = resultOf(exitCode, stdOut, stdErr)),
  })
    .env(env)
    .outputHandler((_command, out, err) => pipes.push(out as Readable, err as Readable))
    .raw([...args]);

  for (const pipe of pipes) pipe.destroy();
  if (/^Error: spawn .+ (ENOENT|EACCES)/.test(result.stderr)) throw gitMissing();
  return result;
}

function resultOf(code: number | null, stdout: Buffer[], stderr: Buffer[]): GitResult {
  return { code: code ?? -1, stdout: decode(Buffer.concat(stdout)), stderr: decode(Buffer.concat(stderr)) };
}

function attempt(setting: Setting, args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
  return (options.network ? attemptOnline : attemptOffline)(setting, args, options);
}

/** What git said about a failure, without its advice. */
export function complaintOf({ code, stderr }: GitResult): string {
  const lines = printable(stderr)
    .split("\n")
    .map((line) => line.replace(/^(fatal|error): /, "").trim())
    .filter((line) => line && !line.startsWith("hint:"));
  return lines.slice(0, 8).join("\n  ") || (code === -1 ? "git was killed" : `git exited with ${code}`);
}

export function failure(args: readonly string[], result: GitResult): NewBranchError {
  const command = args.find((arg) => /^[a-z][a-z-]*$/.test(arg)) ?? "";
  const message = `git ${command} failed: ${complaintOf(result)}`;
  return new NewBranchError("git-failed", message, "Fix what git reports, then run the command again.");
}

/** Git in the folder `cwd`. `overrides` change its environment; undefined takes a variable out. */
export function gitAt(cwd: string, overrides: NodeJS.ProcessEnv = {}): Git {
  const program = findProgram("git");
  if (program === undefined) throw gitMissing();
  const variables = Object.entries({ ...process.env, ...overrides }).filter(
    ([name, value]) => value !== undefined && !IGNORED_VARIABLES.test(name),
  );
  const setting = { program, cwd, inherited: Object.fromEntries(variables) };
  return {
    cwd,
    attempt: (args, options) => attempt(setting, args, options),
    runDirectly(args) {
      const options = {
        cwd,
        env: { ...setting.inherited, ...OFFLINE },
        maxBuffer: Infinity,
        windowsHide: true,
      };
      const { error, status, stdout, stderr } = spawnSync(program, args, options);
      if (error) throw cannotStart(error);
      if (status !== 0) throw failure(args, { code: status ?? -1, stdout: "", stderr: decode(stderr) });
      return decode(stdout);
    },
    async run(args, options) {
      const result = await attempt(setting, args, options);
      if (result.code !== 0) throw failure(args, result);
      return result.stdout;
    },
  };
}

/** For a command that exits with 1 to say "no": its trimmed output, or undefined. Other failures throw. */
export async function queryGit(git: Git, args: readonly string[]): Promise<string | undefined> {
  const result = await git.attempt(args);
  if (result.code === 0) return result.stdout.trim();
  if (result.code === 1 && !/^(fatal|error):/m.test(result.stderr)) return undefined;
  throw failure(args, result);
}

/** Hands over each NUL-ended record of the output as it arrives, so that the whole is never in memory. */
export async function eachRecord(
  git: Git,
  args: readonly string[],
  take: (record: string) => void,
  options: GitOptions = {},
): Promise<void> {
  let rest: Buffer = Buffer.alloc(0);
  await git.run(args, {
    ...options,
    onOutput(chunk) {
      const bytes = Buffer.concat([rest, chunk]);
      const end = bytes.lastIndexOf(0);
      if (end >= 0) for (const record of decode(bytes.subarray(0, end)).split("\0")) take(record);
      rest = bytes.subarray(end + 1);
      return true;
    },
  });
}
