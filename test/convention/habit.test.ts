import { describe, expect, it } from "vitest";
import { branchOfMerge, isNamedByPerson, learnHabit } from "../../src/convention/habit.js";

const learn = (names: string) => learnHabit({ branches: names.split(" "), subjects: [] });

describe("the branch of a merge", () => {
  it.each([
    ["Merge pull request #12 from octocat/feat/login", "feat/login"],
    ["Merge pull request #12 in APP/web from bugfix/crash to master", "bugfix/crash"],
    ["Merged in feature/search (pull request #3)", "feature/search"],
    ["Merged PR 7: Merge fix/crash into main", "fix/crash"],
    ["Merge branch 'fix/crash' into 'main'", "fix/crash"],
    ["Merge remote-tracking branch 'origin/docs/intro'", "docs/intro"],
    ["Merge branch 'main' into feat/login", null],
    ["Merge branch 'feat/login' of example.com:acme/app", null],
    ["Merge pull request #12 from octocat/master", null],
    ["Merge 1a2b3c4d into 5e6f7a8b", null],
    ["Merge sort for large lists", null],
  ])("%s → %s", (subject, branch) => expect(branchOfMerge(subject)).toBe(branch));
});

describe("who named a branch", () => {
  it.each(["feat/login", "notes-page", "ann/cursor-position", "mainframe"])("a person: %s", (name) =>
    expect(isNamedByPerson(name)).toBe(true),
  );
  it.each([
    "main",
    "origin/develop",
    "dependabot/npm/zod-4",
    "renovate/all",
    "release/1.2",
    "v1.2",
    "ann-patch-1",
  ])("nobody: %s", (name) => expect(isNamedByPerson(name)).toBe(false));
});

describe("a repository's habit", () => {
  it.each([
    ["feature/a feature/b feat/c", { feat: "feature" }],
    ["feat/a feature/b feat/c feature/d", { feat: "feat" }],
    ["ann/bugfix/a bob/bugfix/b doc/c", { fix: "bugfix" }],
    ["hotfix/a hotfix/b hotfix/c", {}],
    ["feature-a feature-b feature-c", {}],
    ["feature/a feature/b", {}],
    ["feature/a feature/b dependabot/c main", {}],
  ])("%s spell %j", (names, spellings) => expect(learn(names).spellings).toEqual(spellings));

  it("reads merge subjects, and counts a branch once", () => {
    const subjects = [
      "Merge branch 'fix/a'",
      "feat: no branch",
      "Merge branch 'fix/b'",
      "Merge branch 'docs/c'",
    ];
    expect(learnHabit({ branches: ["fix/a"], subjects }).kinds).toEqual(["fix", "fix", "docs"]);
  });

  it("looks at no more than 60 names", () => {
    expect(learn(Array.from({ length: 500 }, (_, index) => `fix/a${index}`).join(" ")).kinds).toHaveLength(
      60,
    );
  });
});
