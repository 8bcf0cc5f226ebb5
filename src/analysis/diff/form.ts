import type { Kind } from "../../convention/kinds.js";
import { isByProduct, type WeighedFile } from "../files.js";
import { mainFolder, pathWords, topicOfPath } from "../paths.js";
import type { DependencyChange } from "./dependencies.js";
import type { Diff } from "./diff.js";

/** A change whose form says it all, such as a bump or a move, with the subject that its author might have written. */
export interface Form {
  kind: Kind;
  subject: string;
  reason: string;
}

function dependencySubject(changes: readonly DependencyChange[]): string {
  const packages = changes.filter(({ name }) => name !== "version");
  const [first = changes[0]] = packages;
  const action = packages.every((each) => each.action === first?.action) ? first?.action : "update";
  if (!first || new Set(packages.map(({ name }) => name)).size > 2) return `${action} dependencies`;
  // `github.com/spf13/cobra/v2` is `cobra`, but `@types/node` needs both parts.
  const name = first.name.startsWith("@")
    ? first.name
    : first.name.replace(/\/v\d+$/, "").replace(/.*\//, "");
  const version = /^(?!0\.0\.0)\d+(?:\.\d+){0,2}/.exec(first.version)?.[0];
  return `${first.action} ${name}${first.action === "bump" && version ? ` to ${version}` : ""}`;
}

function moveSubject(count: number, { path, from = "" }: WeighedFile): string {
  const [before, after] = [pathWords(from), pathWords(path)];
  if (before.name.join() !== after.name.join())
    return `rename ${before.name.join(" ")} to ${after.name.join(" ")}`;
  const folder = (own: string[][], other: string[][]): string | undefined =>
    own.find((words) => !other.some((each) => each.join() === words.join()))?.join(" ");
  const what = count > 1 ? (folder(before.folders, after.folders) ?? "files") : topicOfPath(from).join(" ");
  return `move ${what} to ${folder(after.folders, before.folders) ?? "root"}`;
}

export function formOf(files: readonly WeighedFile[], { dependencies, shape }: Diff): Form | undefined {
  const own = files.filter(({ kind }) => !isByProduct(kind));
  const [main = files[0]] = own;
  if (!main) return undefined;
  const folder = files.length > 2 && mainFolder(files);
  const topic = topicOfPath(folder ? `${folder}/index` : main.path).join(" ");
  const lines = own.reduce((sum, file) => sum + file.added + file.deleted, 0);
  const manifests = own.reduce((sum, file) => sum + (file.kind === "dependencies" ? file.weight : 0), 0);
  const moved = own.filter(({ status, added, deleted }) => status === "R" && added + deleted <= 6);
  const chore = (subject: string, reason: string): Form => ({ kind: "chore", subject, reason });

  if (dependencies.length > 0 && (manifests > 0.5 || lines <= 4 * dependencies.length))
    return chore(dependencySubject(dependencies), "Mostly dependencies changed");
  if (own.length === 0)
    return main.kind === "lock" ? chore("update lockfile", "Only lock files changed") : undefined;
  if (own.every(({ special }) => special === "mode"))
    return chore(`${topic} permissions`, "Only file modes changed");
  if (moved[0] && moved.length * 2 >= own.length && lines <= 6 * own.length)
    return {
      kind: "refactor",
      subject: moveSubject(moved.length, moved[0]),
      reason: "Mostly files that moved",
    };
  if (own.every(({ special }) => special !== undefined)) {
    const verb = main.status === "A" ? "add" : main.status === "D" ? "remove" : "update";
    return chore(`${verb} ${topic}`, "Only binary files or submodules changed");
  }
  if (own.every(({ status }) => status === "D")) return chore(`remove ${topic}`, "Files were only deleted");
  if (shape?.onlyLayout)
    return { kind: "style", subject: `format ${topic}`, reason: "Only white space and punctuation changed" };
  return undefined;
}
