import { test } from "vitest";
import { breakEachStep, diverged } from "../support/faults.js";
import { forge } from "../support/forge.js";
import { SUGGESTED } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

test("a remote rename to the suggestion survives a fault at each step", () => {
  breakEachStep(diverged("wip"), ["rename", "--remote", "--yes"], SUGGESTED);
});

slowTest("a remote rename through a temporary name survives a fault at each step", () => {
  breakEachStep(diverged("fix"), ["rename", "fix/login", "--remote", "--yes"], "fix/login");
});

slowTest("a second rename that retargets and keeps aliases survives a fault at each step", () => {
  const start = diverged("wip");
  forge(start.repo, "gh", { 1: "wip", 2: "wip" });
  start.repo.nb("rename", "feat/first", "--keep-alias", "--yes");
  breakEachStep(start, ["rename", "feat/x", "--remote", "--retarget", "--keep-alias", "--yes"], "feat/x");
});

slowTest("retargeting through a temporary name survives a fault at each step", () => {
  const start = diverged("fix");
  forge(start.repo, "gh", { 1: "fix", 2: "fix" });
  breakEachStep(start, ["rename", "fix/login", "--remote", "--retarget", "--yes"], "fix/login");
});
