import fc from "fast-check";
import { expect } from "vitest";
import { check, rename, suggest } from "../../src/index.js";
import { CONFIGS } from "../support/configs.js";
import { lines, repository } from "../support/sandbox.js";
import { sample } from "../support/tier.js";

const words = fc.constantFrom(
  ..."Add Fix remove the OAuth2 login 404 page for API v2 utf-8 Größe 修正 🎉 cache 2 docs".split(" "),
);
const subject = fc.oneof(
  fc.constant("wip"),
  fc
    .tuple(
      fc.constantFrom("", "feat(cli): ", "docs: ", "PROJ-12 "),
      fc.array(words, { minLength: 1, maxLength: 6 }),
    )
    .map(([prefix, rest]) => prefix + rest.join(" ")),
);
const path = fc.constantFrom(
  "src/auth/login.ts",
  "docs/guide.md",
  "packages/ui/Button.tsx",
  "test/s3.test.ts",
);
const startName = fc.constantFrom(
  "wip",
  "claude/calm-noether-12ab34",
  "Fix_Thing",
  "me/PROJ-7-SomeLongDescription",
  "83-retry",
);

sample(
  1,
  CONFIGS.map((config) => [JSON.stringify(config), config]),
)("under %s every suggestion passes check, and a second rename changes nothing", async (_, config) => {
  const repo = repository();
  if (Object.keys(config).length > 0) repo.configure(config);
  repo.git("config", "github.user", "octocat");
  const needsId = /\{id(:upper)?\}/.test(config.pattern ?? "");
  const cwd = repo.dir;

  const property = fc.asyncProperty(
    startName,
    subject,
    path,
    fc.boolean(),
    async (start, message, file, crowded) => {
      repo.git("switch", "--quiet", "--create", start, "main");
      repo.commit(message, { [file]: `export function renderWidget() {}\n${lines(9)}` });
      const values = { cwd, id: needsId ? "AB-9" : undefined };
      if (crowded) repo.git("branch", (await suggest(values)).name, "main");

      const first = await rename({ ...values, yes: true });
      const names = [first.name, ...first.alternatives];
      expect((await check({ cwd, names })).results.filter(({ valid }) => !valid)).toEqual([]);
      expect(await rename({ cwd, yes: true })).toMatchObject({ status: "unchanged", name: first.name });

      repo.git("switch", "--quiet", "main");
      repo.git("branch", "--delete", "--force", ...repo.branches().filter((name) => name !== "main"));
    },
  );
  await fc.assert(property, { numRuns: 8, endOnFailure: true, seed: JSON.stringify(config).length });
});
