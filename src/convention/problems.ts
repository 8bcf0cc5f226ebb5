import { outlineOf } from "../pattern/outline.js";
import { requires, uses } from "../pattern/pattern.js";
import { hazardOf } from "../pattern/validate.js";
import { quoted } from "../text/printable.js";
import type { Convention } from "./convention.js";
import { examplesOf } from "./examples.js";
import { readName } from "./read-name.js";
import { hasShape, isTooLong } from "./rule.js";

const withoutKey = (name: string): string => name.replace(/[A-Z][A-Z0-9]+-\d+/, "id");

/** Each is a problem when the name has more of it than a name that passes. */
const TRAITS: [shape: (name: string) => RegExpMatchArray | null, problem: string][] = [
  [(name) => /[A-Z]/.exec(withoutKey(name)), "has upper-case letters"],
  [(name) => /[A-Z][A-Z0-9]+-\d+/.exec(name), "has a ticket id in upper case, or where none may stand"],
  [(name) => /_/.exec(name), "has underscores"],
  [(name) => /\./.exec(name), "has a dot where none may stand"],
  [(name) => /[^\w./\s-]/.exec(name), "has characters other than a-z, digits and hyphens"],
  [(name) => /[-._]{2}|[-._](\/|$)|\/[-._]/.exec(name), "has a doubled or dangling separator"],
  [(name) => name.match(/\/(?=.*\/)/g), "has too many slashes"],
];

function typeProblem(name: string, { pattern, acceptedTypes }: Convention): string | undefined {
  if (!uses(pattern, "type")) return undefined;
  const folders = name.toLowerCase().split("/").slice(0, -1);
  const isTypeFolder = /\{type[^}]*\}\//.test(pattern.source);
  const words = isTypeFolder ? folders : name.toLowerCase().split(/[/_-]/);
  if (acceptedTypes.some((type) => words.includes(type.toLowerCase()))) return undefined;
  const inPlace = isTypeFolder && folders.at(uses(pattern, "owner") ? -1 : 0);
  return inPlace ? `has ${quoted(inPlace)} where a known type should be` : "has no type prefix";
}

function shapeProblems(name: string, convention: Convention, fix: string | null): string[] {
  const { pattern, config } = convention;
  const passing = fix === null ? examplesOf(convention) : [fix];
  const traits = TRAITS.filter(
    ([shape]) =>
      passing.length > 0 &&
      passing.every((other) => (shape(name)?.length ?? 0) > (shape(other)?.length ?? 0)),
  );
  const lostDigits = /\d/.test(withoutKey(name)) && fix !== null && !/\d/.test(fix);
  const forbidsDigits = lostDigits && !hasShape(`${fix}-1`, convention);
  const problems = [
    config.regex === undefined ? typeProblem(name, convention) : "does not match the team's regex",
    requires(pattern, "id") && !readName(name, convention).id && "has no ticket id",
    ...traits.map(([, problem]) => problem),
    forbidsDigits && "has digits",
  ].filter((problem) => typeof problem === "string");
  return problems.length > 0 ? problems : [`does not follow the pattern ${outlineOf(pattern)}`];
}

/** The rules that a failing name breaks, each as the end of a sentence that starts with the name. */
export function problemsOf(name: string, convention: Convention, fix: string | null): string[] {
  const hazard = hazardOf(name);
  if (hazard) return [hazard];
  return [
    ...(hasShape(name, convention) ? [] : shapeProblems(name, convention, fix)),
    ...(isTooLong(name, convention) ? [`is longer than ${convention.config.maxLength} characters`] : []),
  ];
}
