// What src/git/run.ts and scripts/build/vendor.ts rely on in simple-git, which runs the commands with `network`.
import { rmSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { gitAt } from "../../src/git/run.js";
import { published, repository, sandbox, SUGGESTED } from "../support/sandbox.js";

const repo = repository();
const git = gitAt(repo.dir);
const network = true;

test("the errors option gets the exit code and the output, and can stop the throw", async () => {
  expect(await git.run(["show", "HEAD:README.md"], { network })).toBe("# App\n");
  expect(await git.attempt(["show", "gone"], { network })).toMatchObject({
    code: 128,
    stderr: expect.stringMatching(/^fatal/),
  });
});

test("a reader may close stdout early", async () => {
  repo.commit("Large", { "large.txt": "line\n".repeat(200_000) });
  const onOutput = vi.fn(() => false);
  expect((await git.attempt(["show", "HEAD:large.txt"], { onOutput })).code).toBe(0);
  expect(onOutput).toHaveBeenCalledOnce();
});

test.each([true, false])(
  "input reaches git, and no setting of the user is refused; network: %s",
  async (network) => {
    const env = {
      GIT_SSH_COMMAND: "ssh",
      GIT_EDITOR: "vi",
      GIT_ASKPASS: "x",
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: "core.pager",
      GIT_CONFIG_VALUE_0: "less",
    };
    expect(await gitAt(repo.dir, env).run(["config", "core.pager"], { network })).toBe("less\n");
    expect(await git.run(["cat-file", "--batch-check=%(objecttype)"], { input: ["HEAD"], network })).toBe(
      "commit\n",
    );
  },
);

test("a git that cannot start is reported as text on stderr", async () => {
  const box = sandbox();
  box.write({ "bin/git": "" }, 0o755);
  vi.stubEnv("PATH", `${box.dir}/bin`);
  const gone = gitAt(box.dir);
  vi.unstubAllEnvs();
  rmSync(`${box.dir}/bin/git`);
  for (const options of [{}, { network }])
    await expect(gone.run(["status"], options)).rejects.toMatchObject({ code: "git-missing" });
});

test("it works with the build's silent logger, which prints no environment", () => {
  expect(
    published().run(["rename", "--remote", "--dry-run", "--quiet"], { env: { DEBUG: "*" } }),
  ).toMatchObject({
    name: SUGGESTED,
    stderr: "",
  });
});
