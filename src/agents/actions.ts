import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CURRENT_BRANCH, type SimpleCommand, simpleCommands, UNKNOWN } from "./shell.js";

/** A name may hold `CURRENT_BRANCH` or `UNKNOWN`. */
type Effect =
  /** `git branch -m` gives `from`. `isImplied` is for the branch that `git worktree add` names after its folder. */
  | { kind: "create"; name: string; switches?: boolean; from?: string; isImplied?: boolean }
  | { kind: "switch"; name: string; mayBePath?: boolean }
  /** Without a `destination`, git or the forge's client chooses one. */
  | { kind: "publish"; source: string; destination?: string; remote?: string }
  | { kind: "publish-all" };

/** What one command would do to a branch. */
export type Action = Effect & SimpleCommand;

interface Arguments {
  has(...flags: string[]): boolean;
  value(...flags: string[]): string | undefined;
  flags: string[];
  operands: string[];
}

/** `withValue` are the flags, short or long, that take a value. */
function readArguments(args: string[], withValue = ""): Arguments {
  const names = withValue.split(" ").filter(Boolean);
  const options = Object.fromEntries(names.map((name) => [name, { type: "string" as const }]));
  const { values, positionals } = parseArgs({ args, options, strict: false });
  return {
    has: (...flags) => flags.some((flag) => flag in values),
    value: (...flags) => flags.map((flag) => values[flag]).find((value) => typeof value === "string"),
    flags: Object.keys(values),
    operands: positionals,
  };
}

const LOST_TRACK: Effect = { kind: "switch", name: UNKNOWN };
const branchIn = (ref: string): string =>
  ref.replace(/^(HEAD|@)$/, CURRENT_BRANCH).replace(/^refs\/heads\//, "");

function push(args: string[]): Effect[] {
  const line = readArguments(args, "o push-option repo receive-pack exec");
  const [remote, ...refspecs] = line.operands;
  if (line.has("n", "dry-run", "d", "delete")) return [];
  if (line.has("all", "branches", "mirror")) return [{ kind: "publish-all" }];
  if (refspecs.length === 0)
    return line.has("tags") || remote?.includes(UNKNOWN) ? [] : [{ kind: "publish", source: CURRENT_BRANCH }];
  return refspecs.flatMap((refspec, index): Effect[] => {
    const [source = "", destination = branchIn(source)] = refspec.replace(/^\+/, "").split(":");
    const isTag = refspec === "tag" || refspecs[index - 1] === "tag";
    if (source === "" || isTag || /^refs\/(?!heads\/)/.test(destination)) return [];
    return [{ kind: "publish", source: branchIn(source), destination, remote }];
  });
}

function checkout(args: string[], creating: string, mayBePath: boolean): Effect[] {
  const line = readArguments(args, `${creating} conflict`);
  const name = line.value(...creating.split(" "));
  if (name !== undefined) return [{ kind: "create", name, switches: true }];
  const [target, path] = line.operands;
  if (line.has("d", "detach", "t", "track") || target === "-") return [LOST_TRACK];
  if (target === undefined || path !== undefined || args.includes("--")) return [];
  return [{ kind: "switch", name: target, mayBePath }];
}

function branch(args: string[]): Effect[] {
  const line = readArguments(args);
  const [first, second] = line.operands;
  if (first === undefined) return [];
  if (line.has("m", "M", "move"))
    return [{ kind: "create", name: second ?? first, from: second === undefined ? CURRENT_BRANCH : first }];
  if (line.has("c", "C", "copy")) return [{ kind: "create", name: second ?? first }];
  // Any other flag makes the command list, delete or edit branches.
  const creates = line.flags.every((flag) => /^(f|force|t|(no-)?track|q|quiet|create-reflog)$/.test(flag));
  return creates ? [{ kind: "create", name: first }] : [];
}

function worktree(args: string[]): Effect[] {
  const line = readArguments(args, "b B reason");
  const [action, path, start] = line.operands;
  const name = line.value("b", "B");
  if (action !== "add" || path === undefined) return [];
  if (name !== undefined) return [{ kind: "create", name }];
  return start !== undefined || line.has("d", "detach")
    ? []
    : [{ kind: "create", name: basename(path), isImplied: true }];
}

/** Our own command gives the current branch a name that passes, so what follows needs no check. */
function ownCommand(args: string[]): Effect[] {
  const acts = args.some((arg) => ["rename", "undo", "--create"].includes(arg));
  return acts && !args.includes("--dry-run") ? [LOST_TRACK] : [];
}

const GIT_COMMANDS = new Map<string, (args: string[]) => Effect[]>([
  ["push", push],
  ["switch", (args) => checkout(args, "c C create force-create orphan", false)],
  ["checkout", (args) => checkout(args, "b B orphan", true)],
  ["branch", branch],
  ["worktree", worktree],
  ["nb", ownCommand],
  ["new-branch", ownCommand],
]);

function gitActions(command: SimpleCommand): Action[] {
  const args = command.words.slice(1);
  let { cwd } = command;
  while (args[0]?.startsWith("-")) {
    const flag = args.shift() ?? "";
    const value = /^(-[cC]|--(git-dir|work-tree|namespace|config-env))$/.test(flag)
      ? args.shift()
      : undefined;
    if (flag === "-C") cwd = resolve(cwd, value ?? ".");
    if (flag.startsWith("--git-dir")) cwd = UNKNOWN;
  }
  const effects = GIT_COMMANDS.get(args.shift() ?? "")?.(args) ?? [];
  return effects.map((effect) => ({ ...effect, ...command, cwd }));
}

function forgeEffects(program: string, args: string[]): Effect[] {
  const head = program === "gh" ? ["H", "head"] : ["s", "source-branch"];
  const texts = program === "gh" ? "b body" : "d description";
  const line = readArguments(args, `${head.join(" ")} ${texts} R repo t title`);
  const action = line.operands.slice(0, 2).join(" ");
  if (/^[pm]r checkout$/.test(action)) return [LOST_TRACK];
  if (!/^[pm]r (create|new)$/.test(action) || line.has("dry-run")) return [];
  return [{ kind: "publish", source: line.value(...head)?.replace(/^.*:/, "") ?? CURRENT_BRANCH }];
}

function actionsOf(command: SimpleCommand): Action[] {
  const [program = "", ...args] = command.words;
  if (args.includes("--help") || args.includes("-h")) return [];
  if (program === "git") return gitActions(command);
  const isOurs = /^((git-)?new-branch|git-nb|cli\.cjs)$/.test(program);
  const effects = /^(gh|glab)$/.test(program) ? forgeEffects(program, args) : isOurs ? ownCommand(args) : [];
  const folderAt = isOurs ? args.findIndex((arg) => arg === "-C" || arg === "--cwd") + 1 : 0;
  const cwd = resolve(command.cwd, (folderAt > 0 && args[folderAt]) || ".");
  return effects.map((effect) => ({ ...effect, ...command, cwd }));
}

/** What a command line would do to branches, in order. Commands in a folder that is not known are left out. */
export function actionsIn(source: string, cwd: string): Action[] {
  return simpleCommands(source, cwd)
    .flatMap(actionsOf)
    .filter((action) => !action.cwd.includes(UNKNOWN));
}
