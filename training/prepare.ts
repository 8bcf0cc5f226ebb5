import { closeSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "../bench/accuracy/corpus.js";
import { type Clones, recorded, replay } from "../bench/accuracy/replay.js";
import type { Vocabulary } from "../src/analysis/network/weights.js";
import { isHeldOut, isWrittenHeldOut, parseName, parseWritten, readLabels } from "./data.js";
import { type Example, examplesOf } from "./examples.js";
import { recordOf } from "./records.js";
import { readVerdicts, workFinder } from "./verdicts.js";
import { chooseVocabulary } from "./vocabulary.js";

/** Writes the judged names of the cases that are not held out, and which of them were accepted. */
async function prepareJudged(
  cases: readonly Case[],
  vocabulary: Vocabulary,
  folder: string,
  clones: Clones,
): Promise<void> {
  const workOf = workFinder(cases, clones);
  const file = openSync(join(folder, "judged.bin"), "w");
  const accepted: boolean[][] = [];
  for (const { key, verdicts } of readVerdicts("training")) {
    const changes = verdicts.some(({ isAccepted }) => isAccepted) && (await workOf(key));
    if (!changes) continue;
    const judged = verdicts.flatMap(({ name, isAccepted }) => {
      const { type, title = "" } = parseName(name) ?? {};
      const record = recordOf(
        { changes, style: "reference", kind: type, title: title.split("-"), leastCopied: 0 },
        vocabulary,
      );
      if (record) writeSync(file, Int16Array.from(record));
      return record ? [isAccepted] : [];
    });
    accepted.push(judged);
  }
  closeSync(file);
  writeFileSync(join(folder, "judged.json"), JSON.stringify(accepted));
}

/** Writes what train.py reads into `folder`: the vocabulary, the examples, and the held-out ones. */
export async function prepare(cases: readonly Case[], folder: string, clones: Clones): Promise<void> {
  const written = readLabels("written.tsv.gz").map(parseWritten);
  const vocabulary = chooseVocabulary(cases, written);
  const files = {
    train: openSync(join(folder, "train.bin"), "w"),
    heldOut: openSync(join(folder, "held-out.bin"), "w"),
  };
  const write = (file: number, example: Example): void => {
    const record = recordOf(example, vocabulary, vocabulary.notice);
    if (record) writeSync(file, Int16Array.from(record));
  };

  written.forEach(({ changes, name }, index) => {
    const title = name?.title.split("-") ?? [];
    const example: Example = {
      changes,
      style: "reference",
      kind: name?.type ?? "none",
      title,
      leastCopied: 0,
    };
    write(isWrittenHeldOut(index) ? files.heldOut : files.train, example);
  });
  for (const each of cases) {
    if (isHeldOut(each) && !each.reference) continue;
    for (const example of examplesOf(each, (await replay(each, clones)) ?? recorded(each))) {
      if (!isHeldOut(each)) write(files.train, example);
      else if (example.style === "reference") write(files.heldOut, example);
    }
  }
  await prepareJudged(cases, vocabulary, folder, clones);
  Object.values(files).forEach((file) => closeSync(file));
  writeFileSync(join(folder, "vocabulary.json"), JSON.stringify(vocabulary.header()));
}
