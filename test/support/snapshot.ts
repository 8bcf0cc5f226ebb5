import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

function entriesOf(dir) {
  return readdirSync(dir, { recursive: true })
    .sort()
    .map((path) => {
      const stats = statSync(join(dir, path));
      return { path, mode: stats.mode, content: stats.isFile() && readFileSync(join(dir, path)) };
    });
}

/** Equal for two folders with the same files. Git's index does not count, as it holds the times of files. */
export function digestOf(dir) {
  const hash = createHash("sha1");
  for (const { path, content } of entriesOf(dir))
    if (content && basename(path) !== "index") hash.update(`${path}\0${content.length}\0`).update(content);
  return hash.digest("hex");
}

/** Holds a folder's content in memory. Returns a function that writes it into another folder. */
export function snapshot(dir) {
  const entries = entriesOf(dir);
  return (target) => {
    mkdirSync(target, { recursive: true });
    for (const { path, mode, content } of entries) {
      if (content) writeFileSync(join(target, path), content, { mode });
      else mkdirSync(join(target, path), { recursive: true });
    }
  };
}
