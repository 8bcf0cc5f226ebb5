// `npm run test:full` runs every case. `npm test` skips those that are marked here, to end within two minutes.
import { test } from "vitest";

export const IS_FULL = process.env.TEST_TIER === "full";

/** A test that only the full tier runs. */
export const slowTest = test.runIf(IS_FULL);

/** As `test.each(rows)`, but outside the full tier only `count` rows run: the first, and others evenly spread. */
export const sample = (count, rows) => (name, body) => {
  const chosen = Array.from({ length: count }, (_, index) => Math.floor((index * rows.length) / count));
  const runs = (_, index) => IS_FULL || chosen.includes(index);
  test.each(rows.filter(runs))(name, body);
  test.skip.each(rows.filter((row, index) => !runs(row, index)))(name, body);
};
