import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect } from "vitest";
import { folder, PROJECT, SUGGESTED, working } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

const OFFLINE = ["--offline", "--no-audit", "--no-fund"];
let box, tarball;

beforeAll(() => {
  ({ box } = working());
  // npm builds again when it packs the source, and the other tests are using the build; so a copy without it is packed.
  const copy = box.at("copy");
  copy.write({ "package.json": folder(PROJECT).read("package.json") });
  const shipped = JSON.parse(copy.read("package.json")).files.map((glob) =>
    join(PROJECT, glob.split("/")[0]),
  );
  box.exec("cp", ["-R", ...shipped.filter(existsSync), copy.dir]);
  tarball = join(copy.dir, copy.exec("npm", ["pack", "--silent", ...OFFLINE]).name);
}, 120_000);

slowTest("a global install renames, checks pushes and installs the skill", () => {
  const repo = working();
  expect(
    repo.exec("npm", ["install", "--global", "--prefix", repo.box.dir, ...OFFLINE, tarball]).status,
  ).toBe(0);
  repo.git("new-branch", "hook", "install");
  expect(repo.tryGit("push", "origin", "wip").status).toBe(1);
  expect(repo.git("nb", "rename", "--yes")).toBe(SUGGESTED);
  expect(repo.exec("new-branch", ["skill", "install"]).status).toBe(0);
  expect(repo.read(".claude/skills/rename-branch/SKILL.md")).toContain("name: rename-branch");
  expect(repo.git("nb", "suggest", "--show-prompt")).toContain("You name git branches");
});

slowTest(
  "unpacked, it is a whole plugin: the hook denies a push, and its command works with nothing installed",
  () => {
    const repo = working();
    repo.box.exec("tar", ["-xzf", tarball]);
    const plugin = repo.box.at("package");
    const [{ name, source }] = JSON.parse(plugin.read(".claude-plugin/marketplace.json")).plugins;
    const { version } = JSON.parse(plugin.read("package.json"));
    expect(JSON.parse(plugin.read(`${source}.claude-plugin/plugin.json`))).toMatchObject({ name, version });
    expect(["skills/rename-branch/SKILL.md", "package-lock.json", "bin"].map(plugin.has)).toEqual([
      true,
      false,
      false,
    ]);

    const [{ command }] = JSON.parse(plugin.read("hooks/hooks.json")).hooks.PreToolUse[0].hooks;
    const input = JSON.stringify({ hook_event_name: "PreToolUse", tool_input: { command: "git push" } });
    const { json } = repo.exec("sh", ["-c", command], { input, env: { CLAUDE_PLUGIN_ROOT: plugin.dir } });
    repo.exec("sh", [
      "-c",
      /^.*new-branch'? rename .*/m.exec(json.hookSpecificOutput.permissionDecisionReason)[0],
    ]);
    expect(repo.current()).toBe(SUGGESTED);
  },
);

slowTest("as a dev dependency, the installed skill's commands and the hook work", () => {
  const repo = working();
  repo.write({ "package.json": { private: true } });
  repo.exec("npm", ["install", "--save-dev", ...OFFLINE, tarball]);
  repo.exec("node_modules/.bin/new-branch", ["skill", "install", "--hooks"]);
  const [, step] = /```sh\n\s*(.+)\n/.exec(repo.read(".claude/skills/rename-branch/SKILL.md"));
  expect(repo.at("src").exec("sh", ["-c", step]).json.name).toBe(SUGGESTED);
  const [{ command }] = JSON.parse(repo.read(".claude/settings.json")).hooks.SessionStart[0].hooks;
  const input = JSON.stringify({ hook_event_name: "SessionStart" });
  expect(repo.exec("sh", ["-c", command], { input }).stdout).toContain("npx --no-install new-branch rename");
});

slowTest("the library imports with its types", () => {
  const app = box.at("app");
  app.write({
    "package.json": { type: "module" },
    "main.ts": `import { generate, NewBranchError, suggest, type Suggestion } from "new-branch-agent";
      const { name }: Suggestion = await suggest({ cwd: "../work" });
      // @ts-expect-error A title is text.
      const failed = await generate({ title: 1 }).catch((error) => error instanceof NewBranchError);
      console.log(name, (await generate({ type: "fix", title: "Größe" })).name, failed);`,
  });
  expect(app.exec("npm", ["install", ...OFFLINE, tarball]).status).toBe(0);
  const tsc = join(PROJECT, "node_modules/typescript/bin/tsc");
  expect(app.exec("node", [tsc, "--strict", "--module", "nodenext", "main.ts"])).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(app.exec("node", ["main.js"])).toMatchObject({ name: `${SUGGESTED} fix/grosse true`, stderr: "" });
});
