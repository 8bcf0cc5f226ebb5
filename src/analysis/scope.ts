import type { Evidence } from "./evidence.js";
import { GENERIC_PLACES, mainFolder } from "./paths.js";
import { splitWords } from "./words/split.js";

const LONGEST_SCOPE = 20;

/** A scope holds only letters and hyphens, and dropping a digit would change a name such as `s3`. */
function asScope(words: readonly string[]): string | undefined {
  const scope = words.join("-");
  return /^[a-z][a-z-]+$/.test(scope) && scope.length <= LONGEST_SCOPE ? scope : undefined;
}

/** The scope that most scoped commits give, else the module that holds most of the change. */
export function findScope({ commits, files }: Evidence): string | null {
  const given = commits.flatMap(
    ({ scope }) => asScope(splitWords(scope?.split(",")[0]?.split("/").at(-1) ?? "")) ?? [],
  );
  const usual = given.find((scope) => given.filter((other) => other === scope).length > given.length / 2);
  if (usual) return usual;
  const folders = mainFolder(files)
    .split("/")
    .map((folder) => asScope(splitWords(folder)));
  return folders.find((folder) => folder && !GENERIC_PLACES.has(folder)) ?? null;
}
