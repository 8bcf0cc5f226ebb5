"""Reads the examples that records.ts writes, and groups them into batches."""

from collections import defaultdict
from typing import Iterator, NamedTuple

import numpy as np
import torch

OVERVIEW, ITEM = 32, 11


class Batch(NamedTuple):
    is_author: torch.Tensor
    kind: torch.Tensor
    overview: torch.Tensor
    features: torch.Tensor
    # The number of each item's word and of its base form, the overview first; 0 for none.
    forms: torch.Tensor
    # For each step: the word's number, its place among the title words or -1, and its row.
    steps: torch.Tensor
    lengths: torch.Tensor


def split_records(numbers: np.ndarray) -> list[np.ndarray]:
    records, at = [], 0
    while at < len(numbers):
        size = 4 + OVERVIEW + int(numbers[at]) * (ITEM + 2) + int(numbers[at + 1]) * 3
        records.append(numbers[at : at + size])
        at += size
    return records


def read_records(path: str) -> list[np.ndarray]:
    return split_records(np.fromfile(path, dtype="<i2"))


def batch_of(records: list[np.ndarray]) -> Batch:
    """The records must have the same number of items, so that nothing needs padding."""
    count = int(records[0][0])
    end = 4 + OVERVIEW + count * (ITEM + 2)
    heads = torch.from_numpy(np.stack([record[:end] for record in records]).astype(np.int64))
    items = heads[:, 4 + OVERVIEW :].reshape(len(records), count, ITEM + 2)
    steps = np.zeros((len(records), int(heads[:, 1].max()) + 1, 3), dtype=np.int64)
    for row, record in zip(steps, records):
        row[: record[1]] = record[end:].reshape(-1, 3)
    forms = torch.nn.functional.pad(items[:, :, ITEM:], (0, 0, 1, 0))
    overview, features = heads[:, 4 : 4 + OVERVIEW], items[:, :, :ITEM]
    return Batch(heads[:, 2], heads[:, 3], overview, features, forms, torch.from_numpy(steps), heads[:, 1])


def grouped(records: list[np.ndarray], size: int, random: np.random.Generator) -> Iterator[list[np.ndarray]]:
    by_length = defaultdict(list)
    for index in random.permutation(len(records)):
        by_length[records[index][0]].append(records[index])
    groups = []
    for same in by_length.values():
        parts = -(-len(same) // size)
        groups += [same[part::parts] for part in range(parts)]
    return (groups[index] for index in random.permutation(len(groups)))
