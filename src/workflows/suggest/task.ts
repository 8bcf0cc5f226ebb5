import { type Knowledge, type Study, study } from "../../analysis/analyze.js";
import { changesOfTask, taskText } from "../../analysis/task.js";
import { NewBranchError } from "../../errors.js";
import { quoted } from "../../text/printable.js";
import { findTicketId } from "../../tickets/ids.js";
import type { Context } from "../context.js";
import type { ValueOptions } from "../options.js";
import type { Offers } from "../values.js";

/** Work that is described in words, by `--task` or by a ticket. */
export interface Task {
  source: "task" | "ticket";
  text: string;
  /** What it states outright: the id, and a ticket's type. */
  offers: Offers;
}

export async function readTask(
  context: Context,
  { task, fromTicket, jiraUrl }: ValueOptions,
): Promise<Task | undefined> {
  if (task !== undefined && typeof task !== "string")
    throw new NewBranchError("invalid-flag", "The task is not text.", "Pass it as a string.");
  const { title = "", ...ticket } =
    fromTicket === undefined
      ? {}
      : await (await import("../ticket.js")).ticketValues(context, fromTicket, jiraUrl);
  if (task !== undefined) return { source: "task", text: taskText(task), offers: { ticket } };
  return fromTicket === undefined ? undefined : { source: "ticket", text: title, offers: { ticket } };
}

/** Throws `unclear-task` where a title is needed and the task names no work. A ticket always counts as work. */
export function studyTask({ source, text }: Task, knowledge: Knowledge, needsTitle: boolean): Study {
  const found = study(changesOfTask(text), knowledge);
  const id = findTicketId(text, knowledge.ticketKeys);
  if (found.namesWork || source === "ticket" || !needsTitle)
    return { ...found, ids: id === null ? [] : [id] };
  const message = text.trim()
    ? `The task ${quoted(text.trim())} does not say what work to do.`
    : "The task is empty.";
  const otherwise = id === null ? "pass --type and --title" : `read the ticket with --from-ticket ${id}`;
  const hint = `Describe the change, as in --task "Fix the login timeout", or ${otherwise}.`;
  throw new NewBranchError("unclear-task", message, hint);
}
