import { afterEach, expect, test, vi } from "vitest";
import { locate } from "../../src/git/repository.js";
import { openSession, runClient } from "../../src/hosting/client.js";
import { findForge } from "../../src/hosting/forge.js";
import { projectOf } from "../../src/hosting/project.js";
import { clientReadiness } from "../../src/hosting/readiness.js";
import { repository, sandbox, which } from "../support/sandbox.js";

afterEach(() => vi.unstubAllEnvs());

function enter(box, env = {}, programs = {}) {
  for (const [name, script] of Object.entries(programs))
    box.write({ [`bin/${name}`]: `#!/bin/sh\n${script}` }, 0o755);
  for (const [name, value] of Object.entries({ HOME: box.env.HOME, PATH: box.env.PATH, ...env }))
    vi.stubEnv(name, value);
}

test.each([
  ["git@github.com:me/app.git", {}, "gh github.com"],
  ["ssh://git@ssh.github.com:443/me/app", {}, "gh github.com"],
  ["https://gitlab.com/me/app", {}, "glab gitlab.com"],
  ["git@work:me/app", {}, "glab gitlab.com"],
  ["https://work/me/app", {}, undefined],
  ["https://code.example/me/app", {}, "gh code.example"],
  ["ssh://git@lab.example:2222/me/app", {}, "glab lab.example"],
  ["git@ssh.lab.example:me/app", {}, "glab lab.example"],
  ["https://a.example/me/app", { GH_HOST: "a.example" }, "gh a.example"],
  ["https://a.example/me/app", { GITLAB_HOST: "https://A.example/" }, "glab a.example"],
  ["https://a.example/me/app", { GH_ENTERPRISE_TOKEN: "dummy", GITLAB_TOKEN: "dummy" }, undefined],
  ["https://github.com.example/me/app", {}, undefined],
  ["https://github.com@a.example/me/app", {}, undefined],
  ["https://gitlab.example/me/app", {}, undefined],
])("%s with %j is asked through %s", async (url, env, expected) => {
  const box = sandbox();
  box.write({
    "home/.config/gh/hosts.yml": "code.example:\n  user: me\n",
    "home/.config/glab-cli/config.yml":
      "hosts:\n  lab.example:\n    token: !!null dummy\n    ssh_host: ssh.lab.example\n",
  });
  enter(box, env, { ssh: '[ "$2" = work ] && echo hostname gitlab.com || echo "hostname $2"' });
  const forge = await findForge(box.dir, projectOf([url]));
  expect(forge && `${forge.client} ${forge.host}`).toBe(expected);
});

test.each([
  ["lab.example", "dummy"],
  ["gitlab.com", ""],
])("a token for lab.example reaches glab for %s as %j, and NO_PROMPT never", async (host, token) => {
  const box = sandbox();
  enter(
    box,
    { GITLAB_HOST: "lab.example", GITLAB_TOKEN: "dummy" },
    { glab: 'echo "$GITLAB_TOKEN,$NO_PROMPT,$GLAB_NO_PROMPT"' },
  );
  const session = openSession(box.dir, "glab", { client: "glab", host, path: "me/app" });
  expect(await runClient(session, [])).toBe(`${token},,1\n`);
});

test("a client that hangs is given up", async () => {
  const box = sandbox();
  enter(box, {}, { gh: "sleep 600" });
  const session = { ...openSession(box.dir, "gh"), signal: AbortSignal.timeout(20) };
  await expect(runClient(session, [])).rejects.toThrow("gave no answer");
});

test("says whether a client is ready, without starting it", async () => {
  const repo = repository();
  enter(repo.box, { PATH: `${repo.box.dir}/bin` }, { git: `exec '${which("git")}' "$@"` });
  const statusAt = async (url) => {
    repo.git("remote", "set-url", "origin", url);
    return (await clientReadiness((await locate(repo.dir)).repository)).status;
  };
  const github = "https://github.com/me/app";
  expect(await statusAt(repo.origin.dir)).toBe("not-needed");
  expect(await statusAt("https://a.example/me/app")).toBe("unknown-host");
  expect(await statusAt(github)).toBe("not-installed");
  repo.standIn("gh", `: > '${repo.box.dir}/started'`);
  expect(await statusAt(github)).toBe("not-logged-in");
  repo.box.write({ "home/.config/gh/hosts.yml": "github.com:\n  user: me\n" });
  expect([await statusAt(github), repo.box.has("started")]).toEqual(["ready", false]);
});
