import { expect, test, vi } from "vitest";
import { check, generate, NewBranchError, rename, suggest, undo } from "../../dist/index.js";
import { SUGGESTED, working } from "../support/sandbox.js";

test("returns what --json prints", async () => {
  const repo = working();
  const cwd = repo.dir;
  expect(await suggest({ cwd })).toEqual(repo.json("suggest"));
  expect(await check({ cwd, names: ["Feat/X"] })).toEqual(repo.json("check", "Feat/X"));
  expect(await generate({ cwd, type: "fix", title: "Größe" })).toEqual({
    name: "fix/grosse",
    created: false,
  });
  expect(await rename({ cwd, dryRun: true })).toEqual(repo.json("rename", "--dry-run"));
  expect(await rename({ cwd, all: true, dryRun: true })).toEqual(repo.json("rename", "--all", "--dry-run"));
  expect(await rename({ cwd, yes: true })).toMatchObject({ status: "renamed", name: SUGGESTED });
  expect(await undo({ cwd, yes: true })).toMatchObject({ status: "renamed", name: "wip" });
});

test("throws errors with codes, and never prints", async () => {
  const repo = working();
  repo.configure({ ai: true, preset: "default" });
  const writes = [vi.spyOn(process.stdout, "write"), vi.spyOn(process.stderr, "write")];
  const warnings = [];
  const error = await rename({ cwd: repo.dir, onWarning: (text) => warnings.push(text) }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(NewBranchError);
  expect(error).toMatchObject({ code: "confirmation-required", hint: expect.stringContaining("--yes") });
  expect(warnings).toEqual([expect.stringContaining("personal setting")]);
  for (const write of writes) expect(write).not.toHaveBeenCalled();
});

test("takes custom transforms, and only text as values", async () => {
  const { dir: cwd } = working();
  const transforms = { reverse: (value) => [...value].reverse().join("") };
  expect((await generate({ cwd, pattern: "x/{title:reverse}", title: "abc", transforms })).name).toBe(
    "x/cba",
  );
  await expect(generate({ cwd, type: "fix", title: 7 })).rejects.toMatchObject({ code: "invalid-flag" });
});
