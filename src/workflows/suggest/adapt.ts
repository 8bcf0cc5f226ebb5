import type { Analysis, Study } from "../../analysis/analyze.js";
import { type Pattern, placeholdersOf, requires, uses } from "../../pattern/pattern.js";
import { runSteps } from "../../pattern/render.js";
import type { Values } from "../../pattern/variables.js";
import { slugify } from "../../pattern/words.js";
import { type Offers, valuesOf } from "../values.js";

interface Setting {
  pattern: Pattern;
  study: Study;
  given: Values;
  offers: Offers;
}

/** For a pattern with a scope: fills a required one, and keeps the titles from saying it again. */
function withScope(analysis: Analysis, { pattern, given, offers, study }: Setting): Analysis {
  if (!uses(pattern, "scope")) return analysis;
  const isNeeded = requires(pattern, "scope") && !valuesOf({ ...offers, presentName: {} }).scope;
  const scope = analysis.scope ?? (isNeeded ? study.mainFileTopic : null);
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

/** Where the pattern refuses an id that we only inferred, the first id that it accepts. */
function acceptedId({ id }: Analysis, { pattern, given, study }: Setting): string | null {
  const isAccepted = (text: string): boolean =>
    placeholdersOf(pattern, "id").every(({ steps }) => !runSteps(steps, text).problem);
  if (id === null || given.id !== undefined || isAccepted(id)) return id;
  return study.ids.find(isAccepted) ?? null;
}

/** The analysis knows nothing of the pattern. This makes its values suit it. */
export function adapted(analysis: Analysis, setting: Setting): Analysis {
  return { ...withScope(analysis, setting), id: acceptedId(analysis, setting) };
}
