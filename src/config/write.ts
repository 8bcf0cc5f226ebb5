import { join } from "node:path";
import type { Config } from "../convention/convention.js";
import { NewBranchError } from "../errors.js";
import type { Repository } from "../git/repository.js";
import { verifyInside, writeWhole } from "../system/files.js";
import { withProperty } from "./json-edit.js";
import { parseJson, readTextFile } from "./json-file.js";
import { PERSONAL_KEYS } from "./keys.js";
import { GIT_SOURCE, PACKAGE_KEY, RC_FILES } from "./sources.js";
import { isRecord } from "./validate.js";

export const DESTINATIONS = [RC_FILES[0], "package.json", GIT_SOURCE] as const;
export type Destination = (typeof DESTINATIONS)[number];

function writePackage(path: string, config: Config): void {
  const file = readTextFile(path, "package.json");
  if (!file || !isRecord(parseJson(file.text, "package.json"))) {
    const hint = `Create it first, or write to ${RC_FILES[0]}.`;
    throw new NewBranchError(
      "invalid-config",
      "There is no package.json object at the repository's root.",
      hint,
    );
  }
  writeWhole(path, file.encode(withProperty(file.text, [], PACKAGE_KEY, config)));
}

async function writeGitConfig(
  { git, config: present }: Repository,
  { types, ...rest }: Config,
): Promise<void> {
  const list = types?.map(({ value, label = value }) => `${value}:${label}`).join(",");
  const entries = Object.entries({ ...rest, types: list }).flatMap(([key, value]) =>
    typeof value === "string" || typeof value === "number"
      ? [[`new-branch.${key}`, String(value)] as const]
      : [],
  );
  for (const [key, value] of entries) await git.run(["config", "--local", "--replace-all", "--", key, value]);
  const kept = [...entries.map(([key]) => key), ...PERSONAL_KEYS.map((key) => `new-branch.${key}`)].map(
    (key) => key.toLowerCase(),
  );
  const outdated = present.entries.filter(
    ({ key, shared }) => !shared && key.startsWith("new-branch.") && !kept.includes(key),
  );
  for (const key of new Set(outdated.map((entry) => entry.key)))
    await git.run(["config", "--local", "--unset-all", key]);
}

/** Replaces the config at `destination`. Personal settings in git config stay. */
export async function writeConfig(
  repository: Repository,
  destination: Destination | ".newbranchrc",
  config: Config,
): Promise<void> {
  if (destination === GIT_SOURCE) return writeGitConfig(repository, config);
  const path = join(repository.root, destination);
  verifyInside(repository.root, path);
  if (destination === "package.json") writePackage(path, config);
  else writeWhole(path, `${JSON.stringify(config, null, 2)}\n`);
}
