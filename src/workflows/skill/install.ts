import { existsSync, lstatSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { AGENTS } from "../../agents/agents.js";
import { AGENT_NAMES, type AgentName } from "../../agents/names.js";
import { isInProject, isOnPath } from "../../agents/own-command.js";
import { NewBranchError } from "../../errors.js";
import { verifyInside, writeWhole } from "../../system/files.js";
import { openConfigScope } from "../context.js";
import type { Interaction } from "../interaction.js";
import { digestOf, skillCopies, type SkillCopy, skillText } from "./copies.js";
import { openSettings } from "./settings-files.js";

export interface SkillOptions {
  cwd?: string;
  global?: boolean;
  force?: boolean;
  /** Install the hooks too, or uninstall only them. */
  hooks?: boolean;
  /** Whose hooks. By default Claude Code's are installed, and every agent's uninstalled. */
  agents?: AgentName[];
}

export interface SkillChange<Done> {
  status: Done | "unchanged";
  files: string[];
}

/** Undefined for the user's own folders. */
async function rootFor({ global, cwd }: SkillOptions): Promise<string | undefined> {
  return global ? undefined : (await openConfigScope(cwd)).place.root;
}

function verifyWithin(root: string | undefined, copies: SkillCopy[], settings: { path: string }[]): void {
  const paths = [
    ...copies.map(({ digestPath }) => digestPath),
    ...[...copies, ...settings].map(({ path }) => path),
  ];
  if (root !== undefined) for (const path of paths) verifyInside(root, path);
}

async function verifyUnedited(
  copies: SkillCopy[],
  verb: "replace" | "remove",
  { force }: SkillOptions,
  ui: Interaction,
): Promise<void> {
  const edited = copies.flatMap(({ state, path }) => (state === "edited" ? path : [])).join(" and ");
  if (!edited || force || (await ui.ask?.confirm(`You edited ${edited}. Do you want to ${verb} it?`))) return;
  const hint = `Nothing was changed. Add --force to ${verb} it, after saving what you want to keep.`;
  throw new NewBranchError("file-exists", `The skill was edited in ${edited}.`, hint);
}

/** Every check comes before the first write. */
export async function installSkill(
  options: SkillOptions,
  ui: Interaction,
): Promise<SkillChange<"installed">> {
  if (options.agents && !options.hooks) {
    const hint = "Add --hooks, or leave --agent out: every agent reads the same skill.";
    throw new NewBranchError("invalid-flag", "--agent chooses whose hooks to install.", hint);
  }
  const root = await rootFor(options);
  const copies = skillCopies(root);
  const agents = new Set<AgentName>(options.hooks ? (options.agents ?? ["claude"]) : []);
  const settings = [...agents].map((agent) => openSettings(agent, root));
  verifyWithin(root, copies, settings);
  const edits = settings.flatMap((file) => {
    const content = file.withHooks();
    return content ? { ...file, content } : [];
  });
  await verifyUnedited(copies, "replace", options, ui);

  const text = skillText(root);
  const stale = copies.filter(({ state }) => state !== "current");
  for (const { path, digestPath } of stale) {
    writeWhole(path, text);
    writeWhole(digestPath, `${digestOf(text)}\n`);
  }
  for (const { agent, path, content } of edits) {
    const { approval } = AGENTS[agent];
    writeWhole(path, content);
    if (approval) ui.note(approval);
  }
  if (options.hooks && root !== undefined && !isInProject(root) && !isOnPath())
    ui.warn(
      "The hooks will do nothing until new-branch is on the PATH, or a dev dependency of this project.",
    );
  return {
    status: stale.length + edits.length > 0 ? "installed" : "unchanged",
    files: [...copies, ...settings].map(({ path }) => path),
  };
}

/** Removes a file, and up to `depth` folders above it that this leaves empty. */
function removeFile(path: string, depth: number): void {
  rmSync(path, { force: true });
  for (let folder = dirname(path), left = depth; left > 0; folder = dirname(folder), left--) {
    if (!existsSync(folder) || !lstatSync(folder).isDirectory() || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

export async function uninstallSkill(
  options: SkillOptions,
  ui: Interaction,
): Promise<SkillChange<"uninstalled">> {
  const root = await rootFor(options);
  const copies =
    options.hooks || options.agents ? [] : skillCopies(root).filter(({ state }) => state !== "absent");
  const edits = [...new Set(options.agents ?? AGENT_NAMES)]
    .map((agent) => openSettings(agent, root))
    .filter(({ hasOurHooks }) => hasOurHooks)
    .map((file) => ({ path: file.path, content: file.withoutHooks() }));
  verifyWithin(root, copies, edits);
  await verifyUnedited(copies, "remove", options, ui);

  for (const { path, content } of edits) {
    if (content || lstatSync(path).isSymbolicLink()) writeWhole(path, content ?? "{}\n");
    else removeFile(path, root === undefined ? 0 : 1);
  }
  for (const { path, digestPath } of copies) {
    rmSync(digestPath, { force: true });
    // An agent may need its own folder in the home folder, even empty.
    removeFile(path, root === undefined ? 2 : 3);
  }
  const files = [...copies, ...edits].map(({ path }) => path);
  return { status: files.length > 0 ? "uninstalled" : "unchanged", files };
}
