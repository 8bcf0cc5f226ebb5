import { expect, test } from "vitest";
import { proposeConfig } from "../../src/convention/proposal.js";

const KEY = "{id:upper;match:^[A-Z][A-Z0-9]+-[0-9]+$}";

test.each([
  ["", { preset: "default" }],
  ["login-form faster-start dark-mode fix-typo", { preset: "default" }],
  [
    "feature/a feature/b bugfix/c bugfix/d feat/e hotfix/f",
    { preset: "default", types: "feature bugfix chore hotfix" },
  ],
  [
    "feat/AB-1-a fix/AB-2-b feat/AB-3-c",
    { pattern: `{type}/${KEY}-{title:slugify}`, types: "feat fix chore" },
  ],
  [
    "feat/a-AB-1 fix/b-AB-2 feat/c-AB-3 docs/d",
    { pattern: "{type}/{title:slugify}{id:before:-}", types: "feat fix docs chore" },
  ],
  [
    "fix/AB-1_a fix/AB-2_b-c feat/AB-3_d",
    { pattern: `{type}/${KEY}_{title:slugify}`, types: "feat fix chore" },
  ],
  [
    "fix/a_b fix/c_d_e feat/f_g",
    { pattern: "{type}/{id:after:-}{title:slugify;snake}", types: "feat fix chore" },
  ],
  ["Feature/a Feature/b Bugfix/c", { preset: "default", types: "Feature Bugfix chore" }],
  ["AB-1/a AB-2/b AB-3/c", { pattern: `${KEY}/{title:slugify}` }],
  ["12-a 13-b 14-c", { pattern: "{id}-{title:slugify}" }],
  [
    "a/eng-11-a b/eng-12-b c/eng-13-c",
    { pattern: "{owner}/{id:lower;match:^[a-z][a-z0-9]+-[0-9]+$}-{title:slugify}" },
  ],
  ["octocat/a hubot/b octocat/c", { pattern: "{owner}/{id:after:-}{title:slugify}" }],
  [
    "octocat/fix/a hubot/feat/b octocat/feat/c feat/d",
    { pattern: "{owner:after:/}{type}/{id:after:-}{title:slugify}", types: "feat fix chore" },
  ],
  ["feat-a_b fix-c_d_e feat-f", { pattern: "{type}-{id:after:-}{title:slugify}", types: "feat fix chore" }],
  [
    "feat/a feat/b fix/c fix/d variant/e variant/f variant/g",
    { preset: "default", types: "feat fix chore variant" },
  ],
  ["feat/a feat/b fix/c fix/d octocat/e octocat/f octocat/g", { preset: "default", types: "feat fix chore" }],
  [
    "feat/a fix/b fix/c fix/d hubot/e hubot/f hubot/g hubot/h hubot/i hubot/j",
    { preset: "default", types: "feat fix chore" },
  ],
])("%s", (names, expected) => {
  const { types, ...rest } = proposeConfig(names.split(" ").filter(Boolean), ["Octocat octocat@example.com"]);
  expect({ ...rest, types: types?.map(({ value }) => value).join(" ") }).toEqual(expected);
});
