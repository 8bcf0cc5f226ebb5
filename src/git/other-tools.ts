/** What other tools record about a branch by its name. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { shellCommand } from "../text/shell.js";
import { type GitConfig, parentKeys } from "./config.js";
import type { Repository } from "./repository.js";

const GIT_TOWN_FILES = ["git-town.toml", ".git-town.toml", ".git-branches.toml"];
const TRUNK_KEY = /^(?:gitflow\.branch\.(?:master|main|develop)|git-town\.main-branch(?:-name)?)$/;
const LONG_LIVED_SECTION =
  /^(?:git-town-branch\.(.+)\.branchtype=perennial|gitflow\.branch\.(.+)\.type=base)$/;

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The strings that a TOML key holds, alone or in a list. */
function tomlStrings(toml: string, key: string): string[] {
  const value = new RegExp(`^[ \\t]*(?:branches\\.)?${key}[ \\t]*=[ \\t]*(\\[[^\\]]*\\]|.*)`, "m").exec(
    toml,
  )?.[1];
  return [...(value ?? "").matchAll(/#.*|"((?:[^"\\]|\\.)*)"|'([^']*)'/g)].flatMap(
    ([, basic, literal]) => basic?.replace(/\\(["\\])/g, "$1") ?? literal ?? [],
  );
}

/** The branches that git-town and git-flow are told are long-lived. */
export function longLivedBranches({ config, root }: Repository): { names: string[]; regexes: string[] } {
  const toml = GIT_TOWN_FILES.map((file) => readOrEmpty(join(root, file))).find(Boolean) ?? "";
  const inConfig = config.entries.flatMap(({ key, value }) => {
    if (TRUNK_KEY.test(key) || /^git-town\.perennial-branch(?:es|-names)$/.test(key)) return value.split(" ");
    return LONG_LIVED_SECTION.exec(`${key}=${value}`)?.slice(1).filter(Boolean) ?? [];
  });
  const regexes = [...config.getAll("git-town.perennial-regex"), ...tomlStrings(toml, "perennial-regex")];
  return {
    names: [...inConfig, ...tomlStrings(toml, "main"), ...tomlStrings(toml, "perennials")],
    regexes: regexes.filter(Boolean),
  };
}

/** The repository's own config keys that name `branch` as a parent or a trunk. */
export function keysNaming({ entries }: GitConfig, branch: string): string[] {
  const isBranchKey = (key: string): boolean =>
    TRUNK_KEY.test(key) ||
    /^gitflow\.branch\..+\.(?:base|parent|startpoint)$/.test(key) ||
    parentKeys(key.slice(key.indexOf(".") + 1, key.lastIndexOf("."))).includes(key);
  const naming = entries.filter(({ key, value, shared }) => !shared && value === branch && isBranchKey(key));
  return [...new Set(naming.map(({ key }) => key))];
}

/** The prefixes of the config sections that are called after `branch`, and that `git branch -m` leaves behind. */
export function sectionsOf(config: GitConfig, branch: string): string[] {
  return ["git-town-branch", "gitflow.branch"].filter((prefix) => {
    const section = `${prefix}.${branch}`;
    // In git-flow-next, such a section describes a type of branch, such as "feature".
    if (config.get(`${section}.type`) === "topic") return false;
    return config.entries.some(({ key, shared }) => !shared && key.replace(/\.[^.]+$/, "") === section);
  });
}

/** One line for each tool that will still know the branch as `from`, with its remedy. */
export async function toolsLeftBehind(repository: Repository, from: string, to: string): Promise<string[]> {
  const { git, gitDir, commonDir } = repository;
  const read = (file: string): string =>
    [...new Set([commonDir, gitDir])].map((folder) => readOrEmpty(join(folder, file))).join("\n");
  const ask = async (...args: string[]): Promise<string> => (await git.attempt(args)).stdout;
  const wanted = ["refs/stash", "refs/spice/data", `refs/branch-metadata/${from}`, `refs/stacks/${from}`];
  const refs = (await ask("for-each-ref", "--format=%(refname)", ...wanted)).split("\n");
  const [hasStash, hasSpice, inGraphite, inStGit] = wanted.map((ref) => refs.includes(ref));
  const stashes = hasStash ? await ask("log", "--walk-reflogs", "--format=%gs", "refs/stash", "--") : "";
  const stash = stashes.split("\n").findIndex((entry) => entry.endsWith(`!!GitHub_Desktop<${from}>`));
  const inSpice = hasSpice && (await ask("cat-file", "-t", `refs/spice/data:branches/${from}`)) === "blob\n";
  const inMachete = read("machete")
    .split("\n")
    .some((line) => line.trim().split(/\s/)[0] === from);
  const inGhStack = read("gh-stack")
    .replace(/"branch"\s*:\s*/g, "\0")
    .includes(`\0${JSON.stringify(from)}`);

  const run = (...words: string[]): string => `\`${shellCommand(words)}\``;
  const notes = [
    inMachete && `git-machete still lists ${from}. Change it to ${to} with ${run("git", "machete", "edit")}.`,
    inGhStack && `gh-stack still lists ${from}. Change it to ${to} in ${join(commonDir, "gh-stack")}.`,
    inGraphite && `Graphite still tracks ${from}. Run ${run("gt", "track", to)}.`,
    inSpice && `git-spice still tracks ${from}. Run ${run("gs", "branch", "track", to)}.`,
    inStGit &&
      `StGit's patches stay with ${from}. Run \`new-branch undo\`, then ${run("stg", "branch", "--rename", from, to)}.`,
    stash >= 0 &&
      `GitHub Desktop shows a stash only on ${from}. Restore it with ${run("git", "stash", "pop", `stash@{${stash}}`)}.`,
  ];
  return notes.filter((note) => typeof note === "string");
}
