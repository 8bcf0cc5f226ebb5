import { execFileSync } from "node:child_process";
import { ancestry, firstParents } from "../../src/git/commits.js";

interface Commit {
  parents: string[];
  time: number;
  subject: string;
}

/** A repository as it stood just before one pull request was merged. */
export interface Moment {
  number: number;
  target: string;
  head: string;
  /** The commit that the pull request started from, then its commits along first parents. */
  line: string[];
  /** The subjects of its commits, without merges. */
  subjects: string[];
  /** The tips of the other branches, by name. The default branch is first. */
  branches: Map<string, string>;
}

interface Project {
  commits: Map<string, Commit>;
  /** Each long-lived branch's first parents, newest first. */
  lines: Map<string, string[]>;
  heads: Map<number, string>;
}

const LANDING = /^Merge pull request #(\d+) |\(#(\d+)\)$/;
/** Git does not record when a pull request was closed, so one counts as open this long after its last commit. */
const OPEN_SECONDS = 90 * 24 * 3600;

function readProject(clone: string, patterns: string[]): Project {
  const rows = (...args: string[]): string[][] =>
    execFileSync("git", ["-C", clone, ...args], { encoding: "utf8", maxBuffer: Infinity })
      .trim()
      .split("\n")
      .map((row) => row.split("\t"));
  const refs = (pattern: string): string[][] =>
    rows("for-each-ref", "--format=%(refname:lstrip=2)%09%(objectname)", pattern);
  const commits = new Map(
    rows("log", "--all", "--format=%H%x09%P%x09%ct%x09%s").map(([sha = "", parents, time, ...subject]) => [
      sha,
      { parents: parents ? parents.split(" ") : [], time: Number(time), subject: subject.join(" ") },
    ]),
  );
  const tips = patterns.flatMap((pattern) => refs(`refs/heads/${pattern}`));
  if (tips.some(([, sha]) => sha === undefined))
    throw new Error(`${clone} lacks one of ${patterns.join(", ")}.`);
  return {
    commits,
    lines: new Map(tips.map(([name = "", sha = ""]) => [name, firstParents(commits, sha)])),
    heads: new Map(refs("refs/pull/*/head").map(([name = "", sha = ""]) => [parseInt(name), sha])),
  };
}

/** Newest first. A commit on several lines landed on the first, as the others had not been cut from it yet. */
function landingsIn({
  commits,
  lines,
  heads,
}: Project): { number: number; target: string; commit: Commit }[] {
  const landings = new Map<number, { number: number; target: string; commit: Commit }>();
  for (const [target, line] of lines) {
    for (const commit of line.flatMap((sha) => commits.get(sha) ?? [])) {
      const number = Number(LANDING.exec(commit.subject)?.slice(1).join(""));
      const earlier = landings.get(number);
      // A backport repeats the original's number.
      if (heads.has(number) && (!earlier || commit.time < earlier.commit.time))
        landings.set(number, { number, target, commit });
    }
  }
  return [...landings.values()].sort((a, b) => b.commit.time - a.commit.time);
}

/**
 * The merged pull requests of a GitHub mirror, newest first, except those from one long-lived branch into another.
 * `patterns` name its long-lived branches, the default first.
 */
export function* momentsOf(clone: string, patterns: string[]): Generator<Moment> {
  const project = readProject(clone, patterns);
  const { commits, lines, heads } = project;
  const landings = landingsIn(project);
  const landedAt = new Map(landings.map(({ number, commit }) => [number, commit.time]));
  const longLived = new Set([...lines.values()].flat());
  const timeOf = (sha: string): number => commits.get(sha)?.time ?? 0;
  const [defaultLine = new Set()] = [...lines.values()].map((line) => new Set(line));
  const [defaultName] = lines.keys();

  for (const { number, target, commit } of landings) {
    const [head = "", before = ""] = [heads.get(number), commit.parents[0]];
    if (longLived.has(head)) continue;
    const branches = new Map<string, string>();
    for (const [name, line] of lines) {
      const tip = name === target ? before : line.find((sha) => timeOf(sha) < commit.time);
      if (tip && (name === target || name === defaultName || !defaultLine.has(tip))) branches.set(name, tip);
    }
    for (const [other, last] of heads) {
      if (other === number || (landedAt.get(other) ?? Infinity) < commit.time) continue;
      let tip: string | undefined = last;
      while (tip && !longLived.has(tip) && timeOf(tip) >= commit.time) tip = commits.get(tip)?.parents[0];
      if (tip && !longLived.has(tip) && timeOf(tip) > commit.time - OPEN_SECONDS)
        branches.set(`change-${other}`, tip);
    }

    const onTarget = ancestry(commits, before);
    const own = new Map([...commits].filter(([sha]) => !onTarget.has(sha)));
    const subjects = [...ancestry(own, head)].flatMap((sha) => {
      const { parents, subject } = own.get(sha) ?? {};
      return parents?.length === 1 && subject !== undefined ? subject : [];
    });
    if (subjects.length > 0)
      yield { number, target, head, line: firstParents(own, head).reverse(), subjects, branches };
  }
}
