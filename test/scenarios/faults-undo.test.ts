import { breakEachStep, diverged } from "../support/faults.js";
import { forge } from "../support/forge.js";
import { sample, slowTest } from "../support/tier.js";

sample(1, [
  ["wip", "feat/x"],
  ["fix", "fix/login"],
])("the undo of %s → %s survives a fault at each step", (from, to) => {
  const start = diverged(from);
  start.repo.nb("rename", to, "--remote", "--yes");
  breakEachStep(start, ["undo", "--yes"], from);
});

slowTest("an undo that retargets and removes an alias survives a fault at each step", () => {
  const start = diverged("wip");
  forge(start.repo, "gh", { 1: "wip", 2: "wip" });
  start.repo.nb("rename", "feat/x", "--remote", "--retarget", "--keep-alias", "--yes");
  breakEachStep(start, ["undo", "--yes"], "wip");
});
