import { messageOf } from "../errors.js";
import { ClientError, openSession, runClient, type Session } from "./client.js";
import { DIALECTS, PAGE, type PullRequest } from "./dialects.js";
import { findForge, type Forge, unknownHost } from "./forge.js";
import type { Project } from "./project.js";

export interface HostedPullRequest extends PullRequest {
  /** The project that holds it. */
  forge: Forge;
}

/** The open pull requests that deleting a branch would close. */
export interface OpenPullRequests {
  from: HostedPullRequest[];
  into: HostedPullRequest[];
  /** Why there may be more. */
  doubt?: string;
}

/** Asks about one branch. A question that fails gives an empty answer, and its reason is added to `doubts`. */
interface Inquiry {
  session: Session;
  /** The project that has the branch. */
  home: Forge;
  branch: string;
  doubts: string[];
}

/** A fork or a parent that is gone has no pull requests. The home project must exist, so there it is a doubt. */
function noteFailure({ home, doubts }: Inquiry, path: string, error: unknown): void {
  const isGone = error instanceof ClientError && error.kind === "not-found" && path !== home.path;
  if (!isGone) doubts.push(messageOf(error));
}

async function list(
  inquiry: Inquiry,
  path: string,
  direction: "from" | "into",
): Promise<HostedPullRequest[]> {
  const { session, home, branch, doubts } = inquiry;
  const forge = { ...home, path };
  try {
    const page = await DIALECTS[home.client].list(session, forge, direction, branch);
    if (page.length >= PAGE) doubts.push(`${PAGE} or more are open, which is too many to list`);
    return page.map((pullRequest) => ({ ...pullRequest, forge }));
  } catch (error) {
    noteFailure(inquiry, path, error);
    return [];
  }
}

/** The home project's `origin`, and the paths from it to the root of its forks. */
async function traceForks(inquiry: Inquiry): Promise<{ origin?: string; paths: Set<string> }> {
  const { session, home } = inquiry;
  const paths = new Set([home.path]);
  let origin = home.client === "gh" ? home.path.split("/")[0] : undefined;
  // A set's loop also visits what is added to it, and each path only once.
  for (const path of paths) {
    try {
      const identity = await DIALECTS[home.client].identify(session, { ...home, path });
      if (path === home.path) origin = identity.origin ?? origin;
      if (identity.parent) paths.add(identity.parent);
    } catch (error) {
      noteFailure(inquiry, path, error);
    }
  }
  return { origin, paths };
}

/** A fork's pull request lives in the project that it goes to: a parent, or another of the clone's remotes. */
async function listFrom(inquiry: Inquiry, siblings: string[]): Promise<HostedPullRequest[]> {
  const { origin, paths } = await traceForks(inquiry);
  const pages = await Promise.all(
    [...new Set([...paths, ...siblings])].map((path) => list(inquiry, path, "from")),
  );
  // Other people's forks have branches of the same name.
  const ours = pages
    .flat()
    .filter((listed) => !origin || !listed.origin || listed.origin.toLowerCase() === origin.toLowerCase());
  return [...new Map(ours.map((pullRequest) => [pullRequest.label, pullRequest])).values()];
}

/** `others` are the clone's other remotes. */
export async function findOpenPullRequests(
  cwd: string,
  project: Project,
  others: Project[],
  branch: string,
): Promise<OpenPullRequests> {
  const home = await findForge(cwd, project);
  if (!home) return { from: [], into: [], doubt: unknownHost(project).problem };
  const forges = await Promise.all(others.map((other) => findForge(cwd, other)));
  const siblings = forges.flatMap((forge) => (forge?.host === home.host ? forge.path : []));
  const inquiry: Inquiry = { session: openSession(cwd, home.client, home), home, branch, doubts: [] };
  const [into, from] = await Promise.all([list(inquiry, home.path, "into"), listFrom(inquiry, siblings)]);
  return { from, into, doubt: inquiry.doubts[0] };
}

/** The client and its arguments that make `base` the branch that a pull request goes into. */
export function retargetCommand({ forge, number }: HostedPullRequest, base: string): string[] {
  return [forge.client, ...DIALECTS[forge.client].retargetArguments(forge, number, base)];
}

export async function retarget(cwd: string, pullRequest: HostedPullRequest, base: string): Promise<void> {
  const { forge } = pullRequest;
  await runClient(openSession(cwd, forge.client, forge), retargetCommand(pullRequest, base).slice(1));
}
