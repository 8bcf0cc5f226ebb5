import { delay, http, HttpResponse } from "msw";
import { beforeEach, expect, test, vi } from "vitest";
import { suggest } from "../../src/index.js";
import { SUGGESTED, working } from "../support/sandbox.js";
import { ANSWER, message, mockServices } from "../support/services.js";

const KEY = "made-up-key-for-tests";
const services = mockServices();
const { dir } = working();
beforeEach(
  () => void vi.stubEnv("ANTHROPIC_API_KEY", KEY).stubEnv("ANTHROPIC_BASE_URL", "https://model.example.com"),
);

async function ask(respond, options) {
  const [requests, warnings] = [[], []];
  services.use(
    http.post("https://model.example.com/v1/messages", async ({ request }) => {
      requests.push(await request.json());
      return respond();
    }),
  );
  const result = await suggest({ cwd: dir, ai: true, onWarning: (text) => warnings.push(text), ...options });
  return { result, requests, warnings };
}
const refusing = (status, headers) => () =>
  HttpResponse.json(
    { type: "error", error: { type: "error", message: `Not for ${KEY}` } },
    { status, headers },
  );
const saying =
  (...args) =>
  () =>
    HttpResponse.json(message(...args));

test("takes the model's fields through the pipeline, and keeps the offline name as an alternative", async () => {
  const { result, requests, warnings } = await ask(saying(ANSWER), { id: "PROJ-1" });
  expect(result).toMatchObject({ name: "feat/PROJ-1-export-orders", source: "ai" });
  expect(result.reason.split(" The base is ")).toEqual([
    ANSWER.reason,
    expect.stringMatching(/^origin\/main/),
  ]);
  expect([result.alternatives[0], warnings]).toEqual(["feat/PROJ-1-csv-export", []]);
  expect(Object.keys(requests[0]).sort()).toEqual([
    "max_tokens",
    "messages",
    "model",
    "output_config",
    "system",
  ]);
  expect(requests[0]).toMatchObject({
    model: "claude-haiku-5-5",
    output_config: { format: { type: "json_schema" } },
  });
});

test("asks the named model, and a value given by flag is kept", async () => {
  const { result, requests } = await ask(saying(ANSWER), { aiModel: "other", type: "fix" });
  expect([result.name, requests[0].model]).toEqual(["fix/export-orders", "other"]);
});

test.each([
  ["401", refusing(401), "refused the key"],
  ["429 with a long retry-after", refusing(429, { "retry-after": "3600" }), "rate limit"],
  ["400, with the server's reason", refusing(400), "(400): Not for [redacted]"],
  ["529", refusing(529), "overloaded"],
  ["a lost connection", () => HttpResponse.error(), "cannot be reached"],
  ["a refusal", saying(ANSWER, "refusal"), "declined"],
  ["a cut-off answer", saying('{"type": "feat", "tit', "max_tokens"), "cut off"],
  ["no text at the token limit", saying("", "max_tokens"), "cut off"],
  ["something that is no message", () => HttpResponse.json({}), "not a message"],
])("after %s the offline name stands", async (_, respond, why) => {
  const { result, requests, warnings } = await ask(respond);
  expect(result).toMatchObject({ name: SUGGESTED, source: "analysis" });
  expect([requests.length, warnings]).toEqual([1, [expect.stringContaining(why)]]);
  expect(warnings[0]).not.toContain(KEY);
});

test("the deadline holds when the server hangs", async () => {
  const { result, warnings } = await ask(() => delay("infinite"), { aiTimeout: 0.3 });
  expect([result.name, warnings]).toEqual([SUGGESTED, [expect.stringContaining("no answer in 0.3 seconds")]]);
});
