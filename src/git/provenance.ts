import type { ReflogEntry } from "./reflog.js";

/** What a branch's reflog says of where its commits came from. */
export interface Provenance {
  /** The commit at which it was created, and what that was called: a branch, a tag, or nothing known. */
  start?: { sha: string; name?: string };
  /** The commits that it was later rebased onto or reset to. */
  movedOnto: Set<string>;
  /** The commits that were made on it. */
  made: Set<string>;
  formerNames: string[];
}

const MADE =
  /^(?:commit|cherry-pick(?!: fast-forward)|revert|am:|rewritten during rebase)|^(?:merge|pull).*: Merge made by /;
const REBASED = /^(?:rebase|pull).*finish.* onto ([0-9a-f]+)$/;
const CREATED = /^branch: (?:Created from|Reset to) (.+)/;
export const RESET = /^(?:reset: moving|branch: Reset) to /;
const COPIED = /^Branch: copied refs\/heads\/(\S+) to /;
const RENAMED = /^Branch: renamed refs\/heads\/(\S+) to /;
const SWITCHED = /^checkout: moving from (\S+) to (\S+)$/;

function provenanceFrom(start: Provenance["start"], entries: ReflogEntry[]): Provenance {
  const provenance: Provenance = { start, movedOnto: new Set(), made: new Set(), formerNames: [] };
  for (const { sha, message } of entries) {
    const onto = REBASED.exec(message)?.[1];
    if (onto === undefined ? MADE.test(message) : onto !== sha) provenance.made.add(sha);
    else if (RESET.test(message)) provenance.movedOnto.add(sha);
    if (onto !== undefined) provenance.movedOnto.add(onto);
    provenance.formerNames.push(...(RENAMED.exec(message)?.slice(1) ?? []));
  }
  return provenance;
}

/** `git switch -c` records only "Created from HEAD"; the reflog of `head` tells which branch that was. */
export function provenanceOf(name: string, reflog: ReflogEntry[], head: ReflogEntry[] = []): Provenance {
  // What precedes a copy happened to another branch.
  const entries = reflog.slice(
    Math.max(
      0,
      reflog.findLastIndex(({ message }) => COPIED.test(message)),
    ),
  );
  const { sha = "", message = "" } = entries[0] ?? {};
  const from = (CREATED.exec(message) ?? COPIED.exec(message))?.[1];
  const provenance = provenanceFrom(from === undefined ? undefined : { sha, name: from }, entries);
  if (from !== "HEAD") return provenance;

  const firstName = provenance.formerNames[0] ?? name;
  const switched = head.find((entry) => entry.sha === sha && entry.message.endsWith(` to ${firstName}`));
  return { ...provenance, start: { sha, name: SWITCHED.exec(switched?.message ?? "")?.[1] } };
}

/** A detached HEAD starts at its last checkout, or where its worktree was added. */
export function detachedProvenance(head: ReflogEntry[]): Provenance {
  const entries = head.slice(
    Math.max(
      0,
      head.findLastIndex(({ message }) => SWITCHED.test(message)),
    ),
  );
  const [first] = entries;
  const [, from, to] = SWITCHED.exec(first?.message ?? "") ?? [];
  return provenanceFrom(first && { sha: first.sha, name: to === "HEAD" ? from : to }, entries);
}
