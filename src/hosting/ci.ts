type Env = NodeJS.ProcessEnv;

/** The variables of one CI service. In each list, the first with a value counts. */
interface Service {
  /** Set in each of its jobs. */
  marks: string[];
  /** Name the source branch of a pull request, and are set for nothing else. */
  source?: string[];
  /** Name the branch that is built. */
  built: string[];
  /** For a service without `source`: set when `built` is a pull request's branch. */
  pullRequest?: string;
  isTag: (env: Env) => unknown;
  isQueue?: (env: Env) => boolean;
}

const SERVICES: Service[] = [
  {
    marks: ["GITHUB_ACTIONS"],
    source: ["GITHUB_HEAD_REF"],
    built: ["GITHUB_REF", "GITHUB_REF_NAME"],
    isTag: (env) => env.GITHUB_REF_TYPE === "tag" || env.GITHUB_REF?.startsWith("refs/tags/"),
    isQueue: (env) => env.GITHUB_EVENT_NAME === "merge_group",
  },
  {
    marks: ["GITLAB_CI"],
    source: ["CI_MERGE_REQUEST_SOURCE_BRANCH_NAME", "CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME"],
    built: ["CI_COMMIT_BRANCH"],
    isTag: (env) => env.CI_COMMIT_TAG,
    isQueue: (env) => env.CI_MERGE_REQUEST_EVENT_TYPE === "merge_train",
  },
  {
    marks: ["TF_BUILD"],
    source: ["SYSTEM_PULLREQUEST_SOURCEBRANCH"],
    built: ["BUILD_SOURCEBRANCH"],
    isTag: (env) => env.BUILD_SOURCEBRANCH?.startsWith("refs/tags/"),
  },
  {
    marks: ["BITBUCKET_BUILD_NUMBER"],
    built: ["BITBUCKET_BRANCH"],
    pullRequest: "BITBUCKET_PR_ID",
    isTag: (env) => env.BITBUCKET_TAG,
  },
  {
    marks: ["CIRCLECI"],
    built: ["CIRCLE_BRANCH"],
    pullRequest: "CIRCLE_PULL_REQUEST",
    isTag: (env) => env.CIRCLE_TAG,
  },
  {
    marks: ["BUILDKITE"],
    built: ["BUILDKITE_BRANCH"],
    pullRequest: "BUILDKITE_PULL_REQUEST",
    isTag: (env) => env.BUILDKITE_TAG,
  },
  // Last, as any job may set variables with such plain names. A tag's build has the tag in BRANCH_NAME too.
  {
    marks: ["JENKINS_URL", "JENKINS_HOME"],
    source: ["CHANGE_BRANCH"],
    built: ["BRANCH_NAME"],
    isTag: ({ TAG_NAME, BRANCH_NAME }) => TAG_NAME && (BRANCH_NAME || TAG_NAME) === TAG_NAME,
  },
];

export type CiBuild = ({ branch: string } | { skipped: string }) & {
  /** Whatever is checked out, the build is about a pull request. */
  isPullRequest: boolean;
  /** The service named itself, so this is no stray variable in somebody's shell. */
  isMarked: boolean;
};

export const MERGE_QUEUE = "a merge queue has no branch of its own to check";

export function isMergeQueue(branch: string): boolean {
  return /^(gh-readonly-queue|mergify\/merge-queue)\//.test(branch);
}

function buildOf(service: Service, env: Env, isMarked: boolean): CiBuild | undefined {
  const first = (names: string[] = []): string | undefined => names.map((name) => env[name]).find(Boolean);
  const source = first(service.source);
  const flag = service.pullRequest && env[service.pullRequest];
  const facts = { isMarked, isPullRequest: Boolean(source ?? (flag !== "false" && flag)) };
  // Buildkite writes a fork's branch as `owner:branch`. No branch has a colon.
  const branch = (source ?? first(service.built))?.replace(/^refs\/heads\/|^[^:/]+:/, "");
  if (!source && service.isTag(env)) return { ...facts, skipped: "a tag build has no branch to check" };
  if (service.isQueue?.(env) || isMergeQueue(branch ?? "")) return { ...facts, skipped: MERGE_QUEUE };
  if (!source && /^pull\/\d+(?:\/(?:head|merge))?$/.test(branch ?? "")) {
    const skipped = "this CI does not give the branch name of a pull request from a fork";
    return { ...facts, isPullRequest: true, skipped };
  }
  // `refs/pull/12/merge` is no branch.
  return branch && (source || !branch.startsWith("refs/")) ? { ...facts, branch } : undefined;
}

/**
 * What the CI service says it is building; undefined when it does not say. Only that service's variables are read.
 * A container may be handed the variables without the mark, so then the first service with an answer counts.
 */
export function readCiBuild(env: Env): CiBuild | undefined {
  const marked = SERVICES.find(({ marks }) => marks.some((name) => env[name]));
  return (marked ? [marked] : SERVICES)
    .map((service) => buildOf(service, env, Boolean(marked)))
    .find(Boolean);
}
