import { nameTaken, obstacleTo } from "../../convention/unique.js";
import { NewBranchError } from "../../errors.js";
import { findCommit, isAncestor, refOf } from "../../git/branches.js";
import { isFetched } from "../../git/publication.js";
import { fetchArguments, type Remote, type RemoteState, type Update } from "../../git/remote.js";
import { complaintOf } from "../../git/run.js";
import { quoted } from "../../text/printable.js";
import { shellCommand } from "../../text/shell.js";
import { type Keeping, reasonToKeep, type RenameContext } from "./guards.js";
import { type Rename, temporaryName } from "../../git/rename-record.js";
import { followRemoteSteps } from "./local-steps.js";
import type { RemoteEffect, Step } from "./plan.js";

export interface MoveRequest {
  remote: Remote;
  state: RemoteState;
  /** The names that are this branch's on the remote, whether or not they still exist, the one to move first. */
  own: string[];
  to: string;
}

export interface Move extends RemoteEffect {
  /** The name that is moved; absent when an earlier run has moved it. */
  from?: string;
  sha: string;
  kept: boolean;
  /** Before the local rename, and after it. */
  pushes: Step[];
  followUps: Step[];
}

/**
 * The names that an interrupted run has made this branch's. Its target counts only if the push evidently
 * went through, since somebody else may have taken that name in the meantime.
 */
export function claimedBy({ remote, unfinished }: Rename, { heads }: RemoteState): string[] {
  if (!remote) return [];
  const [source, target] = unfinished === "undo" ? [remote.to, remote.from] : [remote.from, remote.to];
  const temporary = [temporaryName(source, target) ?? []].flat();
  const sourceIsGone = ![source, ...temporary].some((name) => heads.has(name));
  const arrived = sourceIsGone || heads.get(target) === remote.sha || (unfinished === "undo" && remote.kept);
  return [source, ...temporary, ...(arrived ? [target] : [])];
}

/** Objects only: no ref moves, so a dry run may do this too. */
export async function fetchTips(
  { target }: RenameContext,
  { remote, state }: Omit<MoveRequest, "own" | "to">,
  names: string[],
): Promise<void> {
  const { git } = target.repository;
  const found = await Promise.all(names.map((name) => findCommit(git, state.heads.get(name) ?? "")));
  const missing = names.filter((_, index) => !found[index]);
  const result =
    missing.length > 0 ? await git.attempt(fetchArguments(remote, missing), { network: true }) : undefined;
  if (!result || result.code === 0) return;
  const message = `Cannot fetch ${missing.join(", ")} from ${remote.name}: ${complaintOf(result)}`;
  throw new NewBranchError("remote-rejected", message, "Check the connection, then run the command again.");
}

/** When both names exist, the tip that holds every commit of the two. */
async function tipOfBoth(
  scene: RenameContext,
  { remote, to }: MoveRequest,
  from: string,
  tips: [string, string],
): Promise<string> {
  const { git } = scene.target.repository;
  if (await isAncestor(git, tips[0], tips[1])) return tips[1];
  if (await isAncestor(git, tips[1], tips[0])) return tips[0];
  throw new NewBranchError(
    "remote-rejected",
    `${quoted(from)} and ${quoted(to)} on ${remote.name} each have commits that the other lacks.`,
    "Fetch, merge them and push, then run the command again.",
  );
}

function pushesFor({ remote, state, to }: MoveRequest, from: string, sha: string, keeping?: Keeping): Step[] {
  const tipOf = (name: string): string => state.heads.get(name) ?? "";
  const set = (name: string): Update => ({ name, expected: tipOf(name), sha });
  const remove = (name: string, expected = tipOf(name)): Update => ({ name, expected, sha: "" });
  const temporary = temporaryName(from, to);
  if (temporary === undefined) {
    // An unchanged target is pushed all the same: its lease guards the deletion.
    const updates = keeping ? (tipOf(to) === sha ? [] : [set(to)]) : [set(to), remove(from)];
    return updates.length > 0 ? [{ remote, updates }] : [];
  }
  if (keeping) {
    const message = `${quoted(from)} and ${quoted(to)} cannot both exist on ${remote.name}, and the first must stay: ${keeping.why}.`;
    throw new NewBranchError(
      "name-taken",
      message,
      `Choose another name${keeping.forever ? "" : ", or add --force"}.`,
    );
  }
  return [
    { remote, updates: [set(temporary), remove(from)] },
    { remote, updates: [set(to), remove(temporary, sha)] },
  ];
}

/** A push updates the remote-tracking branches itself. These steps cover a push that is past, or a refspec that changes. */
function trackingRefSteps(
  { target }: RenameContext,
  { remote, to }: MoveRequest,
  gone: string[],
  sha: string,
  pushed?: string,
): Step[] {
  const { branches, repository } = target;
  const follow = followRemoteSteps(target, remote.name, gone, to);
  const refspecMoves = follow.some(
    (step) => "args" in step && step.args.includes(`remote.${remote.name}.fetch`),
  );
  const stale = gone.filter((name) => name !== pushed && branches.find(name, remote.name));
  const isBehind =
    pushed === undefined &&
    isFetched(repository.config, remote.name, to) &&
    branches.find(to, remote.name)?.sha !== sha;
  return [
    ...stale.map((name) => ({ args: ["update-ref", "-d", refOf(name, remote.name)] })),
    ...(refspecMoves || isBehind ? [{ args: ["update-ref", refOf(to, remote.name), sha] }] : []),
    ...follow,
  ];
}

/** Plans the move of the remote's own tip to `to`, from whatever state it is in. Undefined when it has no such branch. */
export async function planMove(scene: RenameContext, request: MoveRequest): Promise<Move | undefined> {
  const { remote, state, own, to } = request;
  const { heads } = state;
  const from = own.find((name) => name !== to && heads.has(name));
  if (from === undefined && !(own.includes(to) && heads.has(to))) return undefined;

  const others = [...heads.keys()].filter((name) => name !== from && !(name === to && own.includes(to)));
  for (const name of from === undefined ? [] : [to, temporaryName(from, to) ?? to]) {
    const obstacle = obstacleTo(
      name,
      others.map((other) => ({ name: other, remote: remote.name })),
    );
    if (obstacle) throw nameTaken(name, obstacle);
  }
  const keeping = from === undefined ? undefined : await reasonToKeep(scene, remote, state, from);
  const present = [from ?? to, to].filter((name) => heads.has(name));
  await fetchTips(scene, request, [...new Set(present)]);
  const [fromTip = "", toTip = fromTip] = present.map((name) => heads.get(name));
  const sha =
    keeping && heads.has(to) ? toTip : await tipOfBoth(scene, request, from ?? to, [fromTip, toTip]);

  const pushes = from === undefined ? [] : pushesFor(request, from, sha, keeping);
  const gone = own.filter((name) => name !== to && (name === from ? !keeping : !heads.has(name)));
  const { git } = scene.target.repository;
  const warnings = (await isAncestor(git, sha, scene.target.branch.sha))
    ? []
    : [
        `${remote.name}/${to} has commits that your branch lacks. They are safe there; \`git pull\` brings them in.`,
      ];
  if (keeping) warnings.push(`${from} stays on ${remote.name}: ${keeping.why}.`);
  const deletion =
    keeping && !keeping.forever ? [shellCommand(["git", "push", remote.name, "--delete", from ?? ""])] : [];
  return {
    from,
    sha,
    kept: keeping !== undefined,
    pushes,
    followUps: trackingRefSteps(scene, request, gone, sha, pushes.length > 0 ? from : undefined),
    outcome: { status: keeping ? "kept" : "renamed", commands: deletion },
    details:
      from === undefined
        ? []
        : [`On ${remote.name}: ${keeping ? `publish ${to} and keep ${from}` : `${from} → ${to}`}.`],
    warnings,
  };
}
