// The fixtures are the values of `branch.<name>.new-branch-renames` as release 6c9f86c wrote them.
import { expect, test } from "vitest";
import { folder, PROJECT, published } from "../support/sandbox.js";

const fixture = (name) => folder(PROJECT).read(`fixtures/6c9f86c/${name}.txt`).trim();

test("a remote rename and then a local one are undone in turn", () => {
  const repo = published("feat/first");
  repo.git("branch", "--move", "feat/second");
  repo.git("config", "branch.feat/second.new-branch-renames", fixture("undo-record"));
  expect([repo.nb("undo", "--yes").name, repo.nb("undo", "--yes").name]).toEqual(["feat/first", "wip"]);
  expect([repo.origin.branches(), repo.config("branch.wip.merge")]).toEqual([
    ["main", "wip"],
    "refs/heads/wip",
  ]);
});

test.each([
  [["undo"], "wip"],
  [["rename", "--remote"], "feat/first"],
])("a rename that a refused deletion left unfinished is ended by %j", (args, name) => {
  const repo = published();
  repo.origin.git("branch", "feat/first", "wip");
  repo.origin.git("config", "receive.denyDeletes", "true");
  const record = fixture("undo-record-unfinished").replace(/[0-9a-f]{40}/, repo.tip());
  repo.git("config", "branch.wip.new-branch-renames", record);
  expect(repo.json(...args, "--yes")).toMatchObject({ name, remote: { status: "kept" } });
  expect(repo.config(`branch.${name}.new-branch-renames`)).not.toContain("unfinished");
});
