"""Fits the chance of acceptance to verdicts.jsonl, and writes the whole model as namer.bin."""

import json
import sys

import torch
from torch import nn
from torch.nn import functional as F

from model_file import read_model, write_model
from network import DECODER

HIDDEN, STEPS, FOLDS = 16, 300, 4
# The decoder's state has many numbers and tells little, so its weights are held closer to 0.
DECAY = {"traits": 3e-4, "state": 1e-2, "output": 3e-4}


def fit(traits: torch.Tensor, accepted: torch.Tensor) -> nn.Sequential:
    torch.manual_seed(1)
    hidden, output = nn.Linear(traits.shape[1], HIDDEN), nn.Linear(HIDDEN, 4)
    judge = nn.Sequential(hidden, nn.Tanh(), output)
    mean = traits.mean(0)
    centred = traits - mean
    optimizer = torch.optim.Adam(judge.parameters(), 0.02)
    for step in range(STEPS):
        optimizer.param_groups[0]["lr"] = 0.02 * (1 - step / STEPS)
        weights = {"traits": hidden.weight[:, :-DECODER], "state": hidden.weight[:, -DECODER:], "output": output.weight}
        decay = sum(DECAY[part] * weight.square().sum() for part, weight in weights.items())
        optimizer.zero_grad()
        (F.binary_cross_entropy_with_logits(judge(centred)[:, 0], accepted) + decay).backward()
        optimizer.step()
    hidden.bias.data -= hidden.weight.data @ mean
    return judge.requires_grad_(False)


def report(cases: list[torch.Tensor]) -> None:
    """By cross-validation: how often the best-rated name is accepted, and how well the chances hold."""
    picks = []
    for fold in range(FOLDS):
        rest = torch.cat([case for index, case in enumerate(cases) if index % FOLDS != fold])
        judge = fit(rest[:, 1:], rest[:, 0])
        for case in cases[fold::FOLDS]:
            chance, best = judge(case[:, 1:])[:, 0].sigmoid().max(0)
            picks.append((chance, case[best, 0]))
    chances, accepted = torch.tensor(picks).unbind(1)
    print(f"{len(picks)} cases: {accepted.mean():.3f} of the best-rated names are accepted")
    for fifth in range(5):
        inside = (chances * 5).floor() == fifth
        print(f"  rated {fifth / 5:.1f} to {(fifth + 1) / 5:.1f}: {int(inside.sum())} cases, {accepted[inside].mean():.2f} accepted")


def main(folder: str) -> None:
    torch.set_num_threads(1)
    with open(f"{folder}/verdicts.jsonl", encoding="utf-8") as lines:
        cases = [torch.tensor(json.loads(line)) for line in lines]
    report(cases)
    every = torch.cat(cases)
    hidden, _, output = fit(every[:, 1:], every[:, 0])
    vocabulary, layers = read_model(f"{folder}/network.bin")
    layers |= {"acceptance.hidden": (hidden.weight, hidden.bias), "acceptance.output": (output.weight, output.bias)}
    write_model(f"{folder}/namer.bin", vocabulary, layers)


if __name__ == "__main__":
    main(sys.argv[1])
