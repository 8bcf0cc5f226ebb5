import { describe, expect, test, vi } from "vitest";
import { answerAgent } from "../../src/workflows/agent-hook/answer.js";
import { published, sandbox, SUGGESTED, working } from "../support/sandbox.js";
import { sample, slowTest } from "../support/tier.js";

const FOX = "worktree-bright-running-fox";
const REASON = expect.stringContaining(`new-branch rename ${SUGGESTED} --yes`);
const CLAUDE_DENIAL = {
  hookSpecificOutput: {
    hookEventName: "PreToolUse",
    permissionDecision: "deny",
    permissionDecisionReason: REASON,
  },
};
const bash = (cwd, command, session_id = "one") => ({
  session_id,
  cwd,
  hook_event_name: "PreToolUse",
  tool_name: "Bash",
  tool_input: { command },
});
const answer = (payload) => answerAgent(JSON.stringify(payload));
let conversations = 0;
const reasonFor = async (repo, command, session = `new-${conversations++}`) =>
  (await answer(bash(repo.dir, command, session)))?.hookSpecificOutput.permissionDecisionReason;
const contextIn = async ({ dir }) =>
  (await answer({ session_id: "one", cwd: dir, hook_event_name: "SessionStart", source: "startup" }))
    ?.hookSpecificOutput.additionalContext;
const commandIn = (reason) => /^(git|.*new-branch'? rename) .*/m.exec(reason)[0];

describe("each agent's payload is answered in its own form", () => {
  const { dir: cwd } = working(FOX);
  const command = "git push -u origin HEAD";
  const cursor = { permission: "deny", agent_message: REASON, user_message: REASON };
  const context = expect.stringContaining(FOX);
  test.each([
    ["Claude Code", bash(cwd, command, "a"), CLAUDE_DENIAL],
    ["Codex", { ...bash(cwd, command, "b"), turn_id: "1", model: "m", transcript_path: null }, CLAUDE_DENIAL],
    ["Cursor", { conversation_id: "c", hook_event_name: "beforeShellExecution", command, cwd }, cursor],
    [
      "Cursor, with Claude Code's hooks",
      {
        ...bash("", command, "d"),
        hook_event_name: "preToolUse",
        tool_name: "Shell",
        workspace_roots: [cwd],
      },
      cursor,
    ],
    [
      "Gemini CLI",
      {
        ...bash(cwd, command, "e"),
        hook_event_name: "BeforeTool",
        tool_name: "run_shell_command",
        timestamp: "t",
      },
      { decision: "deny", reason: REASON },
    ],
    [
      "Copilot CLI",
      { sessionId: "f", timestamp: 1, cwd, toolName: "bash", toolArgs: JSON.stringify({ command }) },
      { permissionDecision: "deny", permissionDecisionReason: REASON, ...CLAUDE_DENIAL },
    ],
    [
      "a session's start",
      { hook_event_name: "SessionStart", cwd },
      { hookSpecificOutput: { hookEventName: "SessionStart", additionalContext: context } },
    ],
    [
      "Cursor's start",
      { hook_event_name: "sessionStart", workspace_roots: [cwd] },
      { additional_context: context },
    ],
    ["another tool", { ...bash(cwd, command, "g"), tool_name: "Write" }, undefined],
    ["another event", { ...bash(cwd, command, "h"), hook_event_name: "PostToolUse" }, undefined],
  ])("%s", async (_, payload, expected) => {
    expect(await answer(payload)).toEqual(expected);
  });

  test("and in the cloud not at all", async ({ onTestFinished }) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("CLAUDE_CODE_REMOTE", "true");
    expect(await answer(bash(cwd, command, "i"))).toBeUndefined();
  });
});

test("the built command denies a push, changes nothing, asks no model, and its remedy works", async () => {
  const repo = working(FOX);
  const before = repo.state();
  const env = { NEW_BRANCH_AI: "true", NEW_BRANCH_AI_COMMAND: "touch asked" };
  const result = repo.box.run(["hook", "agent"], { input: JSON.stringify(bash(repo.dir, "git push")), env });
  expect(result).toMatchObject({ status: 0, stderr: "", json: CLAUDE_DENIAL });
  expect([repo.state(), repo.git("status", "--short")]).toEqual([before, ""]);
  repo.exec("sh", ["-c", commandIn(result.json.hookSpecificOutput.permissionDecisionReason)]);
  expect([repo.current(), await reasonFor(repo, "git push")]).toEqual([SUGGESTED, undefined]);
});

test.each(["", "{", "null", '{"hook_event_name": "PreToolUse", "tool_input": 7, "cwd": []}'])(
  "on %j it is silent and succeeds, even with a wrong flag",
  (input) => {
    const { status, stdout, stderr } = sandbox().run(["hook", "agent", "--wrong"], { input });
    expect([status, stdout, stderr]).toEqual([0, "", ""]);
  },
);

test("a name is denied once in a conversation", async () => {
  const repo = working();
  repo.git("branch", "tmp");
  const isDenied = async (command, session) => Boolean(await reasonFor(repo, command, session));
  expect(await isDenied("git push", "one")).toBe(true);
  expect(await isDenied("gh pr create --fill", "one")).toBe(false);
  expect(await isDenied("git push origin tmp", "one")).toBe(true);
  expect(await isDenied("git push", "two")).toBe(true);
});

describe("on an unpublished throwaway name", () => {
  const repo = working();
  repo.git("tag", "v1");
  repo.git("branch", "feat/good");
  repo.git("push", "--quiet", "origin", "main:Theirs");

  sample(3, [
    ["gh pr create --fill", `rename ${SUGGESTED} --yes\n`],
    ["git switch main && git push --all", `rename ${SUGGESTED} --yes\n`],
    ["git checkout README.md && git push", `rename ${SUGGESTED} --yes\n`],
    ["git push origin feat/good:tmp", "\ngit push origin feat/good:refs/heads/feat/good\n"],
    ["git switch -c feat/AddLogin main", "\ngit switch -c feat/add-login main\n"],
    ["git switch -c tmp && git push", "--type '<type>' --title"],
    ["git switch -c claude/distracted-tharp-9849c2 && git push", "throwaway"],
  ])("`%s` is denied with %j", async (command, remedy) => {
    expect(await reasonFor(repo, command)).toContain(remedy);
  });

  test.each([
    "git push origin main feat/good v1",
    "git push origin HEAD:feat/csv",
    "git switch main && git push",
    "git branch -m feat/csv && git push",
    "git switch -c feat/csv && git push -u origin HEAD",
    "new-branch rename --yes && git push",
    "git switch -c Theirs origin/Theirs && git push",
    "cd .. && git push",
  ])("`%s` may run", async (command) => {
    expect(await reasonFor(repo, command)).toBeUndefined();
  });
});

test("a published or exempt name, or a broken config, stops nothing", async () => {
  const repo = published();
  expect([await reasonFor(repo, "git push && gh pr create"), await contextIn(repo)]).toEqual([
    undefined,
    expect.stringMatching(/^Branch names .*feat\/oauth-login.*$/),
  ]);
  repo.git("switch", "--quiet", "--create", "tmp");
  for (const config of [{ exempt: ["tmp"] }, "{"]) {
    repo.configure(config);
    expect(await reasonFor(repo, "git push")).toBeUndefined();
  }
  expect([await contextIn(repo), await contextIn(repo.box)]).toEqual([undefined, undefined]);
});

slowTest("a detached HEAD is pushed under the name of its work", async () => {
  const repo = working();
  repo.git("switch", "--quiet", "--detach");
  repo.git("branch", "-D", "wip");
  repo.exec("sh", ["-c", commandIn(await reasonFor(repo, "git push origin HEAD:refs/heads/tmp"))]);
  expect(repo.origin.branches()).toEqual([SUGGESTED, "main"]);
});

slowTest("the remedy reaches another folder and branch, whose name stays text", async () => {
  const repo = working("$(touch${IFS}ran)");
  repo.git("switch", "--quiet", "main");
  const reason = await reasonFor(repo.box, "git -C work push origin '$(touch${IFS}ran)'");
  expect(repo.box.exec("sh", ["-c", commandIn(reason)]).status).toBe(0);
  expect([repo.branches().some((name) => name.includes("$")), repo.box.has("ran")]).toEqual([false, false]);
});
