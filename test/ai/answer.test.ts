import { expect, test } from "vitest";
import { readAnswer } from "../../src/ai/answer.js";

const TYPES = ["feature", "fix"];
const json = (title, type = "fix") => JSON.stringify({ type, title, reason: "Why." });

test.each([
  json("login-timeout"),
  json("Login timeout"),
  json("fix-login-timeout"),
  json("bugfix/login-timeout"),
  `Here you are:\n\`\`\`json\n${json("login-timeout")}\n\`\`\`\nAnything else?`,
  `<think>Perhaps ${json("draft")}</think>${json("login-timeout")}`,
  `{"result": ${json("login-timeout")}}`,
  `\x1b[?25l${json("login-timeout")}\x1b[?25h`,
])("finds the fields in %j", (text) => {
  expect(readAnswer(text, TYPES)).toEqual({ type: "fix", title: "login-timeout", reason: "Why." });
});

test("respells a type", () => {
  expect(readAnswer(json("login", "feat"), TYPES).type).toBe("feature");
});

test.each([
  ["", "empty"],
  ["fix/login", "no type and title"],
  [`<think>${json("draft")}`, "no type and title"],
  [json("login", "wizardry"), "a type that the convention does not have"],
  [json("I'm sorry, I cannot help"), "not a title"],
  [json("sorry-no-context"), "not a title"],
  [json("Unable to determine a name"), "not a title"],
  [json("a b c d e f g h i j"), "not a title"],
  [json("x; rm -rf $HOME"), "not a title"],
  ...["Need more context", "more information needed", "no changes provided", "What would you like to do"]
    .concat("unclear", "your-branch-name-here", "N/A", "wip", "fix")
    .map((title) => [json(title), "not a title"]),
  [json("🎉"), "not a title"],
])("refuses %j", (text, why) => {
  expect(() => readAnswer(text, TYPES)).toThrow(why);
});

test.each([
  "alice/login-timeout",
  "Alice/fix/login-timeout",
  "alice-fix-PROJ-7-login-timeout",
  "fix(auth): login timeout",
  "login-timeout-proj-7",
])("strips what the pattern adds from %s", (title) => {
  expect(readAnswer(json(title), TYPES, ["alice", "PROJ-7"]).title).toBe("login-timeout");
});

test.each(["apology-email", "bug-report-form", "context-menu", "more-info-button", "how-to-guide"])(
  "keeps the title %s",
  (title) => {
    expect(readAnswer(json(title), TYPES).title).toBe(title);
  },
);
