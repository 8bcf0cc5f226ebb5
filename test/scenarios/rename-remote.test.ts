import { describe, expect, test } from "vitest";
import { client, hostAt } from "../support/forge.js";
import { published, repository, SUGGESTED, working } from "../support/sandbox.js";
import { sample, slowTest } from "../support/tier.js";

const RENAME = ["rename", "feat/x", "--remote", "--yes"];
const refuse = (repo, script) => repo.origin.write({ "hooks/update": `#!/bin/sh\n${script}\n` }, 0o755);
const both = (repo) => repo.state() + repo.origin.state();

function colleaguePushes(repo, from, to = from) {
  const theirs = repo.clone(`clone-${to.replace("/", "-")}`, `--branch=${from}`);
  const sha = theirs.commit("Their work");
  theirs.git("push", "--quiet", "origin", `HEAD:refs/heads/${to}`);
  return sha;
}

test("renames both sides as its dry run said, and undo restores everything", () => {
  const repo = published();
  const before = both(repo);
  const { plan } = repo.json(...RENAME, "--dry-run");
  expect(both(repo)).toBe(before);
  expect(repo.json(...RENAME)).toMatchObject({
    status: "renamed",
    plan,
    remote: { status: "renamed", commands: [] },
  });
  expect(plan[0]).toContain("--atomic");
  expect([repo.origin.branches(), repo.git("rev-parse", "--abbrev-ref", "@{u}")]).toEqual([
    ["feat/x", "main"],
    "origin/feat/x",
  ]);
  expect(repo.json(...RENAME).status).toBe("unchanged");
  expect(repo.json("undo", "--yes")).toMatchObject({
    current: "feat/x",
    name: "wip",
    remote: { status: "renamed" },
  });
  expect(both(repo)).toBe(before);
});

test("a colleague's commits move along, and unpushed ones stay unpushed", () => {
  const repo = published();
  const theirs = colleaguePushes(repo, "wip");
  const unpushed = repo.commit("Not pushed");
  expect(repo.nb(...RENAME).stderr).toContain("has commits that your branch lacks");
  expect([repo.origin.tip("feat/x"), repo.tip()]).toEqual([theirs, unpushed]);
  const later = colleaguePushes(repo, "feat/x");
  repo.nb("undo", "--yes");
  expect([repo.origin.tip("wip"), repo.tip("wip")]).toEqual([later, unpushed]);
});

test("a push that lands after we looked fails the lease", () => {
  const repo = published();
  const theirs = colleaguePushes(repo, "wip", "spare");
  repo.write(
    {
      ".git/hooks/pre-push": `#!/bin/sh\ngit --git-dir='${repo.origin.dir}' update-ref refs/heads/wip ${theirs}\n`,
    },
    0o755,
  );
  expect(repo.code(...RENAME)).toBe("remote-rejected");
  expect([repo.origin.branches(), repo.origin.tip("wip"), repo.current()]).toEqual([
    ["main", "spare", "wip"],
    theirs,
    "wip",
  ]);
});

function pushToFork(repo) {
  repo.box.git("init", "--quiet", "--bare", "fork.git");
  repo.git("remote", "add", "fork", "../fork.git");
  repo.git("push", "--quiet", "fork", "HEAD");
  return repo.at("../fork.git");
}

sample(1, [
  [{ "remote.pushDefault": "fork" }],
  [{ "branch.wip.pushRemote": "fork", "remote.pushDefault": "origin" }],
])("of two copies, the one that %j pushes to is renamed", (settings) => {
  const repo = published();
  const fork = pushToFork(repo);
  for (const [key, value] of Object.entries(settings)) repo.git("config", key, value);
  repo.nb(...RENAME);
  expect([fork.branches(), repo.origin.branches()]).toEqual([["feat/x"], ["main", "wip"]]);
});

slowTest("a triangular set-up keeps its upstream, through the printed commands and through --remote", () => {
  const repo = working();
  pushToFork(repo);
  repo.git("branch", "--set-upstream-to=origin/main");
  repo.git("config", "remote.pushDefault", "fork");
  expect(repo.json("rename", "feat/x", "--yes").remote.commands[0]).toBe("git push fork feat/x");
  repo.nb("rename", "--remote", "--yes");
  expect([repo.git("rev-parse", "--abbrev-ref", "@{u}"), repo.tryGit("push").status]).toEqual([
    "origin/main",
    0,
  ]);
});

test("where a plain git push cannot work afterwards, the last line says what does", () => {
  const repo = published();
  repo.git("branch", "--set-upstream-to=origin/main");
  expect(repo.nb(...RENAME).stderr).toMatch(/: git push origin feat\/x\n$/);
  for (const url of ["../a.git", "../b.git"]) repo.git("remote", "set-url", "--add", "--push", "origin", url);
  expect(repo.code("rename", "feat/y", "--remote", "--yes")).toBe("remote-rejected");
  expect(repo.nb("rename", "feat/y", "--yes").stderr).toContain("run: git push origin feat/y\n");
});

slowTest("a branch that tracks a URL is published there", () => {
  const repo = working();
  const fork = pushToFork(repo);
  repo.git("remote", "remove", "fork");
  repo.git("push", "--quiet", "--set-upstream", fork.dir, "wip");
  const before = repo.state();
  expect(repo.json("rename", "--if-needed", "--yes").status).toBe("unchanged");
  expect(repo.json("rename", "feat/x", "--dry-run").remote.commands[0]).toBe(
    `git push -u ${fork.dir} feat/x`,
  );
  repo.nb(...RENAME);
  expect([fork.branches(), repo.origin.branches(), repo.tryGit("push").status]).toEqual([
    ["feat/x"],
    ["main"],
    0,
  ]);
  repo.nb("undo", "--yes");
  expect([fork.branches(), repo.state()]).toEqual([["wip"], before]);
});

test("the password in a tracked URL is never printed", () => {
  const repo = working();
  repo.git("config", "branch.wip.remote", "https://me:hunter2@git.example/app.git");
  repo.git("config", "branch.wip.merge", "refs/heads/wip");
  const { stderr } = repo.nb("rename", "feat/x", "--dry-run");
  expect(stderr).toContain("git push -u https://git.example/app.git feat/x");
  expect(stderr).not.toContain("hunter2");
});

describe("after the host has renamed the branch", () => {
  const prune = (repo) => repo.git("fetch", "--quiet", "--prune");
  sample(1, [
    ["not fetched", () => undefined, [SUGGESTED, "--remote"]],
    ["fetched", (repo) => repo.git("fetch", "--quiet"), ["--remote"]],
    ["pruned", prune, [SUGGESTED, "--remote"]],
    ["pruned, without the network", prune, [SUGGESTED]],
    ["renamed by git", (repo) => repo.git("branch", "--move", SUGGESTED), ["--remote"]],
  ])("it tracks the new name: %s", (_, arrange, args) => {
    const repo = published();
    repo.origin.git("branch", "--move", "wip", SUGGESTED);
    arrange(repo);
    expect(repo.json("rename", ...args, "--yes").remote.status).toBe("renamed");
    expect(repo.git("rev-parse", "--abbrev-ref", "@{u}")).toBe(`origin/${SUGGESTED}`);
    repo.nb("undo", "--yes");
    expect(repo.origin.branches()).toEqual([SUGGESTED, "main"]);
  });

  test("somebody else's branch is not taken for it, and the last line says how to publish again", () => {
    const repo = published();
    colleaguePushes(repo, "main", "feat/x");
    repo.origin.git("branch", "-D", "wip");
    expect(repo.code(...RENAME)).toBe("name-taken");
    expect(repo.nb("rename", "feat/y", "--remote", "--yes").stderr).toMatch(
      /: git push -u origin feat\/y\n$/,
    );
  });
});

test("a pre-push hook gets the user's locale, and what it prints is quoted", () => {
  const repo = published();
  repo.write({ ".git/hooks/pre-push": '#!/bin/sh\necho "Tests fail in $LC_ALL"; exit 1\n' }, 0o755);
  expect(repo.run([...RENAME, "--json"], { env: { LC_ALL: "C.UTF-8" } }).json.error).toMatchObject({
    message: expect.stringContaining("Tests fail in C.UTF-8"),
    hint: expect.stringContaining("Nothing changed"),
  });
});

test("an exempt name leaves the remote only with --force", () => {
  const repo = published("shared-demo");
  repo.configure({ exempt: ["shared-*"] });
  expect(repo.json(...RENAME).remote.status).toBe("kept");
  expect(repo.origin.branches()).toEqual(["feat/x", "main", "shared-demo"]);
  repo.nb("rename", "--remote", "--yes", "--force");
  expect(repo.origin.branches()).toEqual(["feat/x", "main"]);
});

slowTest("a branch pushed to another remote without -u is published there", () => {
  const repo = working();
  pushToFork(repo);
  expect(repo.json("rename", "feat/x", "--dry-run").remote.commands[0]).toBe("git push -u fork feat/x");
  repo.nb(...RENAME);
  expect([repo.at("../fork.git").branches(), repo.config("branch.feat/x.remote")]).toEqual([
    ["feat/x"],
    "fork",
  ]);
  repo.nb("undo", "--yes");
  expect([repo.at("../fork.git").branches(), repo.config("branch.wip.merge")]).toEqual([["wip"], ""]);
});

slowTest("a branch pushed under another name is published as that", () => {
  const repo = working();
  repo.git("push", "--quiet", "--set-upstream", "origin", "wip:other");
  repo.nb(...RENAME);
  expect(repo.origin.branches()).toEqual(["feat/x", "main"]);
});

slowTest("somebody else's branch of the same name is left alone", () => {
  const repo = working();
  colleaguePushes(repo, "main", "wip");
  expect(repo.json(...RENAME, "--dry-run").remote.status).toBe("unpublished");
  repo.git("fetch", "--quiet");
  expect(repo.json(...RENAME).remote.status).toBe("unpublished");
  expect(repo.origin.branches()).toEqual(["main", "wip"]);
});

slowTest("an unfetched name is taken, even at the same commit, and only by its exact name", () => {
  const repo = published();
  repo.origin.git("branch", "team/feat/x", "wip");
  expect(repo.json(...RENAME, "--dry-run").status).toBe("dry-run");
  for (const name of ["feat/x", SUGGESTED]) repo.origin.git("branch", name, "wip");
  const before = both(repo);
  expect(repo.code(...RENAME, "--force")).toBe("name-taken");
  expect(both(repo)).toBe(before);
  expect(repo.nb("rename", "--remote", "--yes").name).toBe(`${SUGGESTED}-2`);
});

sample(1, [
  [
    "refuses deletions",
    (repo) => repo.origin.git("config", "receive.denyDeletes", "true"),
    /wip: deletion prohibited/,
  ],
  [
    "refuses the name",
    (repo) => refuse(repo, 'case $1 in *feat/x) echo "no feat here"; exit 1; esac'),
    /no feat here/,
  ],
  ["is unreachable", (repo) => repo.git("remote", "set-url", "origin", "/nowhere"), /Cannot read origin/],
])("nothing changes when the remote %s", (_, arrange, message) => {
  const repo = published();
  arrange(repo);
  const before = both(repo);
  expect(repo.json(...RENAME).error).toMatchObject({
    code: "remote-rejected",
    message: expect.stringMatching(message),
  });
  expect(both(repo)).toBe(before);
});

slowTest("a remote without atomic pushes that refuses deletions keeps both names, and blocks nothing", () => {
  const repo = published();
  repo.origin.git("config", "receive.advertiseAtomic", "false");
  repo.origin.git("config", "receive.denyDeletes", "true");
  const kept = {
    status: 0,
    stderr: expect.stringMatching(/stays on origin[^]*deletion prohibited/),
    json: { remote: { status: "kept" } },
  };
  expect(repo.nb(...RENAME, "--json")).toMatchObject(kept);
  expect([repo.origin.branches(), repo.tryGit("push").status]).toEqual([["feat/x", "main", "wip"], 0]);
  expect(repo.nb(...RENAME, "--json")).toMatchObject(kept);
  expect(repo.nb("undo", "--yes", "--json")).toMatchObject(kept);
  expect([repo.current(), repo.config("branch.wip.merge")]).toEqual(["wip", "refs/heads/wip"]);
  repo.origin.git("config", "receive.denyDeletes", "false");
  expect(repo.json("rename", "wip", "--remote", "--yes").remote.status).toBe("renamed");
  expect(repo.origin.branches()).toEqual(["main", "wip"]);
});

test("fix becomes fix/login through a temporary name, or stays as it was", () => {
  const repo = published("fix");
  const before = both(repo);
  refuse(repo, "case $1 in *fix/login) exit 1; esac");
  expect(repo.json("rename", "fix/login", "--remote", "--yes").error.hint).toContain("Nothing changed");
  expect(both(repo)).toBe(before);
  refuse(repo, "exit 0");
  repo.nb("rename", "fix/login", "--remote", "--yes");
  expect(repo.origin.branches()).toEqual(["fix/login", "main"]);
  repo.nb("undo", "--yes");
  expect(both(repo)).toBe(before);
});

slowTest("undo goes back from a temporary name that a remote without atomic pushes or deletions left", () => {
  const repo = published("fix");
  const [before, tip] = [repo.state(), repo.tip()];
  repo.origin.git("config", "receive.advertiseAtomic", "false");
  repo.origin.git("config", "receive.denyDeletes", "true");
  expect(repo.json("rename", "fix/login", "--remote", "--yes").error.hint).toContain(
    "`new-branch undo` goes back",
  );
  const [temporary] = repo.origin.branches().filter((name) => !["fix", "main"].includes(name));
  const { status, stderr } = repo.nb("undo", "--yes");
  expect([status, stderr]).toEqual([0, expect.stringContaining(`${temporary} stays on origin`)]);
  expect([repo.current(), repo.origin.tip("fix"), repo.tryGit("push").status]).toEqual(["fix", tip, 0]);
  repo.origin.git("config", "receive.denyDeletes", "false");
  repo.exec("sh", ["-c", /again, run: (.*)/.exec(stderr)[1]]);
  expect([repo.origin.branches(), repo.state()]).toEqual([["fix", "main"], before]);
});

slowTest("works in a single-branch clone, which can still fetch afterwards", () => {
  const repo = published();
  const single = repo.clone("single", "--single-branch", "--branch=wip");
  const before = single.state();
  expect(single.json(...RENAME).remote.status).toBe("renamed");
  single.git("fetch");
  expect(single.git("rev-parse", "--abbrev-ref", "@{u}")).toBe("origin/feat/x");
  single.nb("undo", "--yes");
  expect(single.state()).toBe(before);
});

slowTest("finds a branch that a single-branch clone pushed without tracking it", () => {
  const repo = repository();
  const single = repo.clone("single", "--single-branch");
  single.git("switch", "--quiet", "--create", "wip");
  single.commit("Work");
  single.git("push", "--quiet", "origin", "HEAD");
  single.nb(...RENAME);
  expect([repo.origin.branches(), single.config("branch.feat/x.merge")]).toEqual([
    ["feat/x", "main"],
    "refs/heads/feat/x",
  ]);
});

slowTest("after a local rename, --remote finishes the job, and one undo takes back both", () => {
  const repo = published("a$b;c");
  const before = both(repo);
  repo.nb("rename", "fix/chosen", "--yes");
  expect(repo.json("rename", "--remote", "--yes")).toMatchObject({
    status: "renamed",
    current: "a$b;c",
    name: "fix/chosen",
  });
  expect(repo.origin.branches()).toEqual(["fix/chosen", "main"]);
  repo.nb("undo", "--yes");
  expect(both(repo)).toBe(before);
});

sample(1, ["stable", "release/1"])("the remote's default or protected branch %s is never deleted", (name) => {
  const repo = published(name);
  repo.origin.git("symbolic-ref", "HEAD", "refs/heads/stable");
  repo.configure({ protected: ["release/*"] });
  expect(repo.json(...RENAME, "--force").remote).toEqual({ status: "kept", commands: [] });
  expect(repo.origin.branches()).toEqual(["feat/x", "main", name]);
});

slowTest("undo does not take an old name that somebody has pushed anew", () => {
  const repo = published();
  repo.nb(...RENAME);
  const theirs = colleaguePushes(repo, "main", "wip");
  expect(repo.code("undo", "--yes")).toBe("name-taken");
  expect(repo.origin.tip("wip")).toBe(theirs);
});

slowTest("the user's SSH set-up is used as git push would use it", () => {
  const repo = published();
  repo.standIn("my-ssh", 'for last; do :; done; exec sh -c "git ${last#git-}"');
  repo.git("remote", "set-url", "origin", `ssh://localhost${repo.origin.dir}`);
  const env = { GIT_ALLOW_PROTOCOL: "ssh", GIT_SSH_COMMAND: "my-ssh", GIT_SSH_VARIANT: "simple" };
  expect(repo.run([...RENAME, "--force"], { env }).status).toBe(0);
  expect(repo.origin.branches()).toEqual(["feat/x", "main"]);
});

slowTest("two clones racing for one name overwrite nothing", async () => {
  const repo = published();
  const tips = [repo.tip(), colleaguePushes(repo, "main", "theirs")];
  const other = repo.clone("other", "--branch=theirs");
  const results = await Promise.all([repo, other].map((clone) => clone.start(RENAME)));
  expect(results.map(({ status }) => status).sort()).toEqual([0, 1]);
  expect(repo.origin.branches().map((name) => repo.origin.tip(name))).toEqual(expect.arrayContaining(tips));
});

describe("open pull requests", () => {
  const request = (number, login) => [
    { number, url: `https://github.com/pull/${number}`, headRepositoryOwner: { login } },
  ];
  const FORK = {
    "repo view *": { owner: { login: "me" }, parent: { name: "app", owner: { login: "org" } } },
  };
  const onGitHub = (answers) => {
    const repo = published();
    hostAt(repo, "git@github.com:me/app.git");
    return [repo, client(repo, "gh", { ...FORK, ...answers, "pr list *": [] })];
  };

  sample(1, [
    ["from the branch", { "*github.com/me/app --head wip *": request(1, "me") }],
    ["into the branch", { "*github.com/me/app --base wip *": request(2, "other") }],
    ["in the fork's parent", { "*github.com/org/app --head wip *": request(3, "Me") }],
  ])("one %s stops the rename, unless --force", (_, answers) => {
    const [repo] = onGitHub(answers);
    const before = both(repo);
    expect(repo.json(...RENAME).error).toMatchObject({
      code: "open-pull-request",
      message: expect.stringContaining("/pull/"),
    });
    expect(both(repo)).toBe(before);
    expect(repo.json(...RENAME, "--force").remote.status).toBe("renamed");
  });

  slowTest("another fork's branch of that name does not, and undo has the same guard", () => {
    const [repo, calls] = onGitHub({
      "*--head wip *": request(4, "stranger"),
      "*--head feat/x *": request(5, "me"),
    });
    expect(repo.json(...RENAME).remote.status).toBe("renamed");
    expect(calls()).toContain(
      "pr list --repo github.com/me/app --head wip --state open --limit 100 --json number,url,headRepositoryOwner",
    );
    expect(repo.code("undo", "--yes")).toBe("open-pull-request");
  });

  test("a remote of a fork that is gone has no pull requests", () => {
    const [repo] = onGitHub({});
    repo.git("remote", "add", "old", "https://github.com/gone/app.git");
    const gone = "*gone/app*) echo 'GraphQL: Could not resolve to a Repository' >&2; exit 1";
    repo.standIn("gh", `case "$*" in ${gone} ;; repo*) echo {} ;; *) echo [] ;; esac`);
    expect(repo.json(...RENAME).remote.status).toBe("renamed");
  });

  slowTest("GitLab is asked through glab", () => {
    const repo = published();
    hostAt(repo, "https://gitlab.com/group/sub/app.git");
    const project = { id: 7, forked_from_project: { path_with_namespace: "org/app" } };
    const answer = (source) => ({
      "repo view *": project,
      "*gitlab.com/org/app --source-branch=wip *": [{ iid: 9, source_project_id: source }],
      "mr list *": [],
    });
    client(repo, "glab", answer(7));
    expect(repo.code(...RENAME)).toBe("open-pull-request");
    client(repo, "glab", answer(8));
    expect(repo.json(...RENAME).remote.status).toBe("renamed");
  });

  sample(1, [
    ["is logged out", "exit 4", /not logged in/],
    ["answers nonsense", "echo '<html>'", /not understood/],
  ])("when gh %s, both names stay until --force", (_, script, why) => {
    const [repo] = onGitHub({});
    repo.standIn("gh", script);
    const result = repo.nb(...RENAME, "--json");
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(why),
      json: { remote: { status: "kept" } },
    });
    expect(repo.origin.branches()).toEqual(["feat/x", "main", "wip"]);
    const theirs = colleaguePushes(repo, "wip");
    repo.nb("rename", "--remote", "--yes", "--force");
    expect([repo.origin.branches(), repo.origin.tip("feat/x")]).toEqual([["feat/x", "main"], theirs]);
  });

  slowTest("a missing client cannot tell either, and undo then keeps commits pushed since", () => {
    const repo = published();
    hostAt(repo, "https://gitlab.com/org/app");
    repo.standIn("glab", "exit 127");
    expect(repo.json(...RENAME).remote.status).toBe("kept");
    const later = repo.commit("Later");
    repo.git("push", "--quiet");
    repo.nb("undo", "--yes", "--force");
    expect([repo.origin.branches(), repo.origin.tip("wip")]).toEqual([["main", "wip"], later]);
  });
});

slowTest("--remote never spreads a bad local name that we did not give", () => {
  const repo = working();
  repo.git("push", "--quiet", "--set-upstream", "origin", "wip:feat/csv-download");
  expect(repo.json("rename", "--if-needed", "--yes").remote).toEqual({ status: "kept", commands: [] });
  repo.nb("rename", "--remote", "--yes");
  expect([repo.current(), repo.origin.branches()]).toEqual([SUGGESTED, [SUGGESTED, "main"]]);
});

slowTest("undo tracks the old name again, though the new one was pushed with -u in between", () => {
  const repo = published();
  repo.nb("rename", "--yes");
  repo.git("push", "--quiet", "--set-upstream", "origin", SUGGESTED);
  repo.nb("rename", "--remote", "--yes");
  repo.nb("undo", "--yes");
  expect([repo.origin.branches(), repo.git("rev-parse", "--abbrev-ref", "@{u}")]).toEqual([
    ["main", "wip"],
    "origin/wip",
  ]);
});
