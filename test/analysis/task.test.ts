import { expect, it } from "vitest";
import { study } from "../../src/analysis/analyze.js";
import { changesOfTask } from "../../src/analysis/task.js";
import { nameOf, network } from "./support.js";

const PLAN = `Implement the following plan:

# Plan: Rate limiting for the login endpoint

## Context
Attackers can try passwords without any limit.

## Steps
1. Add a token bucket
\`\`\`ts
const bucket = new Bucket();
\`\`\``;

it.each([
  ["Fix guest email SHOP-77", /^fix\/guest-email$/],
  ["hey, could you please add a dark mode to the settings page? thanks!", /^feat\/.*dark-mode/],
  ["why is the build so slow?", /^(perf|build)\/.*slow/],
  ["The app crashes when I upload an empty file", /^fix\/.*(crash|empty)/],
  [PLAN, /^feat\/.*rate-limit/],
  [
    "Generate a short branch name. Output only the name.\n\nUser Input:\nAdd CSV export",
    /^feat\/csv-export$/,
  ],
  ["Добавить экспорт отчётов", /^feat\/.*eksport/],
])("names %j", (task, name) => expect(nameOf(changesOfTask(task))).toMatch(name));

it.each([
  "",
  "continue",
  "yes, go ahead",
  "https://example.com/some/page",
  "Implement the following plan:",
  "thanks, that looks great",
  "PROJ-123",
  "🙂",
])("%j names no work", (task) => expect(study(changesOfTask(task), { network }).namesWork).toBe(false));

it.each(["fix typo", "update the readme", "dark mode", "bump lodash"])("%j names work", (task) =>
  expect(study(changesOfTask(task), { network }).namesWork).toBe(true),
);
