import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, PROJECT, repository, SUGGESTED, working } from "../support/sandbox.js";

test("chosen words stay, with our own title as an alternative", () => {
  const repo = working("codex/export-to-spreadsheet");
  expect(repo.json("suggest")).toMatchObject({
    name: "feat/export-to-spreadsheet",
    alternatives: expect.arrayContaining([SUGGESTED]),
  });
});

test("chosen words that the work does not support stay only under --if-needed", () => {
  const repo = working("Quarterly_Figures");
  expect(repo.nb("suggest").name).toBe(SUGGESTED);
  expect(repo.nb("rename", "--if-needed", "--yes").name).toBe("feat/quarterly-figures");
});

test.each(["opencode/brave-otter", "claude/gifted-noether-Ab3xQ"])("%s gives no title", (name) => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", name);
  repo.commit("wip", { "src/invoice-export.ts": lines(30) });
  expect(repo.nb("rename", "--if-needed", "--yes").name).toMatch(/^feat\/invoice-export/);
});

test("--task names work that has not begun, in each command", () => {
  const repo = repository();
  const task = "Please fix the guest email, SHOP-77";
  const name = "fix/SHOP-77-guest-email";
  expect(repo.run(["--task", "-"], { input: task }).name).toBe(name);
  expect(repo.json("suggest", "--task", task)).toMatchObject({
    name,
    id: "SHOP-77",
    titleConfidence: expect.any(Number),
  });
  expect(repo.nb("--task", task, "--type", "chore", "--id", "5").name).toBe("chore/5-guest-email");
  repo.git("switch", "--quiet", "--create", "worktree-bright-running-fox");
  repo.nb("rename", "--if-needed", "--yes", "--task", task);
  expect(repo.current()).toBe(name);
});

test("a task that names no work is an error, and nothing changes", () => {
  const repo = working();
  const before = repo.state();
  for (const command of [["--create"], ["suggest", "--create"], ["rename", "--yes"]]) {
    const { status, json } = repo.nb(...command, "--task", "continue", "--json");
    expect([status, json.error.code]).toEqual([1, "unclear-task"]);
  }
  expect(repo.json("--task", "Fix #482").error.hint).toContain("--from-ticket 482");
  expect(repo.state()).toBe(before);
});

test("words that fit any work do not stay, even under --if-needed", () => {
  expect(working("PROJ-12_stuff").nb("rename", "--if-needed", "--yes").name).toBe("feat/PROJ-12-csv-export");
});

test("the model gets the task, without its secrets", () => {
  const { stdout } = repository().nb(
    "suggest",
    "--show-prompt",
    "--task",
    "Add CSV export, key ghp_a1B2c3D4e5F6g7H8i9",
  );
  expect(stdout).toContain("Add CSV export");
  expect(stdout).not.toContain("ghp_");
});

test("a given title is kept, and a sentence brings a pointer to --task", () => {
  const repo = repository();
  expect(repo.nb("suggest", "--type", "fix", "--title", "Fix guest email SHOP-77")).toMatchObject({
    name: "fix/fix-guest-email-shop-77",
    stderr: expect.stringContaining("--task"),
  });
});

test("with no changes yet, the title gives the type", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "wip");
  expect(repo.nb("suggest", "--title", "Dark mode").name).toBe("feat/dark-mode");
  expect(repo.nb("rename", "--if-needed", "--yes", "--title", "Fix guest email").name).toBe(
    "fix/guest-email",
  );
});

test("where the convention has no digits, the title needs none", () => {
  const repo = working();
  repo.git("commit", "--amend", "--message", "fix(cart): handle s3 upload for oauth2 users");
  const { title } = repo.json("suggest", "--preset", "owner-scope");
  expect(title).toContain("upload");
  expect(title).not.toMatch(/\d|three|two/);
});

test("a name that a merged pull request had gets a suffix", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", SUGGESTED);
  repo.commit("Earlier work", { "src/old.ts": lines(2) });
  repo.git("switch", "--quiet", "main");
  repo.git("merge", "--no-ff", "--message", `Merge pull request #1 from acme/${SUGGESTED}`, SUGGESTED);
  repo.git("branch", "--delete", SUGGESTED);
  repo.git("switch", "--quiet", "--create", "wip");
  repo.commit("feat: csv export", { "src/export/csv.ts": lines(40) });
  expect([repo.nb("rename", "--yes").name, repo.nb("suggest").name]).toEqual([
    `${SUGGESTED}-2`,
    `${SUGGESTED}-2`,
  ]);
});

test("the id may stand in a commit's body, and the reason names the base", () => {
  const repo = working();
  repo.commit("Tidy\n\nRefs: PAY-77");
  expect(repo.json("suggest")).toMatchObject({
    id: "PAY-77",
    reason: expect.stringContaining("origin/main"),
  });
});

test("suggest --create makes a branch on a detached HEAD", () => {
  const repo = working();
  repo.git("switch", "--quiet", "--detach");
  repo.git("branch", "--delete", "--force", "wip");
  repo.nb("suggest", "--create");
  expect(repo.current()).toBe(SUGGESTED);
});

test("work moved off main comes with the command that tidies main", () => {
  const repo = repository();
  repo.commit("feat: csv export", { "src/export/csv.ts": lines(40) });
  const [, command] = /run: (.*)/.exec(repo.nb("suggest", "--create").stderr);
  repo.exec("sh", ["-c", command]);
  expect([repo.tip("main"), repo.config("branch.main.merge")]).toEqual([
    repo.tip("origin/main"),
    "refs/heads/main",
  ]);
  expect(repo.git("log", "-1", "--format=%s")).toBe("feat: csv export");
});

test("a repair takes the work's type when the branch is at hand, and cuts at a word", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "gift-wrap");
  repo.commit("fix: gift wrap price", { "src/cart.ts": lines(3) });
  expect(repo.json("check").results[0].fix).toBe("fix/gift-wrap");
  const long = "fix/PROJ-1-Payment_confirmation_emails_arrive_twice";
  expect(repo.json("check", long, "-p", "{type}/{id}-{title:slugify;max:30}").results[0].fix).toBe(
    "fix/PROJ-1-payment-confirmation-emails",
  );
});

test("commands that need no analysis run without the weights", () => {
  const repo = working();
  for (const path of ["dist", "package.json"])
    cpSync(join(PROJECT, path), join(repo.box.dir, "bare", path), { recursive: true });
  const run = (...args) => repo.exec(process.execPath, [join(repo.box.dir, "bare/dist/cli.cjs"), ...args]);
  expect(run("--type", "fix", "--title", "Login").name).toBe("fix/login");
  expect(run("check", "fix/Login", "--json").json.results[0].fix).toBe("fix/login");
  expect(run("rename", "feat/csv", "--yes").status).toBe(0);
  expect(run("undo", "--yes").status).toBe(0);
  expect(run("suggest").stderr).toContain("namer.bin");
});
