import { pushRemoteOf } from "../git/publication.js";
import { urlsOf } from "../git/remote.js";
import type { Repository } from "../git/repository.js";
import { findProgram } from "../system/find-program.js";
import { CLIENTS, findForge, type Forge, hasForeignToken, unknownHost } from "./forge.js";
import { type Client, readLogins } from "./logins.js";
import { projectOf } from "./project.js";

export interface ClientReadiness {
  /** `not-needed`: there is no remote, or it is a local path. */
  status: "ready" | "not-needed" | "unknown-host" | "not-installed" | "not-logged-in";
  client?: Client;
  host?: string;
  message: string;
  /** Absent when there is nothing to do. */
  remedy?: string;
}

async function hasCredentials(forge: Forge): Promise<boolean> {
  const { client, host } = forge;
  const roaming = hasForeignToken(forge) ? [] : CLIENTS[client].roamingTokens;
  const isGitHubs = client === "gh" && /^github\.com$|\.ghe\.com$/.test(host);
  if ((isGitHubs ? ["GH_TOKEN", "GITHUB_TOKEN"] : roaming).some((name) => process.env[name])) return true;
  return (await readLogins(client)).some((login) => login.host === host && login.isLoggedIn);
}

/**
 * Whether a client can be asked about the remote that `branch` is pushed to. It changes nothing, starts no
 * client and needs no network, so it cannot tell whether a token is still valid.
 */
export async function clientReadiness(repository: Repository, branch = ""): Promise<ClientReadiness> {
  const remote = pushRemoteOf(repository.config, branch);
  const project = remote === undefined ? undefined : projectOf(await urlsOf(repository, remote));
  if (!project) return { status: "not-needed", message: "No remote is on a host with pull requests." };
  const forge = await findForge(repository.git.cwd, project);
  if (!forge) {
    const { problem, remedy } = unknownHost(project);
    return { status: "unknown-host", message: `Pull requests cannot be checked: ${problem}.`, remedy };
  }

  const { client, host } = forge;
  const logIn = `\`${client} auth login --hostname ${host}\``;
  if (!findProgram(client)) {
    const remedy = `Install ${client}, then run ${logIn}.`;
    return { status: "not-installed", client, host, message: `${client} is not installed.`, remedy };
  }
  if (await hasCredentials(forge))
    return { status: "ready", client, host, message: `${client} is set up for ${host}.` };
  const message = `${client} is not logged in to ${host}.`;
  return { status: "not-logged-in", client, host, message, remedy: `Run ${logIn}.` };
}
