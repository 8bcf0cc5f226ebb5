import { describe, expect, it } from "vitest";
import { changes, run } from "./support.js";

describe("the branch's id", () => {
  it.each([
    ["Add export | AB-2 Add import | AB-3 Tidy", undefined, "AB-2"],
    ["AB-2 Add export", "CD-9", "CD-9"],
    ["Merge branch 'AB-2-other' | fixup! AB-3 Other | Add export", undefined, null],
  ])("%s, named %s → %s", (commits, id, found) =>
    expect(run(changes(commits, "src/app.ts"), { current: { id } }).id).toBe(found),
  );
});
