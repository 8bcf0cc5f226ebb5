import { NewBranchError } from "../../errors.js";
import { readWorktrees } from "../../git/head.js";
import { temporaryName, unfinishedIn } from "../../git/rename-record.js";
import { quoted } from "../../text/printable.js";
import type { TargetBranch } from "../target-branch.js";
import type { RenameContext } from "./rename-context.js";

/** The Claude desktop app records such a name, and later runs `git worktree add` with it. */
const DESKTOP_APP_BRANCH = /^claude\/[a-z]+-[a-z]+-[0-9a-f]{6}$/;

/** The aliases of the branch. Git does not list one that an interrupted run left dangling, but the record does. */
export function aliasesOf({ branches, branch, history }: TargetBranch): string[] {
  const listed = [...branches.aliases].flatMap(([name, to]) => (to === branch.name ? name : []));
  const recorded = unfinishedIn(history) ? history.slice(0, -1).filter(({ alias }) => alias) : [];
  const dangling = recorded.filter(({ from }) => !branches.find(from) && !branches.aliases.has(from));
  return [...listed, ...dangling.map(({ from }) => from)];
}

/** Whether the old name is to stay as an alias of `to`. */
export async function shouldKeepAlias({ target, options }: RenameContext, to: string): Promise<boolean> {
  const { repository, branches, branch, history } = target;
  const interrupted = unfinishedIn(history);
  const old = interrupted?.from ?? branch.name;
  const isVacated = old === branch.name || !branches.find(old);
  if (old === to || !isVacated || !branch.sha || options.keepAlias === false) return false;
  if (temporaryName(old, to)) {
    if (!options.keepAlias) return false;
    const message = `${quoted(old)} and ${quoted(to)} cannot both exist, so the first cannot stay as an alias.`;
    throw new NewBranchError("name-taken", message, "Choose another name, or leave out --keep-alias.");
  }
  if (options.keepAlias || interrupted) return options.keepAlias ?? interrupted?.alias ?? false;
  if (!DESKTOP_APP_BRANCH.test(old)) return false;
  return (await readWorktrees(repository)).some((worktree) => worktree.isLinked && worktree.branch === old);
}
