import { delay, http, HttpResponse } from "msw";
import { beforeEach, expect, test, vi } from "vitest";
import { readJiraTicket } from "../../src/hosting/jira.js";
import { generate } from "../../src/index.js";
import { sandbox } from "../support/sandbox.js";
import { mockServices } from "../support/services.js";

const SITE = "https://jira.example.com/tracker/";
const TOKEN = "made-up-token";
const services = mockServices();
const answer = (respond) => services.use(http.get(`${SITE}rest/api/2/issue/PROJ-123`, respond));
beforeEach(() => void vi.unstubAllEnvs().stubEnv("JIRA_API_TOKEN", TOKEN));

test.each([
  ["", `Bearer ${TOKEN}`],
  ["me@example.com", `Basic ${btoa(`me@example.com:${TOKEN}`)}`],
])("with JIRA_EMAIL %j, reads the ticket as %s", async (email, authorization) => {
  vi.stubEnv("JIRA_EMAIL", email);
  const seen = [];
  answer(({ request }) => {
    seen.push(request.headers.get("authorization"));
    return HttpResponse.json({
      key: "PROJ-123",
      fields: { summary: "Login fails", issuetype: { name: "Bug" } },
    });
  });
  const { name } = await generate({ cwd: sandbox().dir, fromTicket: "proj-123", jiraUrl: SITE });
  expect([name, ...seen]).toEqual(["fix/PROJ-123-login-fails", authorization]);
});

test.each([
  [404, {}, "ticket-not-found"],
  [404, { "x-seraph-loginreason": "AUTHENTICATED_FAILED" }, "ticket-unauthorized"],
  [401, {}, "ticket-unauthorized"],
  [403, {}, "ticket-unauthorized"],
  [302, { location: "https://login.example.com/" }, "ticket-unavailable"],
  [500, {}, "ticket-unavailable"],
  [200, {}, "ticket-unavailable"],
])("status %i with %j is %s, and the token is not repeated", async (status, headers, code) => {
  answer(() => new HttpResponse(`<p>${TOKEN}</p>`, { status, headers }));
  await expect(readJiraTicket(SITE, "PROJ-123")).rejects.toMatchObject({
    code,
    message: expect.not.stringContaining(TOKEN),
  });
});

test("gives up at the deadline", async () => {
  answer(() => delay("infinite"));
  await expect(readJiraTicket(SITE, "PROJ-123", AbortSignal.timeout(50))).rejects.toThrow(
    "no answer in time",
  );
});

test.each([401, 404])("after a %i, the hint gives the address for a scoped token", async (status) => {
  answer(() => new HttpResponse("", { status }));
  await expect(readJiraTicket(SITE, "PROJ-123")).rejects.toMatchObject({
    hint: expect.stringContaining("https://api.atlassian.com/ex/jira/<cloudId>"),
  });
});
