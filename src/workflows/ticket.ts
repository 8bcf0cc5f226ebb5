import { personal } from "../config/personal.js";
import { mapType } from "../convention/convention.js";
import { NewBranchError } from "../errors.js";
import { remotesOf } from "../git/config.js";
import { urlsOf } from "../git/remote.js";
import { requireRepository } from "../git/repository.js";
import { readIssue } from "../hosting/issues.js";
import { readJiraTicket } from "../hosting/jira.js";
import { projectOf } from "../hosting/project.js";
import { type Ticket, typeOfTicket, withTagAsLabel } from "../hosting/ticket.js";
import type { Values } from "../pattern/variables.js";
import { printableLine, quoted } from "../text/printable.js";
import type { Context } from "./context.js";

async function readTicket({ location, place }: Context, id: string, jiraUrl?: string): Promise<Ticket> {
  if (/^[A-Za-z]\w*-\d+$/.test(id))
    return readJiraTicket(jiraUrl ?? personal(place, "jiraUrl"), id.toUpperCase());
  const repository = requireRepository(location);
  const remotes = remotesOf(repository.config).sort(
    (a, b) => Number(b === "origin") - Number(a === "origin"),
  );
  const urls = (await Promise.all(remotes.map((name) => urlsOf(repository, name)))).flat();
  return readIssue(place.cwd, projectOf(urls), id.replace(/^#/, ""));
}

/** The id, the title and, where its kind or labels tell, the type of a ticket. */
export async function ticketValues(context: Context, id: string, jiraUrl?: string): Promise<Values> {
  if (!/^(#?\d+|[A-Za-z]\w*-\d+)$/.test(id)) {
    const hint = "Pass an issue number such as 83, or a Jira key such as PROJ-123.";
    throw new NewBranchError("invalid-flag", `--from-ticket ${quoted(id)} is not a ticket id.`, hint);
  }
  const { convention, ui } = context;
  const ticket = withTagAsLabel(
    await ui.during(`Reading ticket ${id}`, () => readTicket(context, id, jiraUrl)),
  );
  const type = typeOfTicket(
    ticket,
    convention.types.map(({ value }) => value),
  );
  return { id: ticket.id, title: printableLine(ticket.title), type: type && mapType(type, convention) };
}
