"""Tell old and dialect Basque from the standard, by the signs in `variety.toml` and `.tsv`.

A sentence is judged with its neighbours, since many a line of an old text shows no sign.
"""

import re
import tomllib
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from katea.modules.segment.variants import GENERAL
from katea.tei.files.text import read_resource
from katea.tei.model import Sentence

RULES, COUNTED = RESOURCES = Path(__file__).with_suffix(".toml"), Path(__file__).with_suffix(".tsv")

#: How many sentences on each side count.
_REACH = 30
#: Around a sentence: signs a word, and the share of sentences that have one.
_STRETCH_DENSITY, _STRETCH_SPREAD = 0.01, 0.1
#: In a sentence among standard ones: signs a word.
_OWN_DENSITY = 0.1
#: How many times more a sentence's own signs count in naming its variety.
_OWN_VOTES = 4


class _Sign(NamedTuple):
    counts: bool  # not, if it is a mere hint
    varieties: tuple[str, ...]


class _Evidence(NamedTuple):
    words: int
    signs: int
    votes: list[tuple[str, ...]]


def with_varieties(sentences: Iterable[Sentence]) -> Iterator[Sentence]:
    """The same sentences, each with its `variety`."""
    waiting: deque[tuple[Sentence, _Evidence]] = deque()
    stretch = _Stretch()
    behind: deque[_Evidence] = deque()

    def judged() -> Sentence:
        sentence, own = waiting.popleft()
        sentence.variety = stretch.variety(own) if own.words else ""
        behind.append(own)
        if len(behind) > _REACH:
            stretch.count(behind.popleft(), -1)
        return sentence

    for sentence in sentences:
        evidence = _evidence(word.form for word in sentence.words if not word.is_foreign)
        waiting.append((sentence, evidence))
        stretch.count(evidence, 1)
        if len(waiting) > _REACH:
            yield judged()
    while waiting:
        yield judged()


def variety_of(forms: Iterable[str]) -> str:
    """Of words that stand alone."""
    return _Stretch().variety(_evidence(forms))


class _Stretch:
    def __init__(self) -> None:
        self._sentences = self._marked = self._words = self._signs = 0
        self._votes: Counter[tuple[str, ...]] = Counter()

    def count(self, evidence: _Evidence, step: int) -> None:
        self._sentences += step * bool(evidence.words)
        self._marked += step * bool(evidence.signs)
        self._words += step * evidence.words
        self._signs += step * evidence.signs
        for varieties in evidence.votes:
            self._votes[varieties] += step

    def variety(self, own: _Evidence) -> str:
        if (
            self._marked > 1
            and self._signs >= _STRETCH_DENSITY * self._words
            and self._marked >= _STRETCH_SPREAD * self._sentences
        ):
            # In posts and dialogues the next sentence may be in another dialect.
            return _elected(self._votes + Counter(own.votes * _OWN_VOTES))
        if own.signs and own.signs >= _OWN_DENSITY * own.words:
            return _elected(Counter(own.votes))
        return ""


def _elected(votes: Counter[tuple[str, ...]]) -> str:
    """A sign gives a whole vote to the first variety that it names, and a little less to others."""
    tally: Counter[str] = Counter()
    for varieties, count in votes.items():
        for place, variety in enumerate(varieties):
            tally[variety] += count * (9 if place else 10)
    return max(sorted(tally), key=tally.__getitem__, default=GENERAL)


def _evidence(forms: Iterable[str]) -> _Evidence:
    words = [form for form in forms if form[0].isalpha()]
    # A capital inside a sentence marks a name, which may be spelt in any way.
    plain = [words[0][0].lower() + words[0][1:], *words[1:]] if words else []
    signs = [sign for sign in map(_sign, plain) if sign]
    votes = [sign.varieties for sign in signs if sign.varieties]
    return _Evidence(len(words), sum(sign.counts for sign in signs), votes)


@lru_cache(maxsize=1 << 15)
def _sign(word: str) -> _Sign | None:
    words, pattern, signs = _signs()
    if word in words or not word.islower():
        return words.get(word)
    match = pattern.fullmatch(word)
    return signs[(match.lastindex or 0) - 1] if match else None


@cache
def _signs() -> tuple[dict[str, _Sign], re.Pattern[str], list[_Sign]]:
    words: dict[str, _Sign] = {}
    patterns, signs = [], []
    for line in read_resource(COUNTED).splitlines():
        if not line.startswith("#"):
            varieties, _, listed = line.partition("\t")
            words |= dict.fromkeys(listed.split(), _Sign(True, tuple(varieties.split())))
    for table in tomllib.loads(read_resource(RULES))["sign"]:
        sign = _Sign(True, tuple(table["varieties"]))
        words |= dict.fromkeys(table.get("words", "").split(), sign)
        words |= dict.fromkeys(table.get("hints", "").split(), sign._replace(counts=False))
        for pattern in table.get("patterns", ()):
            patterns.append(f"({pattern})")
            signs.append(sign)
    return words, re.compile("|".join(patterns)), signs
