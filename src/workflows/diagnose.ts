import { examplesOf } from "../convention/examples.js";
import { problemsOf } from "../convention/problems.js";
import { readName } from "../convention/read-name.js";
import { repair } from "../convention/repair.js";
import { passesCheck } from "../convention/special-branches.js";
import { type Branches, readBranches } from "../git/branches.js";
import { requires, uses } from "../pattern/pattern.js";
import { learnTicketKeys } from "../tickets/ids.js";
import type { Context } from "./context.js";
import type { Verdict } from "./results.js";
import { ambientOffers, ownerOffers, valuesOf } from "./values.js";

/** For each name that lacks a type: the type of its work if it is a local branch, else of its words. */
async function missingTypes(
  context: Context,
  names: readonly string[],
  branches?: Branches,
): Promise<Map<string, string>> {
  const { convention } = context;
  const types = new Map<string, string>();
  for (const name of uses(convention.pattern, "type") ? names : []) {
    const { type = "", title } = readName(name, convention);
    if (title === undefined || convention.acceptedTypes.includes(type) || passesCheck(name, convention))
      continue;
    const { typeOfWork, typeOfWords } = await import("./guess-type.js");
    types.set(
      name,
      (branches?.find(name) && (await typeOfWork(context, name))) ?? typeOfWords(context, title),
    );
  }
  return types;
}

/** Returns what gives a failing name its problems and its repair. Only `names` get a type worked out for them. */
export async function diagnose(
  context: Context,
  branches?: Branches,
  names: readonly string[] = [],
): Promise<(name: string) => Verdict> {
  const { convention } = context;
  // A repair adds nothing that the convention can do without.
  const owner = requires(convention.pattern, "owner") ? ownerOffers(context) : { ownerSetting: {} };
  const ambient = valuesOf({ ...(await ambientOffers(context)), ...owner });
  const types = await missingTypes(context, names, branches);
  return (name) => {
    const others = branches?.all.filter((branch) => branch.name !== name) ?? [];
    const values = { ...ambient, type: types.get(name) };
    const fix = repair(name, convention, values, others) ?? repair(name, convention, values);
    return { name, valid: false, problems: problemsOf(name, convention, fix), fix };
  };
}

/** What a message about failing names needs: the convention in brief, and where those names are. */
export interface Advice {
  regex?: string;
  types: string[];
  examples: string[];
  current?: string;
  isLocal: (name: string) => boolean;
}

export async function adviceFor({ convention, location: { repository } }: Context): Promise<Advice> {
  const branches = repository && (await readBranches(repository));
  const { pattern, config, acceptedTypes } = convention;
  const names = branches?.all.slice(0, 1000).map(({ name }) => name) ?? [];
  return {
    regex: config.regex,
    types: uses(pattern, "type") ? acceptedTypes : [],
    examples: examplesOf(convention, learnTicketKeys({ branches: names, subjects: [] }, config)),
    current: branches?.current,
    isLocal: (name) => branches?.find(name) !== undefined,
  };
}
