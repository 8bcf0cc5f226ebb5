import * as v from "valibot";
import { kindOf, respellIn } from "../convention/kinds.js";
import { slugify } from "../pattern/words.js";
import { printableLine } from "../text/printable.js";
import { isNonAnswer } from "./non-answers.js";
import { quotable, redactor } from "./redact.js";

export interface Answer {
  type: string;
  title: string;
  reason: string;
}

const FIELDS = v.object({ type: v.string(), title: v.string(), reason: v.optional(v.string(), "") });
const MAX_TITLE = { words: 8, length: 64 };
const SEARCHED_LENGTH = 64 * 1024;

/** The last flat object with our fields: thinking, a code fence or prose may stand around it. */
function findFields(text: string): v.InferOutput<typeof FIELDS> | undefined {
  const answer = text.slice(-SEARCHED_LENGTH).replace(/^[^]*<\/think(?:ing)?>|<think(?:ing)?>[^]*$/g, "");
  const flatObject = /\{\s*(?="[a-z]+"\s*:)(?:[^{}"]|"(?:[^"\\]|\\.)*")*\}/g;
  for (const [object] of [...answer.matchAll(flatObject)].reverse()) {
    try {
      // A tool that wraps its output may break a line inside a string.
      return v.parse(FIELDS, JSON.parse(printableLine(object)));
    } catch {
      continue;
    }
  }
  return undefined;
}

/**
 * The title as a slug, without what the pattern adds by itself: `alice/feat/PROJ-1-login` gives `login`.
 * A type's word goes only before a slash or a colon, or when it is the chosen type: `bug-report-form` is a title.
 */
function withoutEchoes(title: string, type: string, otherValues: readonly string[]): string {
  const prefixes = [...title.matchAll(/(\w+)(?:\([^)]*\))?!?[/:]/g)].filter(([, word = ""]) =>
    kindOf(word.toLowerCase()),
  );
  const last = prefixes.at(-1);
  const others = otherValues.map(slugify).filter(Boolean);
  const anyOf = (slugs: string[]): string => `(?:${slugs.join("|")})`;
  // A slug holds no character that is special in a regular expression.
  return slugify(title.slice(last ? last.index + last[0].length : 0))
    .replace(new RegExp(`^(?:${anyOf([slugify(type), ...others])}(?:-|$))+`), "")
    .replace(new RegExp(`(?:-${anyOf(others)})+$`), "");
}

/**
 * The model's fields, judged whole, before any cut could hide a bad one. Throws the reason to fall back.
 * `otherValues` are the values that the name has beside the title, such as its owner.
 */
export function readAnswer(
  text: string,
  types: readonly string[],
  otherValues: readonly string[] = [],
): Answer {
  const fields = findFields(text);
  if (!fields) throw new Error(text.trim() ? "its answer held no type and title" : "its answer was empty");
  const type = respellIn(fields.type.trim(), types);
  if (!type) throw new Error("it chose a type that the convention does not have");

  const written = fields.title.trim().slice(0, 500);
  const title = withoutEchoes(written, type, otherValues);
  const isProse = /[!?;`$\n]|\.\s|\.$/.test(written) || title.split("-").length > MAX_TITLE.words;
  if (
    !title ||
    isProse ||
    title.length > MAX_TITLE.length ||
    isNonAnswer(title) ||
    redactor()(written) !== written
  ) {
    throw new Error("its title was not a title");
  }
  return { type, title, reason: quotable(fields.reason) };
}
