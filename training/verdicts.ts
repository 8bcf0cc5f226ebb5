import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "../bench/accuracy/corpus.js";
import { asRead, TYPES } from "../bench/accuracy/predict.js";
import { type Clones, recorded, replay, withoutMessages } from "../bench/accuracy/replay.js";
import type { Changes } from "../src/analysis/changes.js";
import { gatherEvidence } from "../src/analysis/evidence.js";
import type { Candidate } from "../src/analysis/network/acceptance.js";
import { encode } from "../src/analysis/network/encode.js";
import { inputOf } from "../src/analysis/network/input.js";
import type { Network } from "../src/analysis/network/weights.js";
import { candidatesFor } from "../src/analysis/title/learned.js";
import { chooseType } from "../src/analysis/type/choose.js";
import { isHeldOut, isWrittenHeldOut, parseWritten, readLabels } from "./data.js";

export interface Judged {
  /** A case's id, that id with `/wip`, or `written/` and a row's number. */
  key: string;
  verdicts: { name: string; isAccepted: boolean }[];
}

/** Verdicts on training cases teach the network; those on held-out cases teach the chance of acceptance. */
export function readVerdicts(part: "training" | "held-out"): Judged[] {
  return readLabels("verdicts.tsv.gz").flatMap(([key = "", ...names]) => {
    const [id = "", row] = key.split("/");
    const isHeld = id === "written" ? isWrittenHeldOut(Number(row)) : isHeldOut({ id });
    const verdicts = names.map((name) => ({ name: name.slice(1), isAccepted: name.startsWith("+") }));
    return isHeld === (part === "held-out") ? [{ key, verdicts }] : [];
  });
}

/** The names that the network weighs for some work, as `type/title`. */
export function namesFor(changes: Changes, network: Network): Map<string, Candidate> {
  const evidence = gatherEvidence(asRead(changes, network), network.isEnglish);
  const reading = encode(network, inputOf(evidence));
  const { type, kind, confidence } = chooseType(evidence, reading.kinds, { types: TYPES });
  const candidates = candidatesFor(network, evidence, reading, {
    type,
    kind,
    typeChance: confidence,
    limit: 32,
  });
  return new Map(candidates.map((candidate) => [`${type}/${candidate.words.join("-")}`, candidate]));
}

/** Finds the work that a verdict is about, by its key. */
export function workFinder(
  cases: readonly Case[],
  clones: Clones,
): (key: string) => Promise<Changes | undefined> {
  const byId = new Map(cases.map((each) => [each.id.slice(0, 12), each]));
  const written = readLabels("written.tsv.gz");
  return async (key) => {
    const [id = "", variant] = key.split("/");
    if (id === "written") return parseWritten(written[Number(variant)] ?? []).changes;
    const each = byId.get(id);
    const changes = each && ((await replay(each, clones)) ?? recorded(each));
    return changes && variant === "wip" ? withoutMessages(changes) : changes;
  };
}

/** Writes what acceptance.py reads: for each judged name that the network still offers, its verdict and traits. */
export async function prepareVerdicts(
  cases: readonly Case[],
  network: Network,
  folder: string,
  clones: Clones,
): Promise<void> {
  const workOf = workFinder(cases, clones);
  const lines: string[] = [];
  for (const { key, verdicts } of readVerdicts("held-out")) {
    const changes = await workOf(key);
    const names = changes && namesFor(changes, network);
    const judged = verdicts.flatMap(({ name, isAccepted }) => {
      const traits = names?.get(name)?.traits;
      return traits ? [[Number(isAccepted), ...[...traits].map((trait) => Number(trait.toFixed(4)))]] : [];
    });
    if (judged.length > 0) lines.push(JSON.stringify(judged));
  }
  writeFileSync(join(folder, "verdicts.jsonl"), lines.join("\n"));
}
