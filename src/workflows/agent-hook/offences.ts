import type { Action } from "../../agents/actions.js";
import { CURRENT_BRANCH, UNKNOWN } from "../../agents/shell.js";
import { judge } from "../check.js";
import type { Verdict } from "../results.js";
import { type Checkout, faultOf, isOnRemote, openCheckout, publishedNames } from "./checkout.js";

/** A bad name that a command would create, or publish for the first time. */
export interface Offence {
  checkout: Checkout;
  verdict: Verdict;
  /** The command that creates the name; absent when the name is only published. */
  creation?: Action & { kind: "create" };
  /** What is pushed under the name: a branch, or any revision. */
  source?: string;
  remote?: string;
}

/** A checkout as the command line's earlier commands will have left it. */
interface Progress {
  checkout: Checkout;
  current: string;
  created: Map<string, Offence["creation"]>;
}

const filledIn = (name: string, { current }: Progress): string =>
  name.replaceAll(CURRENT_BRANCH, () => current);
const isLocal = (name: string, { checkout, created }: Progress): boolean =>
  created.has(name) || checkout.branches.find(name) !== undefined;

async function afterCreating(action: Action & { kind: "create" }, progress: Progress): Promise<Offence[]> {
  const { checkout } = progress;
  const name = filledIn(action.name, progress);
  if (action.switches || (action.from && filledIn(action.from, progress) === progress.current))
    progress.current = name;
  // A local copy of somebody's published branch must have that branch's name.
  if (name.includes(UNKNOWN) || isLocal(name, progress) || isOnRemote(checkout, name)) return [];
  progress.created.set(name, action);
  const [verdict] = await judge(checkout.context, [name]);
  return verdict && !verdict.valid ? [{ checkout, verdict, creation: action }] : [];
}

async function afterPublishing(
  push: { source: string; destination?: string; remote?: string },
  progress: Progress,
): Promise<Offence[]> {
  const { checkout, created } = progress;
  const source = filledIn(push.source, progress);
  const destination = filledIn(push.destination ?? source, progress);
  const name = destination.replace(/^refs\/heads\//, "");
  // Unless the destination says otherwise, what is no branch is a tag.
  const isBranch = name !== destination || push.source === CURRENT_BRANCH || isLocal(source, progress);
  if (!isBranch || name.includes(UNKNOWN) || isOnRemote(checkout, name)) return [];
  const verdict = await faultOf(checkout, name);
  if (!verdict) return [];
  const published = await publishedNames(checkout, source);
  if (push.destination === undefined ? published.length > 0 : published.includes(name)) return [];
  const { remote } = push;
  return [
    {
      checkout,
      verdict,
      creation: created.get(name),
      source: source.includes(UNKNOWN) ? "HEAD" : source,
      remote,
    },
  ];
}

async function follow(action: Action, progress: Progress): Promise<Offence[]> {
  const { checkout } = progress;
  if (action.kind === "create") return afterCreating(action, progress);
  if (action.kind === "publish") return afterPublishing(action, progress);
  if (action.kind === "switch") {
    const name = filledIn(action.name, progress);
    if (isLocal(name, progress) || isOnRemote(checkout, name)) progress.current = name;
    else if (!action.mayBePath || name.includes(UNKNOWN)) progress.current = UNKNOWN;
    return [];
  }
  const offences: Offence[] = [];
  for (const { name, remote } of checkout.branches.all) {
    if (remote === undefined)
      offences.push(...(await afterPublishing({ source: name, destination: name }, progress)));
  }
  return offences;
}

/** Follows a command line's actions in order, so that `git branch -m feat/login && git push` is no offence. */
export async function offencesOf(actions: readonly Action[]): Promise<Offence[]> {
  const byWorktree = new Map<string, Progress>();
  const offences: Offence[] = [];
  for (const action of actions) {
    const checkout = await openCheckout(action.cwd);
    if (!checkout) continue;
    const { root } = checkout.repository;
    const progress = byWorktree.get(root) ?? {
      checkout,
      current: checkout.current ?? UNKNOWN,
      created: new Map(),
    };
    byWorktree.set(root, progress);
    offences.push(...(await follow(action, progress)));
  }
  return offences;
}
