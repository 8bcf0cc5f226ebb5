// Runs one build through every command. The recorder and the test share this, so both do the same things.
import { published } from "../support/sandbox.js";

const LINES = [
  "--version",
  "--list-transforms",
  "--print-config",
  "--type feat --title login --explain",
  "--type feat",
  "--nonsense",
  "--pattern {title",
  "--config gone.json",
  "suggest",
  "suggest --branch gone",
  "check feat/login",
  "check Bad_Name",
  "rename",
  "rename --dry-run",
  "rename main --yes",
  "rename --yes --remote",
  "undo --yes",
  "init --yes",
  "init --yes",
  "hook install",
  "hook pre-push origin",
  "hook uninstall",
  "skill install",
  "completion bash",
];

/** Each field's path and type, such as `results[].valid: boolean`. A null shows only that the field is there. */
function fieldsOf(value, path = "") {
  if (value === null) return [path];
  if (typeof value !== "object") return [path, `${path}: ${typeof value}`];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
}

export function transcriptOf(cli) {
  const repo = published();
  const input = `refs/heads/wip ${repo.tip()} refs/heads/Bad_Name ${"0".repeat(40)}\n`;
  return LINES.map((line) => {
    const extra = line.includes("pre-push") ? { input } : {};
    const { status, json } = repo.exec(process.execPath, [cli, ...line.split(" "), "--json"], extra);
    return {
      line,
      exit: status,
      outcome: json.error?.code ?? json.status,
      fields: [...new Set(fieldsOf(json))],
    };
  });
}

/** Drops a bare path where the same path stands with its type. */
export function inBrief(fields) {
  return fields.filter((field) => !fields.some((other) => other.startsWith(`${field}: `)));
}
