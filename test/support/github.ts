import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

function answerQuery({ parents, pulls }, { query, variables }) {
  const { owner, name = variables.repo, headBranch, baseBranch, number } = variables;
  const path = `${owner}/${name}`;
  if (!(path in parents)) {
    const message = `Could not resolve to a Repository with the name '${path}'.`;
    return { data: { repository: null }, errors: [{ type: "NOT_FOUND", path: ["repository"], message }] };
  }
  if (query.includes("issueOrPullRequest")) {
    const issue = {
      __typename: "Issue",
      number,
      title: "Login timeout",
      labels: { nodes: [{ name: "bug" }] },
    };
    return { data: { repository: { hasIssuesEnabled: true, issue } } };
  }
  if (!query.includes("pullRequests(")) {
    const [login, parentName] = parents[path]?.split("/") ?? [];
    const parent = login ? { name: parentName, owner: { login } } : null;
    return { data: { repository: { name, owner: { login: owner }, parent } } };
  }
  const nodes = pulls
    .filter(
      (pull) => pull.repo === path && (headBranch ? pull.head === headBranch : pull.base === baseBranch),
    )
    .map((pull) => ({
      number: pull.number,
      url: `https://github.com/${path}/pull/${pull.number}`,
      headRepositoryOwner: { login: pull.owner },
    }));
  return { data: { repository: { pullRequests: { totalCount: nodes.length, nodes, pageInfo: {} } } } };
}

/**
 * A mock of GitHub on a socket, to which the real gh sends its requests for every host.
 * `parents` has each repository's parent, or null. Returns the requests that arrive.
 */
export async function mockGitHub(repo, { parents = { "me/app": null }, pulls = [] } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { host, authorization } = request.headers;
    requests.push({ host, authorization });
    const body = JSON.parse((await text(request)) || "{}");
    const pull = pulls.find(({ repo, number }) => request.url.endsWith(`/repos/${repo}/pulls/${number}`));
    if (pull && request.method === "PATCH") pull.base = body.base;
    const answer = request.url.endsWith("/graphql") ? answerQuery({ parents, pulls }, body) : pull;
    response
      .writeHead(answer ? 200 : 404, { "content-type": "application/json" })
      .end(JSON.stringify(answer));
  });
  const socket = join(repo.box.dir, "gh.sock");
  await once(server.listen(socket), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  repo.box.write({
    "home/.config/gh/config.yml": `http_unix_socket: ${socket}\n`,
    "home/.config/gh/hosts.yml": "github.com:\n  user: me\n  oauth_token: dummy-for-github\n",
  });
  return requests;
}
