"""Writes and reads the model file. docs/training.md describes its format."""

import json
import struct

import numpy as np
import torch

Layers = dict[str, tuple[torch.Tensor, torch.Tensor]]


def write_model(path: str, vocabulary: dict, layers: Layers) -> None:
    shapes, body = [], b""
    for name, (weight, bias) in layers.items():
        matrix, bias = weight.detach().numpy(), bias.detach().numpy()
        scales = np.maximum(np.abs(matrix).max(1), 1e-8) / 127
        values = np.round(matrix / scales[:, None]).astype(np.int8)
        shapes.append({"name": name, "rows": matrix.shape[0], "columns": matrix.shape[1]})
        body += scales.astype("<f4").tobytes() + bias.astype("<f4").tobytes() + values.tobytes()
    header = json.dumps({**vocabulary, "tensors": shapes}).encode()
    header += b" " * (-len(header) % 4)
    with open(path, "wb") as file:
        file.write(struct.pack("<I", len(header)) + header + body)


def read_model(path: str) -> tuple[dict, Layers]:
    with open(path, "rb") as file:
        header = json.loads(file.read(struct.unpack("<I", file.read(4))[0]))
        layers = {}
        for shape in header.pop("tensors"):
            rows, columns = shape["rows"], shape["columns"]
            scales, bias = np.frombuffer(file.read(8 * rows), "<f4").reshape(2, rows)
            values = np.frombuffer(file.read(rows * columns), np.int8).reshape(rows, columns)
            layers[shape["name"]] = (torch.tensor(values * scales[:, None]), torch.tensor(bias))
    return header, layers
