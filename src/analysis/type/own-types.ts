import picomatch from "picomatch";
import { kindOf } from "../../convention/kinds.js";
import { isByProduct, type WeighedFile } from "../files.js";

export interface ConventionType {
  value: string;
  label?: string;
  /** Globs that mark a change as this type. */
  paths?: readonly string[];
}

export interface PathMatch {
  type: string;
  /** The share of the change that lies in the type's paths; exactly 1 when all of it does. */
  share: number;
}

/** A team's own type counts as the kind that its label names: `defect`, labelled "Bug fix". One with `paths` does not. */
export function meaningOf({ value, label = "", paths }: ConventionType): string {
  if (kindOf(value) ?? paths?.length) return value;
  const named = label.split(/\W+/).map(kindOf).find(Boolean);
  return named ?? value;
}

/** A glob that starts with `!` takes files out again; one that names a folder covers what is in it. */
function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const compile = (some: string[]): ((path: string) => boolean) =>
    picomatch(
      some.filter(Boolean).flatMap((glob) => [glob, `${glob.replace(/\/$/, "")}/**`]),
      { dot: true },
    );
  const included = compile(globs.filter((glob) => !glob.startsWith("!")));
  const excluded = compile(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  return (path) => included(path) && !excluded(path);
}

/** The type whose `paths` hold the most of the change. The first listed wins a tie. */
export function matchPaths(
  files: readonly WeighedFile[],
  types: readonly ConventionType[],
): PathMatch | undefined {
  let best: PathMatch | undefined;
  for (const { value, paths } of types) {
    if (!paths?.length) continue;
    const matches = matcherOf(paths);
    const inside = new Set(files.filter((file) => matches(file.path)));
    const isAll =
      [...inside].some((file) => !isByProduct(file.kind)) &&
      files.every((file) => inside.has(file) || isByProduct(file.kind));
    const share =
      isAll || (inside.size > 0 && inside.size === files.length)
        ? 1
        : [...inside].reduce((sum, file) => sum + file.weight, 0);
    if (share > (best?.share ?? 0)) best = { type: value, share };
  }
  return best;
}
