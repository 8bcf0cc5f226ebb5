import { examplesOf } from "../convention/examples.js";
import { problemsOf } from "../convention/problems.js";
import { repair } from "../convention/repair.js";
import { type Branches, readBranches } from "../git/branches.js";
import { requires, uses } from "../pattern/pattern.js";
import type { Context } from "./context.js";
import type { Verdict } from "./results.js";
import { ambientValues, valuesOf, supplyOwnerFromGit } from "./values.js";

/** Returns what gives a failing name its problems and its repair. */
export async function diagnose(context: Context, branches?: Branches): Promise<(name: string) => Verdict> {
  const { convention } = context;
  const ambient = await ambientValues(context);
  // A repair adds nothing that the convention can do without.
  if (requires(convention.pattern, "owner")) supplyOwnerFromGit(ambient, context);
  else ambient.delete("owner");
  return (name) => {
    const others = branches?.all.filter((branch) => branch.name !== name) ?? [];
    const fix =
      repair(name, convention, valuesOf(ambient), others) ?? repair(name, convention, valuesOf(ambient));
    return { name, valid: false, problems: problemsOf(name, convention, fix), fix };
  };
}

/** What a message about failing names needs: the convention in brief, and where those names are. */
export interface Advice {
  pattern: string;
  regex?: string;
  types: string[];
  examples: string[];
  current?: string;
  isLocal: (name: string) => boolean;
}

export async function adviceFor({ convention, location: { repository } }: Context): Promise<Advice> {
  const branches = repository && (await readBranches(repository));
  const { pattern, issuePattern, rulePatterns, config, acceptedTypes } = convention;
  return {
    pattern: [...new Set([pattern, issuePattern ?? pattern, ...rulePatterns])]
      .map(({ source }) => source)
      .join(" or "),
    regex: config.regex,
    types: uses(pattern, "type") ? acceptedTypes : [],
    examples: examplesOf(convention),
    current: branches?.current,
    isLocal: (name) => branches?.find(name) !== undefined,
  };
}
