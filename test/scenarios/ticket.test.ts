import { expect, test } from "vitest";
import { client, hostAt } from "../support/forge.js";
import { working } from "../support/sandbox.js";

function hosted(host) {
  const repo = working();
  hostAt(repo, `git@${host}:team/app.git`);
  return repo;
}

test("fills id, title and type from a GitHub issue, and a flag wins", () => {
  const repo = hosted("github.com");
  const issue = { number: 83, title: "Login timeout", labels: [{ name: "p1" }, { name: "type: bug" }] };
  const calls = client(repo, "gh", { "issue view 83 *": issue });
  expect(repo.nb("--from-ticket", "#83").name).toBe("fix/83-login-timeout");
  expect(calls()).toEqual(["issue view 83 --json number,title,labels"]);
  expect(repo.nb("--from-ticket", "83", "--type", "chore").name).toBe("chore/83-login-timeout");
  expect(repo.json("suggest", "--from-ticket", "83")).toMatchObject({ type: "fix", id: "83" });
});

test("reads a GitLab issue", () => {
  const repo = hosted("gitlab.com");
  client(repo, "glab", {
    "issue view 7 --output=json": { iid: 7, title: "Dark mode", labels: ["type::feature"] },
  });
  expect(repo.nb("--from-ticket", "7").name).toBe("feat/7-dark-mode");
});

test("a ticket whose labels say nothing gets its type from its title", () => {
  const repo = hosted("github.com");
  client(repo, "gh", { "issue view *": { title: "Add dark mode", labels: [] } });
  expect(repo.nb("--from-ticket", "7").name).toBe("feat/7-dark-mode");
});

test.each([
  ["echo 'GraphQL: Could not resolve to an issue or pull request' >&2; exit 1", "ticket-not-found"],
  ["exit 4", "ticket-unauthorized"],
  ["echo 'HTTP 401: Bad credentials' >&2; exit 1", "ticket-unauthorized"],
  ["echo '<html>'", "ticket-unavailable"],
])("a client that does `%s` gives %s", (script, code) => {
  const repo = hosted("github.com");
  repo.standIn("gh", script);
  expect([repo.code("--from-ticket", "83", "--create"), repo.current()]).toEqual([code, "wip"]);
});

test.each(["bitbucket.example", "github.example", "gitlab.example"])(
  "no client is asked about %s, which it is not set up for",
  (host) => {
    const repo = hosted(host);
    for (const name of ["gh", "glab"]) client(repo, name, { "*": { title: "Dark mode" } });
    const env = { GH_ENTERPRISE_TOKEN: "dummy", GITLAB_TOKEN: "dummy" };
    expect(repo.run(["--from-ticket", "7", "--json"], { env }).json.error).toMatchObject({
      code: "ticket-unavailable",
      message: expect.stringContaining(`set up for ${host}`),
    });
    expect([repo.box.has("gh.log"), repo.box.has("glab.log")]).toEqual([false, false]);
  },
);

test("a clone's config cannot say where the Jira token goes", () => {
  const repo = working();
  repo.configure({ jiraUrl: "http://127.0.0.1:9" });
  expect(repo.json("--from-ticket", "PROJ-1").error.message).toContain("jiraUrl is not set");
});

test("refuses what is no ticket id", () => {
  expect(working().code("--from-ticket", "../admin")).toBe("invalid-flag");
});

test("a template's tag is a label, and a long title gives a few of its words", () => {
  const repo = hosted("github.com");
  const title = "[Bug]: Login fails when the password holds a quotation mark and the browser fills it in";
  client(repo, "gh", { "issue view *": { title, labels: [] } });
  const { name } = repo.nb("--from-ticket", "7");
  expect(name).toMatch(/^fix\/7-[a-z-]{5,44}$/);
  const words = name.split("-").slice(1);
  expect(title.toLowerCase().split(" ")).toEqual(expect.arrayContaining(words));
});
