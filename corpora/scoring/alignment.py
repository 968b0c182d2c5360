"""Two analyses of one text, aligned by characters: their tokens and sentences may differ."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence

from katea.corpora.scoring.contents import Contents
from katea.tei.errors import KateaError
from katea.tei.files.text import normal_form
from katea.tei.model import Range, Sentence, Word

# Spaces, and the `_` that EPEC puts in their place inside a multiword unit.
_GAPS = re.compile(r"[\s_]+")
# Texts that differ (contractions, corrected typos) must agree again on _ANCHOR characters
# within _REACH.
_ANCHOR = 16
_REACH = 120


class Alignment:
    """`pairs` has the words that cover the same characters on both sides, gold first."""

    def __init__(
        self,
        gold: Sequence[Sentence],
        system: Sequence[Sentence],
        contents: tuple[Contents, Contents] | None = None,
    ) -> None:
        """`contents` are those of the whole sides, if these are only stretches of them."""
        self.gold_has, self.system_has = contents or (Contents(gold), Contents(system))
        self.gold = gold
        self.system = system
        self.gold_words = [word for sentence in gold for word in sentence.words]
        self.system_words = [word for sentence in system for word in sentence.words]
        self._sentences = {word: each for each in (*gold, *system) for word in each.words}

        gold_text, self._spans = _lay_out(self.gold_words)
        system_text, system_spans = _lay_out(self.system_words)
        starts, steps = zip(*shifts(gold_text, system_text), strict=True)
        for word, (start, end) in system_spans.items():
            first, last = (bisect_right(starts, place) - 1 for place in (start, end - 1))
            self._spans[word] = (start + steps[first], end + steps[last])

        by_span = {self._spans[word]: word for word in self.system_words}
        self.pairs = [
            (word, by_span.pop(self._spans[word]))
            for word in self.gold_words
            if self._spans[word] in by_span
        ]
        self._system_of = dict(self.pairs)

    def system_word(self, gold: Word) -> Word | None:
        return self._system_of.get(gold)

    def sentence(self, word: Word) -> Sentence:
        """The sentence of a word of either side."""
        return self._sentences[word]

    def span(self, word: Word) -> Range:
        """Where a word of either side is, counting in the gold text without its spaces."""
        return self._spans[word]

    def extent(self, sentence: Sentence, ords: Iterable[int]) -> tuple[Range, ...]:
        """The characters that these words cover: equal on both sides however they are tokenised."""
        ranges: list[Range] = []
        for number in sorted(ords):
            start, end = self._spans[sentence.words[number - 1]]
            if ranges and ranges[-1][1] == start:
                start = ranges.pop()[0]
            ranges.append((start, end))
        return tuple(ranges)

    def head(self, word: Word) -> Word | None:
        return self._sentences[word].words[word.head - 1] if word.head else None


def is_punctuation(word: Word) -> bool:
    """By the tag if the word has one, and by the form if not."""
    if word.reading and word.reading.pos:
        return word.reading.pos == "PUNT"
    return not any(character.isalnum() for character in word.form)


def letters(word: Word) -> str:
    return _GAPS.sub("", normal_form(word.form).casefold()) or "_"


def _lay_out(words: Iterable[Word]) -> tuple[str, dict[Word, Range]]:
    pieces, spans, end = [], {}, 0
    for word in words:
        pieces.append(piece := letters(word))
        spans[word] = (end, end := end + len(piece))
    return "".join(pieces), spans


def shifts(gold: str, system: str) -> Iterator[tuple[int, int]]:
    """From each of these places of the system's text on, what to add to be in the gold text."""
    yield 0, 0
    if gold == system:
        return
    here = there = 0
    while here < len(gold) or there < len(system):
        if gold[here : here + 1] == system[there : there + 1]:
            here, there = here + 1, there + 1
            continue
        here, there = _agree_again(gold, system, here, there)
        yield there, here - there


def _agree_again(gold: str, system: str, here: int, there: int) -> tuple[int, int]:
    for distance in range(1, _REACH):
        for skipped in range(distance + 1):
            one, other = here + skipped, there + distance - skipped
            if one > len(gold) or other > len(system):
                continue
            rest = gold[one : one + _ANCHOR]
            at_end = not rest and (min(here, there) < _ANCHOR or distance > _ANCHOR)
            if rest == system[other : other + _ANCHOR] and not at_end:
                return one, other
    one_text, other_text = (
        repr(text[max(place - 20, 0) : place + 20]) + " (its end)" * (place == len(text))
        for text, place in ((gold, here), (system, there))
    )
    raise KateaError(
        f"the texts differ: spaces aside, the gold has {one_text} and the system {other_text}",
        remedy="score two analyses of the same text",
    )
