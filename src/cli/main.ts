import { EXIT_CODES, toNewBranchError } from "../errors.js";
import { printable } from "../text/printable.js";
import type { Questions } from "../workflows/interaction.js";
import { handlerFor } from "./handlers.js";
import { parseCommandLine } from "./parse.js";
import { columnsOf, openTerminal, paint, write } from "./terminal.js";

const prompts = (): Promise<Questions> => import("./prompts.js");
/** The prompts are loaded at the first question. */
const QUESTIONS: Questions = {
  value: async (question) => (await prompts()).value(question),
  confirm: async (question) => (await prompts()).confirm(question),
  review: async (review) => (await prompts()).review(review),
};

async function main(args: string[]): Promise<number> {
  let json = args.includes("--json");
  try {
    const { command, flags, operands, help } = parseCommandLine(args);
    json = flags.json ?? false;
    if (help) {
      write("stdout", (await import("./help.js")).helpFor(command, help === "brief", columnsOf("stdout")));
      return 0;
    }
    const handler = await handlerFor(command, flags);
    return (await handler({ flags, operands, terminal: openTerminal(flags, QUESTIONS) })) ?? 0;
  } catch (thrown) {
    const { code, message, hint } = toNewBranchError(thrown);
    if (json) openTerminal({ json }).result({ error: { code, message, hint } });
    else if (code !== "interrupted")
      write("stderr", `${paint("red", "error:")} ${printable(`${message}\n${hint}`)}`);
    return EXIT_CODES[code];
  }
}

// Exiting, unlike dying of the signal, ends the programs that we started and shows the cursor again.
for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: EXIT_CODES.interrupted, SIGTERM: 143 }))
  process.once(signal, () => process.exit(code));
// Windows would otherwise prefer a git.exe or gh.exe that came with the clone.
if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
