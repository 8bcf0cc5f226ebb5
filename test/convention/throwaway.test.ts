import { expect, test } from "vitest";
import { isThrowaway, meaningfulPart } from "../../src/convention/throwaway.js";

test.each([
  "wip WIP wip2 tmp test patch-1 octocat-patch-3 my-branch new-branch feat/wip",
  "opencode/brave-otter claude/gifted-noether-Ab3xQ claude/distracted-tharp-9849c2 feat/brave-otter",
  "newtool/quiet-harbor sleepy_turing misty-meadow-4821 alice/lisbon alice/tokyo-v2 bot/jolly-quagga shy-geckos-sing",
  "worktree-bright-running-fox worktree-agent-a1b2c3d4 tool/session-8f3a2c1d tool/k3j9x2 tool/Ab3xQ",
  "tool/3f2b8c1e-9d4a-4b6f-8a2e-1c5d7e9f0a3b tool/20260228-103000 task-1772274600 run/2026-02-28T10-30-00",
])("nothing is left of %s", (names) => {
  expect(names.split(" ").filter((name) => !isThrowaway(name) || meaningfulPart(name))).toEqual([]);
});

test.each([
  ["cursor/fix-login-a1b2", "fix-login"],
  ["cursor/dark-mode-4821", "dark-mode"],
  ["claude/lazy-loading-9849c2", "lazy-loading"],
  ["claude/add-login-011CUxYzAbCdEfGh23456789", "add-login"],
  ["claude/issue-12-20260228-1030", "issue-12"],
  ["tool/a1b2-fix-login", "tool/fix-login"],
  ["tool/fix-login-1772274600", "tool/fix-login"],
  ["feat/PAY-12-brave-otter", "PAY-12"],
  ["wip/login", "login"],
])("%s is a throwaway name that says %s", (name, part) => {
  expect([isThrowaway(name), meaningfulPart(name)]).toEqual([true, part]);
});

test.each([
  "dark-mode lazy-loading happy-path magic-link graceful-shutdown optimistic-locking sticky-header blue-green",
  "codex/add-coupon-codes claude/add-oauth2 feat/login fix/tmp-dir-cleanup test/playground feat/falcon",
  "fix/PROJ-12 fix/1234567 CU-86b1xk2qa release/1.2 release/20260228 feat/login-1a2b3c4 revert-1a2b3c4",
  "alice/ed25519 alice/i18n alice/base64url alice/OAuth2 alice/log4j2 alice/backup-20260228",
])("somebody chose %s", (names) => {
  expect(names.split(" ").filter((name) => isThrowaway(name, () => false))).toEqual([]);
});

test("words that the work holds are not random", () => {
  expect(meaningfulPart("red-panda", (word) => word === "panda")).toBe("red-panda");
  expect(meaningfulPart("red-panda", (word) => word === "cart")).toBe("");
  expect([meaningfulPart("dutch-platypus", () => false), meaningfulPart("dutch-platypus")]).toEqual([
    "",
    "dutch-platypus",
  ]);
});
