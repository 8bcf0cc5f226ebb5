const AGENT_FOLDER = /^(?:claude|codex|copilot|cursor|devin|jules|ai|agent)\//;

const THROWAWAY_WORDS =
  "wip|tmp|temp|test|testing|try|foo|bar|baz|asdf|x+|scratch|draft|untitled|stuff|misc|todo|work|working|changes|" +
  "update|updates|patch|fix|fixes|feature|branch|new|experiment|sandbox|playground|work-in-progress";

/** Names that say nothing about the work. Each is tried on the name's last part. */
const MEANINGLESS = [
  new RegExp(
    `^(?:(?:my|new|some|quick)[-_]?)?(?:${THROWAWAY_WORDS})(?:[-_]?(?:branch|stuff))?[-_]?\\d*$`,
    "i",
  ),
  // GitHub's and GitLab's web editors: octocat-patch-1, octocat-main-patch-48213
  /^\w[\w-]*-patch-\d+$/,
  // worktree-bright-running-fox, worktree-agent-a1b2c3d4
  /^worktree-(?:agent-[0-9a-f]+|[a-z]+-[a-z]+ing-[a-z]+)$/,
];

/** Tried on what follows an agent's folder: distracted-tharp-9849c2, issue-12-20260228-1030. */
const AGENT_MEANINGLESS = /^(?:[a-z]+-[a-z]+-[0-9a-f]{6}|issue-\d+-\d{8}[\d_-]*)$/;

/** The random tail that an agent puts after a slug. */
const RANDOM_TAILS = [
  /(?<=^cursor\/.+)-[0-9a-f]{4}$/,
  /-(?=[a-f]*\d)[0-9a-f]{6,}$/,
  /-(?=\w*[A-Z\d])[A-Za-z0-9]{16,}$/,
  /-(?=\w+[A-Z]|\w*\d[a-z]\w*\d)[A-Za-z0-9]{5,8}$/,
];

function isMeaningless(name: string): boolean {
  const last = name.slice(name.lastIndexOf("/") + 1);
  // Under a type, as in feat/playground, only the plainest words are throwaway.
  if (name.includes("/") && !AGENT_FOLDER.test(name) && !/^(?:wip|te?mp|foo|asdf)|patch-\d+$/i.test(last)) {
    return false;
  }
  return (
    MEANINGLESS.some((shape) => shape.test(last)) || (AGENT_FOLDER.test(name) && AGENT_MEANINGLESS.test(last))
  );
}

function randomTailOf(name: string): string {
  return (AGENT_FOLDER.test(name) && RANDOM_TAILS.map((tail) => tail.exec(name)?.[0]).find(Boolean)) || "";
}

/** A throwaway name, a person's or an agent's. It may well be valid under the convention. */
export function isThrowaway(name: string): boolean {
  return isMeaningless(name) || randomTailOf(name) !== "" || /^(?:wip|te?mp)\/|^worktree-/i.test(name);
}

/** The part of a name that may describe the work: without an agent's marks, and empty for `wip`. */
export function meaningfulPart(name: string): string {
  if (isMeaningless(name)) return /(?<=\/)issue-\d+/.exec(name)?.[0] ?? "";
  return name
    .slice(0, name.length - randomTailOf(name).length)
    .replace(AGENT_FOLDER, "")
    .replace(/^(?:(?:wip|te?mp)[/_-]|worktree-)|[_-]wip$/gi, "");
}
