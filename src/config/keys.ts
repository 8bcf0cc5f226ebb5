import * as v from "valibot";
import type { Config, TypeEntry } from "../convention/convention.js";
import { PRESET_NAMES } from "../convention/presets.js";
import { MAX_PATTERN_LENGTH } from "../pattern/parse.js";

export interface Key<Value> {
  description: string;
  schema: v.GenericSchema<unknown, Value>;
  /** Reads the value from git config or a variable, which hold only text. */
  fromText?: (text: string) => unknown;
}

function compiles(regex: string): boolean {
  try {
    return Boolean(new RegExp(regex));
  } catch {
    return false;
  }
}

const text = v.pipe(
  v.string("must be text"),
  v.regex(/\S/, "must not be empty"),
  v.maxLength(MAX_PATTERN_LENGTH, `must be at most ${MAX_PATTERN_LENGTH} characters long`),
);
const globs = v.array(text, 'must be a list of globs, such as ["release/*"]');
const length = v.pipe(
  v.number("must be a whole number"),
  v.integer("must be a whole number"),
  v.minValue(1, "must be at least 1"),
);
const typeEntry = v.object(
  {
    value: v.pipe(
      v.string("must be text"),
      v.regex(/^[^\s~^:?*[\]\\"<>|]{1,100}$/, "must be a word that can stand in a branch name"),
    ),
    label: v.optional(text),
    paths: v.optional(globs),
  },
  'must look like {"value": "feat", "label": "Feature"}',
);

export const TYPE_KEYS = Object.keys(typeEntry.entries);

/** Splits at commas, but not at those inside a glob's braces. */
export function listFrom(list: string): string[] {
  return list
    .split(/,(?![^{}]*\})/)
    .map((item) => item.trim())
    .filter(Boolean);
}

function typeFrom(item: string): TypeEntry {
  const [value = "", ...label] = item.split(":");
  return { value: value.trim(), label: label.join(":").trim() || value.trim() };
}

export const numberFrom = (digits: string): unknown => (/^\s*\d+\s*$/.test(digits) ? Number(digits) : digits);

export const KEYS: { [Name in keyof Config]-?: Key<NonNullable<Config[Name]>> } = {
  preset: {
    description: "A ready-made convention. The other keys override it.",
    schema: v.picklist(PRESET_NAMES, `must be one of ${PRESET_NAMES.join(", ")}`),
  },
  pattern: { description: "How a name is built, such as {type}/{title:slugify}.", schema: text },
  patterns: {
    description: "Named patterns, for --use. A name that fits any of them passes check.",
    schema: v.record(v.string(), text, 'must look like {"release": "release/{title}"}'),
  },
  types: {
    description: "The types of branch. paths are globs that mark a change as that type.",
    schema: v.pipe(v.array(typeEntry, "must be a list"), v.minLength(1, "must not be empty")),
    fromText: (list) => listFrom(list).map(typeFrom),
  },
  defaultType: { description: "The type when none is given. One of types.", schema: text },
  regex: {
    description: "A rule for check that replaces the one derived from the patterns.",
    schema: v.pipe(text, v.check(compiles, "must be a valid JavaScript regular expression")),
  },
  exempt: { description: "Globs of names that are never checked.", schema: globs, fromText: listFrom },
  base: { description: "The branch to compare with.", schema: text },
  protected: {
    description: "Globs of branches that are never renamed without --force.",
    schema: globs,
    fromText: listFrom,
  },
  titleMaxLength: { description: "The budget for a suggested title.", schema: length, fromText: numberFrom },
  maxLength: { description: "The most characters in a name.", schema: length, fromText: numberFrom },
};

export const KEY_NAMES = Object.keys(KEYS) as (keyof Config)[];

/** Settings that can run code or send data, so no file in the repository may hold them. */
export const PERSONAL_KEYS = [
  "ai",
  "aiProvider",
  "aiModel",
  "aiCommand",
  "aiDiff",
  "plugins",
  "owner",
  "jiraUrl",
] as const;

/** `titleMaxLength` is `NEW_BRANCH_TITLE_MAX_LENGTH`. */
export function variableFor(key: string): string {
  return `NEW_BRANCH_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

/** An empty variable counts as unset. */
export function fromEnvironment(key: string): string | undefined {
  return process.env[variableFor(key)] || undefined;
}
