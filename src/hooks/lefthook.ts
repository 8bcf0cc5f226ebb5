import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Document, isMap, parseDocument } from "yaml";
import { NewBranchError } from "../errors.js";
import { verifyInside, writeWhole } from "../system/files.js";
import { installInScript, removeOwnScript } from "./script.js";

const SCRIPT = "new-branch.sh";
/** Lefthook skips `commands` when a push has no files; a script always runs. */
const ENTRY_PATH = ["pre-push", "scripts", SCRIPT];
const ENTRY = { runner: "sh", use_stdin: true };

interface LefthookConfig {
  document: Document;
  script: string;
  save(): void;
}

function open(root: string, path: string): LefthookConfig {
  const text = readFileSync(path, "utf8");
  const document: Document = parseDocument(text);
  if (
    !/\.ya?ml$/.test(path) ||
    document.errors.length > 0 ||
    (document.contents && !isMap(document.contents))
  ) {
    throw new NewBranchError(
      "hook-refused",
      `${basename(path)} cannot be edited, as it is not a valid YAML map.`,
      `Add a pre-push script to it by hand, with use_stdin set, that runs: git-new-branch hook pre-push "$@"`,
    );
  }
  const sourceDir = document.get("source_dir");
  const script = join(root, typeof sourceDir === "string" ? sourceDir : ".lefthook", "pre-push", SCRIPT);
  for (const written of [path, script]) verifyInside(root, written);
  const style = {
    indent: /^( +)\S/m.exec(text)?.[1]?.length ?? 2,
    lineWidth: 0,
    flowCollectionPadding: /\[ /.test(text),
  };
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const render = (): string =>
    document
      .toString(style)
      .replace(/^\{\}\n/m, "")
      .replace(/\r?\n/g, newline);
  return { document, script, save: () => writeWhole(path, render()) };
}

/** Returns the files that changed. */
export function installInLefthook(root: string, path: string, block: string): string[] {
  const config = open(root, path);
  const { document, script } = config;
  const changed = installInScript(script, block, { needsExecutable: false }) ? [script] : [];
  if (document.hasIn(ENTRY_PATH)) return changed;
  for (const parent of [ENTRY_PATH.slice(0, 1), ENTRY_PATH.slice(0, 2)]) {
    if (document.hasIn(parent) && document.getIn(parent) == null)
      document.setIn(parent, document.createNode({}));
  }
  document.setIn(ENTRY_PATH, document.createNode(ENTRY));
  config.save();
  return [...changed, path];
}

/** The path of our script, if the config runs it. */
export function scriptInLefthook(root: string, path: string): string | undefined {
  if (!readFileSync(path, "utf8").includes(SCRIPT) || !/\.ya?ml$/.test(path)) return undefined;
  const { document, script } = open(root, path);
  return document.hasIn(ENTRY_PATH) ? script : undefined;
}

export function uninstallFromLefthook(root: string, path: string): string[] {
  if (!readFileSync(path, "utf8").includes(SCRIPT)) return [];
  const config = open(root, path);
  const { document, script } = config;
  const changed = removeOwnScript(root, script);
  if (!document.hasIn(ENTRY_PATH)) return changed;
  document.deleteIn(ENTRY_PATH);
  for (const parent of [ENTRY_PATH.slice(0, 2), ENTRY_PATH.slice(0, 1)]) {
    const node = document.getIn(parent);
    if (isMap(node) && node.items.length === 0) document.deleteIn(parent);
  }
  config.save();
  return [...changed, path];
}
