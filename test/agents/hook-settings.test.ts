import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { AGENTS, hookCommand } from "../../src/agents/agents.js";
import { withOurHooks, withoutOurHooks } from "../../src/agents/hook-settings.js";

const { claude } = AGENTS;
const COMMAND = hookCommand(claude, false);
const install = (text, command = COMMAND) => withOurHooks(text, "settings.json", claude, command);
const uninstall = (text) => withoutOurHooks(text, "settings.json", claude);
const THEIRS = { type: "command", command: "git-new-branch hook agent | tee log" };
const SETTINGS = { model: "opus", hooks: { PreToolUse: [{ matcher: "Bash", hooks: [THEIRS] }], Stop: [] } };

test.each([
  "",
  JSON.stringify(SETTINGS),
  `${JSON.stringify(SETTINGS, null, 4)}\n`,
  JSON.stringify(SETTINGS, null, "\t").replaceAll("\n", "\r\n"),
  '{\n  // Mine\n  "allow": ["a",   "b"], "url": "https://example.com" // why, though\n}\n',
  '{\n  "hooks": {\n    "SessionStart": [ /* first, */ { "hooks": [] }, ],\n  },\n}',
  "{\n  // Nothing yet\n}\n",
])("installing in %j keeps the rest, is idempotent, and is undone byte for byte", (original) => {
  const installed = install(original);
  const errors = [];
  const { hooks } = parse(installed, errors, { allowTrailingComma: true });
  expect([hooks.SessionStart, hooks.PreToolUse].map((groups) => groups.at(-1).hooks[0].command)).toEqual([
    COMMAND,
    COMMAND,
  ]);
  expect([errors, install(installed), uninstall(installed)]).toEqual([[], installed, original]);
});

test.each([2, 4, "\t"])("follows an indent of %j", (indent) => {
  const installed = install(JSON.stringify(SETTINGS, null, indent));
  expect(installed).toBe(JSON.stringify(JSON.parse(installed), null, indent));
});

test.each(Object.entries(AGENTS))("a file that holds only %s's hooks is left empty", (_, agent) => {
  const installed = withOurHooks("", "file", agent, hookCommand(agent, true));
  expect([JSON.parse(installed).version, withoutOurHooks(installed, "file", agent)]).toEqual([
    agent.header?.version,
    "",
  ]);
});

test("brings an older command up to date", () => {
  expect(install(install("", hookCommand(claude, true)))).toBe(install(""));
});

test("keeps what the user added after ours, in our group too", () => {
  const settings = JSON.parse(install(""));
  settings.hooks.PreToolUse[0].hooks.push(THEIRS);
  expect(JSON.parse(uninstall(JSON.stringify({ ...settings, model: "opus" }, null, 2)))).toEqual({
    hooks: { PreToolUse: SETTINGS.hooks.PreToolUse },
    model: "opus",
  });
});

test.each(['{"a": ', "[]", "null", '{"hooks": []}', '{"hooks": {"PreToolUse": {}}}'])(
  "refuses %s",
  (text) => {
    expect(() => install(text)).toThrow(/^settings\.json/);
  },
);
