import type { JSONPath, Node } from "jsonc-parser";
import { parseJson } from "../config/json-file.js";
import { NewBranchError } from "../errors.js";
import { type Agent, isOurCommand } from "./agents.js";
import { appended, nodeAt, removed, replaced } from "./json-edits.js";

/** The paths of our hooks under `path`. A hook is an object with a `command`, alone or in a group's `hooks`. */
function ourHooksAt(text: string, path: JSONPath): JSONPath[] {
  const within = (node: Node | undefined, at: JSONPath): JSONPath[] =>
    (node?.children ?? []).flatMap((child, index) => {
      if (child.type !== "property") return within(child, [...at, index]);
      const [key, value] = child.children ?? [];
      if (key?.value === "command") return isOurCommand(value?.value) ? [at] : [];
      return within(value, [...at, String(key?.value)]);
    });
  return within(nodeAt(text, path), path);
}

export function hasOurHooks(text: string): boolean {
  return ourHooksAt(text, ["hooks"]).length > 0;
}

/** The node at `path`, if there is one. Throws when it is not of the type that the agent reads there. */
function verifiedAt(text: string, name: string, path: string[], type: "object" | "array"): Node | undefined {
  const node = nodeAt(text, path);
  if (node === undefined || node.type === type) return node;
  const message = `${name}: ${path.join(".") || "the whole file"} must be ${type === "array" ? "a list" : "an object"}.`;
  throw new NewBranchError(
    "invalid-config",
    message,
    "Nothing was written. Correct the file, then install again.",
  );
}

/** A settings file's text with our hooks added, or their command brought up to date. `name` is for errors. */
export function withOurHooks(original: string, name: string, agent: Agent, command: string): string {
  let text = parseJson(original, name) === undefined ? `${original.trim() && `${original}\n`}{}\n` : original;
  const add = (path: string[], value: unknown, key?: string): void => {
    const parent = verifiedAt(text, name, path, key === undefined ? "array" : "object");
    if (parent) text = appended(text, parent, value, key);
  };
  for (const [key, value] of Object.entries({ ...agent.header, hooks: {} })) {
    if (!nodeAt(text, [key])) add([], value, key);
  }
  for (const [event, entry] of Object.entries(agent.entries(command))) {
    const [present] = ourHooksAt(text, ["hooks", event]);
    const node = present && nodeAt(text, [...present, "command"]);
    if (node) text = node.value === command ? text : replaced(text, node, command);
    else if (nodeAt(text, ["hooks", event])) add(["hooks", event], entry);
    else add(["hooks"], [entry], event);
  }
  return text;
}

/** The outermost value that holds nothing but the hook at `path`. A group's matcher counts for nothing. */
function outermostAround(text: string, path: JSONPath): Node | undefined {
  const parent = path.slice(0, -1);
  const isGroup = path.length === 4 && path.at(-1) === "hooks";
  const isAlone = parent.length > 0 && (isGroup || nodeAt(text, parent)?.children?.length === 1);
  return isAlone ? outermostAround(text, parent) : nodeAt(text, path);
}

/** The text without our hooks, nor the lists and objects that only they filled. Empty when nothing else is left. */
export function withoutOurHooks(text: string, name: string, agent: Agent): string {
  const data = parseJson(text, name);
  const [path] = ourHooksAt(text, ["hooks"]);
  const node = path && outermostAround(text, path);
  if (node) return withoutOurHooks(removed(text, node), name, agent);
  return JSON.stringify(data) === JSON.stringify(agent.header ?? {}) && !text.includes("/") ? "" : text;
}
