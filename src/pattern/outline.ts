import type { Pattern, Placeholder } from "./pattern.js";

function outlineOfPlaceholder({ variable, steps, required, lead, trail }: Placeholder): string {
  const text = steps.reduce(
    (inner, { name, args: [added = ""] }) =>
      name === "before" ? added + inner : name === "after" ? inner + added : inner,
    `<${variable === "id" ? "ticket" : variable}>`,
  );
  const isAlwaysThere = required || steps.some(({ name }) => name === "ifEmpty");
  return isAlwaysThere ? lead + text + trail : `[${lead}${text}${trail}]`;
}

/** A pattern for people to read, without its transforms: `<type>/[<ticket>-]<title>`. */
export function outlineOf({ parts }: Pattern): string {
  return parts.map((part) => (typeof part === "string" ? part : outlineOfPlaceholder(part))).join("");
}
