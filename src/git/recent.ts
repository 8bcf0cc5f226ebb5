import { branchOfMerge, isNamedByPerson } from "../convention/habit.js";
import { type Branches, refOf } from "./branches.js";
import { LOG } from "./commits.js";
import type { Git } from "./run.js";

export interface Recent {
  /** Merged branches and existing ones that people named, newest first. */
  branches: string[];
  /** Every name that a merged pull request had, whoever chose it. */
  merged: string[];
  /** The subjects along the trunk, newest first. */
  subjects: string[];
  /** Names and addresses of the people behind those commits. */
  people: string[];
}

export interface Look {
  /** The commits to walk back from, and how many to read. */
  tips: readonly string[];
  depth: number;
  /** The most names to return, and those to leave out. */
  limit: number;
  except: readonly string[];
}

/** A commit's subject, or a ref. */
interface Entry {
  time: number;
  person: string;
  text: string;
}

/** Sorting by date reads a commit for each branch, so beyond this many only local ones are looked at. */
const MAX_SORTED_BRANCHES = 5000;
/** Habits change, so names this much older than the newest only make up the numbers. */
const STALE_SECONDS = 3 * 365 * 24 * 3600;
const ENOUGH_NAMES = 25;

function entriesIn(output: string): Entry[] {
  return output.split("\0").flatMap((record) => {
    const [time, person = "", text] = record.replace(/^\n/, "").split("\n");
    return text === undefined ? [] : [{ time: Number(time), person, text: text.slice(0, 500) }];
  });
}

function newestNames(named: Entry[]): string[] {
  const sorted = named.toSorted((a, b) => b.time - a.time);
  const names = new Set<string>();
  for (const { time, text } of sorted) {
    if (names.size < ENOUGH_NAMES || time > (sorted[0]?.time ?? 0) - STALE_SECONDS) names.add(text);
  }
  return [...names];
}

/** A bounded look at how branches have been named. */
export async function readRecent(
  git: Git,
  known: Branches,
  { tips, depth, limit, except }: Look,
): Promise<Recent> {
  const log = [...LOG, "--first-parent", `--max-count=${depth}`, "--format=%ct%n%an %ae%n%s", ...tips, "--"];
  const places = known.all.length > MAX_SORTED_BRANCHES ? ["refs/heads"] : ["refs/heads", "refs/remotes"];
  const format = "--format=%(committerdate:unix)%0a%(authorname) %(authoremail)%0a%(refname)%00";
  const [commits, refs] = await Promise.all([
    tips.length === 0 ? [] : git.run(log).then(entriesIn),
    git
      .run(["for-each-ref", "--sort=-committerdate", `--count=${limit * 3}`, format, ...places])
      .then(entriesIn),
  ]);

  const branchAt = (ref: string): string | undefined => {
    const remote = known.remotes.find((other) => ref.startsWith(refOf("", other)));
    return known.find(ref.slice(refOf("", remote).length), remote)?.name;
  };
  const named = [
    ...commits.map((entry) => ({ ...entry, text: branchOfMerge(entry.text) ?? "" })),
    ...refs.map((entry) => ({ ...entry, text: branchAt(entry.text) ?? "" })),
  ].filter(({ text }) => text && isNamedByPerson(text) && !except.includes(text));
  return {
    branches: newestNames(named).slice(0, limit),
    merged: [...new Set(commits.flatMap(({ text }) => branchOfMerge(text) ?? []))],
    subjects: commits.map(({ text }) => text),
    people: [...commits, ...refs].map(({ person }) => person),
  };
}
