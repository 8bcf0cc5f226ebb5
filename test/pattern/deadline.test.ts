import { Script } from "node:vm";
import { expect, test, vi } from "vitest";
import { buildConvention } from "../../src/convention/convention.js";
import { fits } from "../../src/convention/rule.js";
import { render } from "../../src/pattern/render.js";

const ENDLESS = "^(a+)+$";
const title = `${"a".repeat(60)}b`;
const pattern = `{title:match:${ENDLESS}}`;

test.each([
  ["the regex", () => fits(title, buildConvention({ regex: ENDLESS }))],
  ["a pattern in a check", () => fits(title, buildConvention({ pattern }))],
  ["a pattern in a new name", () => render(buildConvention({ pattern }).pattern, { title })],
])("%s is stopped when it backtracks without end", (_, task) => {
  const run = Script.prototype.runInThisContext;
  const sooner = vi.spyOn(Script.prototype, "runInThisContext").mockImplementation(function ({ timeout }) {
    return run.call(this, { timeout: timeout / 50 });
  });
  expect(task).toThrow(/more than a second/);
  sooner.mockRestore();
});
