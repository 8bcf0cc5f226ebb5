// Builds the package. For `npm install -g git+…`, npm runs this without the dev dependencies, so it fetches them.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dropCloneLink } from "./drop-clone-link.js";

// The outer command's settings, such as global and prefix, would send this install elsewhere.
const outer = /^npm_config_(global|prefix|location|omit|only|production|dry_run|force|allow_scripts)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
// Stdout may be carrying `npm pack --json`.
const run = (...args) => execFileSync(process.execPath, args, { env, stdio: ["ignore", 2, 2] });

// An unpacked tarball has no source, and is built already.
if (existsSync("src")) {
  if (!existsSync("node_modules/tsx")) {
    run(process.env.npm_execpath, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
  }
  run("--import", "tsx", "scripts/build/main.ts");
  dropCloneLink();
}
