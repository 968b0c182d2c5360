"""Runs the taggers that Katea 1.0 trained, which choose a reading and its tag without a tree."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from katea.modules.disambiguate.rules import RuleDisambiguator
from katea.modules.engines.neural.calibration import calibrated
from katea.modules.engines.neural.features import Candidates, Describer
from katea.modules.engines.neural.network import Bags, Dense, Encoder, rounded, sums
from katea.modules.engines.neural.weights import Array, Weights
from katea.modules.joint.tags import was_removed, with_tag
from katea.tei.model import Sentence

_ROWS_AT_A_TIME = 512


class Choices(NamedTuple):
    """For each token: the place of its best reading, its tag's number, and their probability."""

    places: list[int]
    tags: list[int]
    chances: Array
    departs: list[bool]  # whether the tag is to replace the reading's own


class _Type(NamedTuple):
    """A form with its candidates, as the network sees it."""

    form: bytes
    candidates: list[bytes]
    own_tags: list[int]  # -1 for one that the treebank did not have
    alike: list[int]  # for each candidate, the first with the same lemma


class Tagger:
    def __init__(self, weights: Weights) -> None:
        self.features = Bags(weights)
        self.encoder = Encoder(weights)
        self.wishes = Dense(weights, "wishes")
        self.offers = Dense(weights, "offers")
        self.tag_scores = Dense(weights, "tags")
        self.tags = weights.strings("tags.names")
        self.loyalty = weights["loyalty"]
        self.calibration = weights["calibration"]
        self._numbers = {tag: number for number, tag in enumerate(self.tags)}
        self._describer = Describer(self.features.known)
        self._type = lru_cache(1 << 16)(self._describe)

    def disambiguate(self, sentences: Sequence[Sentence], rules: RuleDisambiguator) -> None:
        survivors = [readings for words in rules.survivors(sentences) for readings in words]
        if not survivors:
            return
        places, tags, chances, departs = self.predict(sentences, survivors)
        words = (word for sentence in sentences for word in sentence.words)
        confidences = calibrated(chances, self.calibration)
        for word, candidates, place, tag, differs, confidence in zip(
            words, survivors, places, tags, departs, confidences, strict=True
        ):
            if not candidates:
                word.chosen, word.reading_confidence = (), None
                continue
            reading = candidates[place]
            if differs and rules.is_users:
                differs = not was_removed(self.tags[tag], word.readings, candidates)
            word.chosen = (with_tag(reading, self.tags[tag]) if differs else reading,)
            word.reading_confidence = confidence

    def predict(self, sentences: Sequence[Sentence], survivors: Sequence[Candidates]) -> Choices:
        forms = (word.form for sentence in sentences for word in sentence.words)
        numbers: dict[tuple[str, Candidates], int] = {}
        tokens = np.array(
            [numbers.setdefault(key, len(numbers)) for key in zip(forms, survivors, strict=True)]
        )
        types = [self._type(*key) for key in numbers]
        sizes = np.array([len(each.alike) for each in types])
        spellings = self.features([each.form for each in types])
        readings = self.features([bag for each in types for bag in each.candidates])
        words = sums(readings, np.arange(len(readings)), sizes, np.float32)
        words /= np.sqrt(sizes, dtype=np.float32)[:, None]
        words += spellings
        lengths = np.array([len(sentence.words) for sentence in sentences])
        wishes = rounded(self.wishes(self.encoder(rounded(words), tokens, lengths)))
        readings += spellings.repeat(sizes, axis=0)
        offers = rounded(self.offers(np.maximum(readings, 0, out=readings)))
        return self._choose(wishes, offers, tokens, types, sizes)

    def _choose(
        self, wishes: Array, offers: Array, tokens: Array, types: list[_Type], sizes: Array
    ) -> Choices:
        # From here on there is a row for each candidate of each token.
        counts = sizes[tokens]
        firsts = counts.cumsum() - counts
        token = np.arange(len(tokens)).repeat(counts)
        candidate = (sizes.cumsum() - sizes)[tokens][token] + np.arange(len(token)) - firsts[token]
        own = np.array([tag for each in types for tag in each.own_tags])[candidate]
        alike = np.array([place for each in types for place in each.alike])[candidate]
        blocks = (slice(at, at + _ROWS_AT_A_TIME) for at in range(0, len(token), _ROWS_AT_A_TIME))
        scored = [self._best_tags(wishes[token[b]], offers[candidate[b]], own[b]) for b in blocks]
        tags, best, mass = map(np.concatenate, zip(*scored, strict=True))
        winners = np.lexsort((-best, token))[firsts]
        winner = winners[token]
        weight = np.exp(best - best[winner])
        # Readings that would be exported alike share their votes.
        support = weight * ((alike == alike[winner]) & (tags == tags[winner]))
        chances = np.add.reduceat(support, firsts) / np.add.reduceat(weight * mass, firsts)
        # A tag that the model never saw had no chance to win, so its reading keeps it.
        departs = ((tags != own) & (own >= 0))[winners]
        return Choices(
            (winners - firsts).tolist(), tags[winners].tolist(), chances, departs.tolist()
        )

    def _best_tags(self, wishes: Array, offers: Array, own: Array) -> tuple[Array, Array, Array]:
        """Each row's best tag, that pair's score, and how many times likelier all its tags are."""
        size = len(self.tag_scores.matrix)
        scores = self.tag_scores(wishes[:, :size] + offers[:, :size])
        rows = np.arange(len(own))
        scores[rows, own] += self.loyalty * (own >= 0)
        tags = scores.argmax(axis=1)
        top = scores[rows, tags]
        scores -= top[:, None]
        fit = np.einsum("ij,ij->i", wishes[:, size:], offers[:, size:])
        return tags, top + fit, np.exp(scores, out=scores).sum(axis=1)

    def _describe(self, form: str, candidates: Candidates) -> _Type:
        spelling, described = self._describer.word((form, candidates, False))
        bags, lemmas, tags = zip(*described, strict=True)
        return _Type(
            spelling,
            list(bags),
            [self._numbers.get(tag, -1) for tag in tags],
            list(map(lemmas.index, lemmas)),
        )
