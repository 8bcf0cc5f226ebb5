import { refOf } from "../../git/branches.js";
import { isTrue, parentKeys, upstreamOf } from "../../git/config.js";
import type { TargetBranch } from "../target-branch.js";
import type { RemoteRename } from "../../git/rename-record.js";
import type { Step } from "./plan.js";

export type Tracking = RemoteRename["tracking"];

const configStep = (...args: string[]): Step => ({ args: ["config", "--local", ...args] });

export function trackingOf({ repository: { config }, branch }: TargetBranch): Tracking {
  return {
    remote: config.get(`branch.${branch.name}.remote`),
    merge: config.get(`branch.${branch.name}.merge`),
  };
}

/** Renames the branch and repoints whatever names it as a parent. `former` are names it had in an interrupted run. */
export function renameSteps(
  { repository: { config }, branches, branch }: TargetBranch,
  to: string,
  former: string[],
): Step[] {
  // Where the file system ignores case, git takes `Foo` for an existing `foo`. No other branch can be meant.
  const caseOnly = isTrue(config.get("core.ignorecase")) && branch.name.toLowerCase() === to.toLowerCase();
  const steps: Step[] =
    branch.name === to ? [] : [{ args: ["branch", caseOnly ? "-M" : "-m", "--", branch.name, to] }];
  const olds = [...new Set([branch.name, ...former.filter((name) => !branches.find(name))])].filter(
    (old) => old !== to,
  );

  for (const { name } of branches.all.filter((other) => other.remote === undefined && other !== branch)) {
    const upstream = upstreamOf(config, name);
    if (upstream?.remote === "." && olds.includes(upstream.name))
      steps.push(configStep(`branch.${name}.merge`, refOf(to)));
    for (const key of parentKeys(name))
      if (olds.includes(config.get(key) ?? "")) steps.push(configStep(key, to));
  }
  for (const old of olds) {
    if (
      !config.entries.some(
        ({ key, shared }) => !shared && key.replace(/\.[^.]+$/, "") === `git-town-branch.${old}`,
      )
    )
      continue;
    steps.push(configStep("--rename-section", `git-town-branch.${old}`, `git-town-branch.${to}`));
  }
  return steps;
}

/** Gives the branch, by then called `name`, this tracking. The config is written directly, as a single-branch clone needs. */
export function trackingSteps(target: TargetBranch, name: string, wanted: Tracking): Step[] {
  const present = trackingOf(target);
  return (["remote", "merge"] as const)
    .filter((field) => present[field] !== wanted[field])
    .map((field) => {
      const [key, value] = [`branch.${name}.${field}`, wanted[field]];
      return value === undefined ? configStep("--unset-all", key) : configStep("--replace-all", key, value);
    });
}

/** What else in this clone names a remote branch that is gone: other branches' upstreams, and a single-branch refspec. */
export function followRemoteSteps(
  { repository: { config }, branches, branch }: TargetBranch,
  remote: string,
  gone: string[],
  to: string,
): Step[] {
  const steps = branches.all.flatMap(({ name, remote: on }) => {
    const upstream = on === undefined && name !== branch.name ? upstreamOf(config, name) : undefined;
    return upstream?.remote === remote && gone.includes(upstream.name)
      ? [configStep(`branch.${name}.merge`, refOf(to))]
      : [];
  });
  const key = `remote.${remote}.fetch`;
  for (const refspec of config.getAll(key)) {
    if (!gone.some((old) => refspec.replace(/^\+/, "").startsWith(`${refOf(old)}:`))) continue;
    steps.push(
      configStep("--fixed-value", "--replace-all", key, `+${refOf(to)}:${refOf(to, remote)}`, refspec),
    );
  }
  return steps;
}
