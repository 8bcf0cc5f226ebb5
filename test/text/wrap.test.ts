import fc from "fast-check";
import { expect, test } from "vitest";
import { wrap } from "../../src/text/wrap.js";

test.each([
  ["One two three four five six.", "One two three four\nfive six."],
  ["  One two three four five.", "  One two three four\n  five."],
  ["Then run `new-branch hook install`.", "Then run\n`new-branch hook install`."],
  ["  git push origin a:b --force-with-lease", "  git push origin a:b --force-with-lease"],
  ["  Run: new-branch rename feat/x", "  Run:\n  new-branch rename feat/x"],
  ["new-branch stopped this push.", "new-branch stopped\nthis push."],
  ["git push failed: no such host", "git push failed: no\nsuch host"],
  ["\x1b[31merror:\x1b[0m One two three four", "\x1b[31merror:\x1b[0m One two three\nfour"],
  ["修复登录超时 修复登录超时", "修复登录超时\n修复登录超时"],
])("%j in 20 columns", (text, wrapped) => {
  expect(wrap(text, 20)).toBe(wrapped);
  expect(wrap(text, Infinity)).toBe(text);
});

test("no word is lost or broken", () => {
  const pieces = fc.array(fc.constantFrom("git ", "a", "word", " ", " ", "`", ": ", ".", "\n"), {
    size: "large",
  });
  fc.assert(
    fc.property(pieces, fc.integer({ min: 1, max: 40 }), (parts, columns) => {
      const text = parts.join("");
      expect(wrap(text, columns).match(/\S+/g)).toEqual(text.match(/\S+/g));
    }),
  );
});
