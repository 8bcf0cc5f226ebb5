import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "../system/find-program.js";
import { type ProgramResult, runProgram } from "../system/run-program.js";
import { type Prompt, promptText } from "./prompt.js";
import { PROGRAM_EXTENSIONS, type ProgramName, PROVIDER_PROGRAMS } from "./providers.js";
import { quotable } from "./redact.js";

/** Throws the reason to fall back. Some programs complain on stdout. */
function answerOf(who: string, { code, stdout, stderr }: ProgramResult): string {
  if (code === 0) return stdout;
  const complaint = quotable((stderr.trim() || stdout.trim()).split("\n").at(-1) ?? "");
  const ending = code === null ? "did not finish" : `exited with ${code}`;
  throw new Error(`${who} ${ending}${complaint && `: ${complaint}`}`);
}

/** Runs the user's own command line. The prompt goes on stdin, so no shell ever reads it. */
export async function askCommand(
  prompt: Prompt,
  command: string,
  cwd: string,
  signal: AbortSignal,
): Promise<string> {
  const input = promptText(prompt);
  return answerOf("the command", await runProgram(command, [], { cwd, signal, shell: true, input }));
}

/** Runs a provider's program in an empty folder, where no repository's settings or files are at hand. */
export async function askProgram(
  prompt: Prompt,
  name: ProgramName,
  model: string | undefined,
  signal: AbortSignal,
): Promise<string> {
  const path = findProgram(name, PROGRAM_EXTENSIONS);
  if (path === undefined) throw new Error(`${name} is not on the PATH`);
  if (model !== undefined && !/^\w[\w.:/@[\]-]*$/.test(model))
    throw new Error("the model's name is not valid");
  const args = PROVIDER_PROGRAMS[name].args(model);
  const cwd = mkdtempSync(join(tmpdir(), "new-branch-"));
  const options = { cwd, signal, input: promptText(prompt) };
  // Only a shell starts a batch file.
  const result = await (path.endsWith(".cmd")
    ? runProgram([path, ...args].map((word) => `"${word}"`).join(" "), [], { ...options, shell: true })
    : runProgram(name, args, options));
  await rm(cwd, { recursive: true, force: true }).catch(() => undefined);
  return answerOf(name, result);
}
