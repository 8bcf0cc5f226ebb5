import { NewBranchError } from "../errors.js";
import { findCommit, refOf } from "../git/branches.js";
import { locate } from "../git/repository.js";
import { APPROVED_NAMES } from "../git/remote.js";
import { quoted } from "../text/printable.js";
import { judge } from "./check.js";
import { type Context, openContext } from "./context.js";
import type { Interaction } from "./interaction.js";
import type { ConventionOptions } from "./options.js";
import type { Verdict } from "./results.js";

export interface PushVerdict extends Verdict {
  /** What is pushed: a ref, `HEAD` or a commit. */
  source: string;
  /** The remote has this branch already, so a bad name only warns. */
  published: boolean;
}

const LINE = /^(.+) ([0-9a-f]+) (\S+) ([0-9a-f]+)$/;
const NO_COMMIT = /^0+$/;

type Destination = Pick<PushVerdict, "name" | "source" | "published">;

/** The branch that a ref names, unless it is one that our own rename is pushing. */
function branchToJudge(ref: string): string | undefined {
  const name = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  return name && !process.env[APPROVED_NAMES]?.split(" ").includes(name) ? name : undefined;
}

/** The branches that git's pre-push input creates or updates. Tags and deletions are not among them. */
function destinationsIn(input: string): Destination[] {
  return input.split(/\r?\n/).flatMap((line) => {
    if (!line.trim()) return [];
    const [, source, sha = "", ref = "", remoteSha = ""] = LINE.exec(line) ?? [];
    if (source === undefined) {
      const hint = "Git runs this command. To check a name yourself, use `new-branch check <name>`.";
      throw new NewBranchError(
        "invalid-flag",
        `${quoted(line)} is not a line of git's pre-push input.`,
        hint,
      );
    }
    const name = NO_COMMIT.test(sha) ? undefined : branchToJudge(ref);
    return name ? [{ name, source, published: !NO_COMMIT.test(remoteSha) }] : [];
  });
}

/** Pre-commit keeps git's input to itself, and gives one of the pushed refs in variables. */
async function destinationsFromPreCommit(ref: string, cwd = "."): Promise<Destination[]> {
  const { PRE_COMMIT_LOCAL_BRANCH: source = ref, PRE_COMMIT_REMOTE_NAME: remote = "origin" } = process.env;
  const name = branchToJudge(ref);
  if (!name) return [];
  const published = Boolean(await findCommit((await locate(cwd)).git, refOf(name, remote)));
  return [{ name, source, published }];
}

/** Judges a push. With no branch in it, not even the config is read, so a broken one blocks no tag. */
export async function judgePush(
  input: string,
  options: ConventionOptions,
  ui: Interaction,
): Promise<{ context?: Context; results: PushVerdict[] }> {
  const ref = input.trim() ? undefined : process.env.PRE_COMMIT_REMOTE_BRANCH;
  const destinations = ref ? await destinationsFromPreCommit(ref, options.cwd) : destinationsIn(input);
  if (destinations.length === 0) return { results: [] };
  const context = await openContext(options, ui);
  const verdicts = await judge(
    context,
    destinations.map(({ name }) => name),
  );
  return {
    context,
    results: verdicts.map((verdict, index) => ({
      source: "",
      published: false,
      ...destinations[index],
      ...verdict,
    })),
  };
}
