import Anthropic from "@anthropic-ai/sdk";
import { connectionProblem, fetchWithProxy } from "../system/network.js";
import type { Prompt } from "./prompt.js";
import { quotable } from "./redact.js";

const DEFAULT_MODEL = "claude-haiku-5-5";
/** Roomy, because a model's thinking counts against it. */
const MAX_TOKENS = 4096;

const STATUSES = new Map([
  [401, "Anthropic refused the key"],
  [403, "the key may not use this model"],
  [404, "Anthropic has no such model"],
  [429, "Anthropic's rate limit was reached"],
  [529, "Anthropic is overloaded"],
]);

/** The server's own reason, such as a low credit balance. Not for a refused key, part of which it may quote. */
function serversReason(status: number, body: unknown): string {
  const said = (body as { error?: { message?: unknown } } | undefined)?.error?.message;
  return typeof said === "string" && status !== 401 ? quotable(said) : "";
}

/** Never the error's own text: a header check may quote the key. */
function reasonFor(error: unknown): string {
  if (error instanceof Anthropic.APIConnectionError) {
    const { problem, remedy } = connectionProblem(error);
    return `Anthropic ${problem}${remedy ? `. ${remedy}` : ""}`;
  }
  if (error instanceof Anthropic.APIError && typeof error.status === "number") {
    const status: number = error.status;
    const said = serversReason(status, error.error);
    return `${STATUSES.get(status) ?? "Anthropic refused the request"} (${status})${said && `: ${said}`}`;
  }
  const { ANTHROPIC_API_KEY: key, ANTHROPIC_AUTH_TOKEN: token } = process.env;
  return key || token
    ? "the request to Anthropic failed"
    : "there is no key; set ANTHROPIC_API_KEY, or choose another --ai-provider";
}

export async function askAnthropic(
  { system, user }: Prompt,
  { model = DEFAULT_MODEL, types, signal }: { model?: string; types: string[]; signal: AbortSignal },
): Promise<string> {
  const schema = {
    type: "object",
    properties: {
      type: { type: "string", enum: types },
      title: { type: "string" },
      reason: { type: "string" },
    },
    required: ["type", "title", "reason"],
    additionalProperties: false,
  };
  let message: Anthropic.Message;
  try {
    // No retries: the SDK obeys any `retry-after`, and the offline name is ready. Its log would go to stdout.
    message = await new Anthropic({ maxRetries: 0, logLevel: "off", fetch: fetchWithProxy }).messages.create(
      {
        model,
        max_tokens: MAX_TOKENS,
        system,
        messages: [{ role: "user", content: user }],
        output_config: { format: { type: "json_schema", schema } },
      },
      { signal },
    );
  } catch (error) {
    throw new Error(reasonFor(error), { cause: error });
  }
  if (message.stop_reason === "refusal") throw new Error("it declined to answer");
  if (!Array.isArray(message.content)) throw new Error("the server's answer was not a message");
  const text = message.content.flatMap((block) => (block.type === "text" ? [block.text] : [])).join("\n");
  if (message.stop_reason === "max_tokens" && !text.includes("}")) throw new Error("its answer was cut off");
  return text;
}
