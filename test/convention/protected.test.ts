import { expect, test } from "vitest";
import { buildConvention } from "../../src/convention/convention.js";
import { isProtected } from "../../src/convention/protected.js";
import { parseConfig } from "../../src/git/config.js";
import { longLivedBranches } from "../../src/git/other-tools.js";
import { sandbox } from "../support/sandbox.js";

const convention = buildConvention({});

test.each([
  ...["production", "staging", "qa", "dev", "env/prod", "gh-pages", "next", "release/2.4", "releases/spring"],
  ...["release-1.28", "support/1.x", "2.4", "v3", "1.x", "7-1-stable", "gitbutler/workspace", "git-annex"],
])("%s is protected", (name) => expect(isProtected(name, convention, [])).toBe(true));

test.each(["wip", "test", "83", "83-login", "release-notes", "fix/staging", "dev/ana/login", "support/chat"])(
  "%s is not",
  (name) => expect(isProtected(name, convention, [])).toBe(false),
);

test("git-town's and git-flow's long-lived branches are read from their config", () => {
  const box = sandbox();
  const toml = `[branches]\nmain = "line"\nperennials = [\n  "blue", # not "red"\n  'green',\n]\nperennial-regex = "^shop-\\\\d+$"\n`;
  box.write({ ".git-town.toml": toml });
  const entries = [
    "git-town-branch.one.branchtype\nperennial",
    "gitflow.branch.develop\ntwo",
    "git-town.perennial-regex\n(",
  ];
  const config = parseConfig(entries.map((entry) => `local\0${entry}\0`).join(""));
  const { names, regexes } = longLivedBranches({ config, root: box.dir });
  expect(names).toEqual(["one", "two", "line", "blue", "green"]);
  expect(["shop-12", "shop-x"].map((name) => isProtected(name, convention, names, regexes))).toEqual([
    true,
    false,
  ]);
});
