import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { pullRequestsOf } from "./forge.js";
import { published, which } from "./sandbox.js";
import { digestOf, snapshot } from "./snapshot.js";
import { IS_FULL } from "./tier.js";

const FAULTS = {
  "fails before": 'echo "fatal: injected" >&2; exit 128',
  "fails after": '"$REAL" "$@" >/dev/null 2>&1; echo "fatal: injected" >&2; exit 128',
  "is killed after": '"$REAL" "$@" >/dev/null 2>&1; kill -9 $PPID; exit 137',
};

/** The full tier tries every fault at every step. Otherwise each test tries a few, spread over the steps that write. */
const SAMPLE = 2;
const WRITES = /^(push|fetch|branch|update-ref|config --local|symbolic-ref (refs|--delete)|api -X PATCH)/;

function faultsToTry(commands) {
  const all = commands.flatMap((command, index) =>
    // Stopping after a command that only reads is the same as stopping before it.
    Object.keys(FAULTS)
      .slice(0, WRITES.test(command) ? undefined : 1)
      .map((how) => ({ step: index + 1, command, how })),
  );
  if (IS_FULL) return all;
  const writes = all.filter(({ command }) => WRITES.test(command));
  return Array.from(
    { length: SAMPLE },
    (_, index) => writes[Math.floor(((index + 1) * writes.length) / (SAMPLE + 1)) - index],
  );
}

/** A published branch with a commit that only the remote has, and one that only the clone has. */
export function diverged(name) {
  const repo = published(name);
  const theirs = repo.clone("theirs", `--branch=${name}`);
  const remoteTip = theirs.commit("Their work");
  theirs.git("push", "--quiet");
  repo.git("branch", "--track", "child", name);
  return { repo, remoteTip, localTip: repo.commit("Not pushed") };
}

/**
 * Runs `args` once for each git or gh process that it starts and each way in which that one can go wrong.
 * After each, no commit may be lost and no pull request closed, the message must be true, and the same command must finish the job.
 */
export function breakEachStep({ repo, remoteTip, localTip }, args, name) {
  const { box, origin } = repo;
  // With `set -C` a file can be created only once, so processes that run at the same time get different numbers.
  const counting = `set -C; n=1; until { echo "$*" > "$STEPS/$n"; } 2>/dev/null; do n=$((n + 1)); done
if [ $n = "$BREAK_AT" ]; then eval "$FAULT"; fi; exec "$REAL" "$@"`;
  const programs = { git: which("git"), ...(box.has("bin/gh") && { gh: join(box.dir, "bin/gh") }) };
  for (const [name, real] of Object.entries(programs)) {
    // What the real program starts in turn, such as a hook, is not counted.
    box.write({ [`faulty/${name}`]: `#!/bin/sh\nREAL='${real}'; PATH=\${PATH#*:}\n${counting}\n` }, 0o755);
  }
  const saved = [repo, origin].map(({ dir }) => ({ dir, copyTo: snapshot(dir) }));
  const runBroken = (step, fault) => {
    for (const { dir, copyTo } of saved) {
      rmSync(dir, { recursive: true });
      copyTo(dir);
    }
    rmSync(join(box.dir, "steps"), { recursive: true, force: true });
    box.write({ "steps/.keep": "" });
    const env = {
      PATH: `${box.dir}/faulty:${repo.env.PATH}`,
      STEPS: `${box.dir}/steps`,
      BREAK_AT: `${step}`,
      FAULT: fault,
    };
    return (fault.includes("kill") ? repo.runAlone : repo.runWarm)([...args, "--json"], { env });
  };
  const names = () => `${repo.branches()} ${origin.branches()}`;
  const finished = () => `${repo.state()}\n${origin.state()}\n${JSON.stringify(pullRequestsOf(repo))}`;

  const untouched = names();
  expect(runBroken(0, "").status).toBe(0);
  expect([repo.current(), origin.tip(name), repo.config("branch.child.merge")]).toEqual([
    name,
    remoteTip,
    `refs/heads/${name}`,
  ]);
  expect(Object.values(pullRequestsOf(repo)).filter((base) => base !== name)).toEqual([]);
  const expected = finished();
  const commands = [];
  while (box.has(`steps/${commands.length + 1}`)) commands.push(box.read(`steps/${commands.length + 1}`));
  expect(commands.length).toBeGreaterThan(10);

  // Many faults leave the very same files behind, and finishing from those need be tried only once.
  const tried = new Set();
  for (const { step, command, how } of faultsToTry(commands)) {
    const label = `${how}: ${command}`;
    const result = runBroken(step, FAULTS[how]);
    // When gh cannot list pull requests, the run ends well with the old name kept.
    const isKept = result.status === 0 && result.json.remote.status === "kept";
    if (result.status === 0 && !isKept) expect(finished(), label).toBe(expected);
    if (result.status === 1 && !/partly done/.test(result.json.error.hint))
      expect(names(), label).toBe(untouched);

    const left = [isKept, digestOf(repo.dir), digestOf(origin.dir)].join();
    if (tried.has(left)) continue;
    tried.add(left);
    expect(origin.git("branch", "--contains", remoteTip), label).not.toBe("");
    expect(repo.git("branch", "--contains", localTip), label).not.toBe("");
    expect(origin.tryGit("cat-file", "-e", localTip).status, label).not.toBe(0);
    expect(Object.values(pullRequestsOf(repo)), label).not.toContain("closed");
    expect(
      repo.runWarm(isKept ? ["rename", name, "--remote", "--retarget", "--yes"] : args),
      label,
    ).toMatchObject({ status: 0 });
    expect(finished(), label).toBe(expected);
  }
}
