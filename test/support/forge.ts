import { existsSync, readdirSync } from "node:fs";

/** Makes the bare remote go by a forge's address, as `insteadOf` lets it. */
export function hostAt(repo, url) {
  repo.git("config", `url.${repo.origin.dir}.insteadOf`, url);
  repo.git("remote", "set-url", "origin", url);
}

/**
 * A stand-in for `gh` or `glab`: the first glob that matches the arguments gives the JSON.
 * Returns a function that lists its calls.
 */
export function client(repo, name, answers) {
  const arms = Object.entries(answers).map(
    ([glob, json]) => `${glob.replaceAll(" ", "\\ ")}) echo '${JSON.stringify(json)}' ;;`,
  );
  const log = `${repo.box.dir}/${name}.log`;
  repo.standIn(name, `echo "$*" >> '${log}'\ncase "$*" in\n${arms.join("\n")}\n*) exit 1 ;;\nesac`);
  return () => repo.box.read(`${name}.log`).trim().split("\n");
}

/** As a forge does, the remote closes a pull request when the branch that it goes into is deleted. */
const CLOSING_HOOK = `#!/bin/sh
while read -r old new ref; do
  case $new in *[!0]*) continue ;; esac
  for file in pulls/*; do [ "refs/heads/$(cat "$file")" = "$ref" ] && echo closed > "$file"; done
done
exit 0
`;

/**
 * Each client's own lines. glab's follow its source: it warns of NO_PROMPT on stdout,
 * takes `--repo` as a URL, and answers `mr update` in prose.
 */
const FORGES = {
  gh: {
    url: "git@github.com:me/app.git",
    script: `case "$*" in
"repo view github.com/me/app "*) echo '{"owner":{"login":"me"},"parent":null}' ;;
"pr list --repo github.com/me/app --head "*) echo '[]' ;;
"pr list --repo github.com/me/app --base "*) list "$6" number ;;
"api -X PATCH repos/me/app/pulls/"*" --hostname github.com") retarget "\${4##*/}" "\${6#base=}"; echo '{}' ;;
*) exit 1 ;;
esac`,
  },
  glab: {
    url: "https://gitlab.com/me/app.git",
    script: `[ "\${NO_PROMPT+set}" ] && echo "DEPRECATION WARNING: The environment variable NO_PROMPT has been deprecated."
case "$*" in
"repo view https://gitlab.com/me/app --output=json") echo '{"id":7}' ;;
"mr list --repo https://gitlab.com/me/app --source-branch="*) echo '[]' ;;
"mr list --repo https://gitlab.com/me/app --target-branch="*) list "\${5#*=}" iid ;;
"mr update "*" --target-branch "*" --repo https://gitlab.com/me/app") retarget "$3" "$5"; echo "- Updating merge request !$3" ;;
*) exit 1 ;;
esac`,
  },
};

/**
 * Puts the remote on a forge with these pull requests, given as each number's base branch, and a stand-in
 * client that lists and retargets them. It refuses the number in the variable `REFUSED`.
 */
export function forge(repo, name, bases) {
  const { url, script } = FORGES[name];
  hostAt(repo, url);
  repo.origin.write({ "hooks/post-receive": CLOSING_HOOK }, 0o755);
  for (const [number, base] of Object.entries(bases)) repo.origin.write({ [`pulls/${number}`]: base });
  repo.standIn(
    name,
    `cd '${repo.origin.dir}/pulls'
list() { printf '[%s]' "$(grep -lxF -- "$1" * | sed "s/.*/{\\"$2\\":&}/" | paste -sd, -)"; }
retarget() {
  if [ "$1" = "$REFUSED" ] || grep -qx closed "$1" || ! git show-ref --quiet --verify "refs/heads/$2"; then
    echo "Validation Failed (HTTP 422)" >&2; exit 1
  fi
  echo "$2" > "$1"
}
${script}`,
  );
}

/** Each pull request's base branch, or `closed`. */
export function pullRequestsOf({ origin }) {
  const numbers = existsSync(`${origin.dir}/pulls`) ? readdirSync(`${origin.dir}/pulls`) : [];
  return Object.fromEntries(numbers.map((number) => [number, origin.read(`pulls/${number}`).trim()]));
}
