import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  CLI,
  folder,
  lines,
  PROJECT,
  repository,
  sandbox,
  SUGGESTED,
  which,
  working,
} from "../support/sandbox.js";
import { dropReflogs } from "../support/work.js";
import { slowTest } from "../support/tier.js";

test("control characters from commits and paths never reach the terminal", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "wip");
  repo.commit("feat: \x1b]0;title\x07dark \x1b[31mmode\x9b\u202e", {
    "src/\x1b[2Jevil\r\x9b/a\u202e.ts": lines(9),
  });
  for (const args of [
    "suggest",
    "suggest --json",
    "suggest --explain",
    "suggest --show-prompt",
    "rename --dry-run",
    "check \x1b[2Jx",
    "--\x1b[2J",
  ]) {
    const { stdout, stderr } = repo.nb(...args.split(" "));
    expect((stdout + stderr).replaceAll("\n", " "), args).toMatch(/^[^\p{Cc}\u202e]+$/u);
  }
});

test("reads commits in another encoding, and paths in any script", () => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", "wip");
  repo.git("config", "i18n.commitEncoding", "ISO-8859-1");
  const paths = ["docs/a b.md", "docs/new\nline.md", "docs/説明.md"];
  repo.write(Object.fromEntries(paths.map((path) => [path, "Text\n"])));
  repo.git("add", "--all");
  repo.exec("git", ["commit", "--file=-"], { input: Buffer.from("docs: café menu", "latin1") });
  const { name, commits, files } = repo.json("suggest");
  expect([name, commits, files.map(({ path }) => path)]).toEqual([
    "docs/cafe-menu",
    ["docs: café menu"],
    paths,
  ]);
});

test("a closed pipe is silent, and does not stop a rename", async () => {
  const repo = working();
  const run = repo.start(["rename", "--yes", "--json"]);
  run.child.stdout.destroy();
  expect(await run).toMatchObject({ status: 0, stderr: "" });
  expect(repo.current()).toBe(SUGGESTED);
});

test("says when git is missing", () => {
  const repo = working();
  expect(repo.run(["suggest", "--json"], { env: { PATH: join(repo.box.dir, "bin") } }).json.error.code).toBe(
    "git-missing",
  );
});

test("says when git distrusts the repository", () => {
  const { error } = working().run(["suggest", "--json"], {
    env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" },
  }).json;
  expect(error).toMatchObject({
    code: "untrusted-repository",
    hint: expect.stringContaining("safe.directory"),
  });
});

test("finds the root that git finds", () => {
  const repo = working();
  repo.configure({ pattern: "outer/{title}" });
  repo.write({ "src/broken/.git/HEAD": "", "src/odd/HEAD": "" });
  repo.git("init", "--quiet", "src/inner");
  const nameAt = (place, env) => place.run(["--title", "x", "--type", "fix"], { env }).name;
  expect(["src", "src/broken", "src/odd", "src/inner"].map((path) => nameAt(repo.at(path)))).toEqual([
    "outer/x",
    "outer/x",
    "outer/x",
    "fix/x",
  ]);
  expect(nameAt(repo.at("src/inner"), { GIT_DIR: join(repo.dir, ".git"), GIT_WORK_TREE: repo.dir })).toBe(
    "outer/x",
  );
  expect(nameAt(repo.at("src"), { GIT_CEILING_DIRECTORIES: repo.dir })).toBe("fix/x");
});

slowTest("the number of git processes does not grow with branches, commits or files", () => {
  const countWith = (size) => {
    const repo = working();
    for (let index = 0; index < size; index++) {
      repo.commit("wip", { [`src/part${index}.ts`]: lines(3) });
      const tip = repo.git("commit-tree", "-p", "HEAD", "-m", "Theirs", "HEAD^{tree}");
      repo.git("update-ref", `refs/remotes/origin/feat/other-${index}`, tip);
    }
    // Without a reflog, every other branch has to be looked at.
    dropReflogs(repo);
    repo.standIn("git", `echo >> '${repo.box.dir}/calls'; exec '${which("git")}' "$@"`);
    expect(repo.nb("suggest").status).toBe(0);
    return repo.box.read("calls").length;
  };
  expect(countWith(8)).toBe(countWith(2));
});

test("runs under a Node for which the build saved no bytecode", () => {
  const box = sandbox();
  for (const name of ["dist", "model", "package.json"])
    cpSync(join(PROJECT, name), join(box.dir, name), { recursive: true });
  const caches = readdirSync(join(box.dir, "dist/chunks")).filter((name) => !name.endsWith(".js"));
  for (const name of caches) rmSync(join(box.dir, "dist/chunks", name));
  expect(caches.length).toBeGreaterThan(0);
  const copy = CLI.replace(PROJECT, box.dir);
  expect(folder(working().dir, box.env).exec(process.execPath, [copy, "suggest"]).name).toBe(SUGGESTED);
});
