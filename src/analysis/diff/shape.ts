import type { FilePatch } from "../changes.js";
import type { WeighedFile } from "../files.js";
import { isComment } from "./lines.js";

/** What the changed lines do, whatever they are about. */
export interface Shape {
  /** Every change is to white space, quotes or trailing punctuation. */
  onlyLayout: boolean;
  onlyComments: boolean;
  /** A function or type is declared, and none is taken away. */
  declares: boolean;
  /** Shares of the added lines: those deleted elsewhere, and those that test a condition or handle an error. */
  moved: number;
  guards: number;
}

const MOST_LINES = 1500;
const DECLARATION =
  /^(?:(?:export|default|async|pub|public|static) )*(?:function|def|fn|fun|func|class|interface|struct) /;
const GUARD = /\b(?:if|unless|catch|except|rescue|nil|null|undefined|None)\b|\?\./;

function isDeclaration(line: string): boolean {
  return DECLARATION.test(line);
}

function withoutLayout(lines: string[]): string {
  return lines.join("").replace(/[\s"';,]/g, "");
}

export function shapeOf(patches: readonly (FilePatch & { file: WeighedFile })[]): Shape {
  const added: string[] = [];
  const deleted: string[] = [];
  let onlyLayout = true;
  let isWhole = true;
  for (const { hunks, file } of patches) {
    const lines = added.length + deleted.length < MOST_LINES ? hunks.flatMap((hunk) => hunk.lines) : [];
    const signed = (sign: string): string[] =>
      lines.filter((line) => line.startsWith(sign)).map((line) => line.slice(1, 300).trim());
    const [plus, minus] = [signed("+"), signed("-")];
    isWhole &&= plus.length + minus.length >= file.added + file.deleted;
    onlyLayout &&= file.status === "M" && withoutLayout(plus) === withoutLayout(minus);
    added.push(...plus.filter(Boolean));
    deleted.push(...minus.filter(Boolean));
  }
  const gone = new Set(deleted);
  const long = added.filter((line) => line.length > 8);
  const share = (test: (line: string) => boolean): number =>
    long.filter(test).length / Math.max(1, long.length);
  return {
    onlyLayout: isWhole && onlyLayout,
    onlyComments: isWhole && !onlyLayout && added.every(isComment) && deleted.every(isComment),
    declares: added.some(isDeclaration) && !deleted.some(isDeclaration),
    moved: share((line) => gone.has(line)),
    guards: share((line) => GUARD.test(line)),
  };
}
