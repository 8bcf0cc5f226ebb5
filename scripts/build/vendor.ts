import { build, type Metafile, type Plugin } from "esbuild";
import { COMMON_JS } from "./options.js";

/** Packages that most runs never need. Each gets a file of its own, which is not even read until then. */
const LAZY_PACKAGES: Record<string, string> = {
  "@anthropic-ai/sdk": "anthropic",
  "@clack/core": "clack",
  "@clack/prompts": "clack",
  "any-ascii": "any-ascii",
  "jsonc-parser": "jsonc-parser",
  ora: "ora",
  picomatch: "picomatch",
  undici: "undici",
  yaml: "yaml",
};
/** Imported by code on the start-up path, so they load at their first call. */
const LOADED_ON_CALL: Record<string, string[]> = {
  "any-ascii": ["default"],
  picomatch: ["default"],
  "jsonc-parser": ["applyEdits", "findNodeAtLocation", "modify", "parse", "parseTree", "printParseErrorCode"],
};
/** simple-git's logger. Under a `DEBUG=*` meant for another program it would print each environment that git gets. */
const SILENT_DEBUG = `const debug = (namespace) => Object.assign(() => {}, { namespace, extend: debug });
debug.formatters = {};
export default debug;`;

function standIn(name: string): string {
  if (name === "debug") return SILENT_DEBUG;
  const load = `require("./vendor/${LAZY_PACKAGES[name]}.cjs")[${JSON.stringify(name)}]`;
  const functions = LOADED_ON_CALL[name];
  if (!functions)
    return name.startsWith("@clack") || name === "yaml"
      ? `module.exports = { ...${load} };`
      : `export default ${load}.default;`;
  return functions
    .map((key) => `const _${key} = (...args) => ${load}.${key}(...args); export { _${key} as ${key} };`)
    .join("\n");
}

export const lazyPackages: Plugin = {
  name: "lazy-packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path }) =>
      path in LAZY_PACKAGES || path === "debug" ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onResolve({ filter: /^\.\/vendor\// }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({ contents: standIn(path) }));
  },
};

export function buildVendor(): Promise<Metafile>[] {
  return [...new Set(Object.values(LAZY_PACKAGES))].map(async (file) => {
    const names = Object.keys(LAZY_PACKAGES).filter((name) => LAZY_PACKAGES[name] === file);
    const contents = names.map((name) => `export * as "${name}" from "${name}";`).join("\n");
    const stdin = { contents, resolveDir: "." };
    return (await build({ ...COMMON_JS, stdin, outfile: `dist/vendor/${file}.cjs` })).metafile;
  });
}
