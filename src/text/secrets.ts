export const SECRET_MARK = "[redacted]";

const SECRET_WORD =
  "(?:pass(?:w(?:or)?d|phrase)?|pwd|secret|token|(?:api|access|private|signing|account)[_ -]?key|credentials?)";

/** Each replaces its match, but for the first group, which says what stood there. */
const SECRET_STRINGS = [
  // Prefixes that services give their tokens.
  /()\b(?:[sr]k[-_]|gh[pousr]_|github_pat_|gl[a-z]{2,4}-|xox[a-z]-|xapp-|npm_|pypi-|hf_|whsec_|shp[a-z]{2}_|SG\.|ya29\.|AIza|ATATT)[\w.+/=-]{12,}/g,
  /()\b(?:AKIA|ASIA)[A-Z0-9]{12,}/g,
  /()\beyJ[\w-]{6,}\.[\w.-]+/g,
  /(:\/\/)[^\s/]{1,300}(?=@)/g,
  /(hooks\.slack\.com\/|discord(?:app)?\.com\/api\/webhooks\/)\S+/g,
  /(\b(?:Bearer|Basic)\s+)(?=\S*[\d=_-])[\w.+/=~-]{8,}/gi,
  // On a command line: curl's user and password, and the short flag of database clients and the like.
  /((?:\s-u|--user)[\s=]?["']?[^\s:]{1,100}:)\S+/g,
  /(\b(?:mysql\w*|mariadb\S*|mongo\w*|sshpass|sqlcmd|login)\b.{0,200}?\s-[pP]\s?|\bredis-cli\b.{0,200}?\s-a\s|--(?:password|token)\s)(?!-)\S+/g,
  // A quoted value given to a secret's name, then a bare one, then one named in prose or after a flag.
  new RegExp(
    `(${SECRET_WORD}[\\w-]{0,30}["'\\]]{0,2}\\s{0,9}(?::\\s?[\\w&]{1,20}\\s?=|[:=,(]=?>?)\\s{0,9}[bfr@]?)(?:"[^"]+"?|'[^']+'?|\`[^\`]+\`?)`,
    "gi",
  ),
  new RegExp(
    `(${SECRET_WORD}[\\w-]{0,30}\\s{0,9}[:=>]\\s{0,9})(?![=>"'\`]|await |new |\\[redacted|[\\w.]+\\()[^\\s<]{3,}`,
    "gi",
  ),
  new RegExp(`(${SECRET_WORD}\\s(?:(?:to|is|as)\\s)?)(?:["'][^"']+["']|(?=\\S*[\\d!@#$%])\\S{6,})`, "gi"),
];

const LONG_RUN = /[A-Za-z0-9+/_-]{20,}={0,2}/g;

/** Words keep to one class of character for a while; keys and hashes keep switching. */
function looksRandom(run: string): boolean {
  if (/[0-9a-f]{32}/i.test(run)) return true;
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  const letters = pieces.join("").length;
  const mixed = /\d/.test(run) || (/[a-z]/.test(run) && /[A-Z]/.test(run));
  return mixed && letters >= 18 && letters / pieces.length < 3.2;
}

/** One line with a mark in place of each string that looks like a secret. */
export function withoutSecrets(line: string): string {
  return SECRET_STRINGS.reduce((text, secret) => text.replace(secret, `$1${SECRET_MARK}`), line).replace(
    LONG_RUN,
    (run) => (looksRandom(run) ? SECRET_MARK : run),
  );
}
