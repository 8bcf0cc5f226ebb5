import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compose } from "../../src/convention/compose.js";
import { buildConvention } from "../../src/convention/convention.js";
import { problemsOf } from "../../src/convention/problems.js";
import { repair } from "../../src/convention/repair.js";
import { fits } from "../../src/convention/rule.js";
import { obstacleTo } from "../../src/convention/unique.js";
import { CONFIGS } from "../support/configs.js";
import { sample } from "../support/tier.js";

const preset = (name) => buildConvention({ preset: name });

test.each([
  [
    "default",
    true,
    "feat/a feature/a-b hotfix/x release/1.2.0 fix/PROJ-12-crash fix/crash-PROJ-12 fix/PROJ-12 ci/12-x",
  ],
  [
    "default",
    false,
    "wip feat feat/ feat/A feat/a_b feat/a--b feat/a- feat/a/b feat/a.b Feat/a claude/a feat/é",
  ],
  [
    "owner-scope",
    true,
    "octocat/issue-83 issue-1 feat/cli/split-commands octocat/fix/cli/args Octo-Cat/docs/a",
  ],
  ["owner-scope", false, "issue-0 issue-07 issue-1-x feat/v2 ci/a feat/A a/b/feat/c -a/feat/c octocat/other"],
])("%s says %s of %s", (name, expected, names) => {
  expect(names.split(" ").filter((branch) => fits(branch, preset(name)) !== expected)).toEqual([]);
});

test("conventional-branch agrees with the grammar of the specification", () => {
  const types = "feature feat bugfix fix hotfix release chore ai claude codex copilot cursor".split(" ");
  const bySpecification = (name) => {
    const [type, description, ...more] = name.split("/");
    if (description === undefined) return ["main", "master", "develop"].includes(name);
    const isRun = (run) => run !== "" && [...run].every((letter) => "abz019".includes(letter));
    return more.length === 0 && types.includes(type) && description.split(/[-.]/).every(isRun);
  };
  const description = fc.string({ unit: fc.constantFrom(..."abzabz019019--.._A/"), maxLength: 6 });
  const start = fc.constantFrom(...types, "docs", "Feat", "main", "develop", "trunk");
  const seen = new Set();
  const property = fc.property(start, fc.option(description), (type, rest) => {
    const name = rest === null ? type : `${type}/${rest}`;
    seen.add(bySpecification(name));
    expect(fits(name, preset("conventional-branch")), name).toBe(bySpecification(name));
  });
  fc.assert(property, { numRuns: 3000 });
  expect(seen.size).toBe(2);
});

describe("repair", () => {
  test.each([
    ["default", "feat/AddPlaygroundControls", "feat/add-playground-controls", /upper-case/],
    ["default", "Feature/PROJ-12_OAuthLogin", "feature/PROJ-12-oauth-login", /underscores/],
    ["default", "fix-login", "fix/login", /no type prefix/],
    ["default", "refactro/parser", "refactor/parser", /"refactro" where a known type/],
    ["default", "fix/cli/args", "fix/cli-args", /too many slashes/],
    ["default", "octocat/fix/args", "fix/args", /too many slashes/],
    ["default", "claude/fix-login-timeout-011CUxYzAbCdEfGh23456789", "fix/login-timeout", /"claude"/],
    ["default", "fix/größe", "fix/grosse", /characters other than/],
    ["default", "wip", null, /no type prefix/],
    ["default", "fix/a..b", "fix/a-b", /"\.\."/],
    ["conventional-branch", "docs/PROJ-1-Guide", "chore/proj-1-guide", /"docs"/],
    ["conventional-branch", "release/V1.2.0", "release/v1.2.0", /upper-case/],
    ["owner-scope", "octocat/feature/cli/oauth2-login", "octocat/feat/cli/oauth-login", /digits/],
    ["owner-scope", "issue-083", "issue-83", /./],
    ["owner-scope", "issue-0", null, /./],
    ["owner-scope", "octocat/issue-83-retry", "octocat/issue-83", /./],
    ["conventional-branch", "trunk", null, /no type prefix/],
    ["owner-scope", "octocat/issue_83", "octocat/issue-83", /underscores/],
  ])("%s: %s is %s", (name, branch, fix, problem) => {
    expect(repair(branch, preset(name))).toBe(fix);
    expect(problemsOf(branch, preset(name), fix).join()).toMatch(problem);
  });

  test.each([
    ["{owner}/{date}/{title:snake}", "octocat/2026-01-01/dark-mode", "octocat/2026-01-01/dark_mode"],
    ["{type}/{id:upper}-{title:slugify}", "feat/proj-1-login", "feat/PROJ-1-login"],
  ])("under %s, %s is %s", (pattern, name, fix) => {
    expect(repair(name, buildConvention({ pattern }))).toBe(fix);
  });

  test("a ticket id is never invented", () => {
    const convention = buildConvention({ pattern: "{type}/{id}-{title:slugify}" });
    expect(repair("feat/login", convention)).toBeNull();
    expect(problemsOf("feat/login", convention, null)).toContain("has no ticket id");
  });

  sample(
    4,
    CONFIGS.map((config) => [JSON.stringify(config), config]),
  )("every repair passes under %s", (_, config) => {
    const convention = buildConvention(config);
    const piece = fc.constantFrom(
      "feat",
      "Fix",
      "docs",
      "me",
      "PROJ-12",
      "83",
      "addLogin",
      "v2",
      "Größe",
      "aux",
      ..."//--_.",
    );
    const ambient = { owner: "octocat", date: "2026-02-28", dateCompact: "20260228", shortSha: "1a2b3c4" };
    let repaired = 0;
    const property = fc.property(fc.string({ unit: piece, maxLength: 9 }), (name) => {
      const fix = repair(name, convention, ambient);
      if (fix !== null) expect(fits(fix, convention), `${name} → ${fix} (${++repaired})`).toBe(true);
    });
    fc.assert(property, { numRuns: 150 });
    expect(repaired).toBeGreaterThan(5);
  });
});

describe("compose", () => {
  const named = (config, values, taken = []) => {
    const convention = buildConvention(config);
    const branches = taken.map((name) => ({ name }));
    return compose({
      convention,
      pattern: convention.pattern,
      values: { type: "feat", ...values },
      taken: branches,
    }).name;
  };
  const team = { regex: "^(feat|fix)/[a-z0-9][a-z0-9-]*$" };

  test.each([
    [{}, { title: "login" }, ["feat/login", "feat/Login-2"], "feat/login-3"],
    [{}, { title: "login" }, ["feat/login/form"], "feat/login-2"],
    [team, { title: "login", id: "PROJ-1" }, [], "feat/proj-1-login"],
    [{ regex: "^feat/[a-z-]+$" }, { title: "api-v2-oauth2", id: "PROJ-1" }, [], "feat/api-oauth"],
    [
      { preset: "owner-scope" },
      { title: "e2e-login" },
      ["feat/end-to-end-login"],
      "feat/end-to-end-login-two",
    ],
    [{ maxLength: 24 }, { title: "retry-for-payment-form", id: "PROJ-1" }, [], "feat/PROJ-1-retry"],
    [{ maxLength: 15 }, { title: "csv-export" }, ["feat/csv-export"], "feat/csv-2"],
  ])("%j with %j beside %j gives %s", (config, values, taken, expected) => {
    expect(named(config, values, taken)).toBe(expected);
  });

  test("says when a team's regex cannot be met", () => {
    expect(() => named({ regex: "^[A-Z]+-\\d+$" }, { title: "login" })).toThrow(/regex .* cannot be met/);
  });

  test("never drops the id, or cuts a word, for length", () => {
    expect(() => named({ maxLength: 14 }, { title: "login", id: "PROJ-1" })).toThrow(/fits in 14 characters/);
  });
});

test.each([
  ["fix/x", "fix", "folder"],
  ["fix", "fix/x", "inside"],
  ["foo", "Foo", "same"],
  ["Feature/b", "feature/a", "case"],
  ["a/B/c", "a/b/d", "case"],
  ["feature/b", "feature/a", undefined],
  ["fix/x", "fixes", undefined],
])("%s beside %s clashes as %s", (name, other, clash) => {
  expect(obstacleTo(name, [{ name: other }])?.clash).toBe(clash);
});

test.each([
  [true, "83-a PROJ-1-a proj-1-a T42-a 86c0xyz-a NO-TICKET-a PROJ_12-a 1.2-a abc123-a ABC-a"],
  [false, "oauth2-login s3-upload v2-api add-2-buttons WIP-a"],
])("a required id is %s of %s", (expected, names) => {
  const convention = buildConvention({ pattern: "{id}-{title:slugify}" });
  expect(names.split(" ").filter((name) => fits(name, convention) !== expected)).toEqual([]);
});

test("defaultType cannot widen a preset", () => {
  expect(() => buildConvention({ preset: "conventional-branch", defaultType: "docs" })).toThrow(
    "not one of the types",
  );
  expect(buildConvention({ pattern: "{type}/{title}", defaultType: "spike" }).acceptedTypes).toContain(
    "spike",
  );
});
