import type { RequestInit as UndiciInit } from "undici";
import { systemCodeOf } from "../errors.js";

/** The proxy for one protocol, from the variables that curl reads. A bare `host:port` means plain http. */
function proxyFor(protocol: "http" | "https"): string {
  const name = `${protocol}_proxy`;
  const proxy = process.env[name] || process.env[name.toUpperCase()] || "";
  return proxy === "" || proxy.includes("://") ? proxy : `http://${proxy}`;
}

const hasProxy = (): boolean => proxyFor("http") !== "" || proxyFor("https") !== "";

/** `fetch`, through `HTTPS_PROXY` or `HTTP_PROXY` unless `NO_PROXY` lists the host. Node's own ignores them. */
export async function fetchWithProxy(url: string | URL | Request, init: RequestInit = {}): Promise<Response> {
  if (!hasProxy()) return fetch(url, init);
  const { default: undici } = await import("undici");
  const dispatcher = new undici.EnvHttpProxyAgent({
    httpProxy: proxyFor("http"),
    httpsProxy: proxyFor("https"),
    // Many proxies tunnel only to port 443.
    proxyTunnel: false,
  });
  // A tunnel that the proxy never opens would keep the process alive.
  init.signal?.addEventListener("abort", () => void dispatcher.destroy().catch(() => undefined));
  const request = { ...init, headers: [...new Headers(init.headers)], dispatcher } as UndiciInit;
  return await undici.fetch(url as string | URL, request);
}

const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF)|CERT_UNTRUSTED/;

function codesOf(error: unknown): string[] {
  return error instanceof Error ? [systemCodeOf(error) ?? "", ...codesOf(error.cause)] : [];
}

/**
 * Why a request got no answer, as words to follow the server's name, and the remedy if one is known.
 * The error's own text is never used: it can quote a token, or a proxy's password.
 */
export function connectionProblem(error: unknown): { problem: string; remedy?: string } {
  const codes = codesOf(error).join(" ");
  if (UNKNOWN_AUTHORITY.test(codes)) {
    return {
      problem: "has a certificate from an authority that Node does not know",
      remedy: "Set NODE_EXTRA_CA_CERTS to a PEM file that holds that authority's certificate.",
    };
  }
  const invalid = /\w*CERT\w*/.exec(codes)?.[0];
  if (invalid) return { problem: `has a certificate that is not valid (${invalid})` };
  return hasProxy()
    ? { problem: "cannot be reached", remedy: "A proxy is set: check HTTPS_PROXY, HTTP_PROXY and NO_PROXY." }
    : { problem: "cannot be reached" };
}
