import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import * as v from "valibot";

export type Client = "gh" | "glab";

/** A host that a client's own config file lists. */
export interface Login {
  host: string;
  /** Other names of that host, such as the one for SSH. */
  otherNames: string[];
  /** False for an entry with neither user nor token, which glab writes at its first run. */
  isLoggedIn: boolean;
}

const text = v.fallback(v.optional(v.string()), undefined);
const HOSTS = v.record(
  v.string(),
  v.fallback(v.object({ user: text, token: text, oauth_token: text, ssh_host: text }), {}),
);
const GLAB_CONFIG = v.object({ host: text, hosts: v.nullish(HOSTS, () => ({})) });

/** Where the client looks for its hosts. It reads the first of these files that exists. */
function configFilesOf(client: Client): string[] {
  const { GH_CONFIG_DIR, GLAB_CONFIG_DIR, XDG_CONFIG_HOME, XDG_CONFIG_DIRS, APPDATA, LOCALAPPDATA } =
    process.env;
  const dotConfig = join(homedir(), ".config");
  if (client === "gh") {
    const folder =
      GH_CONFIG_DIR ||
      (XDG_CONFIG_HOME && join(XDG_CONFIG_HOME, "gh")) ||
      (process.platform === "win32" && APPDATA ? join(APPDATA, "GitHub CLI") : join(dotConfig, "gh"));
    return [join(folder, "hosts.yml")];
  }
  if (GLAB_CONFIG_DIR) return [join(GLAB_CONFIG_DIR, "config.yml")];
  const own = XDG_CONFIG_HOME || LOCALAPPDATA || join(homedir(), "Library", "Application Support");
  const shared = (XDG_CONFIG_DIRS || "/etc/xdg").split(delimiter);
  return [dotConfig, own, ...shared].map((folder) => join(folder, "glab-cli", "config.yml"));
}

async function readConfigOf(client: Client): Promise<unknown> {
  for (const file of configFilesOf(client)) {
    try {
      const source = readFileSync(file, "utf8");
      return (await import("yaml")).parse(source, { logLevel: "error" }) as unknown;
    } catch {
      // A file that is missing or damaged lists no host.
    }
  }
  return undefined;
}

/** `https://GitLab.example.com/` is `gitlab.example.com`. */
export function hostIn(setting: string): string {
  return setting.replace(/^https?:\/\/|\/.*$/g, "").toLowerCase();
}

export async function readLogins(client: Client): Promise<Login[]> {
  const file = await readConfigOf(client);
  const parsed = v.safeParse(GLAB_CONFIG, client === "gh" ? { hosts: file } : file);
  if (!parsed.success) return [];
  const { host: usual, hosts } = parsed.output;
  if (usual) hosts[usual] ??= {};
  return Object.entries(hosts).map(([host, entry]) => ({
    host: hostIn(host),
    otherNames: entry.ssh_host ? [hostIn(entry.ssh_host)] : [],
    isLoggedIn: Boolean(entry.user || entry.token || entry.oauth_token),
  }));
}
