import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Case, type Name, readCorpus, readLines } from "../bench/accuracy/corpus.js";
import type { Changes, FileChange } from "../src/analysis/changes.js";
import { changesOfTask } from "../src/analysis/task.js";
import { kindOf } from "../src/convention/kinds.js";

/** An example that was written for training. A task that names no work has no name. */
export interface Written {
  changes: Changes;
  name?: Name;
}

/** The rows of one of our tab-separated label files. */
export function readLabels(file: string): string[][] {
  const path = join(import.meta.dirname, "labels", file);
  return existsSync(path) ? readLines(path).map((line) => line.split("\t")) : [];
}

export function parseName(text = ""): Name | undefined {
  const [type = "", title] = text.split("/");
  const kind = kindOf(type);
  return kind && title ? { type: kind, title } : undefined;
}

/** The corpus without its test split, and with our own reference names. */
export function readCases(folder: string): Case[] {
  const names = new Map(readLabels("names.tsv.gz").map(([id, name]) => [id, parseName(name)]));
  const all = ["branches", "merged", "named"].flatMap((file) => readCorpus(join(folder, `${file}.jsonl.gz`)));
  const cases = [...new Map(all.map((each) => [each.id.slice(0, 12), each])).values()];
  for (const each of cases) each.reference ??= names.get(each.id.slice(0, 12));
  return cases.filter(({ split }) => split !== "test");
}

/** One case in 16 never trains the network, so that verdicts on its titles are verdicts on unseen work. */
export function isHeldOut({ id }: Pick<Case, "id">): boolean {
  return id.startsWith("0");
}

export function isWrittenHeldOut(row: number): boolean {
  return row % 16 === 0;
}

function parseFile(text: string): FileChange[] {
  const [, status = "M", path, added, deleted] = /^(?:([AD]) )?(.+?) \+(\d+) -(\d+)$/.exec(text) ?? [];
  return path
    ? [{ path, status: status as FileChange["status"], added: Number(added), deleted: Number(deleted) }]
    : [];
}

/** A row of written.tsv.gz: a name, then a task, or subjects and files. */
export function parseWritten([name, text = "", files]: string[]): Written {
  const changes =
    files === undefined
      ? changesOfTask(text.replaceAll("\\n", "\n"))
      : { commits: text.split(" | "), files: files.split(", ").flatMap(parseFile), patches: [] };
  return { changes, name: parseName(name) };
}
