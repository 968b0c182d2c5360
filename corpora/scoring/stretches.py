"""Aligning a long text a stretch at a time, so that its sentences need not all be in memory."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice

from katea.corpora.scoring.alignment import Alignment, letters, shifts
from katea.corpora.scoring.contents import Contents
from katea.tei.model import Sentence

#: About 20,000 words.
STRETCH_CHARACTERS = 120_000
# The texts agree on so many characters around a cut, so that no difference lies across it.
_MARGIN = 150


def alignments(gold: Iterable[Sentence], system: Iterable[Sentence]) -> Iterator[Alignment]:
    """Each side is gone through twice."""
    one, other = _Side(gold), _Side(system)
    golds, systems = iter(gold), iter(system)
    done = 0, 0
    for cut in _cuts(one, other):
        sides = list(islice(golds, cut[0] - done[0])), list(islice(systems, cut[1] - done[1]))
        yield Alignment(*sides, (one.contents, other.contents))
        done = cut


class _Side:
    def __init__(self, sentences: Iterable[Sentence]) -> None:
        self.contents = Contents()
        texts = []
        for sentence in sentences:
            self.contents.see(sentence)
            texts.append("".join(map(letters, sentence.words)))
        self.text, self.ends = "".join(texts), list(accumulate(map(len, texts)))

    def around(self, place: int) -> str:
        return self.text[max(place - _MARGIN, 0) : place + _MARGIN]


def _cuts(gold: _Side, system: _Side) -> Iterator[tuple[int, int]]:
    """How many sentences of each side come before a place where both end one."""
    starts, steps = zip(*shifts(gold.text, system.text), strict=True)
    counts = {end: count for count, end in enumerate(gold.ends, 1)}
    reached = 0
    for count, end in enumerate(system.ends, 1):
        place = end + steps[bisect_right(starts, end) - 1]
        is_due = reached + STRETCH_CHARACTERS <= place < len(gold.text)
        if is_due and place in counts and gold.around(place) == system.around(end):
            yield counts[place], count
            reached = place
    yield len(gold.ends), len(system.ends)
