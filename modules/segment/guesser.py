"""Stems that the lexicon does not have: numbers and the like by pattern, the rest by guess."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from katea.modules.lexicon.database import fold
from katea.modules.lexicon.entries import Entry, make_entry, possible_tails
from katea.modules.lexicon.tables import features_of, rows
from katea.tei.model import Morpheme
from katea.tei.structures.tagset import Features

#: No run of suffixes after an unknown stem is looked for beyond this many letters.
_LONGEST_ENDING = 14
_SHORTEST_STEM = 3
_SHORTEST_HEADLINE = 5
# Where the spelling itself shows the end of the stem: EAJk, 3Dko, Shakespeare-k.
_ACRONYM = re.compile(r"(.*[A-ZÑ0-9.][A-ZÑ.]|.*[0-9])-?[a-zñ]+")
_HYPHENATED = re.compile(r"(.+?)[-\"'’”»]+(?:[a-zñ]+|[A-ZÑ]{1,5})")


def marked_end(form: str) -> int:
    """Where a hyphen or a change of case seems to end the stem; 0 if nowhere."""
    match = _HYPHENATED.fullmatch(form) or _ACRONYM.fullmatch(form)
    return match.end(match.lastindex or 0) if match else 0


def punctuation(form: str) -> Features:
    return next(features for pattern, features in _marks() if pattern.fullmatch(form))


def patterned(form: str) -> Iterator[Entry]:
    for pattern, features, continuation in _patterns():
        if match := pattern.match(form):
            yield make_entry(match[0], features, continuation)


def stem_ends(form: str) -> range:
    shortest = min(len(form), max(_SHORTEST_STEM, len(form) - _LONGEST_ENDING))
    return range(len(form), shortest - 1, -1)


def guesses(stem: str, initial: bool = False) -> Iterator[Entry]:
    """The entries that a word beginning with these letters may have."""
    shape = _shape(stem)
    yield from _entries(stem, shape)
    if shape == "upper" and len(stem) >= _SHORTEST_HEADLINE and stem.isalpha():
        yield from _entries(stem[0] + fold(stem[1:]), "headline")
    elif shape == "capital" and initial and stem[1:].islower():
        yield from _entries(fold(stem), "initial")


def last_resort(form: str) -> Morpheme:
    """The whole token as one unknown stem."""
    return Morpheme(form, form, _guesses()[_shape(form)][0][0])


def _entries(stem: str, shape: str) -> Iterator[Entry]:
    for features, hidden, continuation in _guesses()[shape]:
        continuation, cut, tail = _paradigm(stem[-4:] + hidden, features, continuation)
        lemma = stem + hidden
        if cut < len(lemma) and (not hidden or cut == len(hidden)):
            for possible in possible_tails(tail):
                yield Entry(lemma, features, continuation, lemma[: len(lemma) - cut], possible)


def _shape(stem: str) -> str:
    if stem[-1].isdigit() and not any(map(str.isalpha, stem)):
        return "number"
    if stem.isupper():
        return "upper" if len(stem) > 1 else "capital"
    if stem.islower():
        return "lower" if stem[-1].isalpha() else "other"
    return "other" if stem == stem.lower() else "capital"


@lru_cache(maxsize=1 << 13)
def _paradigm(end: str, features: Features, continuation: str) -> tuple[str, int, str]:
    entry = make_entry(end, features, continuation)
    return entry.continuation, len(end) - len(entry.body), entry.tail


@cache
def _guesses() -> dict[str, list[tuple[Features, str, str]]]:
    table: dict[str, list[tuple[Features, str, str]]] = {}
    for shape, tags, hidden, continuation in rows("guesses.tsv", 4):
        table.setdefault(shape, []).append((features_of(tags), hidden, continuation))
    return table


@cache
def _patterns() -> list[tuple[re.Pattern[str], Features, str]]:
    return [(re.compile(p), features_of(tags), then) for p, tags, then in rows("patterns.tsv", 3)]


@cache
def _marks() -> list[tuple[re.Pattern[str], Features]]:
    return [(re.compile(p, re.DOTALL), features_of(tags)) for p, tags in rows("punctuation.tsv", 2)]
