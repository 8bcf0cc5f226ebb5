import parser from "yargs-parser";
import { NewBranchError } from "../errors.js";
import { didYouMean } from "../text/nearest.js";
import { quoted } from "../text/printable.js";
import { type Command, COMMANDS, GENERATE } from "./commands.js";
import { COMMON, type Flag, type FlagName, FLAGS, type Flags } from "./flags.js";

export interface CommandLine {
  command: Command;
  flags: Flags;
  operands: string[];
  /** `-h` asks for brief help; `--help` and `help` for all of it. */
  help?: "brief" | "full";
}

const TABLE = Object.entries(FLAGS) as [FlagName, Flag][];
const namesOf = (...types: Flag["type"][]): FlagName[] =>
  TABLE.filter(([, { type }]) => types.includes(type)).map(([name]) => name);
const WITH_VALUE = namesOf("text", "list", "number");

const invalid = (message: string, hint: string): NewBranchError =>
  new NewBranchError("invalid-flag", message, hint);
const helpFor = ({ name }: Command): string =>
  `\`${["new-branch", name, "--help"].filter(Boolean).join(" ")}\``;

/** `--maxLength` is `--max-length`, as in the tool that we replace. */
function flagCalled(word: string): FlagName | undefined {
  const long = word.replace(/^--/, "").replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return TABLE.find(([name, { alias }]) =>
    word.startsWith("--") ? name === long : alias && word === `-${alias}`,
  )?.[0];
}

/**
 * Gives each value a word of its own, where the parser takes it as it is: with its quotes, or a leading hyphen.
 * Only another of our flags means that the value was forgotten.
 */
function separateValues(args: readonly string[]): string[] {
  const rest = [...args];
  const words: string[] = [];
  while (rest[0] !== undefined && rest[0] !== "--") {
    const word = rest.shift() ?? "";
    const [, spelling = word, attached] =
      /^(--[^=]+)=([^]*)$/.exec(word) ?? /^(-[A-Za-z])=?([^]+)$/.exec(word) ?? [];
    const name = word.startsWith("-") ? flagCalled(spelling) : undefined;
    if (!name || !WITH_VALUE.includes(name)) {
      words.push(name && attached === undefined ? `--${name}` : word);
      continue;
    }
    const value = attached ?? rest.shift();
    const isFlag =
      attached === undefined && flagCalled(value?.replace(/^--no-/, "--").replace(/=[^]*/, "") ?? "");
    if (value === undefined || isFlag) throw invalid(`${word} needs a value.`, `Write ${word} <value>.`);
    words.push(`--${name}`, value);
  }
  return [...words, ...rest];
}

function findCommand(words: readonly string[], wantsHelp: boolean): Command {
  const [first, second] = words;
  if (first === undefined) return GENERATE;
  const found = COMMANDS.find(({ name }) => name !== "" && (name === first || name === `${first} ${second}`));
  if (found) return found;
  const actions = COMMANDS.flatMap(({ name }) =>
    name.startsWith(`${first} `) ? name.slice(first.length + 1) : [],
  );
  if (actions.length > 0 && wantsHelp) return { ...GENERATE, name: first };
  if (actions.length > 0) {
    const problem = second === undefined ? `${first} needs an action.` : `Unknown action ${quoted(second)}.`;
    throw invalid(
      problem,
      `${didYouMean(second ?? "", actions)}Use \`new-branch ${first} ${actions.join("|")}\`.`,
    );
  }
  const names = COMMANDS.flatMap(({ name }) => (name ? name.replace(/ .*/, "") : []));
  throw invalid(
    `Unknown command ${quoted(first)}.`,
    `${first.includes(" ") ? "To name a branch after that text, pass it to --task. " : didYouMean(first, names)}${helpFor(GENERATE)} lists the commands.`,
  );
}

function valueFor(name: FlagName, parsed: unknown): unknown {
  const { type, choices }: Flag = FLAGS[name];
  const all: unknown[] = [parsed].flat();
  const last = all.at(-1);
  if (type === "switch") return last;
  if (typeof last !== "string") throw invalid(`--${name} needs a value.`, `Write --${name} <value>.`);
  const wrong =
    choices && (type === "list" ? all.map(String) : [last]).find((each) => !choices.includes(each));
  if (choices && wrong !== undefined) {
    throw invalid(
      `--${name} cannot be ${quoted(wrong)}.`,
      `${didYouMean(wrong, choices)}Choose from ${choices.join(", ")}.`,
    );
  }
  if (type !== "number") return type === "list" ? all : last;
  if (/^\d*\.?\d+$/.test(last) && Number(last) > 0) return Number(last);
  throw invalid(`--${name} cannot be ${quoted(last)}.`, "Give a number above 0.");
}

function verifyAllowed(command: Command, key: string): asserts key is FlagName {
  const allowed: string[] = [...command.flags, ...COMMON];
  if (allowed.includes(key)) return;
  const flag = `${key.length > 1 ? "--" : "-"}${key}`;
  const owners = COMMANDS.filter(({ flags }) => (flags as string[]).includes(key)).map(
    ({ name }) => name || "new-branch",
  );
  const guess = owners.length > 0 ? `It belongs to ${owners.join(", ")}. ` : didYouMean(key, allowed, "--");
  throw invalid(`Unknown flag ${quoted(flag)}.`, `${guess}${helpFor(command)} lists the flags.`);
}

export function parseCommandLine(args: readonly string[]): CommandLine {
  const aliases = TABLE.flatMap(([name, { alias }]) => (alias ? [[name, alias] as const] : []));
  const { _: positionals, ...parsed } = parser(separateValues(args), {
    string: WITH_VALUE,
    boolean: namesOf("switch"),
    narg: Object.fromEntries(WITH_VALUE.map((name) => [name, 1])),
    alias: Object.fromEntries(aliases),
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "nargs-eats-options": true,
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "strip-aliased": true,
    },
  });
  const words = positionals.map(String);
  const isFull = words[0] === "help" || args.includes("--help");
  if (words[0] === "help") {
    words.shift();
    parsed.help = true;
  }
  const command = findCommand(words, parsed.help === true);
  const operands = words.slice(command.name ? command.name.split(" ").length : 0);
  const flags = Object.entries(parsed).map(([key, value]) => {
    verifyAllowed(command, key);
    return [key, valueFor(key, value)];
  });
  const extra = command.operands?.includes("..")
    ? undefined
    : operands[command.operands?.split(" ").length ?? 0];
  if (extra !== undefined)
    throw invalid(
      `Unexpected argument ${quoted(extra)}.`,
      `Quote text with spaces, or see ${helpFor(command)}.`,
    );
  const help = parsed.help ? (isFull ? "full" : "brief") : undefined;
  return { command, flags: Object.fromEntries(flags) as Flags, operands, help };
}
