import type { Git } from "./run.js";

export interface ConfigEntry {
  /** As git prints it: section and name in lower case, a subsection as written. */
  key: string;
  value: string;
  /** From the global or system file, so it applies to every repository. */
  shared: boolean;
}

/** All of git's config, read once. */
export interface GitConfig {
  entries: readonly ConfigEntry[];
  get(key: string): string | undefined;
  getAll(key: string): string[];
}

export function isTrue(value: string | undefined): boolean {
  return /^(true|yes|on|1)$/i.test(value ?? "");
}

export function parseConfig(output: string): GitConfig {
  const records = output.split("\0");
  const entries: ConfigEntry[] = [];
  for (let index = 0; index + 1 < records.length; index += 2) {
    const [key = "", ...lines] = (records[index + 1] ?? "").split("\n");
    const shared = /^(global|system|unknown)$/.test(records[index] ?? "");
    entries.push({ key, value: lines.length > 0 ? lines.join("\n") : "true", shared });
  }
  const last = new Map(entries.map(({ key, value }) => [key, value]));
  return {
    entries,
    get: (key) => last.get(key),
    getAll: (key) => entries.filter((entry) => entry.key === key).map(({ value }) => value),
  };
}

export function readConfig(git: Git): GitConfig {
  return parseConfig(git.runDirectly(["config", "--list", "--show-scope", "-z"]));
}

export function remotesOf({ entries }: GitConfig): string[] {
  return [...new Set(entries.flatMap(({ key }) => /^remote\.(.+)\.(?:push)?url$/.exec(key)?.[1] ?? []))];
}

/** A clone made with `--filter`, which lacks the files or trees that it has not needed yet. */
export function isPartialClone({ entries }: GitConfig): boolean {
  return entries.some(({ key }) => /^(?:remote\..+\.promisor|extensions\.partialclone)$/.test(key));
}

export interface Upstream {
  /** `.` for a local branch. */
  remote: string;
  name: string;
}

/** Read from the config, because `@{u}` fails in a single-branch clone. */
export function upstreamOf(config: GitConfig, branch: string): Upstream | undefined {
  const remote = config.get(`branch.${branch}.remote`);
  const merge = config.get(`branch.${branch}.merge`);
  return remote && merge ? { remote, name: merge.replace(/^refs\/heads\//, "") } : undefined;
}

/** The keys in which a branch's parent is recorded: ours, git-town's and gh's. */
export function parentKeys(branch: string): [string, ...string[]] {
  return [
    `branch.${branch}.new-branch-parent`,
    `git-town-branch.${branch}.parent`,
    `branch.${branch}.gh-merge-base`,
  ];
}
