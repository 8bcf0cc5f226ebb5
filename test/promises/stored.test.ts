// What the release stored opens whole. Its undo records are in scenarios/undo-record.test.ts.
import { expect, test } from "vitest";
import { CLI, folder, PROJECT, repository, working } from "../support/sandbox.js";

const { read } = folder(PROJECT).at("fixtures/6c9f86c");

test.each([
  [".newbranchrc.json", ".newbranchrc.json"],
  [".newbranchrc", ".newbranchrc.json"],
  ["package.json", "package.json"],
  [".git/config", "git-config"],
])("a config in %s means what it meant", (path, fixture) => {
  const repo = repository();
  const text = (repo.has(path) ? repo.read(path) : "") + read(`config/${fixture}.txt`);
  repo.write({ [path]: text });
  const { name, config } = JSON.parse(read(`config/${fixture}.read.json`));
  expect(repo.run(["--print-config", "--json"])).toMatchObject({ stderr: "", json: { config } });
  expect(repo.nb("--type", "fix", "--id", "83", "--title", "Slow start").name).toBe(name);
  expect(repo.read(path)).toBe(text);
});

function withOldHook() {
  const repo = working("Bad_Name");
  repo.write({ ".git/hooks/pre-push": read("pre-push.txt") }, 0o755);
  repo.standIn("git-new-branch", `exec "${process.execPath}" "${CLI}" "$@"`);
  return repo;
}

test("its hook still stops a bad name, and lets a good one reach the user's own hook", () => {
  const repo = withOldHook();
  expect(repo.tryGit("push", "origin", "Bad_Name").stderr).toContain("new-branch stopped this push");
  expect(repo.git("push", "origin", "HEAD:refs/heads/feat/good-name")).toContain("own hook");
  expect(repo.origin.branches()).toEqual(["feat/good-name", "main"]);
  expect(repo.json("doctor").checks.find(({ name }) => name === "hook").status).toBe("ok");
});

test.each([[["uninstall"]], [["install", "uninstall"]]])(
  "hook %j leaves only the user's own lines",
  (actions) => {
    const repo = withOldHook();
    for (const action of actions) expect(repo.nb("hook", action).status).toBe(0);
    expect(repo.read(".git/hooks/pre-push")).toBe('#!/bin/sh\necho "own hook"\n');
  },
);

test("its skill is updated without a question, unless it was edited", () => {
  const repo = repository();
  const skill = repo.at(".claude/skills/rename-branch");
  const [text, digest] = [read("skill/SKILL.md.txt"), read("skill/.installed-sha256.txt")];
  skill.write({ "SKILL.md": `${text}Mine\n`, ".installed-sha256": digest });
  expect(repo.code("skill", "install")).toBe("file-exists");
  skill.write({ "SKILL.md": text });
  expect(repo.json("skill", "install").status).toBe("installed");
  expect(skill.read("SKILL.md")).toBe(folder(PROJECT).read("skills/rename-branch/SKILL.md"));
});
