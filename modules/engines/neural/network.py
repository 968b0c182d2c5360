"""The layers of the networks, in numpy. They are trained in torch, in modules/training.

BLAS adds in an order that depends on a row's place in the batch, and on the processor. So that
neither changes a result, every factor of a product is first rounded to a binary fraction short
enough for float32 to hold the sums exactly.
"""

from collections.abc import Iterable, Sequence
from itertools import repeat

import numpy as np

from katea.modules.engines.neural.weights import Array, Weights

#: Weights and activations are multiples of this.
STEP = 2.0**-8
#: Feature vectors are stored as bytes, in this unit.
TABLE_STEP = 2.0**-7
#: Heads further away than this many words are all alike in distance.
REACH = 8
# Adding this and taking it away again leaves a float32 rounded to a STEP.
_ROUNDER = np.float32(1.5 * 2**23 * STEP)
# Rows of a product at a time: enough for BLAS to be quick, few enough to stay in the cache.
_BLOCK = 200


def rounded(values: Array) -> Array:
    """The same array, ready to be a factor."""
    values += _ROUNDER
    values -= _ROUNDER
    return values


def softmax(scores: Array) -> Array:
    powers = np.exp(scores - scores.max(axis=-1, keepdims=True))
    powers /= powers.sum(axis=-1, keepdims=True)
    result: Array = powers
    return result


def log_softmax(scores: Array) -> Array:
    shifted: Array = scores - scores.max(axis=-1, keepdims=True)
    shifted -= np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return shifted


def sums(rows: Array, numbers: Array, sizes: Array, dtype: type) -> Array:
    """Adds up `rows[numbers]` in runs of these sizes, several times as fast as `reduceat`."""
    # Longest runs first, so that those with an nth member are a slice of the result.
    order = np.argsort(-sizes, kind="stable")
    starts = (sizes.cumsum() - sizes)[order]
    totals: Array = np.zeros((len(sizes), rows.shape[1]), dtype)
    for nth, count in enumerate(_longer_than(sizes)):
        totals[:count] += rows.take(numbers[starts[:count] + nth], axis=0)
    return totals.take(np.argsort(order), axis=0)


class Dense:
    def __init__(self, weights: Weights, name: str) -> None:
        self.matrix = weights[f"{name}.weight"].T
        self.bias = weights[f"{name}.bias"]

    def __call__(self, rows: Array) -> Array:
        result: Array = rows @ self.matrix
        result += self.bias
        return result


class Bags:
    """Embeds an item as the sum of its features' vectors. Row 0 stands for no feature."""

    def __init__(self, weights: Weights) -> None:
        self.table = weights.stored("features.table")
        names = weights.strings("features.names")
        rows = np.arange(1, len(names) + 1, dtype=np.int32).view("V4").tolist()
        self._row = dict(zip(names, rows, strict=True)).get

    def known(self, features: Iterable[str]) -> bytes:
        """A bag: the features' rows as 32-bit numbers, which join much faster than lists do."""
        return b"".join(map(self._row, features, repeat(b"")))

    def __call__(self, bags: Sequence[bytes]) -> Array:
        sizes = np.fromiter(map(len, bags), np.intp, len(bags)) // 4
        rows = np.frombuffer(b"".join(bags), np.int32)
        vectors: Array = sums(self.table, rows, sizes, np.int16) * np.float32(TABLE_STEP)
        return vectors


class Encoder:
    """Stacked bidirectional LSTMs, which step through all the sentences of a batch together."""

    def __init__(self, weights: Weights, stack: str = "encoder") -> None:
        self.layers: list[tuple[_Lstm, _Lstm]] = []
        while not self.layers or f"{stack}.{len(self.layers)}.bias_ih_l0" in weights:
            name = f"{stack}.{len(self.layers)}"
            self.layers.append((_Lstm(weights, name, ""), _Lstm(weights, name, "_reverse")))

    def __call__(self, vectors: Array, types: Array, lengths: Array) -> Array:
        """A state for each token. `types` gives each token's row in `vectors`."""
        # All first words, then all second words, and so on, the longest sentence's first.
        starts = (lengths.cumsum() - lengths)[np.argsort(-lengths, kind="stable")]
        counts = _longer_than(lengths)
        order = np.concatenate([starts[:count] + step for step, count in enumerate(counts)])
        blocks = _blocks(counts)
        vectors = vectors.take(types[order], axis=0)
        for depth, (forward, backward) in enumerate(self.layers):
            states = np.empty((len(types), 2 * forward.size), np.float32)
            with np.errstate(over="ignore", under="ignore"):
                forward.run(vectors, blocks, 1, states[:, : forward.size])
                backward.run(vectors, blocks, -1, states[:, forward.size :])
            if depth:
                states += vectors
            vectors = states
        return vectors.take(np.argsort(order), axis=0)


class _Lstm:
    """Its sigmoids and tanhs all come from `exp`, which numpy does twice as fast as `tanh`."""

    def __init__(self, weights: Weights, name: str, direction: str) -> None:
        def gates(part: str) -> Array:
            values = weights[f"{name}.{part}_l0{direction}"]
            matrices = values.reshape(4, len(values) // 4, -1).transpose(0, 2, 1)
            signs = np.array([-1, -1, -2, -1], np.float32)[:, None, None]
            return np.ascontiguousarray(matrices * signs)

        self.input = gates("weight_ih")
        self.recurrent = gates("weight_hh")
        self.bias = gates("bias_ih") + gates("bias_hh")
        self.size = self.recurrent.shape[-1]

    def run(self, vectors: Array, blocks: list[list[range]], way: int, states: Array) -> None:
        hidden, cells = np.zeros((2, len(blocks[0][0]), self.size), np.float32)
        for block in blocks[::way]:
            first = block[0].start
            inputs = vectors[first : block[-1].stop] @ self.input
            inputs += self.bias
            for step in block[::way]:
                state, cell = hidden[: len(step)], cells[: len(step)]
                gates = state @ self.recurrent
                gates += inputs[:, step.start - first : step.stop - first]
                np.exp(gates, out=gates)
                gates += 1
                # Each is now the inverse of its sigmoid; and tanh(x) = 2 sigmoid(2x) - 1.
                enter, forget, new, leave = gates
                cell /= forget
                cell += np.divide(_tanh_from(new), enter, out=new)
                np.exp(np.multiply(cell, -2, out=new), out=new)
                new += 1
                np.divide(_tanh_from(new), leave, out=state)
                states[step.start : step.stop] = rounded(state)


def _tanh_from(inverse_sigmoids: Array) -> Array:
    """In the same array."""
    np.divide(2, inverse_sigmoids, out=inverse_sigmoids)
    inverse_sigmoids -= 1
    return inverse_sigmoids


def _blocks(counts: list[int]) -> list[list[range]]:
    """The rows of each step, in groups that make about a block."""
    blocks: list[list[range]] = []
    end = 0
    for count in counts:
        if not blocks or end - blocks[-1][0].start >= _BLOCK:
            blocks.append([])
        blocks[-1].append(range(end, end := end + count))
    return blocks


def _longer_than(sizes: Array) -> list[int]:
    """How many of the sizes are over 0, over 1, and so on."""
    counts: list[int] = (len(sizes) - np.bincount(sizes).cumsum()[:-1]).tolist()
    return counts
