import * as v from "valibot";
import type { Config } from "../convention/convention.js";
import { NewBranchError } from "../errors.js";
import { didYouMean, nearest } from "../text/nearest.js";
import { quoted } from "../text/printable.js";
import { type Key, KEY_NAMES, KEYS, numberFrom, PERSONAL_KEYS, TYPE_KEYS, variableFor } from "./keys.js";

export type Path = (string | number)[];

/** A config as found, before it is validated. */
export interface RawConfig {
  source: string;
  data: unknown;
  /** Says where a value stands: the file and line, the git key or the variable. */
  locate: (path: Path) => string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function invalid({ locate }: RawConfig, path: Path, problem: string, hint: string): NewBranchError {
  return new NewBranchError("invalid-config", `${locate(path)}: ${problem}.`, hint);
}

function verifyTypeKeys(raw: RawConfig, types: unknown): void {
  (Array.isArray(types) ? types : []).forEach((entry: unknown, index) => {
    for (const key of Object.keys(isRecord(entry) ? entry : {})) {
      const meant = TYPE_KEYS.includes(key) ? undefined : nearest(key, TYPE_KEYS);
      if (!meant) continue;
      const hint = `Did you mean ${meant}? A type has ${TYPE_KEYS.join(", ")}.`;
      throw invalid(raw, ["types", index, key], `unknown key ${quoted(key)}`, hint);
    }
  });
}

/** Generators and templates write `null` for a key that has no value. Values lie at most two levels down. */
function withoutNulls(value: unknown, depth = 2): unknown {
  if (depth < 0) return value;
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, depth - 1));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== null);
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutNulls(inner, depth - 1)]));
}

function validValue(raw: RawConfig, key: keyof Config, value: unknown): unknown {
  if (key === "types") verifyTypeKeys(raw, value);
  const { schema, description, fromText }: Key<unknown> = KEYS[key];
  const result = v.safeParse(
    schema,
    typeof value === "string" && fromText === numberFrom ? numberFrom(value) : value,
  );
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = [key, ...(issue.path ?? []).map((item) => item.key as string | number)];
  const options = "options" in schema ? (schema.options as string[]) : [];
  const guess = typeof value === "string" ? didYouMean(value, options) : "";
  const problem = issue.input === undefined ? "is missing" : issue.message;
  throw invalid(
    raw,
    path,
    `${path.join(".")} ${problem}`,
    `${guess}Correct or remove it. ${key}: ${description}`,
  );
}

/** A likely misspelling is an error. Any other key is ignored with a warning, as a later version may know it. */
function judgeUnknownKey(raw: RawConfig, key: string, warn: (warning: string) => void): void {
  if ((PERSONAL_KEYS as readonly string[]).includes(key)) {
    const remedy = `Use \`git config new-branch.${key}\` or ${variableFor(key)}.`;
    warn(`${raw.locate([key])}: ${key} is a personal setting, so it is ignored here. ${remedy}`);
    return;
  }
  const meant = nearest(key, [...KEY_NAMES, ...PERSONAL_KEYS]);
  const keys = `The keys are ${KEY_NAMES.join(", ")}.`;
  if (meant) throw invalid(raw, [key], `unknown key ${quoted(key)}`, `Did you mean ${meant}? ${keys}`);
  warn(
    `${raw.locate([key])}: ignoring the unknown key ${quoted(key)}. ${didYouMean(key, KEY_NAMES) || keys}`.trim(),
  );
}

export function validateConfig(raw: RawConfig, warn: (warning: string) => void): Config {
  if (raw.data === undefined) return {};
  if (!isRecord(raw.data)) {
    throw invalid(
      raw,
      [],
      "the config must be a JSON object",
      'Write it like {"pattern": "{type}/{title}"}.',
    );
  }
  const config: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(withoutNulls(raw.data) as object)) {
    const known = KEY_NAMES.find((name) => name === key);
    if (known) config[known] = validValue(raw, known, value);
    else if (!/^(\$|\/\/)/.test(key)) judgeUnknownKey(raw, key, warn);
  }
  const { types, defaultType, patterns } = config as Config;
  if (patterns && Object.keys(patterns).length === 0) delete config.patterns;
  const values = types?.map(({ value }) => value);
  if (values && defaultType !== undefined && !values.includes(defaultType)) {
    const hint = `${didYouMean(defaultType, values)}The types are ${values.join(", ")}.`;
    throw invalid(raw, ["defaultType"], `defaultType ${quoted(defaultType)} is not one of types`, hint);
  }
  return config;
}
