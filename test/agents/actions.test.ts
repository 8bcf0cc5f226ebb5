import fc from "fast-check";
import { expect, test } from "vitest";
import { actionsIn } from "../../src/agents/actions.js";
import { mayConcernBranches } from "../../src/agents/payload.js";
import { CURRENT_BRANCH, UNKNOWN } from "../../src/agents/shell.js";

/** The actions in brief: `@` is the current branch, and `?` is not known. */
const read = (command) =>
  actionsIn(command, "/work")
    .map(({ kind, name, source, destination, cwd }) =>
      [kind, name, source, destination, cwd !== "/work" && `in ${cwd}`].filter(Boolean).join(" "),
    )
    .join(", ")
    .replaceAll(CURRENT_BRANCH, "@")
    .replaceAll(UNKNOWN, "?");

test.each([
  ["git push", "publish @"],
  ["npm test && git add . && git commit -m 'a; b' && git push -u origin HEAD 2>&1 | tail", "publish @ @"],
  [
    "git push -o ci.skip --force-with-lease origin +wip a:refs/heads/b",
    "publish wip wip, publish a refs/heads/b",
  ],
  ['git push -u origin "$(git branch --show-current)"', "publish @ @"],
  ['B=wip; git switch -c "$B" && git push origin ${B} $OTHER', "create wip, publish wip wip, publish ? ?"],
  ["git push --all", "publish-all"],
  ["if true; then\n  out=$(git push)\nfi", "publish @"],
  ["A=1 env B=2 timeout 60 /usr/bin/git -c a.b=c --no-pager push", "publish @"],
  ["bash -lc 'cd sub && git push'", "publish @ in /work/sub"],
  ["(cd /a && git push); git -C b push", "publish @ in /a, publish @ in /work/b"],
  ["gh pr create -d --head me:wip --body '--dry-run'", "publish wip"],
  ["gh pr create --body \"$(cat <<'EOF'\ngit switch -c no\nEOF\n)\"", "publish @"],
  ["glab mr create --fill", "publish @"],
  ["git checkout -qbWip main", "create Wip"],
  ["git switch --create=a; git branch b main; git branch -m c", "create a, create b, create c"],
  ["git worktree add -b a ../x; git worktree add ../b; git worktree add ../c main", "create a, create b"],
  ["git checkout main && git switch -", "switch main, switch ?"],
  ["npx --no-install new-branch rename --yes && git push", "switch ?, publish @"],
])("%j is: %s", (command, actions) => {
  expect([mayConcernBranches(command), read(command)]).toEqual([true, actions]);
});

test.each([
  'echo "git push"',
  "echo git push # ; git push",
  "git commit -m 'then; git push'",
  "cat > notes <<EOF\ngit push\nEOF",
  "ship() { git push; }",
  "git stash push",
  "git push --dry-run",
  "git push --help",
  "git push origin --delete wip",
  "git push origin :wip tag v1 HEAD:refs/for/main",
  "git push --tags",
  'cd "$ELSEWHERE" && git push',
  "git branch -D wip; git branch --list Wip; git branch --contains abc; git branch -u origin/a b",
  "git checkout -- src/a.ts",
  "gh pr view",
])("%j does nothing to a branch", (command) => {
  expect(read(command)).toBe("");
});

test("any text can be read", () => {
  const word = fc.constantFrom(
    ..."git push switch branch -c -C -m -- = $( ) ` ' \" && << sh cd gh pr \n".split(" "),
  );
  fc.assert(fc.property(fc.array(word), (words) => Array.isArray(actionsIn(words.join(" "), "/"))));
});
