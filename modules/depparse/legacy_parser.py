"""Runs the parsers that Katea 1.0 trained, which see only each word's chosen reading."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np

from katea.converters.ud.sentences import set_tree
from katea.modules.engines.neural.calibration import calibrated
from katea.modules.engines.neural.features import Describer, standard_form
from katea.modules.engines.neural.network import REACH, Bags, Dense, Encoder, rounded, softmax
from katea.modules.engines.neural.weights import Array, Weights
from katea.modules.joint.givens import bind, has_givens, is_decided
from katea.modules.joint.spanning_tree import are_trees, best_tree
from katea.tei.model import Reading, Sentence


def describe_word(describer: Describer[bytes], form: str, reading: Reading | None) -> bytes:
    if not reading:
        return describer.form(form)
    return describer.form(standard_form(form, [reading])) + describer.reading(reading).features


class Parser:
    def __init__(self, weights: Weights) -> None:
        self.features = Bags(weights)
        self.encoder = Encoder(weights)
        self.roles = Dense(weights, "roles")
        self.seeks = Dense(weights, "seeks")
        self.pairs = Dense(weights, "pairs")
        self.labels = Dense(weights, "labels")
        self.sides = weights["sides"]
        self.relations = weights.strings("relations")
        self.calibration = weights["calibration"]
        self._bag = lru_cache(1 << 16)(partial(describe_word, Describer(self.features.known)))

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        sentences = [sentence for sentence in sentences if sentence.words]
        if not sentences:
            return
        heads, deprels, chances = self.predict(sentences)
        confidences = calibrated(chances, self.calibration)
        end = 0
        for sentence in sentences:
            start, end = end, end + len(sentence.words)
            set_tree(sentence, heads[start:end], deprels[start:end])
            for at, word in enumerate(sentence.words, start):
                decided = is_decided(word, heads[at], deprels[at])
                word.head_confidence = 1.0 if decided else confidences[at]

    def predict(self, sentences: Sequence[Sentence]) -> tuple[list[int], list[str], Array]:
        """For all the tokens in order: universal heads, relations, and their probabilities."""
        types: dict[tuple[str, Reading | None], int] = {}
        tokens = [
            types.setdefault((word.form, word.chosen[0] if word.chosen else None), len(types))
            for sentence in sentences
            for word in sentence.words
        ]
        lengths = np.array([len(sentence.words) for sentence in sentences])
        vectors = self.features([self._bag(*word) for word in types])
        roles = self.roles(self.encoder(vectors, np.array(tokens), lengths))
        rounded(np.maximum(roles, 0, out=roles))
        arc, label = len(self.seeks.matrix), len(self.pairs.matrix)
        below, above, child, parent = np.split(roles, [arc, 2 * arc, 2 * arc + label], axis=1)
        heads, chances = self._attach(rounded(self.seeks(below)), above, sentences)
        places = np.arange(len(tokens))
        parent = parent[heads] + self.sides[(heads - places).clip(-REACH, REACH) + REACH]
        labels = softmax(
            self.labels(np.hstack([child, parent, rounded(self.pairs(child) * parent)]))
        )
        is_root = heads == places
        labels[:, self.relations.index("root")] = np.where(is_root, 1, -1)
        best = labels.argmax(axis=1)
        ords = np.where(is_root, 0, heads + 1 - (lengths.cumsum() - lengths).repeat(lengths))
        deprels = [self.relations[number] for number in best.tolist()]
        sure = labels[places, best]
        for at, word in enumerate(word for sentence in sentences for word in sentence.words):
            if word.given_deprel not in ("", "root") and not is_root[at]:
                deprels[at], sure[at] = word.given_deprel, 1
        return ords.tolist(), deprels, chances * sure

    def _attach(
        self, seeks: Array, above: Array, sentences: Sequence[Sentence]
    ) -> tuple[Array, Array]:
        """Each token's head among all the tokens, itself for a root, and the arc's probability."""
        lengths = np.array([len(sentence.words) for sentence in sentences])
        firsts = (lengths.cumsum() - lengths).tolist()
        bound = {
            at: s.words for at, s in zip(firsts, sentences, strict=True) if has_givens(s.words)
        }
        starts = defaultdict(list)
        for start, length in zip(firsts, lengths.tolist(), strict=True):
            starts[length].append(start)
        heads, chances = np.empty(len(above), np.intp), np.empty(len(above))
        size = above.shape[1]
        for length, group in starts.items():
            places = np.arange(length)
            tokens = np.array(group)[:, None] + places
            offsets = (places - places[:, None]).clip(-REACH, REACH) + REACH
            sought = seeks[tokens]
            scores = sought[..., :size] @ above[tokens].transpose(0, 2, 1)
            scores += sought[:, places[:, None], size + offsets]
            arcs = softmax(scores)
            best = scores.argmax(axis=2)
            for sentence in np.flatnonzero(~are_trees(best)):
                best[sentence] = best_tree(np.log(arcs[sentence] + 1e-30))
            for row, start in enumerate(group):
                if start in bound:
                    odds = np.log(arcs[row].astype(np.float64) + 1e-30)
                    bind(odds, bound[start])
                    best[row], arcs[row] = best_tree(odds), softmax(odds)
            heads[tokens] = best + tokens[:, :1]
            chances[tokens] = np.take_along_axis(arcs, best[..., None], axis=2)[..., 0]
        return heads, chances
