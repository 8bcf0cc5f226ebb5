import { createHash } from "node:crypto";
import { homedir } from "node:os";
import { join } from "node:path";
import { NewBranchError } from "../errors.js";
import { readIfPresent, verifyInside, writeWhole } from "../system/files.js";
import { readPackageFile } from "../system/package-files.js";
import { openConfigScope } from "./context.js";
import type { Interaction } from "./interaction.js";

export interface SkillOptions {
  cwd?: string;
  global?: boolean;
  force?: boolean;
}

export interface SkillInstall {
  status: "installed" | "unchanged";
  files: string[];
}

const SKILL = "skills/rename-branch";
const AGENT_FOLDERS = [".claude", ".agents"];
/** Beside each copy: the digest of what was installed, which tells an older version from an edited one. */
const DIGEST_FILE = ".installed-sha256";

/** Line ends do not count, since git may convert them. */
function digestOf(text: string): string {
  return createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");
}

export async function installSkill(options: SkillOptions, ui: Interaction): Promise<SkillInstall> {
  const root = options.global ? homedir() : (await openConfigScope(options.cwd)).place.root;
  const text = readPackageFile(`${SKILL}/SKILL.md`);
  const copies = AGENT_FOLDERS.map((folder) => {
    const [path, digestPath] = [
      join(root, folder, SKILL, "SKILL.md"),
      join(root, folder, SKILL, DIGEST_FILE),
    ];
    for (const written of options.global ? [] : [path, digestPath]) verifyInside(root, written);
    const present = readIfPresent(path);
    const digest = present === undefined ? undefined : digestOf(present);
    const isCurrent = digest === digestOf(text);
    return {
      path,
      digestPath,
      isCurrent,
      isEdited: digest && !isCurrent && digest !== readIfPresent(digestPath)?.trim(),
    };
  });

  const edited = copies
    .filter(({ isEdited }) => isEdited)
    .map(({ path }) => path)
    .join(" and ");
  if (edited && !options.force && !(await ui.ask?.confirm(`Replace your edits in ${edited}?`))) {
    const hint = "Nothing was written. Add --force to replace it, after saving what you want to keep.";
    throw new NewBranchError("file-exists", `The skill was edited in ${edited}.`, hint);
  }
  for (const { path, digestPath } of copies.filter(({ isCurrent }) => !isCurrent)) {
    writeWhole(path, text);
    writeWhole(digestPath, `${digestOf(text)}\n`);
  }
  return {
    status: copies.every(({ isCurrent }) => isCurrent) ? "unchanged" : "installed",
    files: copies.map(({ path }) => path),
  };
}
