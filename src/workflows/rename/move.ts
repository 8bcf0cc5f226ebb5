import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { NewBranchError } from "../../errors.js";
import { isAncestor } from "../../git/branches.js";
import type { RemoteView } from "../../git/publication.js";
import { fetchTips, withoutCredentials } from "../../git/remote.js";
import { temporaryName } from "../../git/rename-record.js";
import type { Git } from "../../git/run.js";
import { quoted } from "../../text/printable.js";
import { type Deletion, judgeDeletion, type MayRetarget } from "./deletion.js";
import type { RenameContext } from "./rename-context.js";

/** The remote's half of a rename or an undo. */
export interface Move extends Deletion {
  view: RemoteView;
  /** Absent when the remote has the new name alone already. */
  from?: string;
  /** The temporary name between two that cannot both exist. */
  via?: string;
  to: string;
  /** The remote's own tip, which the new name gets. */
  sha: string;
  /** That tip has commits that the local branch lacks. */
  isAhead: boolean;
}

/** The new names must be free of everything but the copies that the move replaces. */
function verifyFree({ remote, state }: RemoteView, names: string[], replaced: string[]): void {
  const others = [...state.heads.keys()]
    .filter((name) => !replaced.includes(name))
    .map((name) => ({ name, remote: withoutCredentials(remote.name) }));
  for (const name of names) {
    const obstacle = obstacleTo(name, others);
    if (obstacle) throw nameTaken(name, obstacle);
  }
}

/** Of several copies, the tip that holds the commits of all. */
async function newestTip(git: Git, { remote, state }: RemoteView, copies: string[]): Promise<string> {
  const [first = "", ...others] = copies.map((name) => state.heads.get(name) ?? "");
  let newest = first;
  for (const tip of others) {
    if (await isAncestor(git, newest, tip)) newest = tip;
    else if (!(await isAncestor(git, tip, newest))) {
      const names = copies.map(quoted).join(" and ");
      const message = `${names} on ${withoutCredentials(remote.name)} each have commits that the other lacks.`;
      const hint = "Fetch, merge them and push, then run the command again.";
      throw new NewBranchError("remote-rejected", message, hint);
    }
  }
  return newest;
}

/**
 * Decides how the branch's copy gets the name `to`, from whatever state the remote is in, and makes every
 * check. Undefined when the remote has no copy.
 */
export async function decideMove(
  renaming: RenameContext,
  view: RemoteView,
  { action, to, mayRetarget }: { action: "rename" | "undo"; to: string; mayRetarget: MayRetarget },
): Promise<Move | undefined> {
  const { repository, branch } = renaming.target;
  const { git } = repository;
  const { heads } = view.state;
  const present = view.successors.includes(to) ? [to] : view.own.filter((name) => heads.has(name));
  if (present.length === 0) return undefined;

  const olds = present.filter((name) => name !== to);
  const from = olds.find((name) => temporaryName(name, to)) ?? olds[0];
  const via = from && temporaryName(from, to);
  // After an interrupted run, the temporary name or the new one may be there beside the old.
  const copies = present.filter((name) => [from, via, to].includes(name));
  if (from !== undefined) verifyFree(view, [to, via ?? to], copies);

  const deletions: Deletion[] = [];
  for (const name of copies.filter((copy) => copy !== to))
    deletions.push(await judgeDeletion(renaming, view, name, mayRetarget, action));
  const keep = deletions.find((deletion) => deletion.keep)?.keep;
  if (keep && from && via) {
    const where = withoutCredentials(view.remote.name);
    const message = `${quoted(from)} and ${quoted(to)} cannot both exist on ${where}, and the first must stay: ${keep.why}.`;
    throw new NewBranchError(
      "name-taken",
      message,
      `Choose another name${keep.unless ? ", or add --force" : ""}.`,
    );
  }

  await fetchTips(git, view.remote, view.state, copies);
  const sha = await newestTip(git, view, keep && copies.includes(to) ? [to] : copies);
  const isAhead = !(await isAncestor(git, sha, branch.sha));
  return {
    view,
    from,
    via,
    to,
    sha,
    isAhead,
    keep,
    retargets: deletions.flatMap(({ retargets }) => retargets),
  };
}

/** The branch's names that the remote lacks after the move. */
export function namesGoneAfter({ view, from, to, keep }: Move): string[] {
  return view.own.filter((name) => name !== to && (name === from ? !keep : !view.state.heads.has(name)));
}

/** The numbers to record, so that `undo` can move those pull requests back. */
export function retargetedAfter({ retargets }: Move, earlier: readonly number[] = []): number[] | undefined {
  const numbers = new Set([...earlier, ...retargets.map(({ pullRequest }) => pullRequest.number)]);
  return numbers.size > 0 ? [...numbers] : undefined;
}
