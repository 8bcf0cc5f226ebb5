import { writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isTimeout, MAX_TIMEOUT_SECONDS } from "../../src/ai/refine.js";
import { counted } from "../../src/text/printable.js";
import { shippedNetwork } from "../../src/workflows/network.js";
import type { Model } from "./ask.js";
import { buildCases } from "./build.js";
import { readCorpus, writeCorpus, type Case } from "./corpus.js";
import { evaluate, type Result } from "./evaluate.js";
import { score } from "./score.js";

const USAGE = `usage: npm run bench:accuracy -- <corpus> [options]
  --clones <path>       replay real diffs; {owner} and {name} in the path stand for each case's repository
  --cache <folder>      keep what git answered, for the next run
  --wip                 replace every commit message by "wip"
  --reference           compare with the cases' reference names, not the authors'
  --split <name>        take only the cases of this split
  --baseline            score the first commit's prefix and subject in place of the analysis
  --command <cli.cjs>   score a built command in place of the analysis; needs --clones
  --limit <n>           take only the first n cases of each repository
  --sample <n>          also print n suggestions beside the expected titles, to read
  --predictions <file>  write each case's id, type, title and confidences, one a line
  --ai                  ask a model about each case; --ai-model <name>, --ai-command <command>,
                        --ai-timeout <seconds> and --no-ai-diff work as they do for suggest

       npm run bench:accuracy -- <corpus to write> --build <[owner/name=]clone>... [--limit <cases a clone>]`;

const text = { type: "string" } as const;
const OPTIONS = {
  build: { type: "string", multiple: true },
  limit: text,
  clones: text,
  cache: text,
  wip: { type: "boolean" },
  reference: { type: "boolean" },
  split: text,
  baseline: { type: "boolean" },
  command: text,
  sample: text,
  predictions: text,
  ai: { type: "boolean" },
  "ai-model": text,
  "ai-command": text,
  "ai-timeout": text,
  "no-ai-diff": { type: "boolean" },
} as const;

const parse = (): ReturnType<typeof parseArgs<{ allowPositionals: true; options: typeof OPTIONS }>> =>
  parseArgs({ allowPositionals: true, options: OPTIONS });
type Flags = ReturnType<typeof parse>["values"];

function countOf(flag: string, value: string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value) || Number(value) < least)
    throw new Error(`--${flag} takes a whole number from ${least} up.`);
  return Number(value);
}

/** Nothing is sent without `--ai`, and no personal setting is read. */
function modelOf(flags: Flags): Model | undefined {
  const { "ai-command": command, "ai-model": model, "ai-timeout": seconds } = flags;
  if (!flags.ai) {
    const stray = Object.keys(flags).find((flag) => flag.includes("ai-"));
    if (stray) throw new Error(`--${stray} needs --ai.`);
    return undefined;
  }
  const timeoutSeconds = seconds === undefined ? undefined : Number(seconds);
  if (timeoutSeconds !== undefined && !isTimeout(timeoutSeconds))
    throw new Error(`--ai-timeout takes seconds above 0, up to ${MAX_TIMEOUT_SECONDS}.`);
  return { provider: { command, model, timeoutSeconds, cwd: process.cwd() }, withDiff: !flags["no-ai-diff"] };
}

function firstOfEachRepo(cases: readonly Case[], limit = Infinity): Case[] {
  const counts = new Map<string, number>();
  return cases.filter(({ repo }) => (counts.set(repo, (counts.get(repo) ?? 0) + 1).get(repo) ?? 0) <= limit);
}

function withReferenceAsAnswer(each: Case): Case[] {
  return each.reference ? [{ ...each, type: each.reference.type, description: each.reference.title }] : [];
}

async function build(corpus: string, clones: string[], limit: number): Promise<void> {
  const cases: Case[] = [];
  for (const argument of clones) {
    const [, repo, clone = argument] = /^([\w.-]+\/[\w.-]+)=(.+)$/.exec(argument) ?? [];
    cases.push(...(await buildCases(clone, repo ?? basename(resolve(clone)), limit)));
  }
  if (cases.length === 0)
    throw new Error("No merge commit names a branch. Squashing and rebasing keep no names.");
  writeCorpus(corpus, cases);
  console.error(`Wrote ${cases.length} cases to ${corpus}.`);
}

/** Ids are commit hashes, so their order is random but the same on every run. */
function printSample(results: readonly Result[], count: number): void {
  const shuffled = results.toSorted((a, b) => (a.expected.id < b.expected.id ? -1 : 1));
  for (const { expected, predicted } of shuffled.slice(0, count)) {
    console.error(`${`${predicted.type}/${predicted.title}`.padEnd(42)} ${expected.description}`);
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parse();
  const [corpus] = positionals;
  if (!corpus || positionals.length > 1) throw new Error(USAGE);
  const limit = countOf("limit", values.limit, 1);
  if (values.build) return build(corpus, values.build, limit ?? 250);

  const sample = countOf("sample", values.sample, 0);
  const options = { ...values, network: shippedNetwork(), model: modelOf(values) };
  const chosen = readCorpus(corpus).filter(
    ({ split }) => values.split === undefined || split === values.split,
  );
  const cases = firstOfEachRepo(values.reference ? chosen.flatMap(withReferenceAsAnswer) : chosen, limit);
  const results = await evaluate(cases, options);
  if (results.length < cases.length) console.error(`The clones lack ${cases.length - results.length} cases.`);
  const failures = results.flatMap(({ failure }) => failure ?? []);
  if (failures.length > 0)
    console.error(
      `The offline name stands for ${counted(failures.length, "case")}. The first reason: ${failures[0]}.`,
    );
  if (values.predictions) {
    const lines = results.map(
      ({ expected, predicted }) => `${JSON.stringify({ id: expected.id, ...predicted })}\n`,
    );
    writeFileSync(values.predictions, lines.join(""));
  }
  printSample(results, sample ?? 0);
  console.log(JSON.stringify(score(results)));
}

await main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
});
