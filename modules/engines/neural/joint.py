"""The network that scores readings, arcs and labels in one pass over a sentence.

LSTMs read the words, each with all its candidates, and a draft tree is scored. Each word then hears
from its likely head and dependents, and one more LSTM gives the states for the final scores.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from katea.modules.engines.neural.network import (
    REACH,
    Bags,
    Dense,
    Encoder,
    log_softmax,
    rounded,
    softmax,
    sums,
)
from katea.modules.engines.neural.weights import Array, Weights


class Encoded(NamedTuple):
    """A form with its candidates, as the network sees it."""

    form: bytes
    candidates: Sequence[bytes]
    own_tags: Sequence[int]  # -1 for one that the treebank did not have


class Batch:
    """Sentences in order of length. There is a *row* for each candidate of each token."""

    def __init__(self, types: Sequence[Encoded], tokens: Array, lengths: Array) -> None:
        self.types, self.tokens, self.lengths = types, tokens, lengths
        self.sizes = np.array([len(each.candidates) for each in types])
        counts = self.sizes[tokens]
        #: Each token's first row; each row's token, its place there, and its candidate.
        self.firsts = counts.cumsum() - counts
        self.token = np.arange(len(tokens)).repeat(counts)
        self.place = np.arange(len(self.token)) - self.firsts[self.token]
        self.candidate = (self.sizes.cumsum() - self.sizes)[tokens][self.token] + self.place
        self.own_tags = np.array([tag for each in types for tag in each.own_tags])[self.candidate]

    def by_length(self, *arrays: Array) -> Iterator[list[Array]]:
        """Views of arrays with a line for each token, as sentences by words by values."""
        end = 0
        for length, count in zip(*np.unique(self.lengths, return_counts=True), strict=True):
            start, end = end, end + length * count
            yield [array[start:end].reshape(count, length, -1) for array in arrays]


class _States(NamedTuple):
    wishes: Array
    offers: Array
    arcs: list[Array]
    children: Array
    parents: Array


class Network:
    def __init__(self, weights: Weights) -> None:
        self.features = Bags(weights)
        self.encoder, self.upper = Encoder(weights), Encoder(weights, "upper")
        self.draft, self.arcs = _Arcs(weights, "draft"), _Arcs(weights, "arcs")
        self.messages, self.received = Dense(weights, "messages"), Dense(weights, "received")
        self.wishes, self.offers = Dense(weights, "wishes"), Dense(weights, "offers")
        bias, self.loyalty = weights["tags.bias"], weights["loyalty"]
        self.tags = np.vstack([weights["tags.weight"].T, bias, np.ones_like(bias)])
        self.roles, self.sides = Dense(weights, "roles"), weights["sides"]
        self.pairs, self.labels = Dense(weights, "pairs"), Dense(weights, "labels")

    def read(self, batch: Batch) -> _States:
        spellings = self.features([each.form for each in batch.types])
        readings = self.features([bag for each in batch.types for bag in each.candidates])
        words = sums(readings, np.arange(len(readings)), batch.sizes, np.float32)
        words /= np.sqrt(batch.sizes, dtype=np.float32)[:, None]
        words += spellings
        readings += spellings.repeat(batch.sizes, axis=0)
        states = self.encoder(rounded(words), batch.tokens, batch.lengths)

        messages = _rectified(self.messages(states))
        views = batch.by_length(*np.split(messages, 2, axis=1))
        for draft, (down, up) in zip(self.draft(states, batch), views, strict=True):
            links = rounded(softmax(draft))
            down[:], up[:] = links @ down, links.transpose(0, 2, 1) @ up
        states += rounded(self.received(rounded(messages)))
        states += self.upper(states, np.arange(len(states)), batch.lengths)

        children, parents = np.split(_rectified(self.roles(states)), 2, axis=1)
        wishes, offers = rounded(self.wishes(states)), rounded(self.offers(_rectified(readings)))
        return _States(wishes, offers, list(self.arcs(states, batch)), children, parents)

    def score_tags(self, states: _States, batch: Batch, rows: slice) -> Array:
        wishes, offers = states.wishes[batch.token[rows]], states.offers[batch.candidate[rows]]
        size, own = len(self.tags) - 2, batch.own_tags[rows]
        # The last two factors add each tag's bias, and the reading's fit to every tag.
        factors = np.ones((len(own), size + 2), np.float32)
        np.add(wishes[:, :size], offers[:, :size], out=factors[:, :size])
        factors[:, -1] = rounded(np.einsum("ij,ij->i", wishes[:, size:], offers[:, size:]))
        scores: Array = factors @ self.tags
        scores[np.arange(len(own)), own] += self.loyalty * (own >= 0)
        return scores

    def score_labels(self, states: _States, words: Array, heads: Array) -> Array:
        child = states.children[words]
        parent = states.parents[heads] + self.sides[(heads - words).clip(-REACH, REACH) + REACH]
        return self.labels(np.hstack([child, parent, rounded(self.pairs(child) * parent)]))


class Scores:
    """What one network makes of a batch, or the mean of several with the same features."""

    def __init__(self, networks: Sequence[Network], batch: Batch) -> None:
        self.batch = batch
        self._read = [(network, network.read(batch)) for network in networks]
        groups = zip(*(states.arcs for _, states in self._read), strict=True)
        #: For each length: log-probabilities by sentence, word and head. A root heads itself.
        self.arcs = [log_softmax(_mean(group)) for group in groups]

    def tags(self, rows: slice) -> Array:
        """Of these rows with every tag. A token's rows are normalised together."""
        return _mean([each.score_tags(states, self.batch, rows) for each, states in self._read])

    def labels(self, words: Array, heads: Array) -> Array:
        """Log-probabilities for the arcs between these tokens."""
        return log_softmax(_mean([n.score_labels(s, words, heads) for n, s in self._read]))


class _Arcs:
    def __init__(self, weights: Weights, name: str) -> None:
        self.roles, self.seeks = Dense(weights, f"{name}.roles"), Dense(weights, f"{name}.seeks")

    def __call__(self, states: Array, batch: Batch) -> Iterator[Array]:
        size = len(self.seeks.matrix)
        below, above, between = np.split(_rectified(self.roles(states)), [size, 2 * size], axis=1)
        sought = np.split(rounded(self.seeks(below)), [size, size + between.shape[1]], axis=1)
        for kinds, barriers, distances, heads, passed in batch.by_length(*sought, above, between):
            places, near, is_right, is_left = _offsets(kinds.shape[1])
            scores = kinds @ heads.transpose(0, 2, 1)
            scores += distances[:, places, near]
            tolls = np.log(1 + np.exp(np.minimum(barriers @ passed.transpose(0, 2, 1) - 3, 60)))
            right, left = tolls * is_right, (tolls * is_left).cumsum(axis=2)
            scores -= (right.cumsum(axis=2) - right) + (left[..., -1:] - left)
            yield scores


@lru_cache(100)
def _offsets(length: int) -> tuple[Array, Array, Array, Array]:
    places = np.arange(length)[:, None]
    offsets = places.T - places
    return places, offsets.clip(-REACH, REACH) + REACH, offsets > 0, offsets < 0


def _rectified(values: Array) -> Array:
    return rounded(np.maximum(values, 0, out=values))


def _mean(arrays: Sequence[Array]) -> Array:
    return sum(arrays[1:], arrays[0]) / len(arrays) if len(arrays) > 1 else arrays[0]
