"""The morph module."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from katea.modules.base import GRAMMAR, Module
from katea.modules.memo import Memo
from katea.modules.morph.grammar import SHIPPED, WordGrammar
from katea.tei.model import Reading, Segmentation, Sentence


class Morph(Module):
    """Give each word all its readings, by the word grammar."""

    name = "morph"
    needs = ("segment",)
    options = (GRAMMAR,)

    def __init__(self, grammar: Path | None = None) -> None:
        self._grammar = Path(grammar or SHIPPED)

    def resources(self) -> Sequence[Path]:
        return [self._grammar]

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        words = [word for sentence in sentences for word in sentence.words]
        segmentations = [word.segmentations for word in words]
        found = self._readings.results(segmentations, map(id, segmentations))
        for word, readings in zip(words, found, strict=True):
            word.readings = readings

    @cached_property
    def _readings(self) -> Memo[tuple[Segmentation, ...], tuple[Reading, ...]]:
        return Memo(WordGrammar(self._grammar).readings)
