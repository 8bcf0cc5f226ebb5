import { analyze, type Analysis, type AnalysisOptions } from "../../src/analysis/analyze.js";
import type { Changes, FileChange } from "../../src/analysis/changes.js";
import { learnHabit } from "../../src/convention/habit.js";
import { ALL_KINDS } from "../../src/convention/kinds.js";
import { shippedNetwork } from "../../src/workflows/network.js";

export const network = shippedNetwork();
export const typesOf = (list: string) => list.split(" ").map((value) => ({ value }));
export const TYPES = typesOf(ALL_KINDS.join(" "));
export const habitOf = (branches: string[]) => learnHabit({ branches, subjects: [] });

/** `[A|D] path [+added] [-deleted] [binary|mode|submodule]`, or `R from path`. An edit is +6 -3 unless told. */
export function file(text: string): FileChange {
  const parts = text.split(" ");
  const status = /^[ADR]$/.test(parts[0]) ? parts.shift() : "M";
  const from = status === "R" ? parts.shift() : undefined;
  const [path, ...rest] = parts;
  const special = rest.find((part) => /^[a-z]/.test(part));
  const count = (sign: string) => Number(rest.find((part) => part.startsWith(sign))?.slice(1) ?? 0);
  const counts =
    status === "M" && rest.length === 0
      ? { added: 6, deleted: 3 }
      : { added: count("+"), deleted: count("-") };
  return { path, status, ...counts, ...(from && { from }), ...(special && { special }) } as FileChange;
}

/** Commits are separated by ` | `, and files by commas. */
export function changes(commits: string, files: string): Changes {
  const split = (text: string, separator: string) => text.split(separator).filter(Boolean);
  return { commits: split(commits, " | "), files: split(files, ", ").map(file), patches: [] };
}

/** A "wip" commit with these patches, by `[A|D] path`. A line that starts with `@@ ` is the hunk's heading. */
export function patched(patches: Record<string, string>): Changes {
  const entries = Object.entries(patches).map(([name, text]) => {
    const all = text.split("\n");
    const heading = all[0].startsWith("@@ ") ? all.shift().slice(3) : "";
    const count = (sign: string) => all.filter((line) => line.startsWith(sign)).length;
    const change = file(`${name} +${count("+")} -${count("-")}`);
    return { change, patch: { path: change.path, hunks: [{ heading, lines: all }] } };
  });
  return {
    commits: ["wip"],
    files: entries.map(({ change }) => change),
    patches: entries.map(({ patch }) => patch),
  };
}

export function run(work: Changes, options: Partial<AnalysisOptions> = {}): Analysis {
  return analyze(work, { types: TYPES, network, ...options });
}

export function nameOf(work: Changes, options?: Partial<AnalysisOptions>): string {
  const { type, title } = run(work, options);
  return `${type}/${title}`;
}
