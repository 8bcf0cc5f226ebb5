"""Moves the chances of trained.bin towards the titles that were accepted, and writes network.bin."""

import json
import sys
from collections import defaultdict

import numpy as np
import torch

from model_file import read_model, write_model
from network import NEVER, Namer
from records import batch_of, grouped, read_records
from train import BATCH, LOSS_WEIGHTS, losses

PASSES, RATE, CASES_A_BATCH = 2, 6e-4, 16
# How much it counts that accepted titles are likely at all, and that they are likelier than rejected ones.
LIKELY, PREFERRED = 0.5, 4

Judged = tuple[list[np.ndarray], list[bool]]


def judged_loss(namer: Namer, cases: list[Judged]) -> torch.Tensor:
    batch = batch_of([record for records, _ in cases for record in records])
    steps = namer(batch)[2].clamp(min=-30)
    titles = (steps * (torch.arange(steps.shape[1]) <= batch.lengths[:, None])).sum(1)
    loss = torch.zeros(())
    for chances, (_, accepted) in zip(titles.split([len(records) for records, _ in cases]), cases):
        good = chances.masked_fill(~torch.tensor(accepted), NEVER).logsumexp(0)
        loss = loss - LIKELY * good - PREFERRED * (good - chances.logsumexp(0))
    return loss


def read_judged(folder: str) -> list[list[Judged]]:
    """The cases with an accepted title, grouped by the length of their input."""
    records, by_length = iter(read_records(f"{folder}/judged.bin")), defaultdict(list)
    with open(f"{folder}/judged.json", encoding="utf-8") as file:
        for accepted in json.load(file):
            own = [next(records) for _ in accepted]
            if any(accepted):
                by_length[own[0][0]].append((own, accepted))
    return list(by_length.values())


def main(folder: str) -> None:
    torch.manual_seed(1)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    random = np.random.default_rng(1)
    vocabulary, layers = read_model(f"{folder}/trained.bin")
    namer = Namer.of(layers)
    judged = [same[at : at + CASES_A_BATCH] for same in read_judged(folder) for at in range(0, len(same), CASES_A_BATCH)]
    order = [index for _ in range(PASSES) for index in random.permutation(len(judged))]
    # Each step also reads references, so that the network forgets nothing.
    references = grouped([each for each in read_records(f"{folder}/train.bin") if each[2] == 0], BATCH // 2, random)
    optimizer = torch.optim.AdamW(namer.parameters(), RATE, betas=(0.9, 0.98))
    for step, (index, group) in enumerate(zip(order, references), 1):
        optimizer.param_groups[0]["lr"] = RATE * min(step / 50, 1 - step / (len(order) + 1))
        optimizer.zero_grad(set_to_none=True)
        # Dropout would give each title of a case another reading of its input.
        (judged_loss(namer.eval(), judged[index]) / BATCH).backward()
        (losses(namer.train(), batch_of(group)) @ LOSS_WEIGHTS / BATCH).backward()
        torch.nn.utils.clip_grad_norm_(namer.parameters(), 5)
        optimizer.step()
    write_model(f"{folder}/network.bin", vocabulary, namer.tensors())


if __name__ == "__main__":
    main(sys.argv[1])
