import { kindOf, type Kind } from "./kinds.js";
import { AGENT_FOLDER, isBotBranch } from "./special-branches.js";

/** How a repository has been naming its branches. */
export interface Habit {
  /** The usual spelling of each kind that has one: `feature` or `feat`. */
  spellings: Partial<Record<Kind, string>>;
  /** The kind of each recent branch that has one. */
  kinds: Kind[];
}

const FEWEST_BRANCHES = 3;

const TRUNK = /^(?:(?:origin|upstream)\/)?(?:main|master|develop|development|dev|trunk|next|staging|HEAD)$/;

/** What a release process names, and the tools whose branches have no fixed shape. */
const ROUTINE_BRANCH = /^(?:releases?|backport|revert|cherry-pick|automated)(?:$|[/_-])|^v?\d+\.[\dx]/i;

const MERGE_SUBJECTS = [
  /^Merge pull request #\d+ from [^/\s]+[/:](\S+)/,
  /^Merge pull request #\d+ in \S+ from (\S+) to /,
  /^Merge pull request #?\d+ from (\S+) into /,
  /^Merged in (?:[^\s:]+:)?(\S+) \(pull request #\d+\)/,
  /^(?:Merged PR \d+: )?Merged? (\S+) (?:in)?to \S+$/,
  /^Merge remote-tracking branch '[^/']+\/([^']+)'/,
  /^Merge branch '([^']+)'(?! of )/,
];

/** The branch that a merge commit brought in, without the fork's owner; null for a trunk or no merge. */
export function branchOfMerge(subject: string): string | null {
  if (!subject.startsWith("Merge")) return null;
  for (const shape of MERGE_SUBJECTS) {
    const branch = shape.exec(subject)?.[1];
    if (branch) return TRUNK.test(branch) || /^[0-9a-f]{7,40}$/.test(branch) ? null : branch;
  }
  return null;
}

/** False for a trunk, and for what a bot, an agent or a release process named. */
export function isNamedByPerson(branch: string): boolean {
  return (
    !TRUNK.test(branch) && !isBotBranch(branch) && !AGENT_FOLDER.test(branch) && !ROUTINE_BRANCH.test(branch)
  );
}

/** The type as written in `type/title`, `owner/type/title` or `type-title`. */
function typeIn(branch: string): string | undefined {
  const folders = branch.split("/").slice(0, -1).slice(0, 2);
  return folders.find(kindOf) ?? /^[a-z]+(?=[_-])/i.exec(branch)?.find(kindOf);
}

/** Each kind's most used spelling, given that it was used twice. The newest wins a tie. */
function usualSpellings(types: string[]): Habit["spellings"] {
  const uses = new Map<string, number>();
  for (const type of types) uses.set(type, (uses.get(type) ?? 0) + 1);
  const spellings: Habit["spellings"] = {};
  for (const [type, count] of [...uses].sort((a, b) => b[1] - a[1])) {
    const kind = kindOf(type);
    // `hotfix` claims an urgency that the changes cannot show.
    if (kind && count >= 2 && type !== "hotfix") spellings[kind] ??= type;
  }
  return spellings;
}

/**
 * Learns from recent names and the base's subjects, both newest first. Subjects count only for the branches
 * that they name: a team's commit prefixes say little about its branch prefixes.
 */
export function learnHabit(recent: { branches: string[]; subjects: string[] }): Habit {
  const merged = recent.subjects.flatMap((subject) => branchOfMerge(subject) ?? []);
  const branches = [...new Set([...recent.branches, ...merged])].filter(isNamedByPerson).slice(0, 60);
  if (branches.length < FEWEST_BRANCHES) return { spellings: {}, kinds: [] };
  const inFolders = branches.filter((branch) => branch.includes("/"));
  return {
    spellings: usualSpellings(inFolders.flatMap((branch) => typeIn(branch)?.toLowerCase() ?? [])),
    kinds: branches.flatMap((branch) => kindOf(typeIn(branch) ?? "") ?? []),
  };
}
