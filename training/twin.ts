import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Changes } from "../src/analysis/changes.js";
import type { Network } from "../src/analysis/network/weights.js";
import { parseName, parseWritten, readLabels } from "./data.js";
import { recordOf } from "./records.js";
import { namesFor } from "./verdicts.js";

export interface TwinCase {
  changes: Changes;
  /** The network's likeliest name. */
  name: string;
}

const EVERY = 1500;
const SILENT_WORK: Changes = {
  commits: ["wip"],
  bodies: ["Retries a failed upload."],
  files: [{ path: "src/upload/queue.ts", status: "M", added: 2, deleted: 1 }],
  patches: [
    {
      path: "src/upload/queue.ts",
      hunks: [
        {
          heading: "class Queue {",
          lines: ["-send(file);", "+// Back off", "+function retryUpload(file) {}"],
        },
      ],
    },
  ],
};

/** Writes what twin.py reads: a few examples that cover commits, tasks and a diff. */
export function prepareTwin(network: Network, folder: string): TwinCase[] {
  const written = readLabels("written.tsv.gz").filter((_, index) => index % EVERY === 0);
  const examples = [SILENT_WORK, ...written.map((row) => parseWritten(row).changes)].flatMap((changes) => {
    const [name, candidate] = [...namesFor(changes, network)][0] ?? [];
    if (!name || !candidate) return [];
    const example = {
      changes,
      style: "reference",
      kind: parseName(name)?.type,
      title: candidate.words,
      leastCopied: 0,
    } as const;
    return [{ changes, name, record: recordOf(example, network) ?? [], traits: [...candidate.traits] }];
  });
  writeFileSync(join(folder, "twin.bin"), Int16Array.from(examples.flatMap(({ record }) => record)));
  writeFileSync(join(folder, "twin-traits.json"), JSON.stringify(examples.map(({ traits }) => traits)));
  return examples.map(({ changes, name }) => ({ changes, name }));
}
