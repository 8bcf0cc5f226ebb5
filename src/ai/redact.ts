import type { FileChange, FilePatch } from "../analysis/changes.js";
import { printableLine } from "../text/printable.js";
import { SECRET_MARK, withoutSecrets } from "../text/secrets.js";

const SECRET_FILES = [
  /(^|\/)(\.env[^/]*|[^/]*\.env(\.[^/]*)?|\.dev\.vars)$/i,
  /\.(pem|key|p8|p12|pfx|jks|keystore|ppk|kdbx|gpg|asc|age|enc|ovpn|tfvars|tfstate)(\.(json|backup|bak))?$/i,
  /(^|\/)(id_(rsa|dsa|ecdsa|ed25519)[^/]*|[._]netrc|\.(npmrc|pypirc|pgpass|htpasswd|git-credentials|dockercfg)|kubeconfig)$/i,
  /(^|\/)(\.ssh|\.aws|\.gnupg|\.kube|\.docker|\.?secrets?)\//i,
  /(^|[/._-])(secrets?|credentials?|passwords?|service[-_]?account)([._-][^/]*)?\.(json|ya?ml|toml|ini|txt|xml|properties|conf|cfg|csv)$/i,
  /(^|\/)\.?(secrets?|credentials)$/i,
];

/** Values of the environment's own credentials, such as the model's key, whatever they look like. */
function knownSecrets(): string[] {
  return Object.entries(process.env).flatMap(([name, value = ""]) =>
    /(KEY|TOKEN|SECRET|PASSWORD)$/i.test(name) && value.length >= 8 ? [value] : [],
  );
}

/** Returns a function that takes secret-looking strings out of one line. */
export function redactor(): (line: string) => string {
  const known = knownSecrets();
  return (line) => withoutSecrets(known.reduce((text, secret) => text.replaceAll(secret, SECRET_MARK), line));
}

/** A server's or a program's complaint, fit to show: one short line with no secret. */
export function quotable(complaint: string): string {
  return redactor()(printableLine(complaint.slice(0, 2000)))
    .trim()
    .slice(0, 200);
}

export function isSecretFile({ path, from }: FileChange): boolean {
  return SECRET_FILES.some((shape) => shape.test(path) || shape.test(from ?? ""));
}

/** Content that marks a whole file as secret, whatever it is called. */
export function holdsSecret({ hunks }: FilePatch): boolean {
  const mark = /PRIVATE KEY|PuTTY-User-Key|AGE-SECRET-KEY|^.?kind: Secret\b/;
  return hunks.some(({ heading, lines }) => [heading, ...lines].some((line) => mark.test(line)));
}
