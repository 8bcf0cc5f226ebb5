import type { Habit } from "../../convention/habit.js";
import { type Kind, kindOf, nearestType } from "../../convention/kinds.js";
import type { Evidence } from "../evidence.js";
import { type ConventionType, matchPaths, meaningOf } from "./own-types.js";
import { plainFromFiles, plainFromPrefix, prefixReason, sharedPrefix } from "./plain.js";
import { weighedReason } from "./reason.js";

export interface TypeOptions {
  /** The convention's types, preferred spelling first. */
  types: readonly ConventionType[];
  /** The last resort. */
  defaultType?: string;
  habit?: Habit;
  /** The branch's present name, and the type in it. With `isFinal`, that type stays whatever the work is. */
  current?: { name?: string; type?: string; isFinal?: boolean };
}

export interface TypeChoice {
  type: string;
  /** What the work is, where the type is a team's own or stands in for a kind that the team lacks. */
  kind?: Kind;
  confidence: number;
  /** Without a full stop. */
  reason: string;
  /** The next most likely type, when it has a real chance. */
  runnerUp?: string;
}

type Decision = Pick<TypeChoice, "type" | "reason"> & Partial<TypeChoice>;

/** How many times likelier a type becomes when the author has already put it in the name. */
const CURRENT_ODDS = 20;
const MOST_OF_THE_CHANGE = 0.6;
const CONFIDENCE = { highest: 0.97, plain: 0.9, runnerUp: 0.15, guess: 0.6 };
/** Kinds that many teams file under another, and how many typed branches without one show that a team does. */
const OPTIONAL_KINDS: Kind[] = ["ci", "build", "style"];
const ENOUGH_TO_DROP = 20;

/** The kind itself or, if the team never uses it, `chore` where the team does use that. */
function inUse(kind: Kind, habit?: Habit): Kind {
  const used = habit?.kinds ?? [];
  const isDropped = OPTIONAL_KINDS.includes(kind) && used.length >= ENOUGH_TO_DROP && !used.includes(kind);
  return isDropped && used.includes("chore") ? "chore" : kind;
}

/** The convention's type for a kind, in the repository's spelling. */
function typeFor(kind: Kind, options: TypeOptions): string | undefined {
  const types = options.types.map(({ value }) => value);
  const meanings = options.types.map(meaningOf);
  const spelt = nearestType(kind, types);
  const type =
    kindOf(spelt ?? "") === kind ? spelt : types[meanings.indexOf(nearestType(kind, meanings) ?? "")];
  const typeKind = kindOf(type ?? "");
  // The present spelling stays: `hotfix` or `feature` was somebody's choice.
  const preferred = [options.current?.type, typeKind && options.habit?.spellings[typeKind]];
  return (
    preferred.find((each) => each && types.includes(each) && typeKind && kindOf(each) === typeKind) ?? type
  );
}

/** In order: the commits' prefix, a type's `paths`, files of one kind. */
function decidePlainly(
  evidence: Evidence,
  { types }: TypeOptions,
  typeOf: (kind: Kind) => string,
): Decision | undefined {
  const prefix = sharedPrefix(evidence);
  const own = types.find(({ value }) => !kindOf(value) && value.toLowerCase() === prefix);
  const confidence = CONFIDENCE.plain;
  if (prefix && own) return { type: own.value, reason: prefixReason(prefix, evidence), confidence };

  const match = matchPaths(evidence.files, types);
  const byPaths = match && match.share >= MOST_OF_THE_CHANGE ? match : undefined;
  const byPrefix = plainFromPrefix(evidence);
  if (byPrefix) return { ...byPrefix, type: typeOf(byPrefix.kind), runnerUp: byPaths?.type, confidence };
  if (byPaths) {
    const reason = `${byPaths.share === 1 ? "All" : "Most"} of the change is in the paths of "${byPaths.type}"`;
    return { type: byPaths.type, reason, confidence: confidence * byPaths.share };
  }
  const byFiles = plainFromFiles(evidence);
  if (byFiles) return { ...byFiles, type: typeOf(byFiles.kind) };
  const { form } = evidence;
  return (
    form && { kind: form.kind, type: typeOf(form.kind), reason: form.reason, confidence: CONFIDENCE.guess }
  );
}

/** `kinds` are the network's chances. */
export function chooseType(
  evidence: Evidence,
  kinds: ReadonlyMap<Kind, number>,
  options: TypeOptions,
): TypeChoice {
  const { defaultType, habit, current = {} } = options;
  const types = options.types.map(({ value }) => value);
  const lastResort = defaultType ?? typeFor("chore", options) ?? types[0] ?? "chore";
  const typeOf = (kind: Kind): string => typeFor(inUse(kind, habit), options) ?? lastResort;
  const likeliest = [...kinds].sort((a, b) => b[1] - a[1]);
  const chances = new Map<string, number>();
  for (const [kind, chance] of likeliest)
    chances.set(typeOf(kind), (chances.get(typeOf(kind)) ?? 0) + chance);
  const ranked = [...chances].sort((a, b) => b[1] - a[1]);
  const kindBehind = (type: string): Kind | undefined =>
    likeliest.find(([kind]) => typeOf(kind) === type)?.[0];

  const currentKind = kindOf(current.type ?? "");
  const named = types.find((type) => type === current.type) ?? (currentKind && typeFor(currentKind, options));
  const keep = (type: string): Decision => ({
    type,
    reason: `The type comes from the name "${current.name ?? type}"`,
  });
  const decideByChance = (): Decision => {
    const [best, chance] = ranked[0] ?? [lastResort, 0];
    const isEmpty = evidence.files.length === 0 && evidence.commits.length === 0;
    // A team that has chosen a default wants it sooner than a guess.
    const isUnclear = isEmpty || (defaultType !== undefined && chance < CONFIDENCE.guess);
    const type = isUnclear ? lastResort : best;
    // No evidence can speak against a type such as `release`, so there the author's word stands.
    const holds =
      named && (isUnclear || !kindOf(named) || (chances.get(named) ?? 0) * CURRENT_ODDS >= chance);
    if (holds && named !== type) return keep(named);
    const reason = isUnclear
      ? "Nothing in the commits or files points to a type"
      : weighedReason(kindBehind(type), evidence);
    return { type, reason };
  };

  const found = decidePlainly(evidence, options, typeOf) ?? decideByChance();
  const decision = named && current.isFinal && found.type !== named ? keep(named) : found;
  const { type, kind = kindBehind(type) ?? kindOf(type), reason, runnerUp } = decision;
  const confidence = Math.min(Math.max(chances.get(type) ?? 0, decision.confidence ?? 0), CONFIDENCE.highest);
  const likely = ranked.flatMap(([other, chance]) => (chance >= CONFIDENCE.runnerUp ? [other] : []));
  return {
    type,
    kind,
    confidence,
    reason,
    runnerUp: [runnerUp, ...likely].find((other) => other && other !== type),
  };
}
