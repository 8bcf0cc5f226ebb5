import type { FileChange } from "./changes.js";
import { fileKind, type FileKind } from "./file-kinds.js";

export interface WeighedFile extends FileChange {
  kind: FileKind;
  /** How much of the branch's meaning this file carries. The weights of a branch add up to 1. */
  weight: number;
}

/** Tests and docs that accompany code do not outvote it; lock files and generated files hardly count. */
const IMPORTANCE: Record<FileKind, number> = {
  code: 1,
  ci: 0.6,
  build: 0.6,
  config: 0.5,
  formatter: 0.5,
  dependencies: 0.5,
  docs: 0.3,
  test: 0.25,
  asset: 0.2,
  translation: 0.1,
  changelog: 0.1,
  lock: 0.01,
  generated: 0.01,
};

const MOST_FILES_WEIGHED = 2000;
const MOST_PATCHES = 12;

/** Every nth file of a huge change, which keeps its proportions. */
function sample(files: readonly FileChange[]): readonly FileChange[] {
  const step = Math.ceil(files.length / MOST_FILES_WEIGHED);
  return step > 1 ? files.filter((_, index) => index % step === 0) : files;
}

/** The files with their kinds, most telling first. */
export function weighFiles(files: readonly FileChange[]): WeighedFile[] {
  const weighed = sample(files).map((file) => {
    const kind = fileKind(file.path);
    const size = Math.sqrt(1 + Math.min(file.added + file.deleted / 2, 400));
    return {
      ...file,
      kind,
      weight: IMPORTANCE[kind] * size * (file.status === "A" ? 1.5 : 1),
    };
  });
  const total = weighed.reduce((sum, file) => sum + file.weight, 0);
  for (const file of weighed) file.weight /= total;
  return weighed.sort((a, b) => b.weight - a.weight || (a.path < b.path ? -1 : 1));
}

/** Files that follow from other work, and so say nothing of its kind. */
export function isByProduct(kind: FileKind): boolean {
  return kind === "lock" || kind === "generated" || kind === "changelog";
}

/** The files whose patches say the most about the work. */
export function tellingFiles(files: readonly FileChange[]): FileChange[] {
  const texts = weighFiles(files).filter((file) => !file.special && file.added + file.deleted > 0);
  const written = texts.filter(({ kind }) => kind !== "lock" && kind !== "generated");
  const chosen = written.length > 0 ? written.slice(0, MOST_PATCHES) : texts.slice(0, 2);
  const byPath = new Map(files.map((file) => [file.path, file]));
  return chosen.flatMap(({ path }) => byPath.get(path) ?? []);
}
