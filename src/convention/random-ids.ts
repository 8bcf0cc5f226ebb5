const UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const DATE = "20\\d\\d-?(?:0[1-9]|1[0-2])-?[0-3]\\d";
const TIME = "[T_-]?[0-2]\\d-?[0-5]\\d(?:-?[0-5]\\d)?(?:[.-]?\\d{3})?Z?";
const EPOCH = "1[5-9]\\d{8}(?:\\d{3})?";

const STAMP = new RegExp(`^(?:${UUID}|${DATE}${TIME}|${EPOCH})$`, "i");
const DAY = new RegExp(`^${DATE}$`);
const TOKEN = new RegExp(`(?:${UUID}|${DATE}(?:${TIME})?)(?![^_-])|[^_-]+`, "gi");

/** The words of a name's last part. A UUID or a timestamp is one word. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

export const isDay = (token: string): boolean => DAY.test(token);

/** Letters and digits that form no words: `Ab3xQ` and `k3j9x2`, but not `OAuth2`, `i18n` or `base64url`. */
function isJumble(token: string): boolean {
  if (!/^[A-Za-z0-9]{5,}$/.test(token) || /\dto\d|^v?\d+(?:x\d+)+$|^v\d+(?:alpha|beta|rc)\d/.test(token))
    return false;
  const pieces = token.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const inWords = pieces.filter((piece) => /^(?=.*[aeiouy])[a-z]{3,}$|^https?$/i.test(piece)).join("").length;
  return pieces.length >= 4 && inWords < token.length / 3 && pieces.length >= token.length / 3;
}

const isHash = (token: string): boolean => /^(?!ed25519)(?=.*\d)(?=.*[a-f])[0-9a-f]{6,}$/.test(token);

/**
 * How surely a program made the token. A person may paste a commit's hash, and a short jumble may be a part
 * number, so those are only `likely`. What is `possible` could as well be a word.
 */
export function randomnessOf(token: string): "sure" | "likely" | "possible" | undefined {
  if (STAMP.test(token)) return "sure";
  if (isHash(token)) return "likely";
  if (isJumble(token)) return /[A-Z]/.test(token) && /[a-z]/.test(token) ? "sure" : "likely";
  if (/^(?:(?:[a-f]\d){2}|\d[a-f]\d[a-f]|\d{15,})$/.test(token)) return "likely";
  const isPossible =
    /^(?:(?=.*\d)[0-9a-f]{4}|\d{6,}|[b-df-hj-np-tv-xz]{6}|(?=.*[A-Z\d])[A-Za-z0-9]{16,})$/.test(token) ||
    /^(?=\w+[A-Z]|\w*\d[a-z]\w*\d)[A-Za-z0-9]{5,8}$/.test(token);
  return isPossible ? "possible" : undefined;
}
