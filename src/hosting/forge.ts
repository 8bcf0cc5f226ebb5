import { type Client, hostIn, readLogins } from "./logins.js";
import { hostsOf, type Project } from "./project.js";

/** A project on a host that a client is set up for. No client is ever aimed at any other host. */
export interface Forge {
  client: Client;
  host: string;
  path: string;
}

interface ClientFacts {
  publicHost: string;
  /** The variables that name its host, in order of precedence. */
  hostVariables: string[];
  /** The variables whose token it sends to whichever host it is aimed at. */
  roamingTokens: string[];
}

export const CLIENTS: Record<Client, ClientFacts> = {
  gh: {
    publicHost: "github.com",
    hostVariables: ["GH_HOST"],
    roamingTokens: ["GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"],
  },
  glab: {
    publicHost: "gitlab.com",
    hostVariables: ["GITLAB_HOST", "GITLAB_URI", "GL_HOST"],
    roamingTokens: ["GITLAB_TOKEN", "GITLAB_ACCESS_TOKEN", "OAUTH_TOKEN"],
  },
};
export const CLIENT_NAMES = Object.keys(CLIENTS) as Client[];

/** SSH and the web use different ports of one host. */
const isSameHost = (a: string, b: string): boolean => a.replace(/:\d+$/, "") === b.replace(/:\d+$/, "");

function hostFromVariables(client: Client): string | undefined {
  const { GLAB_ENABLE_CI_AUTOLOGIN, GITLAB_CI, CI_SERVER_FQDN } = process.env;
  const logsInByJob = client === "glab" && GLAB_ENABLE_CI_AUTOLOGIN === "true" && GITLAB_CI === "true";
  const named = CLIENTS[client].hostVariables.map((name) => process.env[name]);
  const setting = [...named, logsInByJob ? CI_SERVER_FQDN : undefined].find(Boolean);
  return setting && hostIn(setting);
}

/** Whether the token in the variables, if any, is meant for another host than this forge's. */
export function hasForeignToken({ client, host }: Forge): boolean {
  const named = hostFromVariables(client);
  return Boolean(named) && named !== host;
}

/** The client that is set up for `name`, and that client's own spelling of the host. */
async function clientFor(name: string): Promise<Omit<Forge, "path"> | undefined> {
  for (const client of CLIENT_NAMES) {
    const known = [CLIENTS[client].publicHost, hostFromVariables(client)];
    const host = known.find((other) => other && isSameHost(other, name));
    if (host) return { client, host };
  }
  for (const client of CLIENT_NAMES) {
    const login = (await readLogins(client)).find(({ host, otherNames }) =>
      [host, ...otherNames].some((other) => isSameHost(other, name)),
    );
    if (login) return { client, host: login.host };
  }
  return undefined;
}

/** Undefined when no client is set up for the project's host. It needs no network. */
export async function findForge(cwd: string, { addresses }: Project): Promise<Forge | undefined> {
  for (const address of addresses) {
    for await (const name of hostsOf(cwd, address)) {
      const found = await clientFor(name);
      if (found) return { ...found, path: address.path };
    }
  }
  return undefined;
}

/** What to say when `findForge` finds none. */
export function unknownHost({ addresses }: Project): { problem: string; remedy: string } {
  const host = addresses.at(-1)?.host ?? "";
  return {
    problem: `neither gh nor glab is set up for ${host}`,
    remedy: `If it is a GitHub or GitLab server, run \`gh auth login\` or \`glab auth login\` for it.`,
  };
}
