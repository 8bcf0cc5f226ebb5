import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Changes } from "../../src/analysis/changes.js";
import { tellingFiles } from "../../src/analysis/files.js";
import { readCommitted } from "../../src/git/changes.js";
import { readPatches } from "../../src/git/patches.js";
import { gitAt } from "../../src/git/run.js";
import type { Case } from "./corpus.js";

export interface Clones {
  /** Where a case's clone is: a path in which `{owner}` and `{name}` stand for the parts of its `repo`. */
  clones?: string;
  /** A folder that keeps what git answered, for the next run. */
  cache?: string;
}

export function cloneOf({ repo }: Pick<Case, "repo">, { clones }: Clones): string | undefined {
  const [owner = "", name = owner] = repo.split("/");
  const clone = clones?.replaceAll("{owner}", owner).replaceAll("{name}", name);
  return clone !== undefined && existsSync(clone) ? clone : undefined;
}

async function readMerge(clone: string, { id, commits }: Case): Promise<Changes> {
  const git = gitAt(clone);
  const range = { base: `${id}^1`, head: `${id}^2` };
  const { bodies, files } = await readCommitted(git, range.base, range.head);
  const patches = await readPatches(git, range, tellingFiles(files));
  return { commits, bodies: bodies.length === commits.length ? bodies : [], files, patches };
}

/** A case with its bodies, line counts and patches, read as the command reads them. Null when no clone has it. */
export async function replay(each: Case, options: Clones): Promise<Changes | null> {
  const path = options.cache && join(options.cache, `${each.id}.json`);
  if (path && existsSync(path)) return JSON.parse(readFileSync(path, "utf8")) as Changes | null;
  const clone = cloneOf(each, options);
  if (!clone) return null;
  const changes = await readMerge(clone, each).catch(() => null);
  if (options.cache) mkdirSync(options.cache, { recursive: true });
  if (path) writeFileSync(path, JSON.stringify(changes));
  return changes;
}

/** What the corpus itself records of a case. */
export function recorded({ commits, files }: Case): Changes {
  return { commits, files, patches: [] };
}

export function withoutMessages(changes: Changes): Changes {
  return { ...changes, commits: changes.commits.map(() => "wip"), bodies: [] };
}
