import { statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, published, SUGGESTED, which, working } from "../support/sandbox.js";
import { sample, slowTest } from "../support/tier.js";

const HOOK = ".git/hooks/pre-push";
const push = (repo, ...args) => repo.tryGit("push", "origin", ...args);

function hooked(repo = working()) {
  expect(repo.nb("hook", "install").status).toBe(0);
  return repo;
}

/** A committed hook finds the command on the PATH. */
function withCommand(repo) {
  repo.standIn("git-new-branch", `exec node '${CLI}' "$@"`);
  return repo;
}

test("blocks the first push of a bad name, and says how to fix it", () => {
  const repo = hooked(working("Feat/CsvExport"));
  expect(push(repo, "HEAD")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("new-branch rename feat/csv-export"),
  });
  expect(repo.origin.branches()).toEqual(["main"]);
  repo.nb("rename", "--yes");
  expect(push(repo, "HEAD").status).toBe(0);
});

sample(2, [
  ["feat/good:Bad", 1],
  ["wip:feat/other", 0],
  ["feat/good wip", 1],
  ["feat/good feat/good:fix/second", 0],
  ["main", 0],
  ["Bad_Tag", 0],
  ["wip:refs/notes/Bad", 0],
])("git push origin %s exits with %i", (refs, status) => {
  const repo = hooked();
  repo.git("branch", "feat/good");
  repo.git("tag", "Bad_Tag");
  expect(push(repo, ...refs.split(" ")).status).toBe(status);
});

slowTest("only warns for a published branch, and lets it be deleted", () => {
  const repo = hooked(published());
  repo.commit("More");
  expect(push(repo, "wip")).toMatchObject({ status: 0, stderr: expect.stringContaining("warning:") });
  expect(push(repo, "--delete", "wip")).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("warning"),
  });
});

slowTest("lets our own remote rename through, and its undo", () => {
  const repo = hooked(published());
  repo.nb("rename", "--remote", "--yes");
  expect(repo.origin.branches()).toEqual([SUGGESTED, "main"]);
  repo.nb("undo", "--yes");
  expect(repo.origin.branches()).toEqual(["main", "wip"]);
});

test("never calls a model", () => {
  const repo = hooked();
  repo.git("config", "new-branch.ai", "true");
  repo.git("config", "new-branch.aiCommand", "touch asked");
  expect([push(repo, "wip").status, repo.has("asked")]).toEqual([1, false]);
});

describe("beside another hook", () => {
  sample(1, [
    ["shell", '#!/bin/sh\necho "$1" > seen; cat >> seen\n'],
    [
      "Node",
      '#!/usr/bin/env node\nconst fs = require("fs"); fs.writeFileSync("seen", `${process.argv[2]}\\n${fs.readFileSync(0)}`);\n',
    ],
  ])("a %s hook gets its arguments and all of stdin, and uninstall leaves it as it was", (_, script) => {
    const repo = working("feat/a$b");
    repo.configure({ regex: "^feat/" });
    repo.write({ [HOOK]: script }, 0o755);
    expect(hooked(repo).json("hook", "install").status).toBe("unchanged");
    expect(push(repo, "HEAD:Bad").status).toBe(1);
    expect(push(repo, "feat/a$b", "HEAD:feat/two").status).toBe(0);
    expect(repo.read("seen")).toMatch(/^origin\nrefs\/heads\/feat\/a\$b .*\nHEAD .*feat\/two 0+\n$/);
    repo.nb("hook", "uninstall");
    expect(repo.read(HOOK)).toBe(script);
    expect(push(repo, "HEAD:Bad").status).toBe(0);
  });

  test("its refusal still counts", () => {
    const repo = working("feat/a");
    repo.write({ [HOOK]: "#!/bin/sh\nexit 1\n" }, 0o755);
    expect(push(hooked(repo), "HEAD").status).toBe(1);
  });

  slowTest("one that was switched off stays off", () => {
    const repo = working("feat/a");
    repo.write({ [HOOK]: "#!/bin/sh\nexit 1\n" }, 0o644);
    expect(push(hooked(repo), "HEAD").status).toBe(0);
    repo.nb("hook", "uninstall");
    expect(statSync(join(repo.dir, HOOK)).mode & 0o100).toBe(0);
  });
});

test("uninstall removes a hook that is all ours", () => {
  const repo = hooked();
  expect(repo.json("hook", "uninstall").status).toBe("uninstalled");
  expect([repo.has(HOOK), repo.json("hook", "uninstall").status]).toEqual([false, "unchanged"]);
});

test("without Node on the PATH, one line is printed and the push goes through", () => {
  const repo = hooked();
  for (const name of ["git", "cat", "sh"]) symlinkSync(which(name), join(repo.box.dir, "bin", name));
  const result = repo.exec("git", ["push", "--quiet", "origin", "wip"], {
    env: { PATH: join(repo.box.dir, "bin") },
  });
  expect(result).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^new-branch: .*not checked.*\n$/),
  });
});

slowTest("installs from a linked worktree for all of them", () => {
  const repo = working();
  repo.git("worktree", "add", "--quiet", "-b", "Other", "../linked");
  const linked = hooked(repo.at("../linked"));
  expect([push(linked, "HEAD").status, push(repo, "HEAD").status]).toEqual([1, 1]);
});

slowTest("follows core.hooksPath, and keeps this machine's paths out of a file that may be committed", () => {
  const repo = withCommand(working());
  repo.git("config", "core.hooksPath", ".githooks");
  hooked(repo.at("src"));
  expect(repo.read(".githooks/pre-push")).not.toContain(CLI);
  expect(push(repo, "wip").status).toBe(1);
});

slowTest("writes to a global hooks folder only when asked", () => {
  const repo = working();
  repo.git("config", "--global", "core.hooksPath", "~/hooks");
  expect([repo.code("hook", "install"), repo.box.has("home/hooks")]).toEqual(["hook-refused", false]);
  repo.nb("hook", "install", "--global");
  expect(push(repo, "wip").status).toBe(1);
});

slowTest("with husky, writes beside the folder that husky regenerates", () => {
  const repo = withCommand(working());
  repo.write({ ".husky/_/pre-push": '#!/bin/sh\nsh -e .husky/pre-push "$@"\n' }, 0o755);
  repo.write({ ".husky/pre-push": "cat > seen\n" });
  repo.git("config", "core.hooksPath", ".husky/_");
  expect(repo.json("hook", "install")).toMatchObject({
    manager: "husky",
    files: [join(repo.dir, ".husky/pre-push")],
  });
  expect([push(repo, "wip").status, push(repo, "wip:feat/a").status]).toEqual([1, 0]);
  expect(repo.read("seen")).toContain("refs/heads/feat/a");
  repo.nb("hook", "uninstall");
  expect(repo.read(".husky/pre-push")).toBe("cat > seen\n");
});

test("with lefthook, adds a script that reads stdin, and keeps the rest of the config", () => {
  const repo = withCommand(working());
  const config = "# Ours\npre-push:\n  commands:\n    lint:\n      run: npm run lint # slow\n";
  repo.write({ "lefthook.yml": config });
  repo.write({ [HOOK]: '#!/bin/sh\n# lefthook\nsh .lefthook/pre-push/new-branch.sh "$@"\n' }, 0o755);
  hooked(repo);
  expect(repo.read("lefthook.yml")).toBe(
    `${config}  scripts:\n    new-branch.sh:\n      runner: sh\n      use_stdin: true\n`,
  );
  expect(push(repo, "wip").status).toBe(1);
  repo.nb("hook", "uninstall");
  expect([repo.read("lefthook.yml"), repo.has(".lefthook")]).toEqual([config, false]);
});

test("a hook of format 1 is brought up to date in place", () => {
  const repo = working();
  const block = "# >>> new-branch (format 1) >>>\n/gone/cli.cjs hook pre-push\n# <<< new-branch <<<\n";
  repo.write({ [HOOK]: `#!/bin/sh\n${block}echo mine\n` }, 0o755);
  expect(hooked(repo).read(HOOK)).toMatch(/^#!\/bin\/sh\n# >>> (?![^]*(gone|>>> new))[^]*<<<\necho mine\n$/);
});

test("says when hooks are switched off", () => {
  const repo = working();
  repo.git("config", "core.hooksPath", "/dev/null");
  expect(repo.json("hook", "install").error.message).toContain("switched off");
});
