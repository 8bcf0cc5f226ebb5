// Runs before each test file: no credential, CI variable or git setting of the machine reaches a test.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll } from "vitest";

const KEPT = /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|TMP|TEMP|TMPDIR|NODE_ENV|FAULT_MATRIX|VITEST.*)$/i;
for (const name of Object.keys(process.env)) if (!KEPT.test(name)) delete process.env[name];

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "new-branch-test-")));
Object.assign(process.env, {
  SCRATCH: scratch,
  HOME: scratch,
  USERPROFILE: scratch,
  GIT_CONFIG_NOSYSTEM: "1",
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

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
