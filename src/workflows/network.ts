import { readFileSync } from "node:fs";
import { type Network, readNetwork } from "../analysis/network/weights.js";
import { packagePath } from "../system/package-files.js";

export const MODEL_FILE = "model/namer.bin";

let shipped: Network | undefined;

export function loadNetwork(path: string): Network {
  const bytes = readFileSync(path);
  return readNetwork(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes));
}

/** The weights that ship with the package, read at the first call. */
export function shippedNetwork(): Network {
  return (shipped ??= loadNetwork(packagePath(MODEL_FILE)));
}
