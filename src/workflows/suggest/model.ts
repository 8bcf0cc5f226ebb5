import { join } from "node:path";
import { filesToExcerpt } from "../../ai/excerpt.js";
import { ignoreFilesFor, withoutIgnored } from "../../ai/ignored.js";
import { buildPrompt, promptText, type Question } from "../../ai/prompt.js";
import { refine } from "../../ai/refine.js";
import type { Analysis } from "../../analysis/analyze.js";
import type { FileChange, FilePatch } from "../../analysis/changes.js";
import { readTextFile } from "../../config/json-file.js";
import { personalSwitch } from "../../config/personal.js";
import { refOf } from "../../git/branches.js";
import { readWorktrees } from "../../git/head.js";
import { queryGit } from "../../git/run.js";
import { uses } from "../../pattern/pattern.js";
import type { Context } from "../context.js";
import { providerFor } from "../model-settings.js";
import type { NamingOptions } from "../options.js";
import { analysisOptions, type Naming, tryComposeFrom, valuesFrom } from "./naming.js";
import type { Work } from "./work.js";

/** None of these has been measured: they only rank a model's answer among the offline ones. */
const CONFIDENCE = { disputedType: 0.5, ownTitle: 0.8, sharedTitle: 0.9 };

type IgnoreFile = { path: string; text: string };

/** One that cannot be read bans everything below it. */
function readIgnoreFile(root: string, path: string): IgnoreFile[] {
  try {
    const file = readTextFile(join(root, path), path);
    return file ? [{ path, text: file.text }] : [];
  } catch {
    return [{ path, text: "*" }];
  }
}

/** The ignore files of this worktree and, for another `branch`, of its worktree and its last commit. */
async function readIgnoreFiles(
  { place, location: { git, repository } }: Context,
  files: readonly FileChange[],
  branch?: string,
): Promise<IgnoreFile[]> {
  const paths = new Set(ignoreFilesFor(files));
  const readIn = (root: string): IgnoreFile[] => [...paths].flatMap((path) => readIgnoreFile(root, path));
  const found = readIn(place.root);
  if (branch === undefined || !repository) return found;
  const ref = refOf(branch.replace(/^refs\/heads\//, ""));
  for (const worktree of await readWorktrees(repository)) {
    if (refOf(worktree.branch ?? "") === ref) found.push(...readIn(worktree.path));
  }
  const tree = await queryGit(git, ["ls-tree", "-r", "-z", "--full-tree", "--name-only", ref]);
  for (const path of tree?.split("\0").filter((each) => paths.has(each)) ?? []) {
    found.push({ path, text: await git.run(["cat-file", "blob", `${ref}:${path}`]).catch(() => "*") });
  }
  return found;
}

async function patchesToSend(context: Context, options: NamingOptions, work: Work): Promise<FilePatch[]> {
  if (!(options.aiDiff ?? personalSwitch(context.place, "aiDiff") ?? true)) return [];
  const { files } = work.changes;
  const allowed = withoutIgnored(files, await readIgnoreFiles(context, files, options.branch));
  return work.readPatches(filesToExcerpt(allowed));
}

async function questionFor(
  context: Context,
  options: NamingOptions,
  { work, naming, task }: { work?: Work; naming: Naming; task?: string },
): Promise<Question> {
  return {
    changes: work
      ? { ...work.changes, patches: await patchesToSend(context, options, work) }
      : { commits: [], files: [], patches: [] },
    task,
    options: analysisOptions(naming),
    pattern: naming.pattern.source,
  };
}

export async function promptFor(
  context: Context,
  options: NamingOptions,
  work: Work | undefined,
  naming: Naming,
  task?: string,
): Promise<string> {
  return promptText(buildPrompt(await questionFor(context, options, { work, naming, task })));
}

/** The values that the pattern puts beside the title. */
function valuesBesideTitle(naming: Naming, analysis: Analysis): string[] {
  return Object.entries(valuesFrom(naming, analysis)).flatMap(([variable, value]) =>
    value && !["type", "title"].includes(variable) && uses(naming.pattern, variable) ? [value] : [],
  );
}

/** The analysis with the model's type and title; undefined, after one warning, on any failure. */
export async function refined(
  context: Context,
  options: NamingOptions,
  evidence: { work?: Work; task?: string; naming: Naming; analysis: Analysis },
): Promise<Analysis | undefined> {
  const { place, ui } = context;
  const { naming, analysis } = evidence;
  const provider = providerFor(place, options);
  const question = {
    ...(await questionFor(context, options, evidence)),
    otherValues: valuesBesideTitle(naming, analysis),
  };
  const answer = await ui.during("Asking the model", () => refine(question, provider));
  const fallBack = (why: string): undefined =>
    void ui.warn(`The model was not used: ${why.replace(/\.$/, "")}. The offline name stands.`);
  if ("failure" in answer) return fallBack(answer.failure);

  const result = {
    ...analysis,
    type: answer.type,
    title: answer.title,
    reason: answer.reason || "Chosen by the model.",
    confidence: answer.type === analysis.type ? analysis.confidence : CONFIDENCE.disputedType,
    titleConfidence:
      answer.title === analysis.title
        ? Math.max(analysis.titleConfidence, CONFIDENCE.sharedTitle)
        : CONFIDENCE.ownTitle,
    alternatives: [{ type: analysis.type, title: analysis.title }, ...analysis.alternatives],
  };
  return tryComposeFrom(naming, result) ? result : fallBack("its answer gives no valid name");
}
