import { once } from "node:events";
import { createServer } from "node:https";
import { connect } from "node:net";
import { expect, onTestFinished } from "vitest";
import { requireProgram } from "../support/programs.js";
import { sandbox, working } from "../support/sandbox.js";
import { ANSWER, loopback, message } from "../support/services.js";
import { slowTest } from "../support/tier.js";

const TICKET = { key: "PROJ-1", fields: { summary: "Login fails", issuetype: { name: "Bug" } } };
const fromJira = (box, url, env) =>
  box.start(["--from-ticket", "PROJ-1", "--jira-url", url, "--json"], { env });

/** A Jira on https whose certificate no public authority has signed. */
async function privateJira(box) {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out ca.pem";
  box.exec("openssl", [...request.split(" "), "-subj", "/CN=jira", "-addext", "subjectAltName=IP:127.0.0.1"]);
  const server = createServer({ key: box.read("key.pem"), cert: box.read("ca.pem") }, (_, response) =>
    response.end(JSON.stringify(TICKET)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

slowTest("a private authority is named in the hint, and works through a proxy's tunnel", async (context) => {
  requireProgram(context, "openssl");
  const box = sandbox();
  const port = await privateJira(box);
  const url = `https://127.0.0.1:${port}`;
  expect((await fromJira(box, url)).json.error.hint).toContain("NODE_EXTRA_CA_CERTS");

  const proxy = await loopback(() => [502, {}]);
  const tunnels = [];
  proxy.server.on("connect", (request, client) => {
    tunnels.push(request.url);
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    client
      .on("error", () => undefined)
      .pipe(connect(port, "127.0.0.1"))
      .on("error", () => undefined)
      .pipe(client);
  });
  const env = { HTTPS_PROXY: proxy.url.replace("http://", ""), NODE_EXTRA_CA_CERTS: "ca.pem" };
  expect((await fromJira(box, url, env)).json.name).toBe("fix/PROJ-1-login-fails");
  expect(tunnels).toEqual([`127.0.0.1:${port}`]);
});

slowTest("the model is asked through the proxy, unless NO_PROXY lists its host", async () => {
  const [server, proxy] = await Promise.all([0, 1].map(() => loopback(() => [200, message(ANSWER)])));
  const repo = working();
  const env = { ANTHROPIC_BASE_URL: server.url, ANTHROPIC_API_KEY: "made-up-key", http_proxy: proxy.url };
  const ask = async (more) => {
    const { json, stderr } = await repo.start(["suggest", "--ai", "--json"], { env: { ...env, ...more } });
    return [json.source, stderr, proxy.requests.length, server.requests.length];
  };
  expect(await ask()).toEqual(["ai", "", 1, 0]);
  expect(await ask({ NO_PROXY: "localhost,127.0.0.1" })).toEqual(["ai", "", 1, 1]);
});

slowTest("a proxy that never opens the tunnel does not outlast the deadline", async () => {
  const proxy = await loopback(() => undefined);
  proxy.server.on("connect", (_, client) =>
    client
      .on("error", () => undefined)
      .on("end", client.destroy)
      .resume(),
  );
  const env = { ANTHROPIC_BASE_URL: proxy.url.replace("http", "https"), ANTHROPIC_API_KEY: "made-up-key" };
  const result = await working().start(["suggest", "--ai", "--ai-timeout", "0.7", "--json"], {
    env: { ...env, HTTPS_PROXY: proxy.url },
  });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("no answer") });
});
