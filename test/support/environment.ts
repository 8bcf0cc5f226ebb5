// Runs before each test file: no credential, CI variable or git setting of the machine reaches a test.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, vi } from "vitest";

const KEPT = /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|TMP|TEMP|TMPDIR|NODE_ENV|TEST_TIER|VITEST.*)$/i;
for (const name of Object.keys(process.env)) if (!KEPT.test(name)) delete process.env[name];

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "new-branch-test-")));
// A new repository gets git's usual folders, without the sample hooks.
const template = join(scratch, "git-template");
for (const name of ["hooks", "info"]) mkdirSync(join(template, name), { recursive: true });
Object.assign(process.env, {
  SCRATCH: scratch,
  HOME: scratch,
  USERPROFILE: scratch,
  GIT_CONFIG_SYSTEM: join(import.meta.dirname, "gitconfig"),
  GIT_TEMPLATE_DIR: template,
  GIT_CEILING_DIRECTORIES: scratch,
  GIT_ALLOW_PROTOCOL: "file",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
  GIT_AUTHOR_DATE: "2026-02-28T12:00:00Z",
  GIT_COMMITTER_DATE: "2026-02-28T12:00:00Z",
});
fc.configureGlobal({ seed: 20260228 });

afterAll(() => {
  // The next file runs in this same process.
  vi.unstubAllEnvs().restoreAllMocks();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
