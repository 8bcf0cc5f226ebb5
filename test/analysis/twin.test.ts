import { readFileSync, statSync } from "node:fs";
import { expect, it } from "vitest";
import { gatherEvidence } from "../../src/analysis/evidence.js";
import { acceptanceOf } from "../../src/analysis/network/acceptance.js";
import { decoderFor } from "../../src/analysis/network/decode.js";
import { encode } from "../../src/analysis/network/encode.js";
import { inputOf } from "../../src/analysis/network/input.js";
import { namesFor } from "../../training/verdicts.js";
import { network } from "./support.js";

// Training writes this file, with what PyTorch computes from the shipped weights.
const lines = readFileSync(new URL("twin.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 3));

it.each(lines.map((line) => JSON.parse(line)))(
  "$name gets the same chances as in PyTorch",
  ({ changes, name, expected }) => {
    const [kind] = name.split("/");
    const reading = encode(network, inputOf(gatherEvidence(changes, network.isEnglish)));
    const decoder = decoderFor(network, reading, kind);
    const candidate = namesFor(changes, network).get(name);
    expect({
      kinds: [...reading.kinds.values()],
      importance: reading.importance,
      steps: [...candidate.words, ""].map((word, at) =>
        decoder(candidate.words.slice(0, at)).chances.get(word),
      ),
      acceptance: [acceptanceOf(network, candidate)],
    }).toEqual(Object.fromEntries(Object.entries(expected).map(([key, numbers]) => [key, near(numbers)])));
  },
);

it("the weights take at most 3 MB", () => {
  expect(statSync(new URL("../../model/namer.bin", import.meta.url)).size).toBeLessThanOrEqual(3_000_000);
});
