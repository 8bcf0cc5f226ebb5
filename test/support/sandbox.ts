import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { snapshot } from "./snapshot.js";
import { runWarm } from "./warm-command.js";

export const PROJECT = resolve(import.meta.dirname, "../..");
export const CLI = join(PROJECT, "dist/cli.cjs");
export const which = (name) => execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();

export const lines = (count, word = "value") =>
  Array.from({ length: count }, (_, index) => `const ${word}${index} = ${index};\n`).join("");

/** Node reads these when it starts, and not again. */
const READ_AT_START = /^(NODE_(?!ENV$)|TZ$|LANG$|LC_|(FORCE|NO)_COLOR$)/;

function needsOwnProcess(args, settings) {
  return (
    process.platform === "win32" ||
    // The executable gives this one an entry point of its own.
    args.join(" ").startsWith("hook agent") ||
    Object.keys(settings).some((name) => !["cwd", "env", "encoding"].includes(name)) ||
    Object.keys(settings.env).some((name) => READ_AT_START.test(name))
  );
}

/** Git and the built command in one folder. */
export function folder(dir, env) {
  const options = (extra) => ({ cwd: dir, encoding: "utf8", ...extra, env: { ...env, ...extra?.env } });
  const outcome = ({ status, stdout, stderr }) => ({
    status,
    stdout,
    stderr,
    name: stdout.trim(),
    get json() {
      return JSON.parse(stdout);
    },
  });
  const place = {
    dir,
    env,
    exec: (program, args, extra) => outcome(spawnSync(program, args, options(extra))),
    /** The command in a process of its own, for a test that kills it or looks at the process. */
    runAlone: (args, extra) => place.exec(process.execPath, [CLI, ...args], extra),
    /** The command in a process that runs one after another, where that can make no difference. */
    runWarm(args, extra) {
      const settings = options(extra);
      if (needsOwnProcess(args, settings)) return place.runAlone(args, extra);
      return outcome(runWarm(CLI, { args, ...settings }));
    },
    run: (args, extra) => (process.env.TEST_TIER === "full" ? place.runAlone : place.runWarm)(args, extra),
    nb: (...args) => place.run(args),
    json: (...args) => place.run([...args, "--json"]).json,
    code: (...args) => place.json(...args).error?.code,
    /** For a test that must serve requests, or race two commands, meanwhile. */
    start(args, extra) {
      const child = spawn(process.execPath, [CLI, ...args], options(extra));
      const output = { stdout: "", stderr: "" };
      for (const name of ["stdout", "stderr"]) child[name].on("data", (data) => (output[name] += data));
      const done = new Promise((settle) =>
        child.on("close", (status) => settle(outcome({ status, ...output }))),
      );
      return Object.assign(done, { child });
    },
    tryGit: (...args) => place.exec("git", args),
    git(...args) {
      const result = place.tryGit(...args);
      if (result.status !== 0) throw new Error(`git ${args.join(" ")}: ${result.stderr}`);
      return result.name;
    },
    write(files, mode) {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(dir, path)), { recursive: true });
        const isData = typeof content !== "string" && !Buffer.isBuffer(content);
        writeFileSync(join(dir, path), isData ? JSON.stringify(content, null, 2) : content, { mode });
      }
    },
    read: (path) => readFileSync(join(dir, path), "utf8"),
    has: (path) => existsSync(join(dir, path)),
    commit(message, files = {}) {
      place.write(files);
      place.git("add", "--all");
      const summary = place.git("-c", "core.abbrev=no", "commit", "--allow-empty", "--message", message);
      return / ([0-9a-f]{40,})\] /.exec(summary)[1];
    },
    /** A config that is no part of the branch's work. */
    configure(config) {
      place.write({ ".newbranchrc.json": config, ".git/info/exclude": ".newbranchrc*\n" });
    },
    tip: (ref = "HEAD") => place.git("rev-parse", ref),
    current: () => place.git("branch", "--show-current"),
    branches: () => place.git("for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads").split("\n"),
    config: (key) => place.tryGit("config", key).name,
    /** Every ref and setting, to show that nothing changed. */
    state: () => `${place.git("for-each-ref")}\n${place.git("config", "--local", "--list")}`,
    at: (path) => folder(resolve(dir, path), env),
  };
  return place;
}

/** A folder outside any repository, with a home of its own and `bin` first on the PATH. */
export function sandbox() {
  const dir = mkdtempSync(join(process.env.SCRATCH, "case-"));
  for (const name of ["home", "bin"]) mkdirSync(join(dir, name));
  const home = join(dir, "home");
  const PATH = join(dir, "bin") + delimiter + process.env.PATH;
  return folder(dir, { ...process.env, HOME: home, USERPROFILE: home, PATH });
}

function repositoryIn(box) {
  const origin = box.at("origin.git");
  return Object.assign(box.at("work"), {
    box,
    origin,
    clone(name, ...flags) {
      box.git("clone", "--quiet", ...flags, `file://${origin.dir}`, name);
      return box.at(name);
    },
    /** Puts a shell script on the PATH in place of a program. */
    standIn: (name, script) => box.write({ [`bin/${name}`]: `#!/bin/sh\n${script}\n` }, 0o755),
  });
}

const inConfig = (path) => path.replaceAll("\\", "\\\\");

/**
 * Makes `build`, which returns a repository, run once for the same arguments: later calls get a copy.
 * Only the clone's config may hold the sandbox's path.
 */
export function reusable(build) {
  const built = new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!built.has(key)) {
      const repo = build(...args);
      built.set(key, { copyTo: snapshot(repo.box.dir), dir: repo.box.dir });
      return repo;
    }
    const { copyTo, dir } = built.get(key);
    const repo = repositoryIn(sandbox());
    copyTo(repo.box.dir);
    repo.write({ ".git/config": repo.read(".git/config").replaceAll(inConfig(dir), inConfig(repo.box.dir)) });
    return repo;
  };
}

/** A clone on `main`, with one commit that is pushed to the bare `origin`. */
export const repository = reusable(() => {
  const repo = repositoryIn(sandbox());
  repo.box.git("init", "--quiet", "--bare", "--initial-branch=main", "origin.git");
  repo.box.git("init", "--quiet", "--initial-branch=main", "work");
  repo.commit("Start", { "README.md": "# App\n", "src/index.ts": lines(5) });
  repo.git("remote", "add", "origin", repo.origin.dir);
  repo.git("push", "--quiet", "--set-upstream", "origin", "main");
  return repo;
});

export const SUGGESTED = "feat/csv-export";

/** A repository on `branch`, with one commit whose name is `SUGGESTED`. */
export const working = reusable((branch = "wip") => {
  const repo = repository();
  repo.git("switch", "--quiet", "--create", branch);
  repo.commit("feat: csv export", { "src/export/csv.ts": lines(40) });
  return repo;
});

export const published = reusable((branch = "wip") => {
  const repo = working(branch);
  repo.git("push", "--quiet", "--set-upstream", "origin", branch);
  return repo;
});
