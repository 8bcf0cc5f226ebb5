import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { labelOf } from "../../bench/accuracy/build.js";
import { readCorpus } from "../../bench/accuracy/corpus.js";
import { replay } from "../../bench/accuracy/replay.js";
import { CLI, lines, PROJECT, repository } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

const TSX = pathToFileURL(join(PROJECT, "node_modules/tsx/dist/loader.mjs")).href;

let repo, cases;
const bench = (...args) =>
  repo.box.exec(process.execPath, ["--import", TSX, join(PROJECT, "bench/accuracy/main.ts"), ...args]);

function merge(branch, subject, files) {
  repo.git("switch", "--quiet", "--create", branch);
  repo.commit(subject, files);
  repo.git("switch", "--quiet", "main");
  repo.git("merge", "--no-ff", "--message", `Merge pull request #1 from someone/${branch}`, branch);
}

beforeAll(() => {
  repo = repository();
  merge("feature/csv-export", "Add CSV export", { "src/invoice-sheet.ts": lines(60, "cell") });
  merge("dependabot/npm/zod-4", "Bump zod", { "package.json": "{}\n" });
  merge("fix/told", "Work on fix/told", { "src/told.ts": lines(2) });
  merge("ann/docs/proxy-settings", "Describe proxy settings", {
    "README.md": "# App\n\n## Proxy settings\n",
  });
  bench("corpus.jsonl.gz", "--build", `acme/work=${repo.dir}`);
  cases = readCorpus(join(repo.box.dir, "corpus.jsonl.gz"));
});

describe("building a corpus", () => {
  it.each([
    ["feature/csv-export", "feat", "csv-export"],
    ["hotfix/12/crash", "fix", "crash"],
    ["ann/docs/intro", "docs", "intro"],
    ["ann/intro", null, "intro"],
    ["fix-crash", null, "fix-crash"],
  ])("%s is labelled %s, %s", (branch, type, description) =>
    expect(labelOf(branch)).toEqual({ type, description }),
  );

  it("leaves out bots, and commits that give the name away", () => {
    expect(cases.map(({ description }) => description)).toEqual(["proxy-settings", "csv-export"]);
  });

  it("records the work, and only the names merged before it", () => {
    expect(cases[1]).toMatchObject({
      repo: "acme/work",
      type: "feat",
      commits: ["Add CSV export"],
      files: [{ path: "src/invoice-sheet.ts", status: "A", added: 60, deleted: 0 }],
      recentBranches: [],
    });
    expect(cases[0].recentBranches).toEqual(["fix/told", "dependabot/npm/zod-4", "feature/csv-export"]);
  });

  slowTest("says why a history without merges gives none", () => {
    const { status, stderr } = bench("none.jsonl", "--build", repository().dir);
    expect([status, stderr]).toEqual([2, expect.stringContaining("No merge commit names a branch")]);
  });
});

describe("replaying", () => {
  const clones = () => join(repo.box.dir, "{name}");

  it("gives the real diff, from git or from the cache", async () => {
    const cache = join(repo.box.dir, "cache");
    const changes = await replay(cases[0], { clones: clones(), cache });
    expect(changes.patches[0].hunks[0].lines).toContain("+## Proxy settings");
    expect(await replay(cases[0], { cache })).toEqual(changes);
  });

  it("has nothing for a case that the clone lacks", async () => {
    expect(await replay({ ...cases[0], id: "0".repeat(40) }, { clones: clones() })).toBeNull();
  });

  slowTest("scores names from the messages, and without them", () => {
    expect(bench("corpus.jsonl.gz").json).toMatchObject({ cases: 2, type: 1, titleF1: 1 });
    expect(bench("corpus.jsonl.gz", "--wip", "--clones", clones()).json).toMatchObject({
      type: 1,
      titleF1: 0.5,
    });
  });

  slowTest("scores the built command", () => {
    expect(bench("corpus.jsonl.gz", "--clones", clones(), "--command", CLI).json).toMatchObject({
      cases: 2,
      titleF1: 1,
    });
  });

  slowTest.each([
    [["--limit", "0"], "--limit takes a whole number from 1 up"],
    [["--clones", "nowhere/{name}"], "There is no clone of acme/work"],
    [["--ai-command", "cat"], "--ai-command needs --ai"],
    [["--ai", "--ai-command", "cat", "--ai-timeout", "0"], "--ai-timeout takes seconds above 0"],
  ])("refuses %j", (flags, message) => {
    const { status, stderr } = bench("corpus.jsonl.gz", ...flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("with a stand-in for a model", () => {
  const ask = (script, ...flags) => {
    repo.box.write({ "model.cjs": script });
    const replay = ["--clones", "{name}", "--limit", "1"];
    return bench("corpus.jsonl.gz", ...replay, "--ai", "--ai-command", "node model.cjs", ...flags);
  };
  const ANSWERS = `fs.writeFileSync("prompt.txt", fs.readFileSync(0));
    console.log('{"type": "feature", "title": "proxy variables for corporate networks"}');`;
  const answering = `const fs = require("node:fs"); ${ANSWERS}`;

  slowTest("scores its answer, cut to the budget, and never shows it the author's name", () => {
    expect(ask(answering).json).toMatchObject({ cases: 1, type: 0, titleF1: 0.4, titleLength: 29 });
    expect(repo.box.read("prompt.txt")).toContain("+## Proxy settings");
    expect(repo.box.read("prompt.txt")).not.toContain("ann/");
  });

  slowTest("sends no excerpt with --no-ai-diff", () => {
    ask(answering, "--no-ai-diff");
    expect(repo.box.read("prompt.txt")).toContain("Describe proxy settings");
    expect(repo.box.read("prompt.txt")).not.toContain("## Proxy settings");
  });

  slowTest("scores the offline name past the deadline, and says so", () => {
    const { json, stderr } = ask("setTimeout(() => {}, 60_000)", "--ai-timeout", "0.3");
    expect(json).toMatchObject({ type: 1, titleF1: 1 });
    expect(stderr).toContain(
      "The offline name stands for 1 case. The first reason: it gave no answer in 0.3 seconds",
    );
  });
});
