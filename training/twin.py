"""Prints what PyTorch computes from namer.bin for the examples in twin.bin, for a test to compare with."""

import json
import sys

import torch

from model_file import read_model
from network import KINDS, Namer
from records import batch_of, read_records


def main(folder: str) -> None:
    _, layers = read_model(f"{folder}/namer.bin")
    namer = Namer.of(layers).eval().requires_grad_(False)
    hidden, output = layers["acceptance.hidden"], layers["acceptance.output"]
    with open(f"{folder}/twin-traits.json", encoding="utf-8") as file:
        traits = torch.tensor(json.load(file))
    linear = torch.nn.functional.linear
    acceptances = linear(linear(traits, *hidden).tanh(), *output)[:, 0].sigmoid()

    results = []
    for record, acceptance in zip(read_records(f"{folder}/twin.bin"), acceptances):
        kinds, importance, steps = (scores[0] for scores in namer(batch_of([record])))
        chances = {"kinds": kinds[:KINDS].softmax(0), "importance": importance.sigmoid(), "steps": steps.exp()}
        chances["acceptance"] = acceptance[None]
        results.append({key: [round(value, 5) for value in values.tolist()] for key, values in chances.items()})
    print(json.dumps(results))


if __name__ == "__main__":
    main(sys.argv[1])
