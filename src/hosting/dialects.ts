import * as v from "valibot";
import { askClient, type Session } from "./client.js";
import type { Forge } from "./forge.js";
import type { Client } from "./logins.js";

export interface PullRequest {
  number: number;
  /** Its address, else its number. */
  label: string;
  /** Whose repository it comes from: GitHub's owner, or GitLab's project id. */
  origin?: string;
}

export interface Identity {
  /** What a pull request from this project gives as its `origin`. */
  origin?: string;
  /** The path of the project that this one is a fork of. */
  parent?: string;
}

/** How one client says each thing. */
interface Dialect {
  identify(session: Session, forge: Forge): Promise<Identity>;
  /** At most a `PAGE` of the open pull requests. */
  list(session: Session, forge: Forge, direction: "from" | "into", branch: string): Promise<PullRequest[]>;
  retargetArguments(forge: Forge, number: number, base: string): string[];
}

export const PAGE = 100;

const login = v.nullish(v.object({ login: v.optional(v.string()) }));

const GH: Dialect = {
  async identify(session, { host, path }) {
    const shape = v.object({ owner: login, parent: v.nullish(v.object({ name: v.string(), owner: login })) });
    const args = ["repo", "view", `${host}/${path}`, "--json", "owner,parent"];
    const { owner, parent } = await askClient(session, args, shape);
    return { origin: owner?.login, parent: parent ? `${parent.owner?.login}/${parent.name}` : undefined };
  },
  async list(session, { host, path }, direction, branch) {
    const item = v.object({ number: v.number(), url: v.optional(v.string()), headRepositoryOwner: login });
    const args = [
      ...["pr", "list", "--repo", `${host}/${path}`, direction === "from" ? "--head" : "--base", branch],
      ...["--state", "open", "--limit", String(PAGE), "--json", "number,url,headRepositoryOwner"],
    ];
    return (await askClient(session, args, v.array(item))).map(({ number, url, headRepositoryOwner }) => ({
      number,
      label: url ?? `#${number}`,
      origin: headRepositoryOwner?.login,
    }));
  },
  // `gh pr edit` fails in older versions of gh, which ask for fields that GitHub has removed.
  retargetArguments: ({ host, path }, number, base) => [
    ...["api", "-X", "PATCH", `repos/${path}/pulls/${number}`, "-f", `base=${base}`],
    ...["--hostname", host],
  ],
};

const GLAB: Dialect = {
  async identify(session, { host, path }) {
    const fork = v.nullish(v.object({ path_with_namespace: v.string() }));
    const shape = v.object({ id: v.optional(v.number()), forked_from_project: fork });
    const args = ["repo", "view", `https://${host}/${path}`, "--output=json"];
    const { id, forked_from_project: parent } = await askClient(session, args, shape);
    return { origin: id?.toString(), parent: parent?.path_with_namespace };
  },
  async list(session, { host, path }, direction, branch) {
    const item = v.object({
      iid: v.number(),
      web_url: v.optional(v.string()),
      source_project_id: v.nullish(v.number()),
    });
    const args = [
      ...["mr", "list", "--repo", `https://${host}/${path}`],
      `--${direction === "from" ? "source" : "target"}-branch=${branch}`,
      ...[`--per-page=${PAGE}`, "--output=json"],
    ];
    return (await askClient(session, args, v.nullable(v.array(item), []))).map((listed) => ({
      number: listed.iid,
      label: listed.web_url ?? `!${listed.iid}`,
      origin: listed.source_project_id?.toString(),
    }));
  },
  retargetArguments: ({ host, path }, number, base) => [
    ...["mr", "update", String(number), "--target-branch", base],
    ...["--repo", `https://${host}/${path}`],
  ],
};

export const DIALECTS: Record<Client, Dialect> = { gh: GH, glab: GLAB };
