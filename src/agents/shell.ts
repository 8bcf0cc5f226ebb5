import { homedir } from "node:os";
import { resolve } from "node:path";
import {
  type Command,
  type CommandArgument,
  forEachChild,
  parse,
  type SyntaxNode,
  type WordPart,
} from "unbash";

/** Stands in a word for what only running the command would tell. */
export const UNKNOWN = "\u0001";
/** Stands in a word for the current branch, as `$(git branch --show-current)` gives it. */
export const CURRENT_BRANCH = "\u0002";

export interface SimpleCommand {
  /** The program's file name, then its arguments, without their quotes. */
  words: string[];
  cwd: string;
}

interface Scope {
  cwd: string;
  variables: Map<string, string>;
}

const SUBSTITUTIONS: [RegExp, string][] = [
  [/^git (branch --show-current|rev-parse --abbrev-ref (HEAD|@)|symbolic-ref --short HEAD)$/, CURRENT_BRANCH],
  [/^(git rev-parse --show-toplevel|pwd)$/, "."],
];
/** Programs that run the rest of their command line, after flags, settings or a duration. */
const WRAPPERS = /^(command|env|exec|nice|nohup|npx|pnpm|bunx|yarn|node|sudo|time|timeout)$/;
const SHELLS = /^(ba|da|z)?sh$/;
/** A `cd` or an assignment inside these ends with them. */
const OWN_SCOPE = ["Subshell", "CommandExpansion", "ProcessSubstitution"];

function valueOfPart(part: WordPart, scope: Scope): string {
  switch (part.type) {
    case "Literal":
    case "SingleQuoted":
    case "AnsiCQuoted":
      return part.value;
    case "DoubleQuoted":
      return part.parts.map((inner) => valueOfPart(inner, scope)).join("");
    case "SimpleExpansion":
    case "ParameterExpansion":
      return scope.variables.get(part.text.replace(/^\$\{?|\}$/g, "")) ?? UNKNOWN;
    case "CommandExpansion": {
      const inner = part.text.replace(/^(\$\(|`)|[)`]$/g, "").trim();
      return SUBSTITUTIONS.find(([shape]) => shape.test(inner))?.[1] ?? UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function valueOf(word: CommandArgument, scope: Scope): string {
  if (word.type === "Assignment")
    return `${word.name}=${word.value.type === "Word" ? valueOf(word.value, scope) : UNKNOWN}`;
  const value = word.parts?.map((part) => valueOfPart(part, scope)).join("") ?? word.value;
  return /^~(\/|$)/.test(word.text) ? homedir() + value.slice(1) : value;
}

function withoutWrappers([path = "", ...args]: string[]): string[] {
  const program = path.replace(/^.*[\\/]|\.exe$/g, "");
  const start = args.findIndex((arg) => !/^(-|\w+=|[\d.]+[smh]?$)/.test(arg));
  return WRAPPERS.test(program) && start >= 0 ? withoutWrappers(args.slice(start)) : [program, ...args];
}

function assign(settings: string[], { variables }: Scope): void {
  for (const setting of settings) {
    const [, name, value] = /^(\w+)=([^]*)$/.exec(setting) ?? [];
    if (name !== undefined && value !== undefined) variables.set(name, value);
  }
}

function follow(node: Command, scope: Scope): SimpleCommand[] {
  const settings = node.prefix.flatMap((each) => (each.type === "Assignment" ? valueOf(each, scope) : []));
  const words = node.name
    ? withoutWrappers([node.name, ...node.args].map((word) => valueOf(word, scope)))
    : [];
  const [program = "export", ...args] = words;
  const scriptAt = SHELLS.test(program) ? args.findIndex((arg) => /^-[a-z]*c[a-z]*$/.test(arg)) + 1 : 0;
  if (scriptAt > 0) return simpleCommands(args[scriptAt] ?? "", scope.cwd);

  if (program === "export") assign([...settings, ...args], scope);
  if (/^(cd|pushd|popd)$/.test(program))
    scope.cwd = resolve(scope.cwd, args.find((arg) => !arg.startsWith("-")) ?? UNKNOWN);
  const isElsewhere = settings.some((setting) => setting.startsWith("GIT_DIR="));
  return [{ words, cwd: isElsewhere ? UNKNOWN : scope.cwd }];
}

/** The commands that a command line would run, in order, each with its folder. Nothing is run. */
export function simpleCommands(source: string, cwd: string): SimpleCommand[] {
  const found: SimpleCommand[] = [];
  const visit = (node: SyntaxNode, outer: Scope): void => {
    if (node.type === "Function") return;
    const scope = OWN_SCOPE.includes(node.type) ? { ...outer, variables: new Map(outer.variables) } : outer;
    forEachChild(node, (child) => visit(child, scope));
    if (node.type === "Command") found.push(...follow(node, scope));
  };
  visit(parse(source), { cwd, variables: new Map([["HOME", homedir()]]) });
  return found;
}
