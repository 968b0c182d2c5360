"""Entities, as conlleval scores them: an entity is right if its words and its type are."""

from collections.abc import Iterator, Sequence

from katea.corpora.scoring.alignment import Alignment
from katea.corpora.scoring.scores import Score, overlap
from katea.tei.model import Range, Sentence


def score(alignment: Alignment) -> Iterator[Score]:
    def entities(sentences: Sequence[Sentence]) -> set[tuple[tuple[Range, ...], str]]:
        return {
            (alignment.extent(sentence, entity.words), entity.type)
            for sentence in sentences
            for entity in sentence.entities
        }

    if not alignment.gold_has.entity_types or not alignment.system_has.entity_types:
        return
    gold, system = entities(alignment.gold), entities(alignment.system)
    yield overlap("entities", "entities", gold, system)
    for wanted in sorted(alignment.gold_has.entity_types):
        sides = ({words for words, type in side if type == wanted} for side in (gold, system))
        yield overlap("entities", wanted, *sides)
