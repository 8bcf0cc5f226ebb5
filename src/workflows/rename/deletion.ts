import { isExempt } from "../../convention/special-branches.js";
import { NewBranchError } from "../../errors.js";
import { remotesOf } from "../../git/config.js";
import type { RemoteView } from "../../git/publication.js";
import { urlsOf, withoutCredentials } from "../../git/remote.js";
import { type Project, projectOf } from "../../hosting/project.js";
import {
  findOpenPullRequests,
  type HostedPullRequest,
  type OpenPullRequests,
} from "../../hosting/pull-requests.js";
import { counted, printableLine, quoted } from "../../text/printable.js";
import { isProtectedHere } from "./guards.js";
import { type RenameContext, willAsk } from "./rename-context.js";

export interface ReasonToKeep {
  why: string;
  /** What would get the name deleted. Absent when nothing does, not even `--force`. */
  unless?: "forced" | "allowed by the remote";
}

export interface Retarget {
  pullRequest: HostedPullRequest;
  /** The branch that it goes into now. */
  base: string;
  /** False while the user has yet to agree. */
  isApproved: boolean;
}

/** Whether a name may leave the remote, and which pull requests must move first. */
export interface Deletion {
  keep?: ReasonToKeep;
  retargets: Retarget[];
}

/** The pull requests that may move without a question: all of them, or those with these numbers. */
export type MayRetarget = "all" | readonly number[];

const MAX_LISTED = 10;

export function wouldClose(
  { remote }: RemoteView,
  name: string,
  { from, into }: OpenPullRequests,
  action: "rename" | "undo",
): NewBranchError {
  const lines = [
    ...from.map(({ label }) => `\n  ${printableLine(label)} (from it)`),
    ...into.map(({ label }) => `\n  ${printableLine(label)} (into it)`),
  ];
  const count = counted(lines.length, "open pull request");
  const message = `Deleting ${quoted(name)} on ${withoutCredentials(remote.name)} would close ${count}:`;
  const command = `new-branch rename ${action === "undo" ? "<old name> " : ""}--remote --retarget`;
  const retarget = `Move ${into.length === 1 ? "it" : "them"} along with \`${command}\`, or add --force to go ahead regardless.`;
  const hint =
    from.length > 0
      ? "Keep the name until that is merged, or add --force and open a new pull request."
      : retarget;
  return new NewBranchError("open-pull-request", message + lines.slice(0, MAX_LISTED).join(""), hint);
}

/** Why a name stays whatever its pull requests are. */
export function ruleAgainstDeleting(renaming: RenameContext, name: string): ReasonToKeep | undefined {
  if (isProtectedHere(renaming, name)) return { why: "it is protected" };
  if (renaming.options.force || !isExempt(name, renaming.context.convention)) return undefined;
  return { why: "it is exempt, so others may rely on it", unless: "forced" };
}

async function lookUp(
  { context, target }: RenameContext,
  project: Project,
  name: string,
): Promise<OpenPullRequests> {
  const { repository } = target;
  const urls = await Promise.all(remotesOf(repository.config).map((remote) => urlsOf(repository, remote)));
  const others = urls.flatMap((spellings) => projectOf(spellings) ?? []);
  return context.ui.during("Looking for open pull requests", () =>
    findOpenPullRequests(repository.git.cwd, project, others, name),
  );
}

/** Throws `open-pull-request` where deleting `name` would close one, unless `--force` allows that. */
export async function judgeDeletion(
  renaming: RenameContext,
  view: RemoteView,
  name: string,
  mayRetarget: MayRetarget,
  action: "rename" | "undo",
): Promise<Deletion> {
  const { force, retarget } = renaming.options;
  const keep =
    name === view.state.defaultBranch
      ? { why: "it is the default branch there" }
      : ruleAgainstDeleting(renaming, name);
  const project = projectOf(view.remote.urls);
  const movesAny = mayRetarget === "all" || mayRetarget.length > 0;
  if (keep || !project || (force && !movesAny)) return { keep, retargets: [] };

  const { from, into, doubt } = await lookUp(renaming, project, name);
  const retargets = into.map((pullRequest) => ({
    pullRequest,
    base: name,
    isApproved: mayRetarget === "all" || mayRetarget.includes(pullRequest.number),
  }));
  const unapproved = retargets.filter(({ isApproved }) => !isApproved).map(({ pullRequest }) => pullRequest);
  const willOffer = willAsk(renaming) && retarget !== false && !doubt;
  if (!force && (from.length > 0 || (unapproved.length > 0 && !willOffer)))
    throw wouldClose(view, name, { from, into: unapproved }, action);

  // With --retarget, even --force must not close a pull request that could not be listed.
  if (doubt && (!force || retarget)) {
    const why = `cannot tell whether it has an open pull request (${doubt})`;
    return { keep: { why, unless: "forced" }, retargets: [] };
  }
  return { retargets: retargets.filter(({ isApproved }) => isApproved || !force) };
}
