import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { PROJECT } from "../support/sandbox.js";

/** The project's files that each file imports, type-only and dynamic imports included. */
const IMPORTS = new Map(
  ["src", "scripts", "bench", "training"]
    .filter((top) => existsSync(join(PROJECT, top)))
    .flatMap((top) => readdirSync(join(PROJECT, top), { recursive: true }).map((path) => `${top}/${path}`))
    .filter((path) => path.endsWith(".ts"))
    .map((path) => path.replaceAll("\\", "/"))
    .map((path) => [
      path,
      ts
        .preProcessFile(readFileSync(join(PROJECT, path), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => posix.join(path, "..", fileName).replace(/\.js$/, ".ts")),
    ]),
);

function circlesIn(imports) {
  const [circles, visited] = [new Set(), new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.add([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return [...circles];
}

test("the search finds a circle, and sees every kind of import", () => {
  expect(circlesIn(new Map(Object.entries({ a: ["b", "c"], b: ["c"], c: ["d"], d: ["b"] })))).toEqual([
    "b → c → d → b",
  ]);
  expect(IMPORTS.get("src/cli/handlers.ts")).toEqual(
    expect.arrayContaining(["src/cli/flags.ts", "src/cli/commands/doctor.ts"]),
  );
});

test("no imports form a circle", () => {
  expect(circlesIn(IMPORTS)).toEqual([]);
});
