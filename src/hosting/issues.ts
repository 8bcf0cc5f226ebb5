import * as v from "valibot";
import { NewBranchError } from "../errors.js";
import { askClient, ClientError, openSession, type Session } from "./client.js";
import { CLIENT_NAMES, findForge, unknownHost } from "./forge.js";
import type { Client } from "./logins.js";
import type { Project } from "./project.js";
import type { Ticket } from "./ticket.js";

/** The client picks the project among the remotes on its own hosts, so that a fork's clone reads its upstream's issues. */
async function viewIssue(session: Session, id: string): Promise<Ticket> {
  if (session.client === "gh") {
    const shape = v.object({
      title: v.string(),
      labels: v.nullish(v.array(v.object({ name: v.string() })), []),
    });
    const { title, labels } = await askClient(
      session,
      ["issue", "view", id, "--json", "number,title,labels"],
      shape,
    );
    return { id, title, labels: labels.map(({ name }) => name) };
  }
  const labels = v.nullish(v.array(v.string()), []);
  const shape = v.object({ title: v.string(), labels, issue_type: v.nullish(v.string(), "issue") });
  const issue = await askClient(session, ["issue", "view", id, "--output=json"], shape);
  return { id, title: issue.title, labels: [issue.issue_type, ...issue.labels] };
}

function explain(id: string, client: Client, { kind, message }: ClientError): NewBranchError {
  const problem = `Cannot read issue ${id}: ${message.replace(/\.$/, "")}.`;
  if (kind === "not-found") {
    return new NewBranchError(
      "ticket-not-found",
      `Issue ${id} was not found.`,
      `Check it with \`${client} issue list\`.`,
    );
  }
  if (kind === "unauthorized")
    return new NewBranchError("ticket-unauthorized", problem, `Run \`${client} auth login\`.`);
  const hint = `Check that \`${client} issue view ${id}\` works, or pass --id and --title yourself.`;
  return new NewBranchError("ticket-unavailable", problem, hint);
}

/** An issue from GitHub or GitLab, whichever the remote is. */
export async function readIssue(cwd: string, project: Project | undefined, id: string): Promise<Ticket> {
  const forge = project && (await findForge(cwd, project));
  if (project && !forge) {
    const { problem, remedy } = unknownHost(project);
    const hint = `${remedy} Otherwise pass --id and --title yourself.`;
    throw new NewBranchError("ticket-unavailable", `Cannot read issue ${id}: ${problem}.`, hint);
  }
  const errors: NewBranchError[] = [];
  for (const client of forge ? [forge.client] : CLIENT_NAMES) {
    try {
      return await viewIssue(openSession(cwd, client, forge), id);
    } catch (error) {
      if (!(error instanceof ClientError)) throw error;
      errors.push(explain(id, client, error));
    }
  }
  const telling = errors.find(({ code }) => code === "ticket-not-found");
  throw (
    telling ??
    errors.reduce((best, error) =>
      best.code === "ticket-unavailable" && error.code !== best.code ? error : best,
    )
  );
}
