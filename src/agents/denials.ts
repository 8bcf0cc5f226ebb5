import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * Records a denial as an empty file in git's folder. False when this conversation has had one for `name`, or when it
 * cannot be recorded: a denial that is not remembered would repeat for ever.
 */
export function claimDenial(commonDir: string, conversation: string, name: string): boolean {
  const folder = join(commonDir, "new-branch-denials");
  const id = createHash("sha256").update(`${conversation}\0${name}`).digest("hex");
  try {
    mkdirSync(folder, { recursive: true });
    for (const path of readdirSync(folder).map((file) => join(folder, file))) {
      if (Date.now() - statSync(path).mtimeMs > KEPT_MS) rmSync(path, { force: true });
    }
    writeFileSync(join(folder, id), "", { flag: "wx" });
    return true;
  } catch {
    return false;
  }
}
