import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changes, file, network, run, TYPES } from "./support.js";

const VERBS = ["Add", "Fix", "Remove", "Extract", "Update", "feat:", "fix(parser):", "Never send"];
const NOUNS = "oauth ipv6 login cache queue invoice parser timeout websocket session upload header".split(
  " ",
);
const SMALL = ["the", "in", "for", "to", "and", "when", "empty", "missing"];

const noun = fc.constantFrom(...NOUNS);
const subject = fc
  .tuple(
    fc.constantFrom(...VERBS),
    noun,
    fc.array(fc.oneof(noun, fc.constantFrom(...SMALL)), { maxLength: 8 }),
  )
  .map((words) => words.flat().join(" "));
const files = fc.array(
  fc
    .tuple(fc.constantFrom("", "A ", "D "), fc.constantFrom("src", "docs", "test"), noun, fc.nat(300))
    .map(([status, folder, name, size]) => file(`${status}${folder}/${name}.ts +${size}`)),
  { minLength: 1, maxLength: 5 },
);
const plain = fc.record({
  commits: fc.array(fc.oneof(subject, fc.constant("wip")), { maxLength: 4 }),
  files,
  patches: fc.constant([]),
});

const text = fc.oneof(fc.string(), fc.string({ unit: "grapheme" }), fc.string({ unit: "binary" }), subject);
const wild = fc
  .tuple(fc.array(text, { maxLength: 3 }), text, fc.array(fc.tuple(fc.constantFrom("+", "-", " "), text)))
  .map(([commits, path, lines]) => ({
    commits,
    files: [{ path, status: "M", added: 3, deleted: 1 }],
    patches: [{ path, hunks: [{ heading: "", lines: lines.map((line) => line.join("")) }] }],
  }));
const any = fc.oneof(plain, wild);
const budget = fc.integer({ min: 10, max: 40 });
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 40 });

describe("for any changes", () => {
  it("the same input gives the same result, and is left as it was", () =>
    holds(any, (work) => {
      const copy = JSON.stringify(work);
      expect(run(work)).toEqual(run(JSON.parse(copy)));
      expect(JSON.stringify(work)).toBe(copy);
    }));

  it("the type is the convention's, the title a slug, and the confidence a chance", () =>
    holds(any, (work) => {
      const { type, title, confidence, titleConfidence, reason } = run(work);
      expect(TYPES).toContainEqual({ value: type });
      expect(title).toMatch(/^[a-z0-9]+(?:[.-][a-z0-9]+)*$/);
      for (const chance of [confidence, titleConfidence]) expect(chance >= 0 && chance <= 1).toBe(true);
      expect(reason).toMatch(/^[A-Z][ -~]+\.$/);
    }));

  it("every title keeps to the budget", () =>
    holds(plain, budget, (work, titleMaxLength) => {
      const { title, alternatives } = run(work, { titleMaxLength });
      for (const each of [title, ...alternatives.map((other) => other.title)])
        expect(each.length).toBeLessThanOrEqual(titleMaxLength);
    }));

  it("no budget cuts inside a word", () => {
    const known = [...VERBS, ...NOUNS, ...SMALL, "src docs test changes"]
      .join(" ")
      .toLowerCase()
      .split(/\W+/);
    holds(plain, fc.integer({ min: 1, max: 40 }), (work, titleMaxLength) => {
      for (const word of run(work, { titleMaxLength }).title.split("-"))
        expect(known.includes(word) || network.isEnglish(word), word).toBe(true);
    });
  });

  it("a branch that has the suggested name keeps it", () =>
    holds(any, (work) => {
      const { type, title } = run(work);
      expect(run(work, { current: { type, title } })).toMatchObject({ type, title });
    }));

  it("the alternatives are at most three, and all different", () =>
    holds(any, (work) => {
      const result = run(work);
      const names = [result, ...result.alternatives].map(({ type, title }) => `${type}/${title}`);
      expect(names.length).toBeLessThanOrEqual(4);
      expect([...new Set(names)]).toEqual(names);
    }));
});

it("names a branch of 5,000 commits and 50,000 files", () => {
  const many = (count, each) => Array.from({ length: count }, (_, index) => each(index));
  const commits = ["Add CSV export", ...many(5000, () => "wip")].join(" | ");
  const paths = many(50_000, (index) => `A src/export/part${index}.ts +20`).join(", ");
  expect(run(changes(commits, paths))).toMatchObject({ type: "feat", title: "csv-export" });
});
