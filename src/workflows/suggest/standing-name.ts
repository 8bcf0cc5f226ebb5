import type { Analysis } from "../../analysis/analyze.js";
import { exactReadings, plainWords } from "../../convention/read-name.js";
import { fits } from "../../convention/rule.js";
import type { Values } from "../../pattern/variables.js";
import { analyzeToFit, type Naming, tryComposeFrom } from "./naming.js";

/**
 * Finds the way, if there is one, in which we would give the branch its present name again, so that a second run
 * changes nothing. A name can be read in several ways, and some of its values, such as a date, are not in the work.
 */
export function standingName(
  name: string,
  naming: Naming,
): { naming: Naming; analysis: Analysis } | undefined {
  if (!fits(name, naming.convention)) return undefined;
  const from = ({ type, title, ...rest }: Values): Naming => ({
    ...naming,
    current: naming.current && {
      ...naming.current,
      type,
      title: title && plainWords(title),
      id: rest.id || naming.study.ids[0],
    },
    offers: { ...naming.offers, standingName: rest },
  });
  const readings = exactReadings(name, { ...naming.convention, pattern: naming.pattern });
  const candidates = [
    naming,
    ...readings.flatMap((values) => [from(values), from({ ...values, type: undefined, title: undefined })]),
  ];
  for (const candidate of [...candidates, from({})]) {
    const analysis = analyzeToFit(candidate);
    if (tryComposeFrom(candidate, analysis)?.name === name) return { naming: candidate, analysis };
  }
  return undefined;
}
