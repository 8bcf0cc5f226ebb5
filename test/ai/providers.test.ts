import { beforeEach, expect, test, vi } from "vitest";
import { UNSURE_BELOW } from "../../src/analysis/unsure.js";
import { parseConfig } from "../../src/git/config.js";
import { suggest } from "../../src/index.js";
import { modelState, providerFor } from "../../src/workflows/model-settings.js";
import { wantsModel } from "../../src/workflows/suggest/wants-model.js";
import { SUGGESTED, working } from "../support/sandbox.js";
import { ANSWER } from "../support/services.js";

const repo = working();
beforeEach(() => void vi.unstubAllEnvs());

function placeWith(settings) {
  const entries = Object.entries(settings).map(
    ([key, value]) => `global\0new-branch.${key.toLowerCase()}\n${value}\0`,
  );
  return { cwd: repo.dir, root: repo.dir, gitConfig: parseConfig(entries.join("")) };
}

test.each([
  ["claude", undefined, /^-p\n--tools\n\n/],
  ["codex", "small", /^exec\n--sandbox\nread-only\n[^]*--model\nsmall\n-\n$/],
  ["ollama", "qwen3:4b", /^run\nqwen3:4b\n/],
])("%s gets the prompt on stdin, away from the repository", async (aiProvider, aiModel, args) => {
  const out = repo.box.dir;
  repo.standIn(
    aiProvider,
    `printf '%s\\n' "$@" > ${out}/args; (ls -A; cat) > ${out}/seen; echo '${JSON.stringify(ANSWER)}'`,
  );
  vi.stubEnv("PATH", repo.env.PATH);
  const result = await suggest({ cwd: repo.dir, ai: true, aiProvider, aiModel });
  expect(result).toMatchObject({ name: "feat/export-orders", source: "ai", titleConfidence: 0.8 });
  expect(repo.box.read("args")).toMatch(args);
  expect(repo.box.read("seen")).toMatch(/^You name git branches/);
});

test("a provider alone switches nothing on", async () => {
  const onWarning = vi.fn();
  repo.standIn("ollama", "exit 1");
  vi.stubEnv("PATH", repo.env.PATH);
  expect((await suggest({ cwd: repo.dir, aiProvider: "ollama", onWarning })).name).toBe(SUGGESTED);
  expect(onWarning.mock.calls).toEqual([["The model is off. Add --ai to use it."]]);
});

test.each([
  [{ aiCommand: "mine", aiProvider: "codex" }, {}, { command: "mine" }],
  [{ aiCommand: "mine" }, { aiProvider: "codex" }, { name: "codex", command: undefined }],
  [{ aiCommand: "mine" }, { aiModel: "m" }, { name: "anthropic", command: undefined, model: "m" }],
  [{ aiProvider: "ollama", aiModel: "m" }, {}, { name: "ollama", model: "m" }],
  [{ aiProvider: "ollama", aiModel: "m" }, { aiProvider: "claude" }, { name: "claude", model: undefined }],
])("settings %j and flags %j choose %j", (settings, flags, provider) => {
  expect(providerFor(placeWith(settings), flags)).toMatchObject(provider);
});

test.each([
  ["unsure", {}, UNSURE_BELOW - 0.01, true],
  ["unsure", {}, UNSURE_BELOW, false],
  ["unsure", { title: "mine" }, 0, false],
  ["unsure", { ai: false }, 0, false],
  ["unsure", { ai: true }, 1, true],
  ["true", {}, 1, true],
])("ai=%s with %j at a confidence of %d asks: %s", (ai, flags, titleConfidence, asks) => {
  expect(wantsModel({ place: placeWith({ ai }) }, flags, { titleConfidence })).toBe(asks);
});

test.each([
  [{}, "ok", undefined],
  [{ ai: "true" }, "warning", "ANTHROPIC_API_KEY"],
  [{ ai: "unsure", aiProvider: "ollama" }, "warning", "Install Ollama"],
  [{ ai: "sometimes" }, "error", "true, false or unsure"],
  [{ aiProvider: "gpt" }, "error", "anthropic, claude, codex or ollama"],
])("the state of %j is %s", (settings, status, remedy) => {
  vi.stubEnv("PATH", repo.dir);
  expect(modelState(placeWith(settings))).toMatchObject({
    status,
    ...(remedy && { remedy: expect.stringContaining(remedy) }),
  });
});
