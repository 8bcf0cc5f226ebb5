import { delimiter, join, relative } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findProgram } from "../../src/system/find-program.js";
import { sandbox } from "../support/sandbox.js";

const box = sandbox();
box.write(
  { "clone/tool": "", "clone/tool.exe": "", "bin/tool": "", "bin/tool.exe": "", "folder/tool/a": "" },
  0o755,
);
const at = (path) => join(box.dir, path);
afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()));

test.each([
  ["linux", "bin/tool"],
  ["win32", "bin/tool.exe"],
])("on %s, skips relative entries and folders", (platform, found) => {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.stubEnv("PATH", ["", ".", relative(".", at("clone")), at("folder"), at("bin")].join(delimiter));
  expect([findProgram("tool"), findProgram("other")]).toEqual([at(found), undefined]);
});
