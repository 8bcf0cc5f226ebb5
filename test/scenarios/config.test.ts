import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, sandbox } from "../support/sandbox.js";

test("the first source that is not empty wins, under variables and flags", () => {
  const repo = repository();
  const name = (args = [], env = {}) => repo.at("src").run(["--title", "t", ...args], { env }).name;
  repo.git("config", "new-branch.pattern", "git/{title}");
  repo.write({ "package.json": { name: "app" }, ".newbranchrc.json": "{}", ".newbranchrc": "" });
  expect(name()).toBe("git/t");
  repo.write({ "package.json": { "new-branch": { pattern: "package/{title}" } } });
  expect(name()).toBe("package/t");
  repo.write({ ".newbranchrc": { pattern: "rc/{title}" } });
  expect(name()).toBe("rc/t");
  repo.write({ ".newbranchrc.json": { pattern: "json/{title}", patterns: { hot: "hot/{title}" } } });
  repo.write({ "src/other.json": { pattern: "other/{title}" } });
  expect(name()).toBe("json/t");
  expect(name(["-c", "other.json"])).toBe("other/t");
  const env = { NEW_BRANCH_PATTERN: "env/{title}" };
  expect(name([], env)).toBe("env/t");
  expect(name(["--use", "hot"], env)).toBe("hot/t");
  expect(name(["--use", "hot", "-p", "flag/{title}"], env)).toBe("flag/t");
  expect(repo.json("--use", "hto").error.hint).toContain("Did you mean hot");
  expect(repo.json("--print-config")).toMatchObject({
    source: ".newbranchrc.json",
    config: { pattern: "json/{title}" },
  });
});

test("sources are never merged", () => {
  const repo = repository();
  repo.git("config", "new-branch.pattern", "git/{title}");
  repo.write({ ".newbranchrc.json": { defaultType: "fix" } });
  expect(repo.nb("--title", "t").name).toBe("fix/t");
  rmSync(join(repo.dir, ".newbranchrc.json"));
  expect(repo.nb("--title", "t").name).toBe("git/t");
});

test("git config holds types and aliases", () => {
  const repo = repository();
  repo.git("config", "new-branch.types", "feature:New Feature, bugfix");
  repo.git("config", "new-branch.patterns.myAlias", "{type}-{title}");
  expect(repo.nb("--use", "myAlias", "--type", "feat", "--title", "t").name).toBe("feature-t");
  expect(repo.code("--title", "t")).toBe("missing-value");
  repo.git("config", "new-branch.defaultType", "bugfix");
  expect(repo.nb("--title", "t").name).toBe("bugfix/t");
});

test("the only type needs no flag, and an unknown one only warns", () => {
  const box = sandbox();
  box.write({ ".newbranchrc.json": { types: [{ value: "task", label: "Task" }] } });
  expect(box.nb("--title", "t").name).toBe("task/t");
  expect(box.nb("--title", "t", "--type", "spike")).toMatchObject({
    name: "spike/t",
    stderr: expect.stringContaining("breaks the convention"),
  });
});

const CLEAN = '{\n  "pattern": "é/{title}"\n}\n';
test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(CLEAN, "utf16le")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["comments and a trailing comma", '// ours\n{ /* why */ "$schema": "x", "pattern": "é/{title}", }'],
])("a config with %s reads like a clean one", (_, content) => {
  const box = sandbox();
  box.write({ ".newbranchrc.json": content });
  expect(box.nb("--title", "t")).toMatchObject({
    name: "é/t",
    stderr: expect.stringMatching(/^To create this branch, .*\n$/),
  });
});

test.each([
  ['{\n"pattern": "a"\n"base": "b"}', /\.newbranchrc\.json, line 3: comma expected/],
  ['{\n\n"patern": "a"}', /line 3: unknown key "patern"[^]*Did you mean pattern\?/],
  ['{"types": [\n{"value": "a", "path": []}]}', /line 2: unknown key "path"[^]*Did you mean paths\?/],
  ['{"types": [{"value": "a"}],\n"defaultType": "b"}', /line 2: defaultType "b" is not one of types/],
  ['{"types": []}', /types must not be empty/],
  ['{"maxLength": "fifty"}', /maxLength must be a whole number/],
  ['{"regex": "("}', /regex must be a valid/],
  ['{"preset": "defualt"}', /Did you mean default\?/],
  ['{\n"pattern": "{title:nope}"}', /line 2: Unknown transform/],
  ["[]", /must be a JSON object/],
  [Buffer.from('{\n"pattern": "é"}', "latin1"), /line 2: this is neither UTF-8 nor UTF-16/],
  [" ".repeat(1024 * 1024 + 1), /larger than 1 MB/],
])("broken config %# is named, with its line", (content, message) => {
  const box = sandbox();
  box.write({ ".newbranchrc.json": content });
  expect(box.nb("--type", "feat", "--title", "t")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a key from nowhere is ignored with a warning, and a missing --config is an error", () => {
  const box = sandbox();
  box.write({ ".newbranchrc.json": { pattern: "x/{title}", flavour: 1 } });
  expect(box.nb("--title", "t")).toMatchObject({ name: "x/t", stderr: expect.stringContaining('"flavour"') });
  expect(box.code("-c", "missing.json")).toBe("invalid-config");
});

test("a number in quotes is read as that number, and null as absent", () => {
  const box = sandbox();
  box.write({
    ".newbranchrc.json": { maxLength: "40", regex: null, types: [{ value: "fix", paths: null }] },
  });
  const { config } = box.json("--print-config");
  expect([config.maxLength, config.regex, config.types[0].value]).toEqual([40, undefined, "fix"]);
});

test("a config below the root is named in a warning", () => {
  const repo = repository();
  repo.write({ "src/.newbranchrc.json": { regex: "^x" } });
  expect(repo.at("src").nb("check", "feat/a").stderr).toContain("src/.newbranchrc.json is ignored");
});
