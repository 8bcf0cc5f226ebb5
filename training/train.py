"""Trains the network on a folder that prepare.ts filled, and writes trained.bin there."""

import json
import sys
import time

import numpy as np
import torch
from torch.nn import functional as F

from model_file import write_model
from network import KINDS, Namer
from records import Batch, batch_of, grouped, read_records

# For each pass: the share of the authors' names and of the references that it reads.
PASSES = [(1, 0.3), (0.8, 0.6), (0.5, 1), (0.4, 1), (0.3, 1), (0.2, 1), (0.05, 1)]
BATCH = 96
RATE, WARM_UP = 3e-3, 200
LOSS_WEIGHTS = torch.tensor([1, 1.5, 0.15])


def losses(namer: Namer, batch: Batch) -> torch.Tensor:
    """Summed over the batch: the loss of the titles, of the kinds and of the items' importance."""
    if namer.training:
        # A team's own type has no kind, so the decoder must also do without one.
        told = batch.kind.masked_fill(torch.rand(len(batch.kind)) < 0.08, KINDS)
    else:
        told = batch.kind
    kinds, importance, steps = namer(batch._replace(kind=told))
    in_title = (torch.arange(steps.shape[1]) <= batch.lengths[:, None]) & (batch.lengths[:, None] > 0)
    form = batch.steps[:, None, None, :, 0]
    belongs = ((batch.forms[..., None] == form) & (form > 0)).flatten(2).any(2).float()
    return torch.stack(
        [
            -steps[in_title].clamp(min=-30).sum(),
            F.cross_entropy(kinds, batch.kind, ignore_index=KINDS + 1, reduction="sum"),
            F.binary_cross_entropy_with_logits(importance, belongs, reduction="sum"),
        ]
    )


def main(folder: str) -> None:
    torch.manual_seed(1)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    random = np.random.default_rng(1)
    with open(f"{folder}/vocabulary.json", encoding="utf-8") as file:
        vocabulary = json.load(file)
    records, held_out = read_records(f"{folder}/train.bin"), read_records(f"{folder}/held-out.bin")
    namer = Namer(vocabulary["rowCount"], len(vocabulary["titleWords"]))
    optimizer = torch.optim.AdamW(namer.parameters(), RATE, betas=(0.9, 0.98), weight_decay=0.08)
    chosen = [[each for each in records if random.random() < shares[1 - each[2]]] for shares in PASSES]
    passes = [list(grouped(some, BATCH, random)) for some in chosen]
    step, steps, began = 0, sum(map(len, passes)), time.time()
    print(f"{len(records)} examples, {sum(each[2] == 0 for each in records)} of them references; {steps} steps", flush=True)

    for number, groups in enumerate(passes, 1):
        namer.train()
        for group in groups:
            step += 1
            optimizer.param_groups[0]["lr"] = RATE * min(step / WARM_UP, 1, 1.25 * (1 - step / (steps + 1)))
            optimizer.zero_grad(set_to_none=True)
            (losses(namer, batch_of(group)) @ LOSS_WEIGHTS / BATCH).backward()
            torch.nn.utils.clip_grad_norm_(namer.parameters(), 5)
            optimizer.step()
        namer.eval()
        with torch.no_grad():
            loss = sum(losses(namer, batch_of(group)) for group in grouped(held_out, BATCH, random)) / len(held_out)
        print(f"Pass {number}: held-out title {loss[0]:.3f}, type {loss[1]:.3f}; {time.time() - began:.0f} s", flush=True)
        write_model(f"{folder}/trained.bin", vocabulary, namer.tensors())


if __name__ == "__main__":
    main(sys.argv[1])
