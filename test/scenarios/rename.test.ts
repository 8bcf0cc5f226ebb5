import { describe, expect, test } from "vitest";
import {
  CLI,
  folder,
  PROJECT,
  published,
  repository,
  sandbox,
  SUGGESTED,
  working,
} from "../support/sandbox.js";
import { sample, slowTest } from "../support/tier.js";

test("renames, then has nothing to do", () => {
  const repo = working();
  const tip = repo.tip();
  expect(repo.nb("rename", "--yes")).toMatchObject({
    status: 0,
    name: SUGGESTED,
    stderr: expect.stringContaining(`wip → ${SUGGESTED}`),
  });
  expect([repo.current(), repo.tip()]).toEqual([SUGGESTED, tip]);
  expect(repo.nb("rename")).toMatchObject({ status: 0, stderr: expect.stringContaining("No rename needed") });
  expect(repo.nb("rename", "fix/other", "--yes", "--quiet")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "",
  });
});

test("changes nothing without consent, in a dry run, or without changes", () => {
  const repo = working();
  repo.git("branch", "empty", "main");
  const before = repo.state();
  expect(repo.nb("rename", "--json")).toMatchObject({
    status: 1,
    json: { error: { code: "confirmation-required" } },
  });
  expect(repo.json("rename", "--dry-run")).toMatchObject({
    status: "dry-run",
    plan: [`git branch -m -- wip ${SUGGESTED}`],
  });
  expect(repo.json("rename", "--yes", "--branch", "empty")).toMatchObject({
    status: "unchanged",
    name: "empty",
  });
  expect(repo.code("rename", "--yes", "--branch", "wpi")).toBe("unknown-branch");
  expect(repo.state()).toBe(before);
});

test.each(["master", "develop", "staging", "release/1"])("%s needs --force", (name) => {
  const repo = working(name);
  repo.configure({ base: "staging", protected: ["release/*"] });
  expect(repo.code("rename", "feat/x", "--yes")).toBe("protected-branch");
  expect(repo.json("rename", "feat/x", "--yes", "--force").status).toBe("renamed");
});

sample(1, [
  ["release/2.4", {}],
  ["blue", { "git-town.perennial-branches": "green blue" }],
  ["gitbutler/workspace", {}],
])("%s is protected with no config of ours, and stays on the remote even with --force", (name, settings) => {
  const repo = published(name);
  for (const [key, value] of Object.entries(settings)) repo.git("config", key, value);
  const args = ["rename", "feat/x", "--remote", "--yes"];
  expect([repo.code(...args), repo.json(...args, "--force").remote.status]).toEqual([
    "protected-branch",
    "kept",
  ]);
  expect(repo.origin.branches()).toContain(name);
});

test("a bare clone's default branch is protected", () => {
  const repo = published("shop");
  repo.origin.git("symbolic-ref", "HEAD", "refs/heads/shop");
  const bare = repo.clone("bare.git", "--bare");
  bare.git("worktree", "add", "--quiet", "../linked", "shop");
  expect(repo.at("../linked").code("rename", "feat/x", "--yes")).toBe("protected-branch");
});

test("renames a branch before its first commit, and back", () => {
  const box = sandbox();
  box.git("init", "--quiet", "--initial-branch=master", "new");
  const repo = box.at("new");
  expect(repo.code("rename", "--yes")).toBe("no-base");
  expect([repo.nb("rename", "feat/x", "--yes").status, repo.current()]).toEqual([0, "feat/x"]);
  expect([repo.nb("undo", "--yes").status, repo.current()]).toEqual([0, "master"]);
});

test("refuses a name that is unsafe or taken, even with --force", () => {
  const repo = working();
  repo.git("remote", "add", "fork", repo.origin.dir);
  for (const name of ["feature/a", "fix"]) repo.git("branch", name, "main");
  repo.git("push", "--quiet", "origin", "main:docs/remote");
  const before = repo.state();
  const codes = (names) =>
    names.map((name) => repo.nb("rename", "--yes", "--force", "--json", "--", name).json.error?.code);
  const unsafe = [
    "@",
    "@{-1}",
    "HEAD",
    "-x",
    "origin/main",
    "fork/x",
    "refs/heads/x",
    "x.lock",
    "feat/aux",
    "",
  ];
  expect(codes(unsafe)).toEqual(unsafe.map(() => "invalid-name"));
  const taken = ["main", "feature/a", "FIX", "fix/x", "feature", "Feature/b", "docs/remote"];
  expect(codes(taken)).toEqual(taken.map(() => "name-taken"));
  expect(repo.state()).toBe(before);
});

test("a name that breaks the convention needs --force", () => {
  const repo = working();
  expect(repo.json("rename", "Feat/MyThing", "--yes").error).toMatchObject({
    code: "invalid-name",
    hint: expect.stringContaining("feat/my-thing"),
  });
  expect(repo.nb("rename", "Feat/MyThing", "--yes", "--force").name).toBe("Feat/MyThing");
});

test.each([
  ["fix", "fix/x"],
  ["feat/Foo", "feat/foo"],
  ["Feat/foo", "feat/foo"],
])("%s can become %s, and back", (from, to) => {
  const repo = working(from);
  expect(repo.nb("rename", to, "--yes").name).toBe(to);
  expect(repo.nb("undo", "--yes").name).toBe(from);
  expect(repo.current()).toBe(from);
});

test("repoints what names the branch as its parent, and undo points it back", () => {
  const repo = working();
  repo.git("branch", "--track", "child", "wip");
  repo.git("config", "git-town-branch.child.parent", "wip");
  repo.git("config", "git-town-branch.wip.parent", "main");
  repo.git("config", "gitflow.branch.child.base", "wip");
  repo.git("config", "gitflow.branch.wip.base", "main");
  const before = repo.state();
  repo.nb("rename", "--yes");
  const keys = ["branch.child.merge", "git-town-branch.child.parent", `git-town-branch.${SUGGESTED}.parent`];
  expect(keys.map(repo.config)).toEqual([`refs/heads/${SUGGESTED}`, SUGGESTED, "main"]);
  const flowKeys = ["gitflow.branch.child.base", `gitflow.branch.${SUGGESTED}.base`];
  expect(flowKeys.map(repo.config)).toEqual([SUGGESTED, "main"]);
  repo.nb("undo", "--yes");
  expect(repo.state()).toBe(before);
});

test("names each tool that still knows the old name, and its remedy", () => {
  const repo = working();
  repo.write({
    ".git/machete": "main\n  wip PR #3\n",
    ".git/gh-stack": { stacks: [{ trunk: { branch: "main" }, branches: [{ branch: "wip" }] }] },
  });
  for (const message of ["!!GitHub_Desktop<wip>", "mine"]) {
    repo.write({ "README.md": message });
    repo.git("stash", "push", "--quiet", "--message", message);
  }
  expect(repo.nb("rename", "feat/x", "--yes").stderr).toMatch(
    /git machete edit.*\n.*gh-stack.*\n.*GitHub Desktop.*stash@\{1\}/,
  );
  expect(repo.nb("rename", "feat/y", "--yes").stderr).not.toContain("warning");
});

test("names Graphite, git-spice and StGit only for a branch that their refs know", () => {
  const repo = working();
  repo.git("update-ref", "refs/spice/data", repo.commit("Data", { "branches/wip": "{}" }));
  repo.git("update-ref", "refs/branch-metadata/wip", "HEAD:branches/wip");
  repo.git("update-ref", "refs/stacks/wip", "HEAD");
  expect(repo.nb("rename", "feat/x", "--yes").stderr).toMatch(
    /Graphite.*`gt track feat\/x`.*\n.*git-spice.*`gs branch track feat\/x`.*\n.*StGit.*`stg branch --rename wip feat\/x`/,
  );
  expect(repo.nb("rename", "feat/y", "--yes").stderr).not.toContain("warning");
});

slowTest("the documented hook renames after a commit, and is silent then, later and in a rebase", () => {
  const repo = working();
  const recipe = /```sh\n(#!\/bin\/sh\n[^]*?)```/.exec(folder(PROJECT).read("docs/rename.md"))[1];
  repo.standIn("new-branch", `exec '${process.execPath}' '${CLI}' "$@"`);
  repo.write({ ".git/hooks/post-commit": recipe }, 0o755);
  const silent = { status: 0, stdout: "", stderr: "" };
  const amend = ["commit", "--quiet", "--amend", "--no-edit"];
  expect(repo.tryGit("rebase", "--quiet", "--force-rebase", "main")).toMatchObject(silent);
  expect(repo.current()).toBe("wip");
  expect([repo.tryGit(...amend), repo.current()]).toMatchObject([silent, SUGGESTED]);
  expect(repo.tryGit(...amend)).toMatchObject(silent);
  expect(repo.nb("rename", "--if-needed", "--yes", "--quiet")).toMatchObject({ name: SUGGESTED, stderr: "" });
});

test("works in a linked worktree", () => {
  const repo = working();
  repo.git("switch", "--quiet", "main");
  repo.git("worktree", "add", "--quiet", "../linked", "wip");
  repo.at("../linked").nb("rename", "--yes");
  expect(repo.at("../linked").current()).toBe(SUGGESTED);
});

describe("without --remote", () => {
  test("leaves the remote and the tracking alone, and prints commands that paste", () => {
    const repo = published("a$b;c");
    const { remote } = repo.json("rename", "feat/x", "--yes");
    expect(remote).toEqual({
      status: "pending",
      commands: ["git push -u origin feat/x", "git push origin --delete 'a$b;c'"],
    });
    expect([repo.origin.branches(), repo.config("branch.feat/x.merge")]).toEqual([
      ["a$b;c", "main"],
      "refs/heads/a$b;c",
    ]);
    expect(repo.exec("sh", ["-ec", remote.commands.join("\n")]).status).toBe(0);
    expect(repo.origin.branches()).toEqual(["feat/x", "main"]);
  });

  test("warns that deleting closes a pull request, and needs no network", () => {
    const repo = published("#12-x");
    repo.git("remote", "set-url", "origin", "/nowhere");
    expect(repo.nb("rename", "--yes")).toMatchObject({
      name: "feat/12-csv-export",
      stderr: expect.stringMatching(/pull request[^]*run: new-branch rename --remote\n[^]*--delete '#12-x'/),
    });
  });

  test.each(["main", "feat/parent"])("a branch that only started from origin/%s is unpublished", (parent) => {
    const repo = repository();
    repo.git("push", "--quiet", "origin", "main:feat/parent");
    repo.git("switch", "--quiet", "--create", "f", `origin/${parent}`);
    repo.commit("feat: csv export");
    expect(repo.json("rename", "--dry-run").remote).toEqual({ status: "unpublished", commands: [] });
    expect(repo.json("rename", "--yes", "--remote").remote).toEqual({ status: "unpublished", commands: [] });
    expect(repo.origin.branches()).toEqual(["feat/parent", "main"]);
  });

  test("never prints a command that deletes a trunk", () => {
    expect(repository().json("rename", "feat/x", "--yes", "--force").remote.commands).toEqual([
      "git push -u origin feat/x",
    ]);
  });
});

test.each([
  ["wip", {}, "renamed"],
  ["Add_Thing", {}, "renamed"],
  ["octocat-patch-1", {}, "renamed"],
  ["claude/distracted-tharp-9849c2", { preset: "conventional-branch" }, "renamed"],
  ["feat/my-own-words", {}, "unchanged"],
  ["dependabot/npm/x", {}, "unchanged"],
  ["develop", {}, "unchanged"],
])("--if-needed on %s under %j: %s", (name, config, status) => {
  const repo = working(name);
  repo.configure(config);
  expect(repo.json("rename", "--if-needed", "--yes").status).toBe(status);
});

test("--if-needed leaves a published branch alone", () => {
  expect(published().json("rename", "--if-needed", "--yes")).toMatchObject({
    status: "unchanged",
    name: "wip",
  });
});

describe("undo", () => {
  test("walks back through earlier renames, and keeps commits made since", () => {
    const repo = working();
    repo.nb("rename", "feat/one", "--yes");
    repo.nb("rename", "feat/two", "--yes");
    const tip = repo.commit("More");
    expect(repo.code("undo")).toBe("confirmation-required");
    expect(repo.json("undo", "--dry-run")).toMatchObject({
      status: "dry-run",
      current: "feat/two",
      name: "feat/one",
    });
    expect(
      [1, 2, 3].map(() => repo.json("undo", "--yes")).map(({ status, name }) => `${status} ${name}`),
    ).toEqual(["renamed feat/one", "renamed wip", "unchanged wip"]);
    expect(repo.tip("wip")).toBe(tip);
  });

  test("never overwrites a branch that took the old name, nor acts on a copy", () => {
    const repo = working();
    repo.nb("rename", "--yes");
    repo.git("branch", "--copy", "copy");
    expect(repo.json("undo", "--yes", "--branch", "copy").status).toBe("unchanged");
    repo.git("branch", "wip", "main");
    expect(repo.code("undo", "--yes", "--force")).toBe("name-taken");
  });

  test("opens a record of format 1, and leaves a later format untouched", () => {
    const repo = published("feat/x");
    const key = "branch.feat/x.new-branch-renames";
    const tracking = '{"remote":"origin","merge":"refs/heads/wip"}';
    const remote = `{"name":"origin","from":"wip","to":"feat/x","sha":"${repo.tip()}","kept":false,"tracking":${tracking}}`;
    repo.git("config", key, '{"version":2}');
    expect([repo.code("undo", "--yes"), repo.code("rename", "--yes"), repo.config(key)]).toEqual([
      "invalid-record",
      "invalid-record",
      '{"version":2}',
    ]);
    repo.git("config", key, `{"version":1,"renames":[{"from":"wip","to":"feat/x","remote":${remote}}]}`);
    expect(repo.nb("undo", "--yes").name).toBe("wip");
    expect(repo.origin.branches()).toEqual(["main", "wip"]);
  });
});

slowTest("two local renames racing for one name overwrite nothing", async () => {
  const repo = repository();
  const tips = ["a", "b", "c"].map(
    (name) => (repo.git("switch", "--quiet", "--create", name, "main"), repo.commit(name)),
  );
  const results = await Promise.all(
    ["a", "b", "c"].map((name) => repo.start(["rename", "feat/x", "--branch", name, "--yes", "--json"])),
  );
  expect(results.map(({ json }) => json.status ?? json.error.code).sort()).toEqual([
    "name-taken",
    "name-taken",
    "renamed",
  ]);
  expect(repo.branches().map((name) => repo.tip(name))).toEqual(expect.arrayContaining(tips));
});
