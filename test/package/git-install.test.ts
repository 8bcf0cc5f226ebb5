import { expect } from "vitest";
import { folder, PROJECT, repository } from "../support/sandbox.js";
import { slowTest } from "../support/tier.js";

// Building the real package needs the registry, so a small one goes through the same step of `prepare`.
slowTest("a global install from git outlives npm's temporary clone, the first time and again", () => {
  const repo = repository();
  repo.commit("Package", {
    "package.json": {
      name: "small",
      version: "1.0.0",
      type: "module",
      bin: "main.js",
      scripts: { prepare: "node prepare.js" },
    },
    "main.js": '#!/usr/bin/env node\nconsole.log("runs");\n',
    "prepare.js": `${folder(PROJECT).read("scripts/drop-clone-link.js")}\ndropCloneLink();\n`,
  });
  const install = [
    "install",
    "--global",
    "--offline",
    "--allow-git=all",
    "--prefix",
    repo.box.dir,
    `git+file://${repo.dir}`,
  ];
  for (const time of ["first", "again"]) {
    expect(repo.box.exec("npm", install).status, time).toBe(0);
    expect(repo.box.exec("small", []).name, time).toBe("runs");
  }
});
