/** Keys of standards, algorithms, advisories, licences and platforms: `UTF-8` has a ticket's shape. */
const NOT_PROJECT_KEYS = new Set(
  `UTF UCS SHA MD CRC AES RSA DES ECDSA HMAC PBKDF PKCS FIPS NIST ISO IEC IEEE ANSI ECMA ES RFC PEP PSR JSR JEP BIP EIP
  ERC SEP SLIP BCP CVE CWE CAPEC GHSA RUSTSEC PYSEC GO OSV DSA USN RHSA GPL LGPL AGPL MPL BSD EPL CC APACHE HTTP TLS SSL
  IPV OAUTH SOCKS USB WCAG SOC PCI CP WINDOWS WIN LATIN KOI GB EUC BASE UUID INT UINT FLOAT FP BF ARM X86 AMD RISC
  UTC GMT COVID GPT LLAMA CLAUDE GEMINI BERT JDK JAVA NODE PYTHON PHP RUBY GCC CLANG LLVM UBUNTU DEBIAN CENTOS RHEL
  MACOS IOS ANDROID HTML CSS SQL MPEG MP EAN UPC ISBN RS HS TOP STEP PHASE PART STAGE LEVEL TIER ROUND VERSION RC
  ALPHA BETA PATCH WIP TMP TEMP`.split(/\s+/),
);

/** No letter, digit or further number may touch it: `OPENSSL-1.1` is a version, `FY-2024-03` a date. */
const PROJECT_KEY =
  /(?<![A-Za-z0-9])([A-Z][A-Z0-9]{1,9})-\d{1,7}(?![A-Za-z0-9]|\.[\dx]|-\d+(?![A-Za-z0-9]))/g;

/** In lower case, a key counts only where it opens the subject. */
const LEADING_KEY = /^\[?([a-z]{2,10}-\d{2,7})\]?:? /;

/** A number that the subject gives as its issue. A bare `#12` in a sentence is as often a pull request. */
const ISSUE_IN_SUBJECT =
  /^[[(]?#(\d{1,7})\b|\b(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?|refs?|issue|ticket|bug)[ :(]{1,3}#(\d{1,7})\b|\bissue[ -](\d{1,7})\b(?![.-]\d)/i;

const ISSUE_IN_NAME = /(?:(?:^|[/_-])(?:issues?|gh|ticket)[/_-]?#?|#)(\d{1,7})(?=$|[/_-])/i;
const LEADING_NUMBER =
  /(?:^|\/|^(?:fix|bug|bugfix|feat|feature)[_-])(\d{1,7})(?=$|\/|[_-](?!\d+(?:$|[/_.-])|x\b))/i;
const RELEASE_NAME = /(?:^|\/)(?:releases?|versions?|stable|v)\//i;

/** Words that make a number before them a quantity or a status code: `64-bit`, `404-page`. */
const COUNTED =
  /^[_-](?:bits?|bytes?|factor|way|column|hours?|days?|px|page|errors?|status|response)(?:$|[_-])/i;

const SEARCHED_LENGTH = 1000;

function findProjectKey(text: string): string | null {
  for (const [id, key = ""] of text.matchAll(PROJECT_KEY)) {
    if (!NOT_PROJECT_KEYS.has(key) && !NOT_PROJECT_KEYS.has(key.replace(/\d+$/, ""))) return id;
  }
  return null;
}

/** The ticket id in a commit subject, verbatim: `PROJ-123`, or the number of `fixes #12`. */
export function findTicketId(text: string): string | null {
  const start = text.slice(0, SEARCHED_LENGTH);
  if (!/\d/.test(start)) return null;
  const issue = ISSUE_IN_SUBJECT.exec(start.replace(/\(#\d+\)\s*$/, ""));
  const lowerKey = LEADING_KEY.exec(start)?.[1];
  if (lowerKey && findProjectKey(lowerKey.toUpperCase())) return lowerKey;
  return findProjectKey(start) ?? issue?.[1] ?? issue?.[2] ?? issue?.[3] ?? null;
}

/** The ticket id in a branch name, verbatim: `PROJ-123` anywhere, or the number of `issue-83` or `fix/123-x`. */
export function findTicketIdInName(name: string): string | null {
  const marked = findProjectKey(name) ?? ISSUE_IN_NAME.exec(name)?.[1];
  if (marked) return marked;
  const leading = LEADING_NUMBER.exec(name);
  if (!leading || RELEASE_NAME.test(name)) return null;
  const rest = name.slice(leading.index + leading[0].length);
  const isDateFolder = /^\/\d{2}(?:$|[/_-])/.test(rest);
  return isDateFolder || COUNTED.test(rest) ? null : (leading[1] ?? null);
}
