import { createHash } from "node:crypto";
import type { Case } from "../bench/accuracy/corpus.js";
import { withoutMessages } from "../bench/accuracy/replay.js";
import type { Changes } from "../src/analysis/changes.js";
import { changesOfTask } from "../src/analysis/task.js";
import { splitWords, stemOf } from "../src/analysis/words/split.js";
import { type Kind, kindOf } from "../src/convention/kinds.js";

/** Authors' names are many but noisy, so they teach the network to read; references teach it what to write. */
export type Style = "reference" | "author";

export interface Example {
  changes: Changes;
  style: Style;
  /** "none" for text that names no work. */
  kind?: Kind | "none";
  title: string[];
  /** The example is left out unless the input holds this share of the title's words. */
  leastCopied: number;
}

const PREFIX = /^\W*(\w+)(?:\(([^)]*)\))?!?: */;
const FOREIGN_VERBS = new Map(
  Object.entries({
    fix: "corrige",
    add: "adiciona",
    remov: "eliminar",
    updat: "atualiza",
    refactor: "refatora",
  }),
);

/** Numbers from 0 to 1 that depend on the case alone, so that every run makes the same examples. */
function diceFor({ id }: Case): () => number {
  const bytes = createHash("sha512").update(id).digest();
  let at = 0;
  return () => (bytes[at++ % bytes.length] ?? 0) / 256;
}

function withoutPrefixes(changes: Changes): Changes {
  const strip = (subject: string): string =>
    subject.replace(PREFIX, (whole, type: string) => (kindOf(type) ? "" : whole));
  return { ...changes, commits: changes.commits.map(strip) };
}

/** As the subjects would look in another language: a verb that we know, and mostly words that we do not. */
function garbled(changes: Changes, dice: () => number): Changes {
  const garble = (word: string, offset: number): string =>
    (offset === 0 && FOREIGN_VERBS.get(stemOf(word.toLowerCase()))) || (dice() < 0.2 ? word : "zzyq");
  return {
    ...changes,
    bodies: [],
    commits: changes.commits.map((subject) => subject.replace(/\w+/g, garble)),
  };
}

/** The ways in which people leave their work unnamed. */
function quietened(changes: Changes, dice: () => number): Changes {
  const way = dice();
  if (way < 0.55) return withoutMessages(changes);
  if (way < 0.65) return { ...changes, commits: [], bodies: [] };
  if (way < 0.8) return garbled(changes, dice);
  const firstWords = changes.commits.map((subject) => /[a-z]+/i.exec(subject)?.[0] ?? "");
  if (way < 0.9) return { ...changes, commits: firstWords, bodies: [] };
  return { ...withoutMessages(changes), bodies: changes.commits };
}

function authorExamples(each: Case, changes: Changes, dice: () => number): Example[] {
  const words = splitWords(each.description).filter((word) => !/^(?:\d{3,}|issue|gh|wip|pr)$/.test(word));
  const title = words.slice(words.findIndex((word) => !kindOf(word) && word !== "add"));
  if (title.length < 2 || title.length > 5) return [];
  const [prefixed, ...others] = new Set(
    changes.commits.map((subject) => kindOf(PREFIX.exec(subject)?.[1] ?? "")),
  );
  const kind = (others.length === 0 ? prefixed : undefined) ?? each.type ?? undefined;
  const example: Example = { changes, style: "author", kind, title, leastCopied: 0.6 };
  const { requestTitle } = each;
  return [
    ...(requestTitle && changes.commits.length > 1
      ? [
          {
            ...example,
            changes: withoutPrefixes({ ...changes, commits: [requestTitle], bodies: [] }),
            leastCopied: 0.99,
          },
        ]
      : []),
    dice() < 0.7 ? { ...example, changes: withoutPrefixes(changes) } : example,
    ...(changes.patches.length > 0 && dice() < 0.6
      ? [{ ...example, changes: withoutMessages(changes), leastCopied: 0.5 }]
      : []),
  ];
}

function referenceExamples(
  { reference, requestTitle }: Case,
  changes: Changes,
  dice: () => number,
): Example[] {
  if (!reference) return [];
  const example: Example = {
    changes,
    style: "reference",
    kind: reference.type,
    title: reference.title.split("-"),
    leastCopied: 0,
  };
  const examples = [example];
  const bare = withoutPrefixes(changes);
  if (bare.commits[0] !== changes.commits[0] && dice() < 0.5) examples.push({ ...example, changes: bare });
  if (changes.patches.length > 0) examples.push({ ...example, changes: quietened(changes, dice) });
  if (requestTitle && !changes.commits.includes(requestTitle)) {
    const retold =
      dice() < 0.35 ? changesOfTask(requestTitle) : { ...changes, commits: [requestTitle], bodies: [] };
    examples.push({ ...example, changes: retold, leastCopied: 0.99 });
  }
  return examples;
}

/** What one merged branch teaches. */
export function examplesOf(each: Case, changes: Changes): Example[] {
  const dice = diceFor(each);
  return [...referenceExamples(each, changes, dice), ...authorExamples(each, changes, dice)];
}
