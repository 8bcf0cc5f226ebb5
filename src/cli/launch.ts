// The executable. It loads only the chunks that a command needs, with the bytecode that the build saved for them.
import { compileChunk } from "./chunks.js";

interface Module {
  exports?: unknown;
}
type Chunk = (module: Module, load: (id: string) => unknown, filename: string) => void;

const loaded = new Map<string, Module>();

function load(id: string): unknown {
  if (!id.endsWith(".js")) return module.require(id);
  if (!loaded.has(id)) {
    const chunk: Module = {};
    loaded.set(id, chunk);
    (compileChunk(`${__dirname}/chunks/${id}`).runInThisContext() as Chunk)(chunk, load, __filename);
  }
  return loaded.get(id)?.exports;
}

const [, , group, action, ...rest] = process.argv;
const isAgentHook =
  group === "hook" && action === "agent" && !rest.includes("--help") && !rest.includes("-h");
load(isAgentHook ? "./agent-main.js" : "./main.js");
