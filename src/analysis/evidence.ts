import type { TicketKeys } from "../tickets/ids.js";
import type { Changes } from "./changes.js";
import { type Commit, type Lexicon, readCommits } from "./commits.js";
import { type Diff, readDiff } from "./diff/diff.js";
import { type Form, formOf } from "./diff/form.js";
import { weighFiles, type WeighedFile } from "./files.js";
import { pathShares, type PathShare } from "./paths.js";
import { baseFormOf, stemOf } from "./words/split.js";

/** The changes, read once for both the type and the title. */
export interface Evidence {
  commits: Commit[];
  /** Most telling first. */
  files: WeighedFile[];
  paths: Map<string, PathShare>;
  /** Empty when no patch was read. */
  diff: Diff;
  lexicon: Lexicon;
  /** The subjects leave the work unnamed, so the name must come from the bodies and the diff. */
  saysLittle: boolean;
  /** Set only when the subjects say nothing specific at all. */
  form?: Form;
}

export function gatherEvidence(
  changes: Changes,
  isEnglish: Lexicon["isEnglish"],
  ticketKeys?: TicketKeys,
): Evidence {
  const files = weighFiles(changes.files);
  const paths = pathShares(files);
  const diff = readDiff(changes.patches, files);
  // A task has no files to bear its words out, so they all count.
  const isInChange = (word: string): boolean =>
    files.length === 0 || paths.has(stemOf(word)) || diff.usage.has(stemOf(word));
  const lexicon = { isEnglish, isInChange, ticketKeys };
  const commits = readCommits(changes.commits, changes.bodies ?? [], lexicon);
  const specific = new Set(commits.flatMap((commit) => (commit.isUnreadable ? [] : commit.specific)));
  const form = specific.size === 0 ? formOf(files, diff) : undefined;
  return { commits, files, paths, diff, lexicon, saysLittle: specific.size < 2, form };
}

/** The subjects' words that neither the vocabulary nor the change knows, and that do not look like names. */
export function doubtfulWords({ commits, lexicon }: Evidence): Set<string> {
  const words = commits.flatMap(({ tokens }) =>
    tokens.filter(
      ({ shape, glue }, index) => glue === " " && (shape === "lower" || (shape === "capital" && index === 0)),
    ),
  );
  return new Set(
    words
      .map(({ text }) => text)
      .filter(
        (word) =>
          !lexicon.isEnglish(word) && !baseFormOf(word, lexicon.isEnglish) && !lexicon.isInChange(word),
      ),
  );
}
