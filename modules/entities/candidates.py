"""Candidate names: the runs of words that the grammar marks, with their features."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import NamedTuple, TypeAlias

from katea.modules.cohorts import Rules
from katea.modules.entities.features import Facts, Knowledge
from katea.tei.model import Entity, Sentence

TYPES = ("PER", "ORG", "LOC", "MISC")
MAX_WORDS = 8
_CERTAIN = {f"%{type}": type for type in TYPES}

Marks: TypeAlias = tuple[str, ...]


class Span(NamedTuple):
    start: int
    end: int  # past its last word
    features: list[str]


class Marked(NamedTuple):
    """A sentence after the grammar."""

    facts: list[Facts]
    marks: list[Marks]
    spans: list[Span]
    certain: list[Entity]


class Marker:
    def __init__(self, grammar: Path, trace: bool = False) -> None:
        self.rules = Rules(grammar, trace=trace)

    @cached_property
    def _knowledge(self) -> Knowledge:
        return Knowledge()

    def mark(self, sentences: Sequence[Sentence]) -> list[Marked]:
        knowledge = self._knowledge
        facts = {each: knowledge.facts(each.words) for each in sentences}

        def tags(sentence: Sentence) -> list[Marks]:
            # Imported words come without a typographic tag.
            return [
                known.tags if word.typography or known.is_small else (*known.tags, known.typography)
                for word, known in zip(sentence.words, facts[sentence], strict=True)
            ]

        found = []
        for sentence, outcomes in zip(sentences, self.rules.apply(sentences, tags), strict=True):
            marks = [outcome.added for outcome in outcomes]
            certain = list(_certain(marks))
            taken = {ord - 1 for entity in certain for ord in entity.words}
            words = facts[sentence]
            spans = [
                Span(start, end, knowledge.span_features(words, start, end))
                for start, end in _runs(marks, taken)
            ]
            found.append(Marked(words, marks, spans, certain))
        return found


def _certain(marks: list[Marks]) -> Iterator[Entity]:
    typed = [(n, _CERTAIN[m]) for n, own in enumerate(marks, 1) for m in own if m in _CERTAIN]
    # In a run, a word's place in the sentence and in the list differ by the same number.
    runs = groupby(enumerate(dict(typed).items()), lambda item: (item[1][0] - item[0], item[1][1]))
    for (_, type), run in runs:
        yield Entity(tuple(ord for _, (ord, _) in run), type)


def _runs(marks: list[Marks], taken: set[int]) -> Iterator[tuple[int, int]]:
    for start, first in enumerate(marks):
        if "%NAME" in first:
            for place in range(start, min(start + MAX_WORDS, len(marks))):
                own = marks[place]
                if place in taken:
                    break
                if "%NAME" in own or "%TAIL" in own:
                    yield start, place + 1
                if "%NAME" not in own and "%LINK" not in own:
                    break
