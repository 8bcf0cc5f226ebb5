// A program written against the release keeps working.
import { expect, test } from "vitest";
import { parseCommandLine } from "../../src/cli/parse.js";
import { EXIT_CODES } from "../../src/errors.js";
import { CLI, folder, PROJECT } from "../support/sandbox.js";
import { declaredExports } from "./exports.js";
import { transcriptOf } from "./transcript.js";
import { slowTest } from "../support/tier.js";

const { read } = folder(PROJECT);
const released = JSON.parse(read("fixtures/6c9f86c/interface.json"));
const missing = (before, now) => before.filter((name) => !now.includes(name));

test.each(Object.entries(released.commands))(
  "`new-branch %s` takes every flag that it took",
  (command, names) => {
    const parse = (...args) => parseCommandLine([...command.split(" ").filter(Boolean), ...args]);
    expect(parse().command.name).toBe(command);
    for (const { name, type, alias, choices = ["7"] } of released.flags.filter(({ name }) =>
      names.includes(name),
    ))
      for (const flag of alias ? [`--${name}`, `-${alias}`] : [`--${name}`])
        for (const text of choices) {
          const value = { switch: true, text, list: [text], number: 7 }[type];
          expect(parse(flag, ...(type === "switch" ? [] : [text])).flags).toEqual({ [name]: value });
        }
  },
);

test("every error keeps its exit code", () => {
  expect(EXIT_CODES).toMatchObject(released.exitCodes);
});

test("every program, export and field of a type is still there", async () => {
  expect(missing(released.programs, Object.keys(JSON.parse(read("package.json")).bin))).toEqual([]);
  expect(missing(released.exports, Object.keys(await import("../../dist/index.js")))).toEqual([]);
  expect(missing(released.declared, declaredExports(PROJECT))).toEqual([]);
});

slowTest("every command ends as it did, with the JSON fields that it had", () => {
  const now = transcriptOf(CLI);
  for (const [index, { fields, ...ending }] of released.transcript.entries()) {
    expect.soft(now[index]).toMatchObject(ending);
    // Whether there are alternatives is up to the namer.
    const promised = fields.filter((field) => !field.startsWith("alternatives["));
    expect.soft(missing(promised, now[index].fields), ending.line).toEqual([]);
  }
});
