import { CLICKUP_ID, mayBeLowerCaseId } from "../tickets/shapes.js";
import { withinDeadline } from "./deadline.js";
import type { Pattern, Placeholder, Step } from "./pattern.js";
import { runSteps } from "./render.js";
import { sanitize, sanitizeFragment } from "./sanitize.js";
import { isDateVariable, SAMPLE_VALUES, valueOf, type Values } from "./variables.js";

/** 83, #83, 86c0xyz, 1.2, PROJ-123, PROJ_1, T42, abc123, NOID, NO-TICKET; but not oauth2, v2 or add-2. */
const ID = new RegExp(
  `^(#?\\d[A-Za-z0-9.]*|[A-Z][A-Z0-9_]*[-_]\\d+|${CLICKUP_ID}|[A-Z]+\\d{2,}|[a-z]+\\d{3,}|(?!WIP)(NO-)?[A-Z]{2,})$`,
);

/** What a variable can hold, where the pattern has no `match` of its own for it. */
const SHAPES = new Map<string, { test: (value: string) => boolean }>([
  ["id", { test: (value) => ID.test(value) || mayBeLowerCaseId(value) }],
  ["owner", /^[^/]+$/],
  ["scope", /^[^/]+(\/[^/]+)*$/],
  ["shortSha", /^[0-9a-f]{4,}$/],
]);
const MAX_GUESSES = 16;

/** Inputs that may have given `text`, the most thoroughly undone first. */
function guessesFor(text: string, steps: readonly Step[]): string[] {
  return steps.reduceRight(
    (guesses, { transform, args }) => {
      const undone = guesses.flatMap((guess) => transform.undo?.(guess, ...args) ?? []);
      return [...new Set([...undone, ...guesses])].slice(0, MAX_GUESSES);
    },
    [text],
  );
}

/** A value that renders as `text`, if the placeholder can give that text at all. */
function valueGiving(text: string, placeholder: Placeholder, types: readonly string[]): string | undefined {
  const { variable, required, lead, trail } = placeholder;
  const opaque = placeholder.steps.findLastIndex(({ transform }) => transform.opaque);
  const steps = placeholder.steps.slice(opaque + 1);
  const output = (value: string, through = steps): string | undefined => {
    const result = runSteps(through, value);
    return result.problem ? undefined : result.text && sanitizeFragment(lead + result.text + trail);
  };

  if (!required && output("", placeholder.steps) === text) return "";
  if (text === "") return undefined;
  if (variable === "type") return types.find((type) => output(type, placeholder.steps) === text);
  if (isDateVariable(variable)) {
    const skeleton = (date = ""): string => date.replace(/\d/g, "0");
    const sample = output(valueOf(SAMPLE_VALUES, variable), placeholder.steps);
    return skeleton(sample) === skeleton(text) ? text : undefined;
  }
  if (!text.startsWith(lead) || !text.endsWith(trail)) return undefined;
  const free = opaque >= 0 || steps.some(({ name }) => name === "match");
  const shape = free ? undefined : SHAPES.get(variable);
  return guessesFor(text.slice(lead.length, text.length - trail.length), steps).find(
    (guess) => guess !== "" && shape?.test(guess) !== false && output(guess) === text,
  );
}

/** The literal as it stands in a sanitized name. */
function literalAt({ parts }: Pattern, index: number, literal: string): string {
  const [start, end] = [index === 0 ? "" : "x", index === parts.length - 1 ? "" : "x"];
  const clean = sanitize(start + literal + end);
  return clean.slice(start.length, clean.length - end.length);
}

/**
 * The rule derived from a pattern: a name fits when some values would render as that name.
 * Returns those values. Each part is tried once at each position, so no name makes it backtrack for long.
 */
export function matchPattern(
  pattern: Pattern,
  name: string,
  types: readonly string[],
  longTitle = false,
): Values | undefined {
  const known = new Map<string, Values | undefined>();
  const from = (index: number, start: number): Values | undefined => {
    const part = pattern.parts[index];
    if (part === undefined) return start === name.length ? {} : undefined;
    const key = `${index} ${start}`;
    if (!known.has(key)) {
      known.set(
        key,
        typeof part === "string" ? literal(part, index, start) : placeholder(part, index, start),
      );
    }
    return known.get(key);
  };
  const literal = (part: string, index: number, start: number): Values | undefined => {
    const text = literalAt(pattern, index, part);
    return name.startsWith(text, start) ? from(index + 1, start + text.length) : undefined;
  };
  const placeholder = (part: Placeholder, index: number, start: number): Values | undefined => {
    // Unless asked otherwise, the title takes as little as it can, and the others as much, so that an optional id is found.
    const ends = Array.from({ length: name.length - start + 1 }, (_, length) => start + length);
    for (const end of part.variable === "title" && !longTitle ? ends : ends.reverse()) {
      const rest = from(index + 1, end);
      const value = rest && valueGiving(name.slice(start, end), part, types);
      if (value !== undefined) return { ...rest, [part.variable]: value };
    }
    return undefined;
  };
  return withinDeadline(`the pattern ${pattern.source}`, () => from(0, 0));
}
