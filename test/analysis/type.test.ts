import { describe, expect, it } from "vitest";
import { changes, habitOf, patched, run, TYPES, typesOf } from "./support.js";

const typeOf = (commits, files, options?) => run(changes(commits, files), options).type;
const many = (type: string, title = "thing") =>
  Array.from({ length: 20 }, (_, index) => `${type}/${title}${index}`);

describe("plain evidence decides first", () => {
  it.each([
    ["test: add login flow | test: add logout", "A src/login.ts +200", "test"],
    ["perf(db)!: fix slow query", "src/db.ts", "perf"],
    ["feature: export | feat: import | wip", "src/app.ts", "feat"],
    ["fix: wrong port in the guide", "README.md", "fix"],
    ["Fix crash in the example", "README.md, docs/intro.md", "docs"],
    ["Add login cases", "A test/login.test.ts +90, CHANGELOG.md", "test"],
    ["Fix the release job", ".github/workflows/release.yml", "ci"],
    ["Add a smaller image", "Dockerfile, Makefile", "build"],
    ["Use tabs", ".prettierrc", "style"],
  ])("%s in %s is %s", (commits, files, type) => expect(typeOf(commits, files)).toBe(type));

  it.each([
    ["test: login", "src/app.ts", "test"],
    ["Add intro", "README.md", "docs"],
    ["Add login cases", "test/login.test.ts", "test"],
  ])("%s in %s is %s, even where every branch is a feature", (commits, files, type) =>
    expect(typeOf(commits, files, { habit: habitOf(many("feat")) })).toBe(type),
  );
});

describe("otherwise the parts are weighed", () => {
  it.each([
    ["Bump zod", "package.json, package-lock.json +4000", "chore"],
    ["Bump test dependency", "package.json +1 -1", "chore"],
    ["paginate product list", "src/products.js +8 -2", "feat"],
    ["sort reviews by date", "src/app.js +4 -1", "feat"],
    ["Implement search", "A src/search.ts +80", "feat"],
    ["Resolve crash on start", "src/app.ts", "fix"],
    ["Move helpers out of the router", "src/router.ts +5 -60, A src/helpers.ts +60", "refactor"],
    ["Cache compiled templates", "src/view.ts", "perf"],
    ["🐛 login redirect loop", "src/app.ts", "fix"],
    ["Fix rounding | Add tests | Add docs", "src/sum.ts, A test/sum.test.ts +300, docs/sum.md +200", "fix"],
    ["Fix rounding", "src/sum.ts, yarn.lock +9000, A dist/app.js +9000", "fix"],
    ["Add search | fixup! Fix crash | Merge branch 'fix/crash'", "A src/search.ts +80", "feat"],
    ["Add unit tests for the parser", "src/parser.rs +30 -10", "test"],
    ["wip", "A src/search.ts +80", "feat"],
    ["wip", "R src/user.ts src/account.ts", "refactor"],
    ["wip", "D src/importer.ts -90", "chore"],
    ["", "", "chore"],
  ])("%j in %j is %s", (commits, files, type) => expect(typeOf(commits, files)).toBe(type));

  it.each([
    [{ "src/cart.ts": "-const a = 'x'\n+const a = \"x\";" }, "style"],
    [{ "src/cart.ts": "+// Totals include shipping" }, "docs"],
    [{ "A src/discount.ts": "+export function discount() {\n+  return 0.9;\n+}" }, "feat"],
    [{ "src/cart.ts": "+  if (!cart) return 0;" }, "fix"],
    [{ "src/cart.ts": "-limit = 1;\n+limit = 2;", "CHANGELOG.md": "+- Fix upload timeout" }, "fix"],
  ])("wip with %j is %s", (patches, type) => expect(run(patched(patches)).type).toBe(type));

  it("defaultType is only the last resort", () => {
    expect(typeOf("", "", { defaultType: "ci" })).toBe("ci");
    expect(typeOf("Fix crash", "src/app.ts", { defaultType: "ci" })).toBe("fix");
  });

  it("a given type is kept", () => {
    expect(run(changes("fix: crash", "src/app.ts"), { type: "spike" })).toMatchObject({
      type: "spike",
      confidence: 1,
    });
  });

  it.each([
    ["Change the timeout", "feat", "feat"],
    ["Fix crash", "hotfix", "hotfix"],
    ["Fix crash", "docs", "fix"],
    ["Fix crash", "release", "release"],
  ])("%s on a branch named %s is %s", (commits, type, chosen) => {
    const types = [...TYPES, ...typesOf("hotfix release")];
    expect(typeOf(commits, "src/app.ts", { types, current: { type } })).toBe(chosen);
  });
});

it("quotes the branch's real name where the team spells its type otherwise", () => {
  const current = { name: "fix/login", type: "bug", title: "login", isFinal: true };
  expect(
    run(changes("Add login page", "A src/login.ts +50"), { types: typesOf("feature bug"), current }),
  ).toMatchObject({
    type: "bug",
    reason: expect.stringContaining('"fix/login"'),
  });
});

describe("the convention's types", () => {
  it.each([
    ["feat: search", "feature bugfix chore", "feature"],
    ["fix: crash", "feature hotfix bugfix", "bugfix"],
    ["docs: intro", "feat fix chore", "chore"],
    ["perf: search", "feat fix refactor chore", "refactor"],
    ["variant: dark cards", "feat fix variant", "variant"],
  ])("%s among %s is %s", (commits, types, type) =>
    expect(typeOf(commits, "src/app.ts", { types: typesOf(types) })).toBe(type),
  );

  it.each([
    ["Add dark cards", "packages/ui/card.tsx, yarn.lock", ["packages/ui/**"], "variant"],
    ["Add dark cards", "packages/ui/card.tsx", ["packages/ui"], "variant"],
    ["Add dark cards", "A packages/ui/card.tsx +90, src/app.ts", ["packages/ui/**"], "variant"],
    ["Add search", "packages/ui/card.tsx, A src/search.ts +90", ["packages/ui/**"], "feat"],
    ["Add intro", "packages/ui/README.md", ["packages/ui/**", "!**/*.md"], "docs"],
    ["fix: card border", "packages/ui/card.tsx", ["packages/ui/**"], "fix"],
  ])("%s in %s, with paths %j, is %s", (commits, files, paths, type) =>
    expect(typeOf(commits, files, { types: [...TYPES, { value: "variant", paths }] })).toBe(type),
  );
});

describe("the repository's habit", () => {
  it("sets the spelling, and the reason says so", () => {
    const options = { types: [...TYPES, { value: "feature" }], habit: habitOf(many("feature")) };
    expect(run(changes("feat: dark mode", "src/app.ts"), options)).toMatchObject({
      type: "feature",
      reason: 'The commit starts with "feat:". Recent branches spell it "feature".',
    });
  });

  it.each(["fix", "feat"])("does not make a bump a %s", (type) => {
    expect(typeOf("Bump express", "package.json +1 -1", { habit: habitOf(many(type)) })).toBe("chore");
  });

  it("files CI work elsewhere when the team never says ci", () => {
    expect(typeOf("Pin the runner", ".gitlab-ci.yml", { habit: habitOf(many("chore")) })).toBe("chore");
  });
});

describe("what comes with the type", () => {
  // prettier-ignore
  it.each([
    ["fix: a crash | fix: a leak", "src/app.ts", 'Every commit starts with "fix:".'],
    ["Add intro", "README.md", "Only documentation changed."],
    ["Add OAuth | Add login", "A src/auth/oauth.ts +90, A src/auth/login.ts +90", 'Mostly new code in src/auth, and a commit says "add".'],
    ["Resolve timeouts", "src/app.ts", 'A small edit to code in src/app.ts, and the commit says "resolve".'],
    ["wip", "yarn.lock", "Only lock files changed; the title comes from the changed files."],
  ])("%s in %s has the reason: %s", (commits, files, reason) => expect(run(changes(commits, files)).reason).toBe(reason));

  it("is confident of a prefix, and not of a guess", () => {
    expect(run(changes("fix: crash", "src/app.ts")).confidence).toBeGreaterThanOrEqual(0.8);
    expect(run(changes("Change the timeout", "src/app.ts +20 -10")).confidence).toBeLessThan(0.8);
  });

  it("offers the other commit's title", () => {
    const work = changes(
      "Add OAuth authentication | Implement login flow",
      "A src/oauth.ts +120, A src/login.ts +45",
    );
    expect(run(work).alternatives).toContainEqual({ type: "feat", title: expect.stringContaining("login") });
  });

  it("offers the next type when it has a chance", () => {
    const { type, title, alternatives } = run(changes("Timeout for uploads", "src/upload.ts +12 -6"));
    expect(alternatives).toContainEqual({ type: type === "fix" ? "feat" : "fix", title });
  });

  it.each([
    ["feat(cli): search | fix(cli): crash", "src/app.ts", "cli"],
    ["Add search", "packages/billing/src/search.ts", "billing"],
    ["Add search", "src/app.ts", null],
  ])("%s in %s has the scope %s", (commits, files, scope) =>
    expect(run(changes(commits, files)).scope).toBe(scope),
  );
});

describe("with no history", () => {
  it.each([
    [
      "Fix payment bug | Add OAuth authentication | Update readme",
      "src/oauth.ts +120, src/payment.ts +8, README.md +10",
      "feat",
    ],
    ["Extract cart helpers | Fix login redirect", "src/cart.ts +20, src/login.ts +20", "fix"],
    ['Add billing system | Revert "Add billing system" | Fix login crash', "src/login.ts", "fix"],
    ["proj-22 optimize queries", "src/db.ts", "perf"],
    ["Format code with prettier", "src/app.ts +10 -10", "style"],
  ])("%s in %s is %s", (commits, files, type) => expect(typeOf(commits, files)).toBe(type));

  it("defaultType beats a guess", () => {
    expect(typeOf("Checkout page", "src/app.ts +10", { defaultType: "feat" })).toBe("feat");
  });

  it("a team's own types go by their labels", () => {
    const types = [
      { value: "task" },
      { value: "story", label: "New feature" },
      { value: "defect", label: "Bug Fix" },
    ];
    const subjects = ["Fix crash on save", "Add dark mode", "chore: tidy"];
    expect(subjects.map((subject) => typeOf(subject, "src/app.ts", { types }))).toEqual([
      "defect",
      "story",
      "task",
    ]);
  });

  it.each(["Initial plan", "Trigger CI"])("%s does not name the work", (subject) => {
    expect(run(changes(`${subject} | Fix login crash`, "src/app.ts")).title).toBe("login-crash");
  });
});
