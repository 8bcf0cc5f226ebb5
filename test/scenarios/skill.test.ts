import { createHash } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { EXIT_CODES } from "../../src/errors.js";
import { agentHooksState, skillState } from "../../src/workflows/skill/state.js";
import { CLI, folder, PROJECT, published, repository } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

const project = folder(PROJECT, process.env);
const SKILL = project.read("skills/rename-branch/SKILL.md");
const COPIES = [".claude", ".agents"].map((agent) => `${agent}/skills/rename-branch/SKILL.md`);

test("skills-ref accepts it", () => {
  expect(project.exec("node_modules/.bin/skills-ref", ["validate", "skills/rename-branch"]).status).toBe(0);
});

slowTest("each command that it shows works, in its order", () => {
  const repo = published();
  repo.standIn("new-branch", `exec node '${CLI}' "$@"`);
  const steps = [...SKILL.matchAll(/```sh\n\s*(.+)\n/g)].map(([, command]) => {
    const { status, json } = repo.exec("sh", ["-c", command]);
    return [
      status,
      json.status ?? json.name ?? json.config.types[0].value,
      repo.current(),
      repo.origin.branches().find((name) => name !== "main"),
    ];
  });
  expect(steps).toEqual([
    [0, "feat/csv-export", "wip", "wip"],
    [0, "feat", "wip", "wip"],
    [0, "dry-run", "wip", "wip"],
    [0, "renamed", "feat/oauth-login", "wip"],
    [0, "renamed", "feat/oauth-login", "feat/oauth-login"],
    [0, "renamed", "wip", "wip"],
  ]);
});

test("each error code that it lists exists", () => {
  const codes = [...SKILL.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) =>
    cell.match(/(?<=`)[a-z-]+(?=`)/g),
  );
  expect(codes.length).toBeGreaterThan(12);
  expect(Object.keys(EXIT_CODES)).toEqual(expect.arrayContaining(codes));
});

test("installs at the project's root, or with --global at home", () => {
  const repo = repository();
  repo.at("src").nb("skill", "install");
  expect([COPIES.map(repo.read), repo.box.has("home/.claude")]).toEqual([[SKILL, SKILL], false]);
  expect(repo.json("skill", "install").status).toBe("unchanged");
  repo.nb("skill", "install", "--global");
  expect(COPIES.map(repo.box.at("home").read)).toEqual([SKILL, SKILL]);
});

test("replaces an edited copy only with --force", () => {
  const repo = repository();
  repo.write({ [COPIES[1]]: "Mine" });
  expect(repo.code("skill", "install")).toBe("file-exists");
  expect([repo.has(COPIES[0]), repo.read(COPIES[1])]).toEqual([false, "Mine"]);
  repo.nb("skill", "install", "--force");
  expect(repo.read(COPIES[1])).toBe(SKILL);
});

test("upgrades an older copy that was not edited", () => {
  const repo = repository();
  const digest = createHash("sha256").update("Older\n").digest("hex");
  repo.write({ [COPIES[0]]: "Older\r\n", ".claude/skills/rename-branch/.installed-sha256": digest });
  repo.nb("skill", "install");
  expect(repo.read(COPIES[0])).toBe(SKILL);
});

test("does not follow a clone's link out of the repository", () => {
  const repo = repository();
  symlinkSync(join(repo.box.dir, "home"), join(repo.dir, ".claude"));
  expect([repo.code("skill", "install"), repo.box.has("home/skills")]).toEqual(["file-exists", false]);
});

const SETTINGS = [
  ".claude/settings.json",
  ".codex/hooks.json",
  ".cursor/hooks.json",
  ".gemini/settings.json",
];
const EVERY_AGENT = ["claude", "codex", "cursor", "gemini"].flatMap((name) => ["--agent", name]);
const commandsIn = (text) => [...text.matchAll(/"command": (".*"),/g)].map(([, json]) => JSON.parse(json));

test("each agent's hook runs us, is silent without us, and goes with the skill", () => {
  const repo = repository();
  repo.commit("Settings", { [SETTINGS[0]]: '{\n\t"model": "opus"\n}' });
  expect(repo.json("skill", "install", "--hooks", ...EVERY_AGENT).files).toHaveLength(6);
  expect(repo.json("skill", "install", "--hooks").status).toBe("unchanged");
  const run = () =>
    SETTINGS.map((file) => repo.exec("sh", ["-c", commandsIn(repo.read(file))[1]], { input: "payload" })).map(
      ({ status, stdout, stderr }) => status + stdout + stderr,
    );
  repo.standIn("git-new-branch", "echo too old >&2; exit 2");
  expect(run()).toEqual(Array(4).fill("0"));
  repo.standIn("git-new-branch", 'echo " $* $(cat)"');
  expect(run()).toEqual(Array(4).fill("0 hook agent payload\n"));

  repo.nb("skill", "uninstall", "--agent", "codex");
  expect([SETTINGS[1], SETTINGS[2], COPIES[0]].map(repo.has)).toEqual([false, true, true]);
  expect(repo.json("skill", "uninstall").status).toBe("uninstalled");
  expect([repo.git("status", "--short"), repo.has(".agents"), repo.has(".cursor")]).toEqual([
    "",
    false,
    false,
  ]);
});

test("--global honours CLAUDE_CONFIG_DIR, and its hook needs nothing on the PATH", () => {
  const repo = repository();
  const env = { CLAUDE_CONFIG_DIR: join(repo.box.dir, "profile") };
  repo.run(["skill", "install", "--global", "--hooks"], { env });
  const [command] = commandsIn(repo.box.read("profile/settings.json"));
  const input = '{"hook_event_name": "SessionStart"}';
  expect(repo.exec("sh", ["-c", command], { input }).stdout).toContain("Branch names");
  expect(["profile/skills/rename-branch/SKILL.md", "home/.claude"].map(repo.box.has)).toEqual([true, false]);
  repo.run(["skill", "uninstall", "--global"], { env });
  expect(["profile/skills", "profile/settings.json"].map(repo.box.has)).toEqual([false, false]);
});

test("broken settings or an edited skill stop it before any change", () => {
  const repo = repository();
  repo.write({ [SETTINGS[0]]: '{"model": ' });
  expect([repo.code("skill", "install", "--hooks"), repo.has(COPIES[0])]).toEqual(["invalid-config", false]);
  repo.write({ [COPIES[0]]: "Mine" });
  expect([repo.code("skill", "uninstall"), repo.read(COPIES[0])]).toEqual(["file-exists", "Mine"]);
});

test("tells the state of the skill and the hooks, each with its remedy", () => {
  const repo = repository();
  const states = () =>
    [skillState(repo.dir), agentHooksState(repo.dir)].map(({ status, remedy }) => [status, remedy]);
  expect(states()).toEqual([
    ["ok", "Run `new-branch skill install`."],
    ["ok", "Run `new-branch skill install --hooks`."],
  ]);
  const command = "git-new-branch hook agent 2>/dev/null || true";
  repo.write({
    [COPIES[0]]: "Older\n",
    ".claude/skills/rename-branch/.installed-sha256": createHash("sha256").update("Older\n").digest("hex"),
    [SETTINGS[2]]: { version: 1, hooks: { sessionStart: [{ command }] } },
  });
  expect(states()).toEqual([
    ["warning", "Run `new-branch skill install`."],
    ["warning", "Run `new-branch skill install --hooks --agent cursor`."],
  ]);
  repo.nb("skill", "uninstall");
  expect([".claude", ".cursor"].map(repo.has)).toEqual([false, false]);
});
