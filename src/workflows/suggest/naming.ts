import type { Analysis, AnalysisOptions, Brief, Knowledge, Study } from "../../analysis/analyze.js";
import { compose, type Composed, type Composition, tryCompose } from "../../convention/compose.js";
import type { Convention } from "../../convention/convention.js";
import type { Habit } from "../../convention/habit.js";
import { kindOf } from "../../convention/kinds.js";
import { limitOn, type Pattern } from "../../pattern/pattern.js";
import type { Values } from "../../pattern/variables.js";
import { type Offers, valuesOf } from "../values.js";
import { adapted } from "./adapt.js";

/** The whole name aims at this length, unless `maxLength` is set. */
const AIM = 50;
const SHORTEST_TITLE = 20;

/** All that decides a name. */
export interface Naming extends Pick<Composition, "taken" | "merged"> {
  convention: Convention;
  pattern: Pattern;
  knowledge: Knowledge;
  study: Study;
  /** What the analysis read, and so the source of its values. */
  studied: "analysis" | "task" | "ticket";
  habit?: Habit;
  current?: Brief["current"];
  /** Stated by the user or a ticket, and kept. */
  given: Values;
  /** Every value that the analysis does not give. */
  offers: Offers;
}

export function analysisOptions({
  convention,
  pattern,
  knowledge,
  habit,
  current,
  given,
}: Naming): AnalysisOptions {
  const { types, acceptedTypes, config } = convention;
  const otherSpellings = acceptedTypes.filter(
    (type) => kindOf(type) && !types.some(({ value }) => value === type),
  );
  const limits = [config.titleMaxLength, limitOn(pattern, "title", "max")].flatMap((limit) => limit ?? []);
  return {
    ...knowledge,
    types: [...types, ...otherSpellings.map((value) => ({ value }))],
    defaultType: config.defaultType,
    type: given.type,
    titleMaxLength: limits.length > 0 ? Math.min(...limits) : undefined,
    habit,
    current: { ...current, id: given.id ?? current?.id },
  };
}

/** The naming's offers, and the analysis's among them. */
export function offersWith({ offers, studied }: Naming, { type, title, id, scope }: Analysis): Offers {
  const own = { type, title, id: id ?? undefined, scope: scope ?? undefined };
  return { ...offers, [studied]: valuesOf({ ticket: offers[studied], analysis: own }) };
}

export function valuesFrom(naming: Naming, analysis: Analysis): Values {
  return valuesOf(offersWith(naming, analysis));
}

function compositionOf(naming: Naming, analysis: Analysis): Composition {
  return { ...naming, values: valuesFrom(naming, analysis), required: Object.keys(naming.given) };
}

export function composeFrom(naming: Naming, analysis: Analysis): Composed {
  return compose(compositionOf(naming, analysis));
}

export function tryComposeFrom(naming: Naming, analysis: Analysis): Composed | undefined {
  return tryCompose(compositionOf(naming, analysis));
}

/** The analysis, asked again where the convention leaves its title too little room, or allows no digits. */
export function analyzeToFit(naming: Naming): Analysis {
  const options = analysisOptions(naming);
  const analysis = adapted(naming.study.name(options), naming);
  const titled = (title: string): Composed | undefined =>
    tryComposeFrom({ ...naming, taken: [], merged: [] }, { ...analysis, title });
  const { maxLength } = naming.convention.config;
  const room = (maxLength ?? AIM) - (titled("t")?.name.length ?? 1) + 1;
  const titleLimit = Math.max(room, maxLength === undefined ? SHORTEST_TITLE : 1);
  const titles = [analysis, ...analysis.alternatives].map(({ title }) => title);
  const lettersOnly = titles.some((title) => /\d/.test(title)) && titled("t2")?.values.title === "t-two";
  if (analysis.title.length <= titleLimit && !lettersOnly) return analysis;
  return adapted(naming.study.name({ ...options, titleLimit, lettersOnly }), naming);
}

export function alternativesTo(name: string, naming: Naming, analysis: Analysis): string[] {
  const names = analysis.alternatives.flatMap(
    (other) => tryComposeFrom(naming, { ...analysis, ...other })?.name ?? [],
  );
  return [...new Set(names)].filter((other) => other !== name).slice(0, 3);
}
