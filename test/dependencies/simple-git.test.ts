// What src/git/run.ts and scripts/build/vendor.ts rely on in simple-git beyond its documented interface.
import { rmSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { gitAt } from "../../src/git/run.js";
import { repository, sandbox, SUGGESTED, working } from "../support/sandbox.js";

const { results } = vi.hoisted(() => ({ results: [] }));
// The real simple-git, with a note of the output that it kept.
vi.mock("simple-git", async (original) => {
  const { simpleGit } = await original();
  const watch = (errors) => (error, result) => (results.push(result), errors(error, result));
  return { simpleGit: (options) => simpleGit({ ...options, errors: watch(options.errors) }) };
});

const repo = repository();
const git = gitAt(repo.dir);

afterEach(() => vi.restoreAllMocks());

test("once its listener is removed, it keeps no copy of stdout", async () => {
  expect(await git.run(["show", "HEAD:README.md"])).toBe("# App\n");
  expect(results.at(-1).stdOut).toEqual([]);
});

test("an empty chunk on stderr stops it from sleeping after a silent command", async () => {
  const timers = vi.spyOn(globalThis, "setTimeout");
  expect(await git.run(["diff", "--quiet"])).toBe("");
  expect(timers.mock.calls.filter(([, delay]) => delay >= 50)).toEqual([]);
});

test("the errors option gets the exit code and stderr, and can stop the throw", async () => {
  expect(await git.attempt(["show", "gone"])).toMatchObject({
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

test("input reaches git, and no variable or setting of the user is refused", async () => {
  const env = {
    GIT_SSH_COMMAND: "ssh",
    GIT_EDITOR: "vi",
    GIT_ASKPASS: "x",
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "core.pager",
    GIT_CONFIG_VALUE_0: "less",
  };
  expect(await gitAt(repo.dir, env).run(["config", "core.pager"])).toBe("less\n");
  expect(await git.run(["cat-file", "--batch-check=%(objecttype)"], { input: ["HEAD"] })).toBe("commit\n");
});

test("a git that cannot start is reported as text on stderr", async () => {
  const box = sandbox();
  box.write({ "bin/git": "" }, 0o755);
  vi.stubEnv("PATH", `${box.dir}/bin`);
  const gone = gitAt(box.dir);
  vi.unstubAllEnvs();
  rmSync(`${box.dir}/bin/git`);
  await expect(gone.run(["status"])).rejects.toMatchObject({ code: "git-missing" });
});

test("it works with the build's silent logger, which prints no environment", () => {
  expect(working().run(["suggest", "--quiet"], { env: { DEBUG: "*" } })).toMatchObject({
    name: SUGGESTED,
    stderr: "",
  });
});
