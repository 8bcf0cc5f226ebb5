import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LOG } from "./commits.js";
import { usesReftable } from "./layout.js";
import type { Repository } from "./repository.js";

export interface ReflogEntry {
  /** Where the ref pointed afterwards. */
  sha: string;
  message: string;
}

const MAX_ENTRIES = 5000;

function fromFile({ gitDir, commonDir }: Repository, ref: string): ReflogEntry[] {
  try {
    const lines = readFileSync(join(ref === "HEAD" ? gitDir : commonDir, "logs", ref), "utf8").split("\n");
    return lines.slice(-MAX_ENTRIES, -1).map((line) => ({
      sha: line.split(" ", 2)[1] ?? "",
      message: line.split("\t", 2)[1] ?? "",
    }));
  } catch {
    // Reflogs are optional: a bare clone keeps none, and git expires them.
    return [];
  }
}

/** Each ref's reflog, oldest first. Reading files costs no git process; reftable costs one for all the refs. */
export async function readReflogs(
  repository: Repository,
  refs: string[],
): Promise<Map<string, ReflogEntry[]>> {
  if (refs.length === 0 || !usesReftable(repository))
    return new Map(refs.map((ref) => [ref, fromFile(repository, ref)]));
  const reflogs = new Map(refs.map((ref): [string, ReflogEntry[]] => [ref, []]));
  const args = [...LOG, "--walk-reflogs", "--ignore-missing", "--format=%gD %H %gs", "--stdin", "--"];
  const records = (await repository.git.run(args, { input: refs })).split("\0");
  for (const record of records.reverse()) {
    const [, ref = "", sha = "", message = ""] = /^(\S+)@\{\d+\} (\w+) (.*)/.exec(record) ?? [];
    reflogs.get(ref)?.push({ sha, message });
  }
  return reflogs;
}
