import * as v from "valibot";
import { runProgram } from "../system/run-program.js";
import { printableLine } from "../text/printable.js";
import { CLIENTS, type Forge, hasForeignToken } from "./forge.js";
import type { Client } from "./logins.js";

export const HOST_DEADLINE_SECONDS = 10;

export class ClientError extends Error {
  readonly kind: "unauthorized" | "not-found" | "unavailable";

  constructor(kind: ClientError["kind"], message: string) {
    super(message);
    this.kind = kind;
  }
}

export interface Session {
  client: Client;
  cwd: string;
  signal: AbortSignal;
  env: Record<string, string>;
}

/** No prompt, pager, colour or update check may stand between the client and its JSON. */
const PLAIN = {
  GH_PROMPT_DISABLED: "1",
  GH_NO_UPDATE_NOTIFIER: "1",
  GH_FORCE_TTY: "",
  CLICOLOR_FORCE: "0",
  NO_COLOR: "1",
  GLAB_NO_PROMPT: "1",
  GLAB_CHECK_UPDATE: "false",
};

/** Calls to one client, under one deadline. Without a forge, the client picks among its own hosts. */
export function openSession(cwd: string, client: Client, forge?: Forge): Session {
  const withheld = forge && hasForeignToken(forge) ? CLIENTS[client].roamingTokens : [];
  const env = { ...PLAIN, ...Object.fromEntries(withheld.map((name) => [name, ""])) };
  return { client, cwd, env, signal: AbortSignal.timeout(HOST_DEADLINE_SECONDS * 1000) };
}

/** Runs `gh` or `glab` for its output, or throws a `ClientError` that says why there is none. */
export async function runClient({ client, ...options }: Session, args: string[]): Promise<string> {
  const { outcome, code, stdout, stderr } = await runProgram(client, args, options);
  if (outcome === "missing") throw new ClientError("unavailable", `${client} is not installed`);
  if (outcome === "timed-out") {
    throw new ClientError("unavailable", `${client} gave no answer in ${HOST_DEADLINE_SECONDS} seconds`);
  }
  if (code === 4 || (code !== 0 && /(HTTP |: )401\b|unauthorized|bad credentials|auth login/i.test(stderr))) {
    throw new ClientError("unauthorized", `${client} is not logged in, or its token was refused`);
  }
  if (code !== 0) {
    const kind = /\b404\b|not found|could not resolve to/i.test(stderr) ? "not-found" : "unavailable";
    throw new ClientError(
      kind,
      `${client} failed: ${printableLine(stderr.trim()).slice(0, 200) || `exit ${code}`}`,
    );
  }
  return stdout;
}

/** As `runClient`, for JSON of a known shape. */
export async function askClient<Answer>(
  session: Session,
  args: string[],
  shape: v.GenericSchema<unknown, Answer>,
): Promise<Answer> {
  const output = await runClient(session, args);
  try {
    // glab prints its warnings, such as one for the user's own NO_PROMPT, on stdout before the JSON.
    return v.parse(shape, JSON.parse(output.replace(/^(?:[A-Z ]*WARNING:.*\n)+/i, "")));
  } catch {
    throw new ClientError("unavailable", `${session.client} answered in a form that is not understood`);
  }
}
