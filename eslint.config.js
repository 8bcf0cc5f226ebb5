import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const outside = [
  "node:*",
  "!node:vm",
  "simple-git",
  "**/git/*",
  "**/config/*",
  "**/hooks/*",
  "**/hosting/*",
  "**/ai/*",
  "**/agents/*",
  "**/system/*",
];
const above = ["**/cli/*", "**/workflows/*"];
const forbid = (group, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
});

// Import circles are found by test/structure/imports.test.ts.
export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } } },
  {
    files: ["src/**/*.ts", "bench/**/*.ts", "scripts/**/*.ts", "training/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/workflows/**"], rules: forbid(["**/cli/*"], "Workflows know no terminal.") },
  {
    files: ["src/{git,config,hosting,ai,system,hooks,agents}/**"],
    rules: forbid(above, "Imports point away from cli."),
  },
  {
    files: ["src/analysis/**"],
    rules: forbid([...outside, ...above], "This folder is pure: it imports nothing that does I/O."),
  },
  {
    files: ["src/{pattern,convention,tickets,text}/**"],
    rules: forbid(
      [...outside, ...above, "**/analysis/*"],
      "This folder is pure, and lies below analysis: it imports neither that nor anything that does I/O.",
    ),
  },
);
