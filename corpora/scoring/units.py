"""Verbal multiword units, as PARSEME scores them: a unit is right if all its words are."""

from collections.abc import Iterator, Sequence

from katea.corpora.scoring.alignment import Alignment
from katea.corpora.scoring.scores import Score, overlap
from katea.tei.model import Range, Sentence


def score(alignment: Alignment) -> Iterator[Score]:
    def verbal(sentences: Sequence[Sentence]) -> dict[tuple[Range, ...], str]:
        return {
            alignment.extent(sentence, unit.words): unit.category
            for sentence in sentences
            for unit in sentence.units
            if unit.category
        }

    if "verbal units" in alignment.gold_has and "units" in alignment.system_has:
        gold, system = verbal(alignment.gold), verbal(alignment.system)
        yield overlap("mwe", "verbal units", gold.keys(), system.keys())
        yield overlap("mwe", "with category", gold.items(), system.items())
