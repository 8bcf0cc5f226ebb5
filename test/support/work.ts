import { rmSync } from "node:fs";
import { join } from "node:path";
import { readBranchWork } from "../../src/git/branch-work.js";
import { readBranches } from "../../src/git/branches.js";
import { detachedBranch } from "../../src/git/head.js";
import { locate } from "../../src/git/repository.js";

/** What `suggest` would read in a folder, without the cost of starting the command. */
export async function workOf({ dir }, name?) {
  const { repository } = await locate(dir);
  const branches = await readBranches(repository);
  const branch = branches.find(name ?? branches.current) ?? (await detachedBranch(repository));
  return readBranchWork({ repository, branches, branch, isCurrent: !name, publishedAs: [] });
}

/** Runs git commands written as one line. `+name` commits a new file of that name, with it as the subject. */
export function play(repo, script) {
  const commands = script.split("; ").map((step) => {
    const [, name] = /^\+(\S+)$/.exec(step) ?? [];
    return name ? `echo ${name} > ${name} && git add ${name} && git commit -m ${name}` : `git ${step}`;
  });
  const { status, stderr } = repo.exec("sh", ["-c", commands.join(" && ")], { env: { GIT_EDITOR: "true" } });
  if (status !== 0) throw new Error(stderr);
  return repo;
}

export const dropReflogs = ({ dir }) => rmSync(join(dir, ".git/logs"), { recursive: true });
