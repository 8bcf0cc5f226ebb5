import { CLICKUP_ID } from "../tickets/shapes.js";
import { ALL_KINDS } from "./kinds.js";

export interface Preset {
  summary: string;
  pattern: string;
  /** Used in place of `pattern` for an issue number with no title of its own. */
  issuePattern?: string;
  /** Offered and suggested. */
  types: readonly string[];
  /** Valid too, but never offered. */
  alsoAccepted: readonly string[];
  /** The rule, as a regex, given the types as an alternation. */
  grammar: (types: string) => string;
  /** The grammar is the whole rule: trunks and bots get no pass of their own. */
  exemptsNothing?: boolean;
}

const WORD = "[a-z0-9]+(?:\\.[0-9][a-z0-9]*)*";
const TICKET = `(?:[A-Z][A-Z0-9_]*-[0-9]+|[A-Z]{2,}[0-9]+|${CLICKUP_ID})`;
const GITHUB_USER = "[A-Za-z0-9](?:-?[A-Za-z0-9]){0,38}";
const LETTERS = "[a-z]+(?:-[a-z]+)*";

export const PRESETS = {
  default: {
    summary: "type/description, with an optional ticket id",
    pattern: "{type}/{id:after:-}{title:slugify}",
    types: ALL_KINDS,
    alsoAccepted: ["feature", "bugfix", "hotfix", "release"],
    grammar: (types) => `^(?:${types})/(?:${WORD}-)*(?:${WORD}|${TICKET}(?:-${WORD})*)$`,
  },
  "conventional-branch": {
    summary: "Conventional Branch 1.1.0",
    pattern: "{type}/{id:slugify;after:-}{title:slugify}",
    types: ["feat", "fix", "chore"],
    alsoAccepted: ["feature", "bugfix", "hotfix", "release", "ai", "claude", "codex", "copilot", "cursor"],
    grammar: (types) => `^(?:main|master|develop|(?:${types})/[a-z0-9]+(?:[-.][a-z0-9]+)*)$`,
    exemptsNothing: true,
  },
  "owner-scope": {
    summary: "[user/]type/[scope/]description, or [user/]issue-83",
    pattern: "{owner:after:/}{type}/{scope:after:/}{title:slugify}",
    issuePattern: "{owner:after:/}issue-{id}",
    types: ["feat", "fix", "docs", "chore", "test", "refactor", "style", "perf"],
    alsoAccepted: [],
    grammar: (types) => `^(?:${GITHUB_USER}/)?(?:issue-[1-9][0-9]*|(?:${types})(?:/${LETTERS})+)$`,
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
