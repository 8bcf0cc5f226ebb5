import { afterEach, expect, test, vi } from "vitest";
import { unattended } from "../../src/workflows/interaction.js";
import { rename } from "../../src/workflows/rename/rename.js";
import { renameAll } from "../../src/workflows/rename/rename-all.js";
import { forge, pullRequestsOf } from "../support/forge.js";
import { published, SUGGESTED, working } from "../support/sandbox.js";
import { sample } from "../support/tier.js";

afterEach(() => vi.unstubAllEnvs());

/** A user who gives these answers in turn. `seen` collects what they are shown. */
function user(...answers) {
  const seen = [];
  const review = async ({ details, validate }) => {
    seen.push(...details);
    if (typeof answers[0] === "string") expect(validate(answers[0])).toBeUndefined();
    return answers.shift();
  };
  const confirm = async (question) => (seen.push(question), answers.shift());
  return { ...unattended(), ask: { review, confirm }, seen };
}

sample(2, [
  ["wip", {}, "coupon codes", "feat/coupon-codes"],
  ["PAY-12", {}, "Coupon Codes!", "feat/PAY-12-coupon-codes"],
  ["PAY-12", {}, "fix: coupon codes", "fix/PAY-12-coupon-codes"],
  ["PAY-12", {}, "SHOP-7 coupon codes", "feat/SHOP-7-coupon-codes"],
  ["PAY-12", {}, "docs/as-typed", "docs/as-typed"],
  [
    "wip",
    { preset: "owner-scope", owner: "ana", scope: "cart" },
    "coupon codes",
    "ana/feat/cart/coupon-codes",
  ],
])("on %s with %j, the edit %j becomes %s", async (branch, options, typed, name) => {
  const repo = working(branch);
  await rename({ cwd: repo.dir, ...options }, user(typed));
  expect(repo.current()).toBe(name);
});

test("on a published branch it says so, and a Yes renames the remote too", async () => {
  const repo = published();
  const ui = user(true, true);
  const { advice } = await rename({ cwd: repo.dir }, ui);
  expect(ui.seen).toEqual(["It is published on origin as wip.", "Rename on origin too?"]);
  expect([advice, repo.origin.branches(), repo.tryGit("push").status]).toEqual([[], [SUGGESTED, "main"], 0]);
});

test("after a No to the remote, the advice is one command", async () => {
  const { advice } = await rename({ cwd: published().dir }, user(true, false));
  expect(advice).toEqual(["To update origin, run: new-branch rename --remote"]);
});

test("retargeting is offered, and a No changes nothing", async () => {
  const repo = published();
  forge(repo, "gh", { 1: "wip" });
  vi.stubEnv("PATH", repo.env.PATH);
  const before = repo.state();
  await expect(rename({ cwd: repo.dir }, user(true, true, false))).rejects.toMatchObject({
    code: "open-pull-request",
  });
  expect(repo.state()).toBe(before);
  await rename({ cwd: repo.dir, remote: true }, user(true, true));
  expect(pullRequestsOf(repo)).toEqual({ 1: SUGGESTED });
});

test("--all asks once, with its table", async () => {
  const repo = working();
  const ui = user(false);
  expect(await renameAll({ cwd: repo.dir }, ui)).toMatchObject({
    results: [{ status: "unchanged", name: "wip" }],
  });
  expect([ui.seen, repo.current()]).toEqual([
    [expect.stringMatching(/wip → feat.*\nRename 1 branch\?$/)],
    "wip",
  ]);
});
