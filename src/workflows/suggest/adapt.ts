import type { Analysis } from "../../analysis/analyze.js";
import type { FileChange } from "../../analysis/changes.js";
import { findTicketId } from "../../tickets/ids.js";
import { placeholdersOf, requires, uses } from "../../pattern/pattern.js";
import { runSteps } from "../../pattern/render.js";
import { slugify } from "../../pattern/words.js";
import { largestFirst } from "./describe.js";
import type { Naming } from "./naming.js";

/** Where no module holds the change: the largest file's name or, for an `index`, its folder. */
function nameOfMainFile(files: readonly FileChange[]): string | null {
  const parts = largestFirst(files)[0]?.path.split("/") ?? [];
  const names = parts.map((part) => slugify(part.replace(/(?<=.)\..*/, ""))).filter(Boolean);
  return names.findLast((name) => !/^(index|main|mod|init)$/.test(name)) ?? names.at(-1) ?? null;
}

/** For a pattern with a scope: fills a required one, and keeps the titles from saying it again. */
function withScope(analysis: Analysis, { pattern, given, fallback, changes }: Naming): Analysis {
  if (!uses(pattern, "scope")) return analysis;
  const isNeeded = requires(pattern, "scope") && !fallback.scope;
  const scope = analysis.scope ?? (isNeeded ? nameOfMainFile(changes.files) : null);
  // Only where it qualifies the next word: `remove-cli-from-docs` needs it.
  const repeated = `(?<=^|-)(?:${slugify(given.scope ?? scope ?? "")}-)+(?!(?:and|for|from|into|with|when)-)(?=[a-z]{3})`;
  const trimmed = (title: string): string => title.replace(new RegExp(repeated), "");
  return {
    ...analysis,
    scope,
    title: trimmed(analysis.title),
    alternatives: analysis.alternatives.map(({ type, title }) => ({ type, title: trimmed(title) })),
  };
}

/** An id that was only inferred, and that the pattern refuses, gives way to the first that it takes. */
function acceptedId({ id }: Analysis, { pattern, given, changes }: Naming): string | null {
  const isAccepted = (text: string | null): boolean =>
    text !== null && placeholdersOf(pattern, "id").every(({ steps }) => !runSteps(steps, text).problem);
  if (id === null || given.id !== undefined || isAccepted(id)) return id;
  return changes.commits.map(findTicketId).find(isAccepted) ?? null;
}

/** The analysis knows nothing of the pattern. This makes its values suit it. */
export function adapted(analysis: Analysis, naming: Naming): Analysis {
  return { ...withScope(analysis, naming), id: acceptedId(analysis, naming) };
}
