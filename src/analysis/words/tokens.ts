import { isHash, splitWords } from "./split.js";

/** A word or a mark of punctuation. */
export interface Token {
  /** In lower case. */
  text: string;
  shape: "lower" | "capital" | "upper" | "mixed" | "digits" | "number" | "version" | "hash" | "mark";
  /** What joins it to the token before: a space, a mark such as `_`, or "" inside a camelCase name. */
  glue: string;
}

/** A version, a term such as `utf-8`, a run of letters and digits, or any other character. */
const PIECE = /v?\d+(?:\.(?:\d+|x\b))+|[A-Za-z]{2,}-\d{1,4}\b(?![.-]\d)|[A-Za-z0-9]+|\S/g;
const JOINS_WORDS = /^(?:[-_./]|::|__)$/;

/** Spellings that hold marks, which a title cannot. */
const RESPELT: [RegExp, string][] = [
  [/\b(d)on'?t\b|\b(d)o not\b/gi, "$1$2ont"],
  [/\bcan'?t\b|\bcannot\b|\bwon'?t\b/gi, "can not"],
  [/(?<=[a-z])n't\b|(?<=\b(?:does|did|is|are|was|should))nt\b/gi, " not"],
  [/(?<=[a-z])'(?:s|d|re|ll|ve|m)\b/gi, ""],
  [/\bc\+\+/gi, "cpp"],
  [/\bc#/gi, "csharp"],
  [/(?<!\w)\.net\b/gi, "dotnet"],
];

function shapeOf(piece: string): Token["shape"] {
  if (/^\d+$/.test(piece)) return "number";
  if (/\d/.test(piece)) return piece.includes(".") ? "version" : isHash(piece) ? "hash" : "digits";
  if (piece === piece.toLowerCase()) return "lower";
  if (piece === piece.toUpperCase()) return "upper";
  return /^[A-Z][a-z]*$/.test(piece) ? "capital" : "mixed";
}

export function isWord({ shape }: Token): boolean {
  return shape !== "mark" && shape !== "hash";
}

/** A word of prose, as opposed to a part of an identifier, an acronym or a number. */
export function isPlain({ shape, glue }: Token): boolean {
  return glue === " " && (shape === "lower" || shape === "capital");
}

/** Splits ASCII text. Identifiers fall into their words; `oauth2`, `utf-8` and `1.2.3` stay whole. */
export function tokenize(line: string): Token[] {
  const text = RESPELT.reduce((rest, [from, to]) => rest.replace(from, to), line);
  const tokens: Token[] = [];
  let marks = "";
  let end = -1;
  const addMarks = (): void => {
    for (const mark of new Set(marks)) tokens.push({ text: mark, shape: "mark", glue: " " });
    marks = "";
  };
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (!/^[A-Za-z0-9]/.test(piece)) {
      marks += piece;
      continue;
    }
    const isJoined = index === end + marks.length && JOINS_WORDS.test(marks);
    const glue = isJoined ? marks.charAt(0) : " ";
    if (isJoined) marks = "";
    addMarks();
    const shape = shapeOf(piece);
    const words = /[.-]/.test(piece) || shape === "hash" ? [piece.toLowerCase()] : splitWords(piece);
    words.forEach((word, at) => tokens.push({ text: word, shape, glue: at === 0 ? glue : "" }));
    end = index + piece.length;
  }
  addMarks();
  return tokens;
}
