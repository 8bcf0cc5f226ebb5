import * as v from "valibot";
import { NewBranchError } from "../errors.js";
import { connectionProblem, fetchWithProxy } from "../system/network.js";
import { HOST_DEADLINE_SECONDS } from "./client.js";
import type { Ticket } from "./ticket.js";

const ISSUE = v.object({
  key: v.optional(v.string()),
  fields: v.object({
    summary: v.string(),
    issuetype: v.nullish(v.object({ name: v.string() })),
    labels: v.nullish(v.array(v.string()), []),
  }),
});
const SCOPED_HOST = "api.atlassian.com";

/** A site ignores a scoped token, and so answers as if it had none. */
function credentialsHint(site: URL): string {
  const hint =
    "Set JIRA_API_TOKEN, and for Jira Cloud also JIRA_EMAIL, for an account that can see the ticket.";
  if (site.host === SCOPED_HOST) return `${hint} A scoped token needs the scope read:jira-work.`;
  if (!process.env.JIRA_API_TOKEN) return hint;
  return `${hint} A scoped token works only with jiraUrl set to https://${SCOPED_HOST}/ex/jira/<cloudId>; ${site.origin}/_edge/tenant_info shows the cloudId.`;
}

/** Jira Cloud takes an address with an API token; Jira Data Center takes a personal access token. */
function authorization({
  JIRA_API_TOKEN: token,
  JIRA_EMAIL: email,
}: NodeJS.ProcessEnv): Record<string, string> {
  if (!token) return {};
  const basic = (): string => Buffer.from(`${email}:${token.trim()}`).toString("base64");
  return { authorization: email ? `Basic ${basic()}` : `Bearer ${token.trim()}` };
}

function siteAt(jiraUrl: string | undefined, key: string): URL {
  const site = URL.canParse(jiraUrl ?? "") ? new URL(jiraUrl ?? "") : undefined;
  if (site && /^https?:$/.test(site.protocol) && !site.username && !site.password) return site;
  throw new NewBranchError(
    "invalid-config",
    `${key} is a Jira key, but jiraUrl ${jiraUrl ? "is not a plain http or https address" : "is not set"}.`,
    "Run `git config --global new-branch.jiraUrl https://<site>.atlassian.net`, or set NEW_BRANCH_JIRA_URL.",
  );
}

export async function readJiraTicket(
  jiraUrl: string | undefined,
  key: string,
  signal = AbortSignal.timeout(HOST_DEADLINE_SECONDS * 1000),
): Promise<Ticket> {
  const site = siteAt(jiraUrl, key);
  const url = `${site.origin}${site.pathname.replace(/\/+$/, "")}/rest/api/2/issue/${key}?fields=summary,issuetype,labels`;
  const unavailable = (problem: string, remedy = "Check jiraUrl."): NewBranchError => {
    const message = `Jira at ${site.host} ${signal.aborted ? "gave no answer in time" : problem}.`;
    return new NewBranchError("ticket-unavailable", message, `${remedy} Or pass --id and --title yourself.`);
  };
  // An error from fetch can quote the token, so its text is never passed on.
  const headers = { accept: "application/json", ...authorization(process.env) };
  const response = await fetchWithProxy(url, { headers, signal, redirect: "manual" }).catch(
    (error: unknown) => {
      const { problem, remedy } = connectionProblem(error);
      throw unavailable(problem, remedy);
    },
  );
  const body: unknown = await response.json().catch(() => undefined);

  // Given a bad token, Jira may carry on anonymously and answer 404; only this header tells.
  const loginFailed = /FAILED|DENIED/.test(response.headers.get("x-seraph-loginreason") ?? "");
  if (response.status === 401 || response.status === 403 || (loginFailed && !response.ok)) {
    const problem = process.env.JIRA_API_TOKEN ? "refused the token" : "needs a token";
    throw new NewBranchError(
      "ticket-unauthorized",
      `Jira at ${site.host} ${problem}.`,
      credentialsHint(site),
    );
  }
  if (response.status === 404) {
    const message = `${key} was not found at ${site.host}, or this account cannot see it.`;
    throw new NewBranchError("ticket-not-found", message, `Check the key. ${credentialsHint(site)}`);
  }
  const issue = v.safeParse(ISSUE, body);
  if (!response.ok || !issue.success)
    throw unavailable(`answered with status ${response.status} and no ticket`);
  const { summary, issuetype, labels } = issue.output.fields;
  return { id: issue.output.key ?? key, title: summary, labels: [issuetype?.name ?? "", ...labels] };
}
