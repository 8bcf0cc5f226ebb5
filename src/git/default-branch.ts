import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isLongLived, OTHER_TRUNKS } from "../convention/long-lived.js";
import { TRUNKS } from "../convention/special-branches.js";
import { isThrowaway } from "../convention/throwaway.js";
import { isTrue } from "./config.js";
import { usesReftable } from "./layout.js";
import { readReflogs } from "./reflog.js";
import type { Repository } from "./repository.js";
import { queryGit } from "./run.js";

const MAX_REFLOGS = 300;

/** `git clone --bare` points its own HEAD, which no worktree moves, at the remote's default branch. */
async function bareHead(repository: Repository): Promise<string | undefined> {
  const { git, commonDir } = repository;
  const head = usesReftable(repository)
    ? await queryGit(git, [
        "symbolic-ref",
        "--quiet",
        repository.gitDir === commonDir ? "HEAD" : "main-worktree/HEAD",
      ])
    : readFileSync(join(commonDir, "HEAD"), "utf8");
  return /refs\/heads\/(\S+)/.exec(head ?? "")?.[1];
}

/** The branch on which the repository's first commit was made, unless it is named like a piece of work. */
async function firstBranch(repository: Repository, locals: string[]): Promise<string | undefined> {
  const names = locals
    .filter((name) => isLongLived(name) || !(name.includes("/") || isThrowaway(name)))
    .slice(0, MAX_REFLOGS);
  const reflogs = await readReflogs(
    repository,
    names.map((name) => `refs/heads/${name}`),
  );
  return names.find((name) => {
    const entries = reflogs.get(`refs/heads/${name}`) ?? [];
    return (
      entries[0]?.message.startsWith("commit (initial)") &&
      !entries.some(({ message }) => message.startsWith("Branch: copied"))
    );
  });
}

/** The default branch of a repository in which no `<remote>/HEAD` names one. Undefined if a usual trunk will do. */
export async function inferDefaultBranch(
  repository: Repository,
  all: readonly { name: string; remote?: string }[],
): Promise<string | undefined> {
  const { config } = repository;
  const exists = (wanted?: string): boolean => all.some(({ name }) => name === wanted);
  const head = isTrue(config.get("core.bare")) ? await bareHead(repository) : undefined;
  if (exists(head)) return head;
  if (TRUNKS.some(exists)) return undefined;
  const locals = all.flatMap(({ name, remote }) => (remote === undefined ? name : []));
  return (
    (await firstBranch(repository, locals)) ??
    [config.get("init.defaultbranch"), ...OTHER_TRUNKS].find(exists)
  );
}
