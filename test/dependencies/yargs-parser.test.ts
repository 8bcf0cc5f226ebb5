// What src/cli/parse.ts relies on in yargs-parser. Each row fails if one setting or habit of the parser changes.
import { expect, test } from "vitest";
import { parseCommandLine } from "../../src/cli/parse.js";

test.each([
  ["a value keeps its quotes", ['--title="x"', "--scope", "'y'"], { title: '"x"', scope: "'y'" }],
  ["a value may start with a hyphen", ["--title", "--odd", "--task", "-"], { title: "--odd", task: "-" }],
  ["a value may be empty", ["--title", ""], { title: "" }],
  ["a value stays text", ["--id", "007", "--title", "1e3"], { id: "007", title: "1e3" }],
  ["a key gets no camel-case twin", ["--maxLength", "9"], { "max-length": 9 }],
  ["an alias leaves only the long name", ["rename", "-qy"], { quiet: true, yes: true }],
  ["--no- turns a switch off", ["suggest", "--no-ai"], { ai: false }],
  [
    "repeats come as a list",
    ["--var", "a=1", "--var", "b=2", "--id", "1", "--id", "2"],
    { var: ["a=1", "b=2"], id: "2" },
  ],
])("%s", (_, args, flags) => {
  expect(parseCommandLine(args).flags).toEqual(flags);
});

test("operands stay text, after a switch and after --", () => {
  expect(parseCommandLine(["check", "--json", "1.0", "0x10", "--", "--help"]).operands).toEqual([
    "1.0",
    "0x10",
    "--help",
  ]);
});

test("a dot makes no nested flag", () => {
  expect(() => parseCommandLine(["--title.x", "y"])).toThrow('Unknown flag "--title.x"');
});
