import { describe, expect, test } from "vitest";
import { lines, published, SUGGESTED, working } from "../support/sandbox.js";

const summary = ({ results }) => results.map(({ status, current, name }) => `${status} ${current} ${name}`);

function addBranch(repo, name, subject, start = "main") {
  repo.git("switch", "--quiet", "--create", name, start);
  repo.commit(subject, { [`src/${name}.ts`]: lines(40) });
}

describe("--all", () => {
  test("renames what --if-needed would, to names that differ, and each can be undone", () => {
    const repo = published("tmp");
    for (const name of ["wip", "wip2", "feat/good-name", "staging"])
      addBranch(repo, name, "feat: csv export");
    repo.git("branch", "scratch", "main");
    repo.git("switch", "--quiet", "--detach");
    const before = repo.state();
    expect(repo.code("rename", "--all")).toBe("confirmation-required");
    expect(repo.nb("rename", "--all", "--dry-run").stderr).toContain(`  wip  → ${SUGGESTED}`);
    expect(repo.state()).toBe(before);
    const outcome = repo.json("rename", "--all", "--yes");
    expect(summary(outcome)).toEqual([`renamed wip ${SUGGESTED}`, `renamed wip2 ${SUGGESTED}-2`]);
    expect(repo.json("rename", "--all")).toEqual({ results: [] });
    for (const { name } of outcome.results) repo.nb("undo", "--yes", "--branch", name);
    expect(repo.state()).toBe(before);
  });

  test("reads other worktrees, keeps a stack linked, and goes on after a failure", () => {
    const repo = working("wip2");
    addBranch(repo, "wip1", "fix: login timeout", "wip2");
    repo.git("branch", "--set-upstream-to=wip2");
    addBranch(repo, "tmp", "feat: dark mode");
    repo.git("config", "branch.tmp.new-branch-renames", "damaged");
    repo.git("worktree", "add", "--quiet", "-b", "wip3", "../linked", "main");
    repo.at("../linked").write({ "docs/deployment.md": "# Deployment\n" });
    const { status, json } = repo.nb("rename", "--all", "--yes", "--json");
    const [failed, child, parent, linked] = json.results;
    expect([status, failed]).toMatchObject([
      1,
      { status: "failed", name: "tmp", error: { code: "invalid-record" } },
    ]);
    expect(repo.config(`branch.${child.name}.merge`)).toBe(`refs/heads/${parent.name}`);
    expect(linked).toMatchObject({
      status: "renamed",
      current: "wip3",
      name: repo.at("../linked").current(),
    });
  });

  test("takes no name, and never touches a remote", () => {
    const repo = working();
    for (const extra of ["feat/x", "--remote"])
      expect(repo.code("rename", "--all", extra)).toBe("invalid-flag");
  });
});

describe("an alias", () => {
  const APP = "claude/distracted-tharp-9849c2";
  const aliasOf = (repo, name) => repo.tryGit("symbolic-ref", "--short", `refs/heads/${name}`).name;
  function inWorktree() {
    const repo = working(APP);
    repo.git("switch", "--quiet", "main");
    repo.git("worktree", "add", "--quiet", "../linked", APP);
    return [repo, repo.at("../linked")];
  }

  test("lets the desktop app bring its worktree back, follows renames, and goes with undo", () => {
    const [repo, linked] = inWorktree();
    const before = repo.state();
    linked.nb("rename", "--yes");
    linked.nb("rename", "feat/second", "--yes");
    repo.git("worktree", "remove", "../linked");
    repo.git("worktree", "add", "--quiet", "../linked", APP);
    expect(linked.current()).toBe("feat/second");
    expect(repo.json("rename", "--all")).toEqual({ results: [] });
    expect(repo.code("rename", APP, "--yes", "--force")).toBe("name-taken");
    linked.nb("undo", "--yes");
    expect(aliasOf(repo, APP)).toBe(SUGGESTED);
    linked.nb("undo", "--yes");
    expect([aliasOf(repo, APP), repo.state()]).toEqual(["", before]);
  });

  test("is left elsewhere only with --keep-alias, and never with --no-keep-alias", () => {
    const [repo, linked] = inWorktree();
    linked.nb("rename", "--yes", "--no-keep-alias");
    expect(repo.branches()).toEqual([SUGGESTED, "main"]);
    const plain = working(APP);
    plain.nb("rename", "feat/x", "--yes");
    expect(plain.code("rename", "feat/x/y", "--yes", "--force", "--keep-alias")).toBe("name-taken");
    plain.nb("rename", "feat/y", "--yes", "--keep-alias");
    expect([aliasOf(plain, APP), aliasOf(plain, "feat/x")]).toEqual(["", "feat/y"]);
    plain.nb("rename", "feat/x", "--yes");
    expect(plain.branches()).toEqual(["feat/x", "main"]);
  });
});
