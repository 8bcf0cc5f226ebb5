import { expect, test } from "vitest";
import { lines, repository } from "../support/sandbox.js";
import { play, workOf } from "../support/work.js";
import { sample } from "../support/tier.js";

const WORK = "switch -c mine; +a; +b; switch main; +theirs";
const SQUASH = "merge --squash mine; commit -m squash; push";

// prettier-ignore
sample(3, [
  ["a squash", `${WORK}; ${SQUASH}; switch mine; +c`, ["c"]],
  ["a rebase", `${WORK}; cherry-pick mine~ mine; push; switch mine; +c`, ["c"]],
  ["a squash and nothing since", `${WORK}; ${SQUASH}; switch mine`, []],
  ["two squashes", `${WORK}; ${SQUASH}; switch mine; +c; +d; switch main; ${SQUASH}; switch mine; +e`, ["e"]],
  ["a squash that was merged back", `${WORK}; ${SQUASH}; switch mine; +c; merge main; +d`, ["c", "d"]],
  ["a merge of the trunk, then a squash", `${WORK}; switch mine; merge main; switch main; ${SQUASH}; switch mine; +c`, ["c"]],
  ["a cherry-pick of a later commit", `${WORK}; cherry-pick mine; push; switch mine`, ["a"]],
  ["a squash of a parent that is gone", `${WORK}; ${SQUASH}; switch -c child mine; branch -D mine; +c`, ["c"]],
  ["a squash that was reverted", `${WORK}; ${SQUASH}; revert HEAD; push; switch mine`, ["a", "b"]],
  ["a backport from the trunk", "branch 2.x; +a; push; switch 2.x; +theirs; switch -c mine; cherry-pick main", ["a"]],
])("only work that has not landed counts after %s", async (_, script, left) => {
  const { commits, commitCount, files } = await workOf(play(repository(), script));
  expect([commits, commitCount, files.map(({ path }) => path)]).toEqual([left, left.length, left]);
});

test("a squash is found in a file that others changed too, and left out of the patch", async () => {
  const repo = repository();
  const file = (start, end) => ({ "src/app.ts": `${start}\n${lines(20)}${end}` });
  repo.commit("Add the app", file("start", ""));
  play(repo, "switch -c mine");
  repo.commit("draft", file("start", "draft\n"));
  repo.commit("landed", file("start", "landed\n"));
  play(repo, "switch main").commit("theirs", file("changed", ""));
  play(repo, `${SQUASH}; switch mine`).commit("new\n\nRefs: PAY-77", file("start", "landed\nnew\n"));

  const work = await workOf(repo);
  expect(work).toMatchObject({ commits: ["new"], bodies: ["Refs: PAY-77"], files: [{ added: 1 }] });
  expect(work.base.reason).toContain("2 commits");
  const [{ hunks }] = await work.readPatches(work.files);
  expect(hunks[0].lines.filter((line) => line.startsWith("+"))).toEqual(["+new"]);
});

test("another change to the same file is not taken for the branch's", async () => {
  const repo = play(repository(), "switch -c mine");
  repo.commit("mine", { "src/index.ts": `${lines(5)}mine\n` });
  play(repo, "switch main").commit("mine", { "src/index.ts": `${lines(5)}theirs\n` });
  expect((await workOf(play(repo, "push; switch mine"))).commits).toEqual(["mine"]);
});
