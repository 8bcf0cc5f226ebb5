import { createHash } from "node:crypto";
import { LOG } from "./commits.js";
import { decode, eachRecord, type Git } from "./run.js";

/**
 * A change's fingerprint is the sum of the hashes of what it adds, less those of what it takes away.
 * So several commits' fingerprints add up to that of their squash, and a revert's is the negative.
 */
export type Fingerprints = Map<string, bigint>;

/** One file in one commit: its mode and blob, before and after. */
export interface Edit {
  path: string;
  before: string;
  after: string;
}

const CHANGES = [
  ...["-c", "log.follow=false", "-c", "core.quotePath=false", ...LOG, "--stdin", "--no-merges", "--root"],
  ...["--no-renames", "--no-relative", "--no-ext-diff", "--no-textconv", "--ignore-submodules=none"],
];
const MAX_PATCH_BYTES = 4 * 1024 * 1024;

const hash = (path: string, text: string): bigint =>
  createHash("sha256").update(`${path}\0${text}`).digest().readBigUInt64BE();

/** The edits of the commits that `input` and `options` select, newest first. It opens no file. */
export async function readEdits(git: Git, input: string[], options: string[]): Promise<Map<string, Edit[]>> {
  const edits = new Map<string, Edit[]>();
  let current: Edit[] = [];
  let awaitingPath: Edit | undefined;
  const take = (record: string): void => {
    if (awaitingPath) {
      current.push({ ...awaitingPath, path: record });
      awaitingPath = undefined;
    } else if (record.includes(":")) {
      const [oldMode, newMode, oldBlob, newBlob] = record.slice(record.indexOf(":") + 1).split(" ");
      awaitingPath = { path: "", before: `${oldMode} ${oldBlob}`, after: `${newMode} ${newBlob}` };
    } else edits.set(record.trim(), (current = []));
  };
  await eachRecord(git, [...CHANGES, "--raw", "--no-abbrev", "--format=%H", ...options], take, { input });
  return edits;
}

/** By whole files: equal only if nobody else changed those files meanwhile. */
export function fileFingerprint(edits: Edit[]): bigint {
  return edits.reduce((sum, { path, before, after }) => sum + hash(path, after) - hash(path, before), 0n);
}

function lineFingerprint(patch: string): bigint {
  let sum = 0n;
  for (const file of patch.split("\ndiff --git ").slice(1)) {
    const [header = "", ...hunks] = file.split("\n@@ ");
    const path = header.slice(0, header.indexOf("\n"));
    const [, before, after] = /^index (\w+)\.\.(\w+)[^]*^Binary /m.exec(header) ?? [];
    if (before && after) sum += hash(path, after) - hash(path, before);
    for (const line of hunks.flatMap((hunk) => hunk.split("\n").slice(1))) {
      if (line.startsWith("+")) sum += hash(path, line.slice(1));
      else if (line.startsWith("-")) sum -= hash(path, line.slice(1));
    }
  }
  return sum;
}

/** By added and removed lines, wherever in their files they stand. It lacks the commits past 4 MB of patches. */
export async function readLineFingerprints(git: Git, shas: string[]): Promise<Fingerprints> {
  const chunks: Buffer[] = [];
  let size = 0;
  const options = [
    "--no-walk=unsorted",
    "--unified=0",
    "--full-index",
    "--submodule=short",
    "--format=%x00%H",
  ];
  // A partial clone may lack the files, and then git stops early.
  const { code } = await git.attempt([...CHANGES, ...options], {
    input: shas,
    onOutput(chunk) {
      chunks.push(chunk);
      return (size += chunk.length) < MAX_PATCH_BYTES;
    },
  });
  const patches = [...decode(Buffer.concat(chunks)).matchAll(/\0([0-9a-f]{40,64})\0([^\0]*)/g)];
  if (code !== 0 || size >= MAX_PATCH_BYTES) patches.pop();
  return new Map(patches.map(([, sha = "", patch = ""]) => [sha, lineFingerprint(patch)]));
}
