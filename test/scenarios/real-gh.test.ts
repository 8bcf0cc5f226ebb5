import { beforeEach, expect, test } from "vitest";
import { hostAt } from "../support/forge.js";
import { mockGitHub } from "../support/github.js";
import { requireProgram } from "../support/programs.js";
import { published, which } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

const RENAME = ["rename", "feat/x", "--remote", "--yes", "--json"];
const FROM = { repo: "me/app", number: 1, owner: "me", head: "wip", base: "main" };

beforeEach((context) => requireProgram(context, "gh"));

async function onGitHub(state, url = "git@github.com:me/app.git") {
  const repo = published();
  hostAt(repo, url);
  return { repo, requests: await mockGitHub(repo, state) };
}

slowTest(
  "with no pull request of its own the branch is renamed, though a remote's repository is gone",
  async () => {
    const { repo } = await onGitHub({ pulls: [{ ...FROM, owner: "stranger" }] });
    repo.git("remote", "add", "old", "https://github.com/gone/app.git");
    expect((await repo.start(RENAME)).json.remote.status).toBe("renamed");
  },
);

slowTest("a pull request from the branch stops the rename, even with --retarget", async () => {
  const { repo } = await onGitHub({ pulls: [FROM] });
  expect((await repo.start([...RENAME, "--retarget"])).json.error.message).toContain(
    "/me/app/pull/1 (from it)",
  );
  expect(repo.origin.branches()).toEqual(["main", "wip"]);
});

slowTest("a pull request into the branch stops the rename, or moves with it and back", async () => {
  const pull = { ...FROM, head: "child", base: "wip" };
  const { repo } = await onGitHub({ pulls: [pull] });
  expect((await repo.start(RENAME)).json.error.code).toBe("open-pull-request");
  await repo.start([...RENAME, "--retarget"]);
  expect([pull.base, repo.origin.branches()]).toEqual(["feat/x", ["feat/x", "main"]]);
  await repo.start(["undo", "--yes"]);
  expect([pull.base, repo.origin.branches()]).toEqual(["wip", ["main", "wip"]]);
});

slowTest("a pull request in the root of a fork of a fork is found", async () => {
  const parents = { "me/app": "team/app", "team/app": "root/app", "root/app": null };
  const { repo } = await onGitHub({ parents, pulls: [{ ...FROM, repo: "root/app" }] });
  expect((await repo.start(RENAME)).json.error.message).toContain("/root/app/pull/1");
});

slowTest("an SSH alias is resolved", async (context) => {
  requireProgram(context, "ssh");
  const { repo } = await onGitHub({ pulls: [FROM] }, "git@work:me/app");
  repo.box.write({ "ssh-config": "Host work\n  HostName github.com\n" });
  // ssh finds its config through the password file, not through HOME.
  repo.standIn("ssh", `exec '${which("ssh")}' -F '${repo.box.dir}/ssh-config' "$@"`);
  expect((await repo.start(RENAME)).json.error.code).toBe("open-pull-request");
});

slowTest("a foreign host gets no request, and the token goes to the host that it is for", async () => {
  const { repo, requests } = await onGitHub({}, "https://github.foreign.example/me/app.git");
  const env = { GH_ENTERPRISE_TOKEN: "dummy-for-work" };
  expect((await repo.start(["--from-ticket", "7", "--json"], { env })).json.error.code).toBe(
    "ticket-unavailable",
  );
  expect((await repo.start(RENAME, { env })).json.remote.status).toBe("kept");
  expect(requests).toEqual([]);

  repo.git("config", "--remove-section", `url.${repo.origin.dir}`);
  hostAt(repo, "https://work.example/me/app.git");
  const atWork = await repo.start(RENAME, { env: { ...env, GH_HOST: "work.example" } });
  expect(atWork.json.remote.status).toBe("renamed");
  expect(requests).toContainEqual({ host: "work.example", authorization: "token dummy-for-work" });
});

test("an issue is read", async () => {
  const { repo } = await onGitHub();
  repo.git("config", "--remove-section", `url.${repo.origin.dir}`);
  expect((await repo.start(["--from-ticket", "7"])).name).toBe("fix/7-login-timeout");
});
