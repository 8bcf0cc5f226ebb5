import { readSync } from "node:fs";
import { systemCodeOf } from "../errors.js";

/** All of stdin. Node's stream for it is slow to load, so it is used only when a plain read would not wait. */
export async function readStdin(): Promise<string> {
  const chunks: Buffer[] = [];
  try {
    for (let size = -1; size !== 0;) {
      const chunk = Buffer.allocUnsafe(64 * 1024);
      size = readSync(0, chunk);
      chunks.push(chunk.subarray(0, size));
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (systemCodeOf(error) !== "EOF") chunks.push(...((await process.stdin.toArray()) as Buffer[]));
  }
  return Buffer.concat(chunks).toString();
}
