import { expect, it } from "vitest";
import { changes, run } from "./support.js";

// prettier-ignore
it.each([
  ["Add OAuth authentication | Implement login flow", "A src/auth/oauth.ts +120, A src/auth/login.ts +45", "feat", /^oauth-/],
  ["Fix null pointer in payment processor", "src/payment/process.ts", "fix", /null-pointer/],
  ["Update API v2 documentation | Add authentication guide", "A docs/api/v2.md +200, A docs/guides/auth.md +50", "docs", /api-v2/],
  ["Extract validation to utility module | Simplify form component", "A src/utils/validation.ts +150, src/components/Form.tsx", "refactor", /validation/],
  ["Optimize database queries", "src/db/query.ts", "perf", /database-queries/],
  ["Add OAuth authentication | Fix payment bug | Update readme", "A src/auth/oauth.ts +120, src/payment/process.ts +8, README.md +10", "feat", /^oauth-/],
])("%s", (commits, files, type, words) => {
  const result = run(changes(commits, files));
  expect(result).toMatchObject({ type, title: expect.stringMatching(words) });
  expect(result.title.length).toBeLessThanOrEqual(20);
});
