import { runProgram } from "../system/run-program.js";

/** One spelling of where a repository lives. */
export interface Address {
  host: string;
  /** `owner/name`, with any subgroups. */
  path: string;
  /** Reached through SSH, so the host may be an alias. */
  isSsh: boolean;
}

/** A repository on some host. It has several addresses where `insteadOf` rewrites one. */
export interface Project {
  addresses: Address[];
}

const SSH_DEADLINE_MS = 3000;

/** ssh.github.com serves port 443, and github.com-work is how people name an SSH alias. */
function canonicalHost(name: string): string {
  const publicHost = /^(?:(?:alt)?ssh\.|www\.)?(git(?:hub|lab)\.com)(?:[-_]\w+)?$/i.exec(name)?.[1];
  return (publicHost ?? name).toLowerCase();
}

function addressOf(url: string): Address | undefined {
  if (/^(file:|[A-Za-z]:[\\/])/.test(url)) return undefined;
  const web = /^https?:\/\/(?:[^/]*@)?([^/]+)\/(.+)$/.exec(url);
  const match =
    web ??
    /^[a-z+]+:\/\/(?:[^/]*@)?([^/:]+)(?::\d+)?\/(.+)$/.exec(url) ??
    /^(?:[^/@]+@)?([^/:\\]+):(.+)$/.exec(url);
  if (!match) return undefined;
  const [, host = "", path = ""] = match;
  return { host, path: path.replace(/^\/+|(\.git)?\/*$/g, ""), isSsh: !web && !url.startsWith("git://") };
}

/** Undefined when every URL is a local path, which has no pull requests and no issues. */
export function projectOf(urls: readonly string[]): Project | undefined {
  const addresses = [...new Set(urls)].flatMap((url) => addressOf(url) ?? []);
  return addresses.length > 0 ? { addresses } : undefined;
}

/** The host as written, then the one that the user's SSH config makes of it. `ssh -G` connects to nothing. */
export async function* hostsOf(cwd: string, { host, isSsh }: Address): AsyncGenerator<string> {
  yield canonicalHost(host);
  if (!isSsh || !/^\w[\w.+-]*$/.test(host)) return;
  const signal = AbortSignal.timeout(SSH_DEADLINE_MS);
  const { stdout } = await runProgram("ssh", ["-G", host], { cwd, signal });
  const real = /^hostname (\S+)/m.exec(stdout)?.[1];
  if (real) yield canonicalHost(real);
}
