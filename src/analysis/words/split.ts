/** A table written as words separated by white space. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Names with a capital inside that nobody writes as two words. */
const WHOLE_NAMES =
  wordSet(`github gitlab bitbucket typescript javascript coffeescript graphql mysql postgresql
  sqlite nosql mongodb dynamodb mariadb influxdb openapi openai openssl openssh openid opensearch opentelemetry
  elasticsearch websocket websockets webassembly webrtc webgl webp webauthn macos ipados freebsd openbsd netbsd
  powershell wordpress youtube linkedin tiktok paypal nodejs nextjs nestjs fastapi pypi pytorch numpy nuget circleci
  appveyor codeql devops rabbitmq cloudflare cloudfront jsdoc phpunit phpstan eslint wifi latex readme chatgpt`);

/** Needs two letters on each side of a cut, so `OAuth`, `IPv6`, `gRPC` and `URLs` stay whole. */
const HUMP = /(?<=[A-Za-z][a-z]|\d)(?=[A-Z][A-Za-z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})/;

/** The lower-case words of an identifier, a file name or a slug. */
export function splitWords(name: string): string[] {
  const words: string[] = [];
  for (const part of name.split(/[^A-Za-z0-9]+/)) {
    if (!part) continue;
    const lower = part.toLowerCase();
    if (lower === part || WHOLE_NAMES.has(lower)) {
      words.push(lower);
      continue;
    }
    let previous = "";
    for (const hump of part.split(HUMP)) {
      const word = hump.toLowerCase();
      if (previous && WHOLE_NAMES.has(previous + word)) words[words.length - 1] = previous + word;
      else words.push(word);
      previous = word;
    }
  }
  return words;
}

/** What the forms of a word share: `caches`, `cached` and `caching` give `cach`. Only for comparing. */
export function stemOf(word: string): string {
  if (word.length <= 3 || word.endsWith("ss")) return word;
  return word.replace(/(?:ing|ies|ied|ed|es|s|e|y)$/, "");
}

/** A commit id or another run of hexadecimal noise. */
export function isHash(word: string): boolean {
  return word.length >= 7 && /^[0-9a-f]+$/i.test(word) && /\d/.test(word);
}

/** `remove` for `removed` and `file` for `files`; undefined for a word that is no form of a known one. */
export function baseFormOf(word: string, isKnown: (word: string) => boolean): string | undefined {
  const [, root, ending] = /^([a-z]{2,}?)(ies|ied|ing|ed|es|(?<![siu])s)$/.exec(word) ?? [];
  if (!root || !ending || !/[aeiouy]/.test(root)) return undefined;
  const undoubled = root.replace(/([bgmnprt])\1$/, "$1");
  const forms = ending.startsWith("ie")
    ? [`${root}y`]
    : ending === "s"
      ? [root]
      : [`${root}e`, undoubled, root];
  return forms.find((form) => form.length > 2 && isKnown(form));
}

/** Accents go, and so does all else that is not ASCII. */
export function asciiOf(text: string): string {
  return /[^ -~]/.test(text)
    ? text
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .replace(/ß/g, "ss")
        .replace(/[^ -~]+/g, " ")
    : text;
}
