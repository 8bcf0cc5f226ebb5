import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NewBranchError } from "../../src/errors.js";
import { matchPattern } from "../../src/pattern/match.js";
import { parsePattern } from "../../src/pattern/parse.js";
import { render } from "../../src/pattern/render.js";
import { sanitize } from "../../src/pattern/sanitize.js";
import { hazardOf } from "../../src/pattern/validate.js";
import { dateValues } from "../../src/pattern/variables.js";
import { IS_FULL } from "../support/tier.js";

const name = (pattern, values, custom?) => sanitize(render(parsePattern(pattern, custom), values));
const errorOf = (task) => {
  try {
    return task();
  } catch ({ code, message, hint }) {
    return `${code}: ${message} ${hint}`;
  }
};

test.each([
  ["lower", "My_Task", "my_task"],
  ["lowercase", "ÉA", "éa"],
  ["upper", "ab-1", "AB-1"],
  ["uppercase", "ab", "AB"],
  ["title", "myHTTPServer v2", "My-Http-Server-V2"],
  ["titlecase", "foo_bar", "Foo-Bar"],
  ["camel", "XMLHttp2Request éÀ", "xmlHttp2RequestÉÀ"],
  ["kebab", "v2Beta 3D it's", "v2-beta-3-d-it-s"],
  ["snake", "fooBar baz-qux", "foo_bar_baz_qux"],
  ["slugify", "myHTTPServer foo_bar Éléphant", "myhttpserver-foo-bar-elephant"],
  ["slugify", "Größe", "grosse"],
  ["slugify", "Łódź", "lodz"],
  ["slugify", "ログイン修正", "roguin-xiu-zheng"],
  ["slugify", "Исправить вход", "ispravit-vkhod"],
  ["slugify", "🎉 ship ♥ it", "ship-it"],
  ["stripAccents", "Éléphant ø", "Elephant-ø"],
  ["trim;after:x", "  a  ", "ax"],
  ["max:3", "abcdef", "abc"],
  ["max:4", "abc_def", "abc"],
  ["max:4", "abc_", "abc_"],
  ["max:2", "😀😀😀", "😀😀"],
  ["words:2", "one twoThree", "one-two"],
  ["pad:5", "42", "00042"],
  ["replace:a:o", "banana", "bonana"],
  ["replace:a:$&$&", "ba", "b$&$&"],
  ["replaceAll:.:_", "a.b.c", "a_b_c"],
  ["remove:an", "banana", "ba"],
  ["slugify;ifEmpty:none", "!!", "none"],
  ["before:x-", "a", "x-a"],
  ["after:-x", "a", "a-x"],
  ["required", "a", "a"],
  ["match:^(?:[A-Z]{2,3}):\\d+$;replace:B:b", "AB:12", "Ab12"],
  ["match:^[;}]$;replace:x:y", ";", ";"],
  [" lower ; ; max : 2 ", "ABC", "ab"],
  ["slugify:max:2", "A bc", "a-bc"],
])("{title:%s} on %j is %s", (steps, title, expected) => {
  expect(name(`{title:${steps}}`, { title })).toBe(expected);
});

test.each([
  ["{type}/{title:slugify;max:25}-{id}", "My very interesting task", "feat/my-very-interesting-task-STK-123"],
  [
    "{type}/{title:slugify;max:25}-{id}",
    "Add retry to the payment form",
    "feat/add-retry-to-the-payment-STK-123",
  ],
  ["{type}/{scope:after:/}{title}", "x", "feat/x"],
  ["{type}/{lastTag}-{title}", "x", "feat/x"],
  ["{type}-{lastTag}/{title}", "x", "feat/x"],
  ["{title}-{lastTag}", "x", "x"],
  ["{constructor:ifEmpty:none}/{title}", "x", "none/x"],
])("%s with %j is %s", (pattern, title, expected) => {
  expect(name(pattern, { type: "feat", id: "STK-123", title })).toBe(expected);
});

test.each([
  ["{type}/{title", /invalid-pattern: Unclosed "\{" at column 8/],
  ["a{{title}}", /invalid-pattern: .* at column 2/],
  ["{type}/title}", /invalid-pattern: .* at column 13/],
  ["a/{}", /invalid-pattern: No variable .* column 3/],
  ["{title;lower}", /invalid-pattern: .* column 7/],
  ["{title:slugfy}", /invalid-pattern: Unknown transform "slugfy" at column 8[^]*Did you mean slugify/],
  ["{title:toString}", /invalid-pattern: Unknown transform/],
  ["{title:max:x}", /invalid-pattern: max needs a number/],
  ["{title:pad:99999999999}", /invalid-pattern: pad needs a number/],
  ["{title:replace:a}", /invalid-pattern: replace lacks an argument/],
  ["{title:match:(}", /invalid-pattern: Invalid regular expression/],
  ["x".repeat(1001), /invalid-pattern: .* longer than 1000/],
  ["{id}", /missing-value: .*"id".* --id/],
  ["{team}", /missing-value: .* --var team=/],
  ["{id:after:-;required}", /missing-value/],
  ["{title:slugify}", /invalid-value: The title "🎉" leaves nothing/],
  ["{title:match:^\\d+$}", /invalid-value: The title "🎉" does not match/],
])("%s is refused", (pattern, error) => {
  expect(errorOf(() => name(pattern, { type: "feat", title: "🎉" }))).toMatch(error);
});

test("a custom transform gets its arguments, and its failure is named", () => {
  const custom = { wrap: (value, mark) => mark + value + mark, broken: () => 1 };
  expect(name("{title:wrap:_;upper}", { title: "a" }, custom)).toBe("_A_");
  expect(errorOf(() => name("{title:broken}", { title: "a" }, custom))).toMatch(/transform broken failed/);
});

test("dates are local and padded", () => {
  const expected = { year: "2026", month: "02", day: "03", date: "2026-02-03", dateCompact: "20260203" };
  expect(dateValues(new Date(2026, 1, 3, 23, 59))).toEqual(expected);
});

describe("sanitize", () => {
  test.each([
    [" a  b ", "a-b"],
    ["a~b^c:d?e*f[g\\h]", "abcdefgh"],
    ['a"b<c>d|e', "abcde"],
    ["/a//b/", "a/b"],
    [".a/.b.", "a/b"],
    ["a...b", "a.b"],
    ["a.lock/b.lock.lock", "a/b"],
    ["a@@{{b", "ab"],
    ["--a", "a"],
    ["feat/aux", "feat/aux-branch"],
    ["NUL.txt/a", "NUL-branch.txt/a"],
    ["a\u202eb\x1b", "ab"],
    ["a--b_(c)#d", "a--b_(c)#d"],
  ])("%j is %s", (text, expected) => expect(sanitize(text)).toBe(expected));

  test.each([
    "@",
    "@{-1}",
    "HEAD",
    "FETCH_HEAD",
    "-x",
    "origin/main",
    "refs/heads/x",
    "x.lock",
    "a/aux",
    "a|b",
    "é".repeat(126),
    "a".repeat(40),
  ])("%s is a hazard", (text) => expect(hazardOf(text)).toBeTypeOf("string"));

  test("any text gives a name that git accepts, or a clear error", () => {
    const awkward = fc.constantFrom(
      ..."./-@{}*~ \n\\",
      ".lock",
      "aux",
      "HEAD",
      "é",
      "😀",
      "\ud800",
      "a",
      "refs",
    );
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: awkward }));
    const patterns = fc.constantFrom("{title}", "feat/{title:slugify}", "{title:camel;max:9}/{title:upper}");
    const property = fc.property(patterns, text, (pattern, title) => {
      let made;
      try {
        made = name(pattern, { title });
      } catch (error) {
        return void expect(error).toBeInstanceOf(NewBranchError);
      }
      expect(sanitize(made)).toBe(made);
      if (!hazardOf(made))
        expect(spawnSync("git", ["check-ref-format", `refs/heads/${made}`]).status).toBe(0);
    });
    fc.assert(property, { numRuns: IS_FULL ? 400 : 40 });
  });
});

test.each([
  ["{type}/{title:slugify;max:10}-{id}", "feat/login-STK-1", true],
  ["{type}/{title:slugify;max:10}-{id}", "feat/a-very-long-title-STK-1", false],
  ["{type}/{title:slugify}-{id}", "feat/add-login", false],
  ["{type}/{title:slugify}-{id}", "feat/Login-1", false],
  ["{type}/{title:slugify}", "wip/login", false],
  ["{type:upper}/{title:snake}", "FIX/a_b", true],
  ["{type:upper}/{title:snake}", "FIX/a-b", false],
  ["{id:match:^[A-Z]+-\\d+$;lower}/{title:camel}", "ab-1/fooBar", true],
  ["{id:match:^[A-Z]+-\\d+$;lower}/{title:camel}", "12/fooBar", false],
  ["{id:pad:4}-{title:slugify}", "0012-a", true],
  ["{id:pad:4}-{title:slugify}", "12-a", false],
  ["{date}/{title:slugify}", "2025-01-31/a", true],
  ["{date}/{title:slugify}", "yesterday/a", false],
  ["{id:ifEmpty:none}/{title:slugify}", "none/a", true],
  ["{scope:slugify;after:/}{title:slugify}", "a/b/c", false],
])("the rule of %s on %s is %s", (pattern, text, expected) => {
  expect(matchPattern(parsePattern(pattern), text, ["feat", "fix"]) !== undefined).toBe(expected);
});
