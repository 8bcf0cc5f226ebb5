import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { asTyped, FLAGS } from "../../src/cli/flags.js";
import { KEY_NAMES, PERSONAL_KEYS } from "../../src/config/keys.js";
import { EXIT_CODES } from "../../src/errors.js";
import { TRANSFORMS } from "../../src/pattern/transforms.js";
import { folder, PROJECT, published, SUGGESTED, working } from "../support/sandbox.js";
import { sample } from "../support/tier.js";

const { read, has } = folder(PROJECT);
const PAGES = ["README.md", ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`)];
const jsonIn = (page) => [...read(page).matchAll(/```json\n([^]*?)```/g)].map(([, json]) => json);

test.each([
  ["docs/commands.md", Object.keys(EXIT_CODES)],
  ["docs/patterns.md", Object.keys(TRANSFORMS)],
  ["docs/configuration.md", [...KEY_NAMES, ...PERSONAL_KEYS]],
])("%s has every row of its table", (page, names) => {
  expect(names.filter((name) => !new RegExp(`\`${name}[\`:]`).test(read(page)))).toEqual([]);
});

test("every flag is documented", () => {
  const manual = PAGES.map(read).join("\n").replaceAll("`-C", "`--cwd");
  expect(
    Object.keys(FLAGS).filter((name) => !new RegExp(`--${asTyped(name)}(?![\\w-])`).test(manual)),
  ).toEqual([]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!has(target)) return true;
      return anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", "\\W+")}$`, "im").test(read(target));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

sample(2, jsonIn("docs/recipes.md"))("a recipe's suggestion passes its own check: %#", (config) => {
  const repo = working("PROJ-7");
  repo.configure(config);
  expect(repo.nb("check").status).toBe(1);
  expect(repo.nb("rename", "--yes").name).toMatch(/^feat(ure)?\/.*csv-export$/);
  expect(repo.nb("check").status).toBe(0);
});

test("the team rule's recipe exempts a release branch at any depth", () => {
  const repo = working();
  repo.configure(jsonIn("docs/recipes.md")[0]);
  const { results } = repo.json("check", "release/a/b", "hotfix/X", "release");
  expect(results.map(({ valid }) => valid)).toEqual([true, true, false]);
});

test("the documented record of format 1 can be undone", () => {
  const repo = published(SUGGESTED);
  repo.git("config", `branch.${SUGGESTED}.new-branch-renames`, jsonIn("docs/contributing.md")[0]);
  repo.nb("undo", "--yes");
  expect([repo.current(), repo.origin.branches(), repo.config("branch.wip.merge")]).toEqual([
    "wip",
    ["main", "wip"],
    "refs/heads/wip",
  ]);
});
