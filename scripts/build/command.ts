import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { build, type Metafile, type Plugin, transform } from "esbuild";
import { cachePathOf, compileChunk } from "../../src/cli/chunks.js";
import { COMMON_JS, FILE_URL, SHARED } from "./options.js";
import { lazyPackages } from "./vendor.js";

const nativeImport: Plugin = {
  name: "native-import",
  setup(bundler) {
    bundler.onLoad({ filter: /import-module\.ts$/ }, () => ({
      contents: `export const importModule = (url) => require("./vendor/import-module.cjs").importModule(url);`,
    }));
  },
};

/** V8 compiles a function at its first call, unless told otherwise; its cache records the flags as they end up. */
function saveBytecode(chunk: string): void {
  setFlagsFromString("--no-lazy");
  const script = compileChunk(chunk);
  setFlagsFromString("--lazy");
  writeFileSync(cachePathOf(chunk), script.createCachedData());
}

/** esbuild splits only ES modules, so each chunk is turned into CommonJS afterwards. */
export async function buildCommand(): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: ["src/cli/main.ts", "src/cli/agent-main.ts"],
    format: "esm",
    splitting: true,
    outdir: "dist/chunks",
    write: false,
    define: FILE_URL.define,
    plugins: [lazyPackages, nativeImport],
  });
  mkdirSync("dist/chunks", { recursive: true });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      minify: true,
      supported: { "dynamic-import": false },
    });
    writeFileSync(path, `(function(module,require,__filename){"use strict";${FILE_URL.declaration}${code}})`);
    saveBytecode(path);
  }
  await build({
    ...COMMON_JS,
    entryPoints: ["src/system/import-module.ts"],
    outfile: "dist/vendor/import-module.cjs",
  });
  await build({
    ...COMMON_JS,
    entryPoints: ["src/cli/launch.ts"],
    outfile: "dist/cli.cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync("dist/cli.cjs", 0o755);
  // Where we are not on the PATH, as in the plugin, an agent runs this file: its name tells the user what is run.
  writeFileSync("dist/new-branch", 'import "./cli.cjs";\n');
  return metafile;
}
