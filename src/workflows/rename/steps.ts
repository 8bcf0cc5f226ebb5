import { refOf } from "../../git/branches.js";
import { pushArguments, type Update } from "../../git/push.js";
import { type Remote, withoutCredentials } from "../../git/remote.js";
import { type HostedPullRequest, retargetCommand } from "../../hosting/pull-requests.js";
import { shellCommand } from "../../text/shell.js";

export type RemoteStep =
  | { kind: "push"; remote: Remote; updates: Update[] }
  | { kind: "retarget"; pullRequest: HostedPullRequest; base: string };

export type LocalStep =
  | { kind: "rename-branch"; from: string; to: string; differsInCaseOnly: boolean }
  | { kind: "set-config"; key: string; value: string; replacing?: string }
  | { kind: "unset-config"; key: string }
  | { kind: "rename-section"; from: string; to: string }
  | { kind: "set-ref"; ref: string; sha: string }
  | { kind: "delete-ref"; ref: string }
  | { kind: "set-alias"; name: string; branch: string }
  | { kind: "delete-alias"; name: string };

export function gitArgumentsOf(step: LocalStep): string[] {
  switch (step.kind) {
    case "rename-branch":
      return ["branch", step.differsInCaseOnly ? "-M" : "-m", "--", step.from, step.to];
    case "set-config":
      return step.replacing === undefined
        ? ["config", "--local", "--replace-all", step.key, step.value]
        : ["config", "--local", "--fixed-value", "--replace-all", step.key, step.value, step.replacing];
    case "unset-config":
      return ["config", "--local", "--unset-all", step.key];
    case "rename-section":
      return ["config", "--local", "--rename-section", step.from, step.to];
    case "set-ref":
      return ["update-ref", step.ref, step.sha];
    case "delete-ref":
      return ["update-ref", "-d", step.ref];
    case "set-alias":
      return ["symbolic-ref", refOf(step.name), refOf(step.branch)];
    case "delete-alias":
      return ["symbolic-ref", "--delete", refOf(step.name)];
  }
}

/** The step as a command to show. */
export function commandOf(step: RemoteStep | LocalStep): string {
  if (step.kind === "retarget") return shellCommand(retargetCommand(step.pullRequest, step.base));
  const args = step.kind === "push" ? pushArguments(step.remote.name, step.updates) : gitArgumentsOf(step);
  return shellCommand(["git", ...args.map(withoutCredentials)]);
}
