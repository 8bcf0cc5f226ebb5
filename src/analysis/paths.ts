import type { WeighedFile } from "./files.js";
import { asciiOf, isHash, splitWords, stemOf, wordSet } from "./words/split.js";

/** Folders and file names that every project has, and that name nothing. */
export const GENERIC_PLACES =
  wordSet(`src source sources lib libs pkg packages package internal app apps main index
  init mod java kotlin com org net js ts py go test tests spec specs unit docs doc components component modules
  common shared utils util helpers core impl public static assets resources github workflows bin types`);

const MOST_FILES = 60;
const LONGEST_PLACE = 60;

export interface PathWords {
  /** The file's name without its extensions. */
  name: string[];
  /** The nearest folder first. */
  folders: string[][];
}

export function pathWords(path: string): PathWords {
  const parts = path.slice(-300).split("/");
  const file = parts.pop() ?? "";
  const name = file
    .replace(/(?<=.)\.[A-Za-z0-9]+$/, "")
    .replace(/[._-](?:test|spec|d|min|stories|module)$/, "");
  const wordsIn = (text: string): string[] => splitWords(asciiOf(text)).filter((word) => !isHash(word));
  return { name: wordsIn(name), folders: parts.reverse().slice(0, 5).map(wordsIn) };
}

/** The share of the change's weight whose paths hold a word. */
export interface PathShare {
  name: number;
  folder: number;
  /** In the name or the nearest folder of a new file. */
  fresh: number;
  files: number;
}

/** By stem. */
export function pathShares(files: readonly WeighedFile[]): Map<string, PathShare> {
  const shares = new Map<string, PathShare>();
  for (const { path, weight, status } of files.slice(0, MOST_FILES)) {
    const { name, folders } = pathWords(path);
    const inName = new Set(name.map(stemOf));
    const inFolders = new Set(folders.flat().map(stemOf));
    const nearest = folders[0]?.map(stemOf) ?? [];
    for (const stem of new Set([...inName, ...inFolders])) {
      const share = shares.get(stem) ?? { name: 0, folder: 0, fresh: 0, files: 0 };
      if (inName.has(stem)) share.name += weight;
      if (inFolders.has(stem)) share.folder += weight;
      if (status === "A" && (inName.has(stem) || nearest.includes(stem))) share.fresh += weight;
      share.files++;
      shares.set(stem, share);
    }
  }
  return shares;
}

/** The words that best name a file: its name or, for an `index.ts`, the nearest folder that has one. */
export function topicOfPath(path: string): string[] {
  const { name, folders } = pathWords(path);
  const names = (words: string[]): boolean =>
    words.some((word) => !GENERIC_PLACES.has(word) && /[a-z]{2}/.test(word));
  return [name, ...folders].find(names) ?? name;
}

/** The deepest folder that holds most of the change; "" for the root. */
export function mainFolder(files: readonly WeighedFile[]): string {
  const weights = new Map<string, number>();
  for (const { path, weight } of files) {
    for (let end = path.indexOf("/"); end > 0 && end < 200; end = path.indexOf("/", end + 1)) {
      const folder = path.slice(0, end);
      weights.set(folder, (weights.get(folder) ?? 0) + weight);
    }
  }
  let main = "";
  for (const [folder, weight] of weights) if (weight > 0.6 && folder.length > main.length) main = folder;
  return main;
}

/** Where the change is, for a reason: " in src/auth", or "" when there is no short answer. */
export function placeOf(files: readonly WeighedFile[]): string {
  const place = files.length === 1 ? (files[0]?.path ?? "") : mainFolder(files);
  return place && place.length <= LONGEST_PLACE && /^[ -~]+$/.test(place) ? ` in ${place}` : "";
}
