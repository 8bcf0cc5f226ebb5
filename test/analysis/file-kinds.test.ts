import { expect, it } from "vitest";
import { filesToRead } from "../../src/analysis/analyze.js";
import { fileKind } from "../../src/analysis/file-kinds.js";
import { changes, network } from "./support.js";

it.each([
  ["src/app.ts", "code"],
  ["src/history.ts", "code"],
  ["src/docs/render.ts", "code"],
  ["src/contest.go", "code"],
  ["README.md", "docs"],
  ["docs/conf.py", "docs"],
  ["CHANGELOG.md", "changelog"],
  [".changeset/brave-owls.md", "changelog"],
  ["pkg/app_test.go", "test"],
  ["src/AppTest.java", "test"],
  ["test/fixtures/package.json", "test"],
  [".github/workflows/test.yml", "ci"],
  [".gitlab-ci.yml", "ci"],
  ["Dockerfile.dev", "build"],
  ["requirements-dev.txt", "dependencies"],
  ["web/yarn.lock", "lock"],
  ["api/user.pb.go", "generated"],
  [".prettierrc.json", "formatter"],
  [".gitignore", "config"],
  ["locales/de.json", "translation"],
  ["logo.svg", "asset"],
])("%s is %s", (path, kind) => expect(fileKind(path)).toBe(kind));

it.each([
  ["Add CSV export", "src/app.ts", []],
  ["wip", "README.md, yarn.lock +900, A logo.png binary, src/app.ts", ["src/app.ts", "README.md"]],
  ["Fix the rounding of ivnoices", "src/app.ts", ["src/app.ts"]],
  ["", "yarn.lock +900", ["yarn.lock"]],
])("after %j, of %s it reads %j", (commits, files, paths) =>
  expect(filesToRead(changes(commits, files), { network }).map(({ path }) => path)).toEqual(paths),
);
