import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setupServer } from "msw/node";
import { afterAll, afterEach, beforeAll, onTestFinished } from "vitest";

/** Answers this process's requests. One that no test expects fails, so none reaches the network. */
export function mockServices() {
  const server = setupServer();
  beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
  afterEach(() => server.resetHandlers());
  afterAll(() => server.close());
  return server;
}

/** A real server for the built command. `respond` returns `[status, body, headers]`, or nothing to hang. */
export async function loopback(respond) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: await text(request) });
    const [status, body, headers] = respond(request) ?? [];
    if (status)
      response
        .writeHead(status, { "content-type": "application/json", ...headers })
        .end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server };
}

/** A Messages API response. */
export const message = (answer, stop_reason = "end_turn") => ({
  id: "msg_1",
  type: "message",
  role: "assistant",
  model: "claude-haiku-5-5",
  content: [
    { type: "thinking", thinking: '{"type": "docs", "title": "a draft"}', signature: "" },
    { type: "text", text: typeof answer === "string" ? answer : JSON.stringify(answer) },
  ],
  stop_reason,
  usage: { input_tokens: 1, output_tokens: 1 },
});

export const ANSWER = { type: "feat", title: "export-orders", reason: "It adds an export." };
