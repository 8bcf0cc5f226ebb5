import { branchOfMerge, isNamedByPerson } from "../../src/convention/habit.js";
import { kindOf } from "../../src/convention/kinds.js";
import { readCommitted } from "../../src/git/changes.js";
import { gitAt, type Git } from "../../src/git/run.js";
import type { Case } from "./corpus.js";

const MOST = { commits: 30, files: 200, recentBranches: 60 };

interface Merge {
  sha: string;
  base: string;
  head: string;
  branch: string;
}

/** Newest first. */
async function readMerges(git: Git): Promise<Merge[]> {
  const log = await git.run([
    "log",
    "--merges",
    "--topo-order",
    "--no-show-signature",
    "--format=%H %P%x00%s",
  ]);
  return log.split("\n").flatMap((line) => {
    const [shas = "", subject = ""] = line.split("\0");
    const [sha, base, head, third] = shas.split(" ");
    const branch = branchOfMerge(subject);
    return sha && base && head && !third && branch ? [{ sha, base, head, branch }] : [];
  });
}

/** The answer that a name gives: the type among its folders, and its last part. */
export function labelOf(branch: string): Pick<Case, "type" | "description"> {
  const folders = branch.split("/");
  const description = folders.pop() ?? "";
  return { type: folders.map(kindOf).find(Boolean) ?? null, description };
}

/** The latest merged branches of a clone that a person named, and whose commits do not give the name away. */
export async function buildCases(clone: string, repo: string, limit: number): Promise<Case[]> {
  const git = gitAt(clone);
  const merges = await readMerges(git);
  const cases: Case[] = [];
  const seen = new Set<string>();
  for (const [index, { sha, base, head, branch }] of merges.entries()) {
    if (cases.length >= limit) break;
    const label = labelOf(branch);
    if (seen.has(branch) || !isNamedByPerson(branch) || !/[a-z]{3}/i.test(label.description)) continue;
    seen.add(branch);
    // Unrelated histories have no merge base, and a shallow or partial clone may lack the commits or files.
    const committed = await readCommitted(git, base, head).catch(() => null);
    if (!committed) continue;
    const { commits, files } = committed;
    if (commits.length === 0 || commits.length > MOST.commits) continue;
    if (files.length === 0 || files.length > MOST.files) continue;
    if (commits.some((subject) => subject.includes(branch))) continue;
    const recentBranches = merges
      .slice(index + 1, index + 1 + MOST.recentBranches)
      .map((each) => each.branch);
    cases.push({ id: sha, repo, ...label, commits, files, recentBranches });
  }
  return cases;
}
