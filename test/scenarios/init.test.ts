import { expect, test } from "vitest";
import { repository } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

function merged(...names) {
  const repo = repository();
  names.forEach((name, index) => repo.commit(`Merge pull request #${index + 1} from team/${name}`));
  return repo;
}
const build = (repo, ...args) => repo.nb("--type", "feat", "--title", "Dark mode", ...args).name;

test("takes the default preset where history shows no shape", () => {
  const repo = repository();
  expect(repo.json("init", "--yes")).toMatchObject({ source: ".newbranchrc.json", total: 0 });
  expect(JSON.parse(repo.read(".newbranchrc.json"))).toEqual({ preset: "default" });
});

test.each([".newbranchrc.json", "git-config"])("learns a spelling, and writes it to %s", (to) => {
  const repo = merged("feature/login", "feature/export", "bugfix/crash", "bugfix/typo", "Odd_One");
  expect(repo.nb("init", "--yes", "--to", to).stderr).toContain("4 of 5 recent branches fit");
  expect(build(repo)).toBe("feature/dark-mode");
  expect(repo.nb("check", "bugfix/crash").status).toBe(0);
});

slowTest("a habit of long ago gives way to the present one", () => {
  const repo = repository();
  const merge = (name, date) =>
    repo.exec("git", ["commit", "--allow-empty", "-m", `Merge branch '${name}'`], {
      env: { GIT_COMMITTER_DATE: date },
    });
  for (let index = 0; index < 40; index++) merge(`feat/old-${index}`, "2016-01-01T00:00:00Z");
  for (let index = 0; index < 20; index++) repo.git("branch", `feature/new-${index}`, "origin/main");
  repo.nb("init", "--yes");
  expect(build(repo)).toBe("feature/dark-mode");
});

test("learns an owner's folder and ticket ids", () => {
  const repo = merged("ann/PAY-1-login", "ann/PAY-22-export", "bo/PAY-3-crash", "cy/PAY-40-typo");
  repo.nb("init", "--yes");
  expect(build(repo, "--owner", "bo", "--id", "PAY-5")).toBe("bo/PAY-5-dark-mode");
});

test("puts the key's shape in the rule, shows real names, and counts every name that check would judge", () => {
  const repo = merged(
    ..."abcdefg".split("").map((title, index) => `feature/SHOP-10${index}-${title}`),
    "wip",
  );
  repo.git("branch", "codex/add-login");
  const { stderr } = repo.nb("init", "--yes");
  for (const part of ["7 of 9 recent", "like feature/SHOP-10", "would fail: wip, codex/add-login."])
    expect(stderr).toContain(part);
  const { results } = repo.json("check", "feature/2-factor-auth", "feature/PAY-7-refund");
  expect(results.map(({ valid }) => valid)).toEqual([false, true]);
});

test.each([
  [
    '{\r\n\t"name": "app",\r\n\t"files": ["a", "b"]\r\n}',
    ',\r\n\t"new-branch": {\r\n\t\t"preset": "default"\r\n\t}',
  ],
  ['\ufeff{\n    "size": 1.50\n}\n', ',\n    "new-branch": {\n        "preset": "default"\n    }'],
  ['{"name":"app"}', ',"new-branch":{"preset":"default"}'],
])("keeps the formatting of the package.json %j", (text, added) => {
  const repo = repository();
  repo.write({ "package.json": text });
  repo.nb("init", "--yes", "--to", "package.json");
  expect(repo.read("package.json")).toBe(text.replace(/\s*\}\n?$/, `${added}$&`));
});

test.each(['{"preset": "owner-scope"}', "{broken"])("replaces the config %s only with --force", (text) => {
  const repo = repository();
  repo.write({ ".newbranchrc.json": text });
  expect([repo.code("init", "--yes"), repo.read(".newbranchrc.json")]).toEqual(["file-exists", text]);
  repo.nb("init", "--yes", "--force");
  expect(build(repo)).toBe("feat/dark-mode");
});

test("keeps personal settings when it replaces git config", () => {
  const repo = repository();
  repo.git("config", "new-branch.pattern", "old/{title}");
  repo.git("config", "new-branch.owner", "octocat");
  repo.nb("init", "--yes", "--force", "--to", "git-config");
  expect([build(repo), repo.config("new-branch.owner")]).toEqual(["feat/dark-mode", "octocat"]);
});

test("writes nothing without consent, or for a broken pattern", () => {
  const repo = repository();
  expect(repo.code("init")).toBe("confirmation-required");
  expect(repo.code("init", "--yes", "--pattern", "{type")).toBe("invalid-pattern");
  expect(repo.has(".newbranchrc.json")).toBe(false);
});
