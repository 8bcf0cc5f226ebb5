// Edits that leave every other byte of a JSON file as it is, and that undo each other.
// jsonc-parser's own `modify` reformats the neighbouring lines, and drops comments.
import { findNodeAtLocation, type JSONPath, type Node, parseTree } from "jsonc-parser";

export function nodeAt(text: string, path: JSONPath): Node | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return tree && findNodeAtLocation(tree, path);
}

const endOf = ({ offset, length }: Node): number => offset + length;
const spliced = (text: string, start: number, end: number, content = ""): string =>
  text.slice(0, start) + content + text.slice(end);

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1))?.[0] ?? "";
}

export function replaced(text: string, node: Node, value: unknown): string {
  return spliced(text, node.offset, endOf(node), JSON.stringify(value));
}

/** Adds `value` at the end of a list or, under `key`, of an object, in the style of its neighbours. */
export function appended(text: string, parent: Node, value: unknown, key?: string): string {
  const last = parent.children?.at(-1);
  const unit = /^([ \t]+)"/m.exec(text)?.[1] ?? "  ";
  const around = last ? parent : parent.parent?.type === "property" ? parent.parent.parent : parent.parent;
  const isOneLine = around !== undefined && !text.slice(around.offset, endOf(around)).includes("\n");
  const newline = isOneLine ? "" : text.includes("\r\n") ? "\r\n" : "\n";
  const outer = isOneLine ? "" : indentAt(text, parent.offset);
  const indent = isOneLine ? "" : last ? indentAt(text, last.offset) : outer + unit;
  const label = key === undefined ? "" : `${JSON.stringify(key)}:${isOneLine ? "" : " "}`;
  const item =
    newline +
    indent +
    label +
    JSON.stringify(value, null, newline && unit).replaceAll("\n", newline + indent);
  if (last) return spliced(text, endOf(last), endOf(last), `,${item}`);
  const start = parent.offset + 1;
  return spliced(
    text,
    start,
    start,
    text.slice(start, endOf(parent)).includes("\n") ? item : item + newline + outer,
  );
}

/** The comma among the spaces and comments from `start` to `end`. */
function commaIn(text: string, start: number, end: number): number | undefined {
  const tokens = [...text.slice(start, end).matchAll(/\/\/.*|\/\*[^]*?\*\/|,/g)];
  const comma = tokens.find(([token]) => token === ",");
  return comma && start + comma.index;
}

/** Removes a value, with its key and one comma. Comments around it stay. */
export function removed(text: string, value: Node): string {
  const node = value.parent?.type === "property" ? value.parent : value;
  const siblings = node.parent?.children ?? [];
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(node) + step]);
  const before = text.slice(0, node.offset);
  // A line comment needs the line break that ends it.
  const start = /\/\/[^"\n]*\n\s*$/.test(before.slice(-500)) ? node.offset : before.trimEnd().length;
  const comma = previous
    ? commaIn(text, endOf(previous), node.offset)
    : commaIn(text, endOf(node), next?.offset ?? endOf(node.parent ?? node));
  if (comma === undefined) return spliced(text, start, endOf(node));
  return comma < start
    ? spliced(spliced(text, start, endOf(node)), comma, comma + 1)
    : spliced(spliced(text, comma, comma + 1), start, endOf(node));
}
