import { expect, test } from "vitest";
import { forge, pullRequestsOf } from "../support/forge.js";
import { published } from "../support/sandbox.js";
import { sample, slowTest } from "../support/tier.js";

const RETARGET = ["rename", "feat/x", "--remote", "--retarget", "--yes"];

function stacked(client = "gh", name = "wip") {
  const repo = published(name);
  forge(repo, client, { 1: name, 2: name, 3: "main" });
  return repo;
}

sample(1, ["gh", "glab"])(
  "%s moves pull requests as the dry run said, and undo moves them back",
  (client) => {
    const repo = stacked(client);
    const before = repo.state();
    const { plan } = repo.json(...RETARGET, "--dry-run");
    expect(plan.slice(0, 4).map((command) => command.split(" ")[0])).toEqual(["git", client, client, "git"]);
    expect(repo.json(...RETARGET)).toMatchObject({ plan, remote: { status: "renamed" } });
    expect(pullRequestsOf(repo)).toEqual({ 1: "feat/x", 2: "feat/x", 3: "main" });
    // The user's own NO_PROMPT makes glab warn on stdout.
    repo.run(["undo", "--yes"], { env: { NO_PROMPT: "1" } });
    expect(pullRequestsOf(repo)).toEqual({ 1: "wip", 2: "wip", 3: "main" });
    expect([repo.origin.branches(), repo.state()]).toEqual([["main", "wip"], before]);
  },
);

test("without --retarget they stop the rename, and --retarget needs --remote", () => {
  const repo = stacked();
  expect(repo.json("rename", "feat/x", "--remote", "--yes").error).toMatchObject({
    code: "open-pull-request",
    hint: expect.stringContaining("--retarget"),
  });
  expect(repo.code("rename", "feat/x", "--retarget", "--yes")).toBe("invalid-flag");
});

slowTest("after a retarget fails, the old name stays, and the same command finishes the job", () => {
  const repo = stacked();
  expect(repo.run(RETARGET, { env: { REFUSED: "2" } })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Cannot move #2[^]*: new-branch rename --remote --retarget\n$/),
  });
  expect([repo.origin.branches(), repo.current()]).toEqual([["feat/x", "main", "wip"], "wip"]);
  expect(pullRequestsOf(repo)).toEqual({ 1: "feat/x", 2: "wip", 3: "main" });
  expect(repo.code("rename", "feat/y", "--yes")).toBe("operation-in-progress");
  const merged = repo.origin.git("commit-tree", "-p", "feat/x", "-m", "Merged meanwhile", "feat/x^{tree}");
  repo.origin.git("update-ref", "refs/heads/feat/x", merged);
  repo.nb(...RETARGET);
  expect([repo.origin.branches(), repo.origin.tip("feat/x")]).toEqual([["feat/x", "main"], merged]);
  repo.nb("undo", "--yes");
  expect(pullRequestsOf(repo)).toEqual({ 1: "wip", 2: "wip", 3: "main" });
});

sample(1, [
  ["wip", "feat/x"],
  ["fix", "fix/login"],
])("undo goes back from a retarget that failed: %s → %s", (from, to) => {
  const repo = stacked("gh", from);
  repo.run(["rename", to, "--remote", "--retarget", "--yes"], { env: { REFUSED: "2" } });
  expect(repo.nb("undo", "--yes").status).toBe(0);
  expect([repo.origin.branches(), pullRequestsOf(repo)]).toEqual([
    [from, "main"].sort(),
    { 1: from, 2: from, 3: "main" },
  ]);
});

slowTest("--force does not close what --retarget can move, and undo does not close one opened since", () => {
  const repo = stacked();
  repo.nb(...RETARGET, "--force");
  repo.origin.write({ "pulls/4": "feat/x" });
  expect(repo.code("undo", "--yes")).toBe("open-pull-request");
  expect(pullRequestsOf(repo)).toEqual({ 1: "feat/x", 2: "feat/x", 3: "main", 4: "feat/x" });
});
