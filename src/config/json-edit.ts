import { findNodeAtLocation, parseTree } from "jsonc-parser";

/** Sets a key of the object at `path`, or removes it for `undefined`. Every other byte stays as it is. */
export function withProperty(text: string, path: string[], key: string, value: unknown): string {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const object = tree && findNodeAtLocation(tree, path);
  if (object?.type !== "object") return text;
  const splice = (start: number, end: number, content = ""): string =>
    text.slice(0, start) + content + text.slice(end);
  const endOf = (node: { offset: number; length: number }): number => node.offset + node.length;
  const properties = object.children ?? [];
  const index = properties.findLastIndex(({ children }) => children?.[0]?.value === key);
  const [property, previous, next] = [properties[index], properties[index - 1], properties[index + 1]];

  if (value === undefined) {
    if (!property) return text;
    if (previous) return splice(endOf(previous), endOf(property));
    return next ? splice(property.offset, next.offset) : splice(object.offset, endOf(object), "{}");
  }

  const last = properties.at(-1);
  const step = /^([ \t]+)"/m.exec(text)?.[1] ?? (last ? "" : "  ");
  const newline = step && (text.includes("\r\n") ? "\r\n" : "\n");
  const [outer, inner] = [newline + step.repeat(path.length), newline + step.repeat(path.length + 1)];
  const json = JSON.stringify(value, null, step).replaceAll("\n", inner);
  const old = property?.children?.[1];
  if (old) return splice(old.offset, endOf(old), json);
  const added = `${inner}${JSON.stringify(key)}:${step && " "}${json}`;
  if (last) return splice(endOf(last), endOf(last), `,${added}`);
  const end = endOf(object) - 1;
  return splice(text.slice(0, end).trimEnd().length, end, added + outer);
}
