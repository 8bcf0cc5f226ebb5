import { wrap } from "../text/wrap.js";
import { type Command, COMMANDS } from "./commands.js";
import { asTyped, COMMON, type Flag, FLAG_GROUPS, type FlagName, FLAGS } from "./flags.js";

type Row = [term: string, meaning: string];

/** Where less than this is left beside the terms, each meaning goes below its term. */
const NARROWEST_MEANING = 22;
const ABOUT = "Names a git branch after the work on it. With no command, prints a new name";

const joined = (...words: (string | undefined)[]): string => words.filter(Boolean).join(" ");

function section(heading: string, rows: Row[], columns: number): string[] {
  if (rows.length === 0) return [];
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  const isStacked = columns - indent < NARROWEST_MEANING;
  const lines = rows.map(([term, meaning]) => {
    if (isStacked) return `  ${term}\n${wrap(`      ${meaning}`, columns)}`;
    return `  ${term}`.padEnd(indent) + wrap(" ".repeat(indent) + meaning, columns).trimStart();
  });
  return [[`${heading}:`, ...lines].join("\n")];
}

function flagRow(name: FlagName): Row {
  const { type, value = "text", describe, alias, choices }: Flag = FLAGS[name];
  const term = joined(alias && `-${alias},`, `--${asTyped(name)}`, type === "switch" ? "" : `<${value}>`);
  const meaning = choices ? `${describe}: ${choices.join(", ")}` : describe;
  return [term, type === "list" ? `${meaning} (repeatable)` : meaning];
}

function flagSections({ flags, commonFlags = flags }: Command, isBrief: boolean, columns: number): string[] {
  if (isBrief) return section("Common flags", [...commonFlags, "json" as const].map(flagRow), columns);
  const grouped = Object.values(FLAG_GROUPS).flat();
  const groups = { Flags: flags.filter((name) => !grouped.includes(name)), ...FLAG_GROUPS };
  const offered = [...flags, ...COMMON];
  return Object.entries(groups).flatMap(([heading, names]) =>
    section(heading, names.filter((name) => offered.includes(name)).map(flagRow), columns),
  );
}

/** The help of a command, or of a group such as `hook`. Brief help fits 30 lines of 80 columns. */
export function helpFor(command: Command, isBrief: boolean, columns: number): string {
  const { name, operands, describe } = command;
  const members = COMMANDS.filter((other) => other.name && (!name || other.name.startsWith(`${name} `)));
  const isGroup = name !== "" && members.length > 0;
  const listed = members.filter(({ isRare }) => !(isBrief && isRare) || isGroup);
  const examples = (isGroup ? members : [command]).flatMap((each) => each.examples);
  const usage = joined("Usage: new-branch", name || "[command]", isGroup ? "<action>" : operands, "[flags]");
  const more = `\`${joined("new-branch", name, "--help")}\` lists every ${name ? "" : "command and "}flag.`;
  return [
    isGroup ? usage : `${usage}\n${wrap(`${name ? describe : ABOUT}.`, columns)}`,
    ...section(
      "Commands",
      listed.map((member) => [joined(member.name, member.operands), member.describe]),
      columns,
    ),
    ...flagSections(isGroup ? { ...command, flags: [], commonFlags: [] } : command, isBrief, columns),
    ...section(
      "Examples",
      examples.map(([args, meaning]) => [`new-branch ${args}`, meaning]),
      columns,
    ),
    ...(isBrief ? [wrap(more, columns)] : []),
  ].join("\n\n");
}
