"""The network in PyTorch. src/analysis/network/encode.ts and decode.ts are its twin."""

import torch
from torch import nn
from torch.nn import functional as F

from records import Batch

WIDTH, DECODER, OUTPUT, BRIEF = 96, 160, 128, 32
KINDS = 10
# The kinds, "no work", and one spare, since layers come in fours.
CLASSES = KINDS + 2
UNKNOWN_ROW = 1
NEVER = -1e9


class Dropout(nn.Module):
    """Takes its masks from one long random vector: drawing each anew costs a third of a step on a CPU."""

    def __init__(self, rate: float):
        super().__init__()
        self.masks = (torch.rand(1 << 23) > rate).float() / (1 - rate)

    def forward(self, x: torch.Tensor) -> torch.Tensor:
        if not self.training:
            return x
        start = int(torch.randint(len(self.masks) - x.numel(), ()))
        return x * self.masks[start : start + x.numel()].view(x.shape)


class Namer(nn.Module):
    def __init__(self, rows: int, title_words: int):
        super().__init__()
        self.embedding = nn.Parameter(torch.randn(rows, WIDTH) * 0.1)
        self.layers = nn.ModuleList(nn.GRU(size, WIDTH, bidirectional=True) for size in (WIDTH, 2 * WIDTH))
        self.marks = nn.Linear(2 * WIDTH, 4)
        self.keys = nn.Linear(2 * WIDTH, WIDTH)
        self.values = nn.Linear(2 * WIDTH, WIDTH)
        self.summary = nn.Linear(4 * WIDTH, OUTPUT)
        self.kinds = nn.Linear(OUTPUT, CLASSES)
        self.author_kinds = nn.Linear(OUTPUT, CLASSES)
        # What title is wanted: one for each kind and for no kind, then the same in an author's style.
        self.briefs = nn.Parameter(torch.randn(2 * CLASSES, BRIEF) * 0.3)
        self.start = nn.Linear(OUTPUT + BRIEF, DECODER)
        self.decoder = nn.GRU(2 * WIDTH, DECODER, batch_first=True)
        self.query = nn.Linear(DECODER, WIDTH)
        self.output = nn.Linear(DECODER + WIDTH, OUTPUT)
        self.copy = nn.Linear(OUTPUT, 2 * WIDTH + 4)
        self.words = nn.Linear(OUTPUT, title_words)
        self.drop = Dropout(0.22)

    @classmethod
    def of(cls, layers: dict[str, tuple[torch.Tensor, torch.Tensor]]) -> "Namer":
        """The network with the weights of a model file."""
        namer = cls(len(layers["embedding"][0]), len(layers["words"][0]))
        for name, tensors in namer.tensors().items():
            for tensor, stored in zip(tensors, layers[name]):
                tensor.data.copy_(stored)
        return namer

    def embed(self, batch: Batch, previous: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor]:
        """The vectors of the items and of each step's previous word, from one pass over the embedding."""
        features = batch.features
        if self.training:
            hidden = (torch.rand(features.shape[:2]) < 0.08) & (batch.forms[:, 1:, 0] > 0)
            features = features.clone()
            features[:, :, :2][hidden] = UNKNOWN_ROW
        parts = [batch.overview, features.flatten(0, 1), previous.reshape(-1, 1)]
        rows = torch.cat([part[part > 0] for part in parts])
        counts = torch.cat([(part > 0).sum(1) for part in parts])
        vectors = F.embedding_bag(rows, self.embedding, counts.cumsum(0) - counts, mode="sum")
        overview, items, words = vectors.split([len(part) for part in parts])
        items = torch.cat([overview[:, None], items.view(*features.shape[:2], WIDTH)], 1)
        return items, words.view(*previous.shape, WIDTH)

    def forward(self, batch: Batch) -> tuple[torch.Tensor, torch.Tensor, torch.Tensor]:
        """Scores of the kinds, scores of each item's importance, and the log chance of each step of the title."""
        form, listed, row = batch.steps.unbind(2)
        states, previous = self.embed(batch, F.pad(row[:, :-1], (1, 0)))
        states = states.transpose(0, 1).contiguous()
        for layer in self.layers:
            states = layer(self.drop(states))[0]
        states = self.drop(states.transpose(0, 1).contiguous())
        marks, keys, values = self.marks(states), self.keys(states), self.values(states)
        pooled = (marks[:, None, :, 1].softmax(2) @ states)[:, 0]
        summary = self.summary(torch.cat([pooled, states[:, 0]], 1)).tanh()
        dropped = self.drop(summary)
        kinds = torch.where(batch.is_author[:, None] > 0, self.author_kinds(dropped), self.kinds(dropped))

        # Indexed by example, step, item and form.
        matches = (batch.forms[:, None] == form[:, :, None, None]) & (form > 0)[:, :, None, None]
        last = F.pad(matches.any(3)[:, :-1].float(), (0, 0, 1, 0))
        used = last.cumsum(1) > 0
        read = (last / last.sum(2, keepdim=True).clamp(min=1)) @ values
        brief = self.briefs[batch.kind.clamp(max=KINDS) + CLASSES * batch.is_author]
        start = self.start(torch.cat([summary, brief], 1)).tanh()
        state = self.decoder(self.drop(torch.cat([previous, read], 2)), start[None])[0]
        attention = (self.query(state) @ keys.transpose(1, 2)).masked_fill(used, NEVER).softmax(2)
        output = self.drop(self.output(torch.cat([state, attention @ values], 2)).tanh())

        as_written, as_base, near = self.copy(output).split(WIDTH, 2)
        padded, count = F.pad(last, (3, 1)), last.shape[2]
        nearness = sum(near[:, :, at, None] * padded[:, :, 3 + by : 3 + by + count] for at, by in enumerate((-1, -2, -3, 1)))
        copies = torch.stack([query @ keys.transpose(1, 2) + nearness for query in (as_written, as_base)], 3)
        copies = copies.masked_fill(used[..., None] | (batch.forms[:, None] == 0), NEVER)
        words = self.words(output)
        total = torch.cat([words, copies.flatten(2)], 2).logsumexp(2)
        from_list = words.gather(2, listed.clamp(min=0)[..., None]).masked_fill(listed[..., None] < 0, NEVER)
        wanted = torch.cat([from_list, copies.masked_fill(~matches, NEVER).flatten(2)], 2).logsumexp(2)
        return kinds, marks[:, :, 0], wanted - total

    def tensors(self) -> dict[str, tuple[torch.Tensor, torch.Tensor]]:
        """The weight and bias of each layer, by its name in the model file."""
        named = {name: (getattr(self, name), torch.zeros(len(getattr(self, name)))) for name in ("embedding", "briefs")}
        for name in ("marks", "keys", "values", "summary", "kinds", "start", "query", "output", "copy", "words"):
            named[name] = (getattr(self, name).weight, getattr(self, name).bias)
        units = {"decoder": (self.decoder, "")}
        for index, layer in enumerate(self.layers):
            units |= {f"forward{index}": (layer, ""), f"backward{index}": (layer, "_reverse")}
        for name, (unit, suffix) in units.items():
            for part, key in (("input", "ih"), ("hidden", "hh")):
                named[f"{name}.{part}"] = tuple(getattr(unit, f"{what}_{key}_l0{suffix}") for what in ("weight", "bias"))
        return named
