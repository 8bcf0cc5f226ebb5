import { expect, test } from "vitest";
import { readCiBuild } from "../../src/hosting/ci.js";

const envOf = (text) => Object.fromEntries(text.split(" ").map((pair) => pair.split("=")));

test.each([
  "GITHUB_HEAD_REF=a/b GITHUB_REF_NAME=12/merge GITHUB_REF_TYPE=branch",
  "GITHUB_HEAD_REF= GITHUB_REF_NAME=a/b GITHUB_REF_TYPE=branch",
  "GITHUB_ACTIONS=true GITHUB_REF=refs/heads/a/b TAG_NAME=v1 BRANCH_NAME=other",
  "GITHUB_HEAD_REF=a/b TAG_NAME=v1",
  "CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=a/b",
  "GITLAB_CI=true CI_COMMIT_BRANCH=a/b GITHUB_HEAD_REF=other CIRCLE_TAG=v1",
  "SYSTEM_PULLREQUEST_SOURCEBRANCH=refs/heads/a/b BUILD_SOURCEBRANCH=refs/pull/1/merge",
  "BUILD_SOURCEBRANCH=refs/heads/a/b",
  "CHANGE_BRANCH=a/b BRANCH_NAME=PR-12",
  "JENKINS_URL=x BRANCH_NAME=a/b TAG_NAME=image-7",
  "BITBUCKET_BRANCH=a/b",
  "CIRCLE_BRANCH=a/b",
  "BUILDKITE=true BUILDKITE_BRANCH=alice:a/b BUILDKITE_PULL_REQUEST=3",
])("%s builds a/b", (text) => {
  expect(readCiBuild(envOf(text))).toMatchObject({ branch: "a/b" });
});

test.each([
  ["GITHUB_REF_TYPE=tag GITHUB_REF_NAME=v1", "tag build"],
  ["CI_COMMIT_TAG=v1", "tag build"],
  ["BUILD_SOURCEBRANCH=refs/tags/v1", "tag build"],
  ["JENKINS_URL=x BRANCH_NAME=v1 TAG_NAME=v1", "tag build"],
  ["GITHUB_REF_TYPE=branch GITHUB_REF_NAME=gh-readonly-queue/main/pr-1-abc", "merge queue"],
  ["CIRCLECI=true CIRCLE_BRANCH=pull/123", "fork"],
])("%s is skipped as a %s", (text, why) => {
  expect(readCiBuild(envOf(text)).skipped).toContain(why);
});

test.each([
  "CI=true",
  "BUILD_SOURCEBRANCH=refs/pull/1/merge",
  "GITHUB_ACTIONS=true GITHUB_REF=refs/pull/1/merge GITHUB_REF_NAME=1/merge BRANCH_NAME=main",
])("%s names no branch", (text) => {
  expect(readCiBuild(envOf(text))).toBeUndefined();
});
