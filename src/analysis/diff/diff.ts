import { withoutSecrets } from "../../text/secrets.js";
import type { FilePatch } from "../changes.js";
import type { WeighedFile } from "../files.js";
import { splitWords, stemOf } from "../words/split.js";
import { dependencyChanges, type DependencyChange } from "./dependencies.js";
import { declaredName, headingIn, sentenceIn, type SentenceSource } from "./lines.js";
import { shapeOf, type Shape } from "./shape.js";

/** `declared` and `undeclared` are names that come and go; `enclosing` is the function or section around a change. */
export type PhraseSource = SentenceSource | "declared" | "undeclared" | "enclosing";

/** How often a word stands in each kind of line. */
export interface Usage {
  word: string;
  added: number;
  deleted: number;
  context: number;
}

/** What the patches say. */
export interface Diff {
  /** By stem. */
  usage: Map<string, Usage>;
  /** Names and prose that may describe the work, from the most telling file first. */
  phrases: { source: PhraseSource; text: string }[];
  dependencies: DependencyChange[];
  /** Absent when no patch was read. */
  shape?: Shape;
}

/** Bounds that keep a large diff as quick as a small one. */
const MOST = { lines: 600, linesPerFile: 200, lineLength: 200 };
const FEWEST_LINES_PER_FILE = 16;
const MAY_HOLD_SECRET = /[\w+/-]{20}|pass|pwd|secret|token|key|credential|:\/\//i;

function readPatch({ hunks }: FilePatch, file: WeighedFile, { usage, phrases }: Diff): void {
  const nameIn = file.kind === "docs" || file.kind === "changelog" ? headingIn : declaredName;
  let room = Math.min(
    MOST.linesPerFile,
    Math.max(FEWEST_LINES_PER_FILE, Math.round(MOST.lines * file.weight)),
  );
  for (const { heading, lines } of hunks) {
    let enclosing = nameIn(heading.slice(0, MOST.lineLength));
    let isInComment = false;
    for (const line of lines) {
      if (room-- <= 0) return;
      const place = line.startsWith("+") ? "added" : line.startsWith("-") ? "deleted" : "context";
      const start = line.slice(1, MOST.lineLength);
      const text = MAY_HOLD_SECRET.test(start) ? withoutSecrets(start).replaceAll("[redacted]", " ") : start;
      for (const word of splitWords(text)) {
        const use = usage.get(stemOf(word)) ?? { word, added: 0, deleted: 0, context: 0 };
        use[place]++;
        usage.set(stemOf(word), use);
      }
      const name = nameIn(text);
      if (place === "context") enclosing = name ?? enclosing;
      if (place === "context" || !text.trim()) continue;

      const [source, sentence] = (place === "added" && sentenceIn(text, file.kind)) || [];
      // A comment's second line starts in mid-sentence.
      if (source && sentence && !isInComment) phrases.push({ source, text: sentence });
      else if (name) phrases.push({ source: place === "added" ? "declared" : "undeclared", text: name });
      if (enclosing && !name) phrases.push({ source: "enclosing", text: enclosing });
      [enclosing, isInComment] = [undefined, source === "comment"];
    }
  }
}

export function readDiff(patches: readonly FilePatch[], files: readonly WeighedFile[]): Diff {
  const byPath = new Map(patches.map((patch) => [patch.path, patch]));
  const whole = files.flatMap((file) => {
    const patch = byPath.get(file.path);
    return patch ? [{ ...patch, file }] : [];
  });
  const manifests = whole.filter(({ file }) => ["dependencies", "ci", "build"].includes(file.kind));
  const diff: Diff = {
    usage: new Map(),
    phrases: [],
    dependencies: manifests.flatMap(dependencyChanges),
    shape: whole.length > 0 ? shapeOf(whole) : undefined,
  };
  for (const patch of whole) readPatch(patch, patch.file, diff);
  return diff;
}
