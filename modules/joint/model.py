"""The joint model: words with their candidates in, readings and a universal tree out."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from katea.modules.engines.neural.calibration import calibrated
from katea.modules.engines.neural.features import Describer, WordType
from katea.modules.engines.neural.joint import Batch, Network, Scores
from katea.modules.engines.neural.weights import Weights
from katea.modules.joint.decoder import Decoded, Decoder
from katea.modules.joint.word_choices import Choice, WordChoices
from katea.modules.memo import Memo
from katea.tei.model import Word


class Result(NamedTuple):
    """For each word of a sentence."""

    choices: list[Choice]
    reading_confidences: list[float]
    heads: list[int]  # 0 for the root
    deprels: list[str]
    head_confidences: list[float]


class JointModel:
    """One network, or several that were trained with the same features and vote."""

    def __init__(self, *weights: Weights) -> None:
        self.networks = list(map(Network, weights))
        self.tags = weights[0].strings("tags.names")
        self.relations = weights[0].strings("relations")
        self.calibration = weights[0]["calibration"]
        describer = Describer(self.networks[0].features.known)
        tags, numbers = self.tags, {tag: number for number, tag in enumerate(self.tags)}
        self._choices = Memo[WordType, WordChoices](
            lambda word: WordChoices(word, describer, tags, numbers)
        )

    def analyse(
        self,
        sentences: Sequence[Sequence[Word]],
        inputs: Sequence[Sequence[WordType]],
        fixed: bool = False,
    ) -> list[Result]:
        """The words are asked only for their givens and, if `fixed`, their chosen readings."""
        if not sentences:
            return []
        order = sorted(range(len(sentences)), key=lambda at: len(sentences[at]))
        _, decoded = self.decode(
            [sentences[at] for at in order], [inputs[at] for at in order], fixed
        )
        of_readings = calibrated(decoded.reading_chances, self.calibration[0])
        of_heads = calibrated(decoded.head_chances, self.calibration[1])
        results, end = {}, 0
        for at in order:
            own = slice(end, end := end + len(sentences[at]))
            heads = [
                head + 1 if head != word else 0 for word, head in enumerate(decoded.heads[own])
            ]
            results[at] = Result(
                decoded.choices[own], of_readings[own], heads, decoded.deprels[own], of_heads[own]
            )
        return [results[at] for at in range(len(sentences))]

    def decode(
        self,
        sentences: Sequence[Sequence[Word]],
        inputs: Sequence[Sequence[WordType]],
        fixed: bool = False,
    ) -> tuple[Scores, Decoded]:
        """The sentences must be in order of length, and none empty."""
        words = [word for words in inputs for word in words]
        keys = [(form, bound, *map(id, candidates)) for form, candidates, bound in words]
        choices = self._choices.results(words, keys)
        types = list({id(each): each for each in choices}.values())
        numbers = {id(each): number for number, each in enumerate(types)}
        tokens = [numbers[id(each)] for each in choices]
        lengths = np.array(list(map(len, inputs)))
        batch = Batch([each.encoded for each in types], np.array(tokens), lengths)
        scores = Scores(self.networks, batch)
        return scores, Decoder(scores, types, self.relations, fixed).decode(sentences)
