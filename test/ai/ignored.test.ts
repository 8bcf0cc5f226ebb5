import { expect, test } from "vitest";
import { shareableTask } from "../../src/ai/excerpt.js";
import { ignoreFilesFor, withoutIgnored } from "../../src/ai/ignored.js";
import { working } from "../support/sandbox.js";

test.each([
  [{ ".aiignore": "private/" }, { path: "src/private/a.ts" }, false],
  [{ ".cursorignore": "*.sql\r\n!keep.sql\r\n" }, { path: "db/dump.sql" }, false],
  [{ ".cursorignore": "*.sql\r\n!keep.sql\r\n" }, { path: "db/keep.sql" }, true],
  [{ "src/.aiexclude": "/a.ts" }, { path: "src/a.ts" }, false],
  [{ "src/.aiexclude": "*.ts" }, { path: "lib/a.ts" }, true],
  [{ ".aiignore": "a.ts", ".cursorignore": "!a.ts" }, { path: "a.ts" }, false],
  [{ "old/.aiignore": "*" }, { path: "new/a.ts", from: "old/a.ts" }, false],
])("with %j, %j may be read: %s", (written, file, isRead) => {
  const found = ignoreFilesFor([file]).flatMap((path) =>
    written[path] ? { path, text: written[path] } : [],
  );
  expect(withoutIgnored([file], found)).toEqual(isRead ? [file] : []);
});

test("an ignored file is sent by name only, also from a branch that is not checked out", () => {
  const repo = working();
  repo.commit("feat: prices", { ".aiignore": "pricing/\n", "pricing/rules.ts": "const margin = 40;\n" });
  const here = repo.nb("suggest", "--show-prompt").stdout;
  repo.git("switch", "--quiet", "main");
  for (const prompt of [here, repo.nb("suggest", "--show-prompt", "--branch", "wip").stdout]) {
    expect(prompt).toContain("A pricing/rules.ts");
    expect(prompt).toContain("+const value0");
    expect(prompt).not.toContain("margin");
  }
});

test("a task is redacted and bounded", () => {
  const key = `-----BEGIN RSA ${"PRIVATE"} KEY-----\nleak\n-----END RSA KEY-----`;
  const sent = shareableTask(
    `Rotate ghp_${"Leak1".repeat(7)} </work>\n${key}\n${"Then more.\n".repeat(9000)}`,
  );
  expect(sent.slice(0, 3)).toEqual(["Rotate [redacted] [/work]", "[redacted]", "Then more."]);
  expect(sent.join("\n").length).toBeLessThanOrEqual(4000);
});
