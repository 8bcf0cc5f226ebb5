import { createHash } from "node:crypto";
import { join } from "node:path";
import { AGENTS, folderOf } from "../../agents/agents.js";
import { isInProject, PROJECT_COMMAND } from "../../agents/own-command.js";
import { readIfPresent } from "../../system/files.js";
import { readPackageFile } from "../../system/package-files.js";

const SKILL = "skills/rename-branch";
/** Beside each copy: the digest of what was installed, which tells an older version from an edited one. */
const DIGEST_FILE = ".installed-sha256";

/** One place where agents look for the skill. */
export interface SkillCopy {
  path: string;
  digestPath: string;
  state: "absent" | "current" | "outdated" | "edited";
}

/** Line ends do not count, since git may convert them. */
export function digestOf(text: string): string {
  return createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");
}

/** The skill for the project at `root`. Where we are its dev dependency, the commands go through npx. */
export function skillText(root?: string): string {
  const text = readPackageFile(`${SKILL}/SKILL.md`);
  if (root === undefined || !isInProject(root)) return text;
  return text.replace(/(?<=^ +|Bash\()new-branch /gm, `${PROJECT_COMMAND.join(" ")} `);
}

/** The copies in the project at `root` or, without one, the user's own. */
export function skillCopies(root?: string): SkillCopy[] {
  const wanted = digestOf(skillText(root));
  return [AGENTS.claude, { folder: ".agents" }].map((agent) => {
    const folder = join(folderOf(agent, root), SKILL);
    const copy = { path: join(folder, "SKILL.md"), digestPath: join(folder, DIGEST_FILE) };
    const text = readIfPresent(copy.path);
    if (text === undefined) return { ...copy, state: "absent" };
    if (digestOf(text) === wanted) return { ...copy, state: "current" };
    return {
      ...copy,
      state: digestOf(text) === readIfPresent(copy.digestPath)?.trim() ? "outdated" : "edited",
    };
  });
}
