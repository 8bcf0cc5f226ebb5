import { beforeEach, describe, expect, test } from "vitest";
import { published, repository, sandbox, SUGGESTED, working } from "../support/sandbox.js";
import { inTerminal, KEYS, requireTerminal } from "../support/terminal.js";

const { enter, down, clear, ctrlC, ctrlD } = KEYS;

beforeEach(requireTerminal);

test("missing values are asked for, with an example, until they are given", async () => {
  const { status, screen } = await inTerminal(
    sandbox(),
    [],
    [
      ["Type", down + enter],
      ["Title (for example: ", enter],
      ["Enter a value.", `Retry uploads${enter}`],
    ],
  );
  expect(status).toBe(0);
  expect(screen).toMatch(/^fix\/retry-uploads$/m);
});

test("--no-prompt asks nothing, even on a terminal", async () => {
  expect((await inTerminal(sandbox(), ["--no-prompt"])).status).toBe(1);
});

describe("rename", () => {
  test.each([
    ["Yes", enter, 0, SUGGESTED],
    ["No", `n${enter}`, 0, "wip"],
    ["Ctrl-C", ctrlC, 130, "wip"],
    ["Ctrl-D", ctrlD, 130, "wip"],
  ])("%s at the question, which leaves the cursor shown", async (_, keys, exit, branch) => {
    const repo = working();
    const { status, raw } = await inTerminal(repo, ["rename"], [["Rename?", keys]]);
    expect([status, repo.branches()]).toEqual([exit, ["main", branch].sort()]);
    expect(raw.lastIndexOf("\x1b[?25h")).toBeGreaterThan(raw.lastIndexOf("\x1b[?25l"));
  });

  test("Edit takes a typed name", async () => {
    const repo = working();
    await inTerminal(
      repo,
      ["rename"],
      [
        ["Rename?", `e${enter}`],
        ["New name", `${clear}fix/my-words${enter}`],
      ],
    );
    expect(repo.current()).toBe("fix/my-words");
  });

  test("Pick another offers the alternatives", async () => {
    const repo = working("codex/export-to-spreadsheet");
    const [alternative] = repo.json("suggest").alternatives;
    expect(alternative).toBeDefined();
    await inTerminal(
      repo,
      ["rename"],
      [
        ["Pick another", `p${enter}`],
        ["Rename to", enter],
      ],
    );
    expect(repo.current()).toBe(alternative);
  });

  test.each([
    ["Yes", "y", SUGGESTED, SUGGESTED],
    ["Enter, which means No,", enter, SUGGESTED, "wip"],
    ["Ctrl-C", ctrlC, "wip", "wip"],
  ])("%s at the question about the remote", async (_, keys, local, remote) => {
    const repo = published();
    await inTerminal(
      repo,
      ["rename"],
      [
        ["Rename?", enter],
        ["Rename on origin too?", keys],
      ],
    );
    expect([repo.current(), repo.origin.branches()]).toEqual([local, ["main", remote].sort()]);
  });
});

describe("the init wizard", () => {
  test("previews an edited pattern, and writes it", async () => {
    const repo = repository();
    const pattern = "{type}/x-{title:slugify}";
    const { status } = await inTerminal(
      repo,
      ["init"],
      [
        ["Start from", enter],
        ["Pattern", clear + pattern],
        ["feat/x-", enter],
        ["Types", enter],
        ["Write it to", enter],
      ],
    );
    expect([status, JSON.parse(repo.read(".newbranchrc.json")).pattern]).toEqual([0, pattern]);
  });

  test("writes nothing after Ctrl-C", async () => {
    const repo = repository();
    const { status } = await inTerminal(
      repo,
      ["init"],
      [
        ["Start from", enter],
        ["Pattern", ctrlC],
      ],
    );
    expect([status, repo.git("status", "--porcelain")]).toEqual([130, ""]);
  });
});

test("an edited skill is replaced only after a Yes", async () => {
  const box = sandbox();
  const path = ".claude/skills/rename-branch/SKILL.md";
  box.write({ [path]: "Mine\n" });
  const answer = (keys) => inTerminal(box, ["skill", "install"], [["You edited", keys]]);
  expect([(await answer("n")).status, box.read(path)]).toEqual([1, "Mine\n"]);
  expect([(await answer("y")).status, box.read(path)]).toEqual([
    0,
    expect.stringContaining("name: rename-branch"),
  ]);
});

test.each(["rename --help", "suggest", "doctor", "rename", "check Bad_Name"])(
  "`%s` says the same words within 60 columns",
  async (line) => {
    const repo = working();
    const args = [...line.split(" "), "--no-prompt"];
    const { stdout, stderr } = repo.run(args);
    // The spinner may have drawn, and cleared, the start of a line.
    const rows = (await inTerminal(repo, args, [], 60)).screen
      .split("\n")
      .filter((row) => !/[⠀-⣿]/.test(row));
    const words = (stderr + stdout).trim().split(/\s+/);
    expect(words).toEqual(expect.arrayContaining(rows.join(" ").trim().split(/\s+/)));
    expect(rows.length).toBeGreaterThan(2);
    expect(rows.filter((row) => row.length > 60)).toEqual([]);
  },
);
