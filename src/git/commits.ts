import { printable, printableLine } from "../text/printable.js";
import { eachRecord, type Git } from "./run.js";

/** `git log` with everything pinned that a user's config could change, and one NUL-ended record a commit. */
export const LOG = ["log", "-z", "--no-show-signature", "--no-notes", "--no-color", "--encoding=UTF-8"];

export interface Commit {
  sha: string;
  parents: string[];
  /** The earlier of its two dates, in seconds. */
  time: number;
  author: string;
  subject: string;
  body: string;
}

/** Commits by id, each before its parents. */
export type Commits = Map<string, Commit>;

export interface Messages {
  /** The oldest subjects without merges, at most 1,000. */
  commits: string[];
  /** Those commits' bodies, in the same order. */
  bodies: string[];
  commitCount: number;
}

const MAX_SUBJECTS = 1000;
const MAX_SUBJECT_LENGTH = 500;
/** Of a long body both ends are kept, as trailers such as `Refs: PAY-77` stand last. */
const BODY_START = 600;
const BODY_END = 400;
const DAY = 24 * 3600;

/** Cuts between words, since half of `PAY-123` would be another ticket. */
function shortBody(body: string): string {
  if (body.length <= BODY_START + BODY_END) return body;
  const start = body.slice(0, BODY_START + 1).replace(/\S+$/, "");
  const end = body.slice(-BODY_END - 1).replace(/^\S+/, "");
  return `${start.trimEnd()}\n${end.trimStart()}`;
}

export const excluding = (shas: readonly string[]): string[] => shas.map((sha) => `^${sha}`);

/** The commits that `revisions` select, such as a tip and `^base`. */
export async function readCommits(git: Git, revisions: string[]): Promise<Commits> {
  const commits: Commits = new Map();
  const args = [...LOG, "--topo-order", "--format=%H %at %ct %P%n%ae%n%s%n%b", "--stdin", "--"];
  const take = (record: string): void => {
    const [header = "", author = "", subject = "", ...body] = record.split("\n");
    const [sha = "", authored, committed, ...parents] = header.trimEnd().split(" ");
    commits.set(sha, {
      sha,
      parents,
      time: Math.min(Number(authored), Number(committed)),
      author,
      subject: subject.slice(0, MAX_SUBJECT_LENGTH),
      body: shortBody(body.join("\n").trim()),
    });
  };
  await eachRecord(git, args, take, { input: revisions });
  return commits;
}

/** The ids from `tip` back along first parents, ending with the first that `commits` lacks. */
export function firstParents(commits: ReadonlyMap<string, Pick<Commit, "parents">>, tip: string): string[] {
  const line: string[] = [];
  for (let sha: string | undefined = tip; sha !== undefined; sha = commits.get(sha)?.parents[0])
    line.push(sha);
  return line;
}

/** The ids of `tip` and its ancestors, as far as `commits` has them. */
export function ancestry(commits: ReadonlyMap<string, Pick<Commit, "parents">>, tip: string): Set<string> {
  const found = new Set([tip]);
  for (const sha of found) for (const parent of commits.get(sha)?.parents ?? []) found.add(parent);
  return found;
}

export function without(commits: Commits, shas: ReadonlySet<string>): Commits {
  return new Map([...commits].filter(([sha]) => !shas.has(sha)));
}

/** The commits outside `commits` that they grow from; `tip` itself when there are none. */
export function boundaryOf(commits: Commits, tip: string): string[] {
  return [...ancestry(commits, tip)].filter((sha) => !commits.has(sha));
}

/** The option that ends a walk where history is older than all of `commits`. A day allows for wrong clocks. */
export function sinceOldest(commits: Commits): string {
  const oldest = [...commits.values()].reduce((least, { time }) => Math.min(least, time || 0), Infinity);
  return `--max-age=${Math.max(0, oldest - DAY)}`;
}

export const isMerge = ({ parents }: Commit): boolean => parents.length > 1;

export function messagesOf(commits: Commits): Messages {
  const all = [...commits.values()].filter((commit) => !isMerge(commit)).reverse();
  const oldest = all.slice(0, MAX_SUBJECTS);
  return {
    commits: oldest.map(({ subject }) => printableLine(subject)),
    bodies: oldest.map(({ body }) => printable(body)),
    commitCount: all.length,
  };
}
