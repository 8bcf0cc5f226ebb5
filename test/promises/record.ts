// Records a release in fixtures/. Usage: npx tsx test/promises/record.ts <built checkout> <folder>
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { folder, repository } from "../support/sandbox.js";
import { declaredExports } from "./exports.js";
import { inBrief, transcriptOf } from "./transcript.js";

const [checkout, target] = process.argv.slice(2).map((path) => resolve(path));
const scratch = mkdtempSync(join(tmpdir(), "new-branch-record-"));
process.env = { PATH: process.env.PATH, SCRATCH: scratch, GIT_CONFIG_NOSYSTEM: "1" };
for (const role of ["AUTHOR", "COMMITTER"])
  Object.assign(process.env, { [`GIT_${role}_NAME`]: "Test", [`GIT_${role}_EMAIL`]: "test@example.com" });

const cli = join(checkout, "dist/cli.cjs");
const load = (path) => import(pathToFileURL(join(checkout, path)).href);
const { write } = folder(target);
const repo = repository();
const run = (...args) => repo.exec(process.execPath, [cli, ...args]);

const { COMMANDS } = await load("src/cli/commands.ts");
const { COMMON, FLAGS } = await load("src/cli/flags.ts");
write({
  "interface.json": {
    programs: Object.keys(JSON.parse(folder(checkout).read("package.json")).bin),
    commands: Object.fromEntries(COMMANDS.map(({ name, flags }) => [name, [...flags, ...COMMON]])),
    flags: Object.entries(FLAGS).map(([name, { type, alias, choices }]) => ({ name, type, alias, choices })),
    exitCodes: (await load("src/errors.ts")).EXIT_CODES,
    exports: Object.keys(await load("dist/index.js")),
    declared: declaredExports(checkout),
    transcript: transcriptOf(cli).map((step) => ({ ...step, fields: inBrief(step.fields) })),
  },
});

const PATTERN = "{type}/{id:after:_}{title:snake}";
for (const branch of ["feature/csv-export", "feature/dark-mode", "bugfix/login-loop", "bugfix/slow-start"])
  repo.git("branch", branch);
for (const to of [".newbranchrc.json", "package.json", "git-config"]) {
  repo.write({ "package.json": { name: "app" } });
  run("init", "--yes", "--preset", "conventional-branch", "--pattern", PATTERN, "--to", to);
  const stored =
    to === "git-config" ? repo.read(".git/config").match(/^\[new-branch[^]*/m)[0] : repo.read(to);
  const name = run("--type", "fix", "--id", "83", "--title", "Slow start").name;
  write({
    [`config/${to}.txt`]: stored,
    [`config/${to}.read.json`]: { name, ...run("--print-config", "--json").json },
  });
  repo.git("clean", "--force");
}

repo.write({ ".git/hooks/pre-push": '#!/bin/sh\necho "own hook"\n' }, 0o755);
run("hook", "install");
// The hook names the place where the release was installed.
write({ "pre-push.txt": repo.read(".git/hooks/pre-push").replaceAll(checkout, "/opt/new-branch") });

run("skill", "install");
for (const name of ["SKILL.md", ".installed-sha256"])
  write({ [`skill/${name}.txt`]: repo.read(`.claude/skills/rename-branch/${name}`) });
rmSync(scratch, { recursive: true });
