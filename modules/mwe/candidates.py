"""HABIL's search engine: where in a sentence the units of the lexicon could be."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from katea.modules.memo import Memo
from katea.modules.mwe.constraints import UNCHANGED, Use, constraint
from katea.modules.mwe.entries import Component, Entry
from katea.tei.model import Reading, Word, from_fields
from katea.tei.structures.tagset import Features

Readings: TypeAlias = tuple[Reading, ...]
_Found: TypeAlias = tuple[int, int, Readings]  # a component, its place and its readings

MAX_GAP = 10
_GAPS = {"": (0, 0), "?": (0, 1), "*": (0, MAX_GAP), "+": (1, MAX_GAP)}
_CATEGORIES = {
    "ADI": ("ADI", "ADT", "ADL", "ADT_IZEELI", "ADL_IZEELI")
}  # a verb's entry covers its finite forms
_STOPS = frozenset((*";:.?!()…", "..."))
_NO_KEYS = frozenset[str]()


class Candidate(NamedTuple):
    entry: Entry
    rank: int  # among equal candidates the lowest wins
    sure: bool
    places: tuple[int, ...]  # indices in the sentence, by component
    readings: tuple[Readings, ...]  # those that fit, by component


class _Step(NamedTuple):
    """From one component to the next on one side."""

    component: int
    way: int  # 1 or -1
    least: int  # words between
    most: int


class _Seen(NamedTuple):
    """What is kept of a word from one sentence to the next."""

    readings: Readings
    keys: frozenset[str]  # its form and lemmas, as far as any unit has them
    ranks: Sequence[int]  # the entries whose search starts at this word
    stops: bool  # whether it is a mark that no unit reaches across
    fits: dict[tuple[Component, str], Readings]


def readings_of(word: Word) -> Readings:
    return word.readings or word.chosen or (Reading(word.form, Features()),)


class Matcher:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._keys = [
            [_keys(part, entry.inflects(index)) for index, part in enumerate(entry.components)]
            for entry in entries
        ]
        uses = Counter(keys for parts in self._keys for keys in parts)
        self._known = frozenset[str]().union(*uses)
        # The search for a unit starts at the word that the fewest other units have.
        self._anchors = [parts.index(min(parts, key=uses.__getitem__)) for parts in self._keys]
        self._index: dict[str, list[int]] = {}
        for rank, (parts, anchor) in enumerate(zip(self._keys, self._anchors, strict=True)):
            for key in parts[anchor]:
                self._index.setdefault(key, []).append(rank)
        self._seen = Memo(self._see)

    def candidates(self, words: Sequence[Word]) -> list[Candidate]:
        items = [(word.form, readings_of(word)) for word in words]
        seen = self._seen.results(items, [(form, id(readings)) for form, readings in items])
        present = frozenset[str]().union(*[word.keys for word in seen])
        return [
            candidate
            for place, word in enumerate(seen)
            for rank in word.ranks
            if not any(map(present.isdisjoint, self._keys[rank]))
            for candidate in self._around(rank, place, words, seen)
        ]

    def _see(self, word: tuple[str, Readings]) -> _Seen:
        form, readings = word
        names = (readings[0].norm or form, *[each.lemma for each in readings])
        keys = self._known.intersection(map(str.lower, names)) or _NO_KEYS
        ranks = sorted({rank for key in keys for rank in self._index.get(key, ())}) if keys else ()
        return from_fields(_Seen, (readings, keys, ranks, form in _STOPS, {}))

    def _around(
        self, rank: int, place: int, words: Sequence[Word], seen: list[_Seen]
    ) -> Iterator[Candidate]:
        entry, anchor, keys = self._entries[rank], self._anchors[rank], self._keys[rank]

        def fitting(index: int, at: int, constraints: tuple[str, ...]) -> Readings:
            word, wanted = seen[at], (entry.components[index], constraints[index])
            if (readings := word.fits.get(wanted)) is None:
                readings = word.fits[wanted] = _fitting(*wanted, words[at].form, word.readings)
            return readings

        def walk(steps: tuple[_Step, ...], constraints: tuple[str, ...]) -> list[_Found] | None:
            """The nearest words that fill the components on one side of the anchor."""
            paths: dict[int, list[_Found]] = {place: []}
            for index, way, least, most in steps:
                reached: dict[int, list[_Found]] = {}
                for start, path in paths.items():
                    for gap in range(most + 1):
                        if not 0 <= (at := start + way * (gap + 1)) < len(seen):
                            break
                        if keys[index].isdisjoint(seen[at].keys):
                            if seen[at].stops:
                                break
                        elif gap >= least and (readings := fitting(index, at, constraints)):
                            reached.setdefault(at, [*path, (index, at, readings)])
                if not (paths := reached):
                    return None
            return next(iter(paths.values()))

        for order, sure, constraints in entry.schemes:
            before, after = _steps(order, anchor)
            if (right := walk(after, constraints)) is None:
                continue
            if (left := walk(before, constraints)) is None:
                continue
            if own := fitting(anchor, place, constraints):
                _, places, fits = zip(*sorted([*left, (anchor, place, own), *right]), strict=True)
                yield Candidate(entry, rank, sure, places, fits)


@lru_cache(maxsize=8192)
def _keys(part: Component, inflects: bool) -> frozenset[str]:
    return frozenset(map(str.lower, (part.form, *part.lemmas) if inflects else (part.form,)))


@lru_cache(maxsize=1024)
def _steps(order: str, anchor: int) -> tuple[tuple[_Step, ...], tuple[_Step, ...]]:
    """How to go from the anchor to the components before it, and to those after it."""
    marked = [(int(number) - 1, _GAPS[mark]) for mark, number in re.findall(r"(\D?)(\d)", order)]
    middle = [index for index, _ in marked].index(anchor)
    pairs = pairwise(marked[: middle + 1])
    before = [_Step(index, -1, *gap) for (index, _), (_, gap) in pairs]
    after = [_Step(index, 1, *gap) for index, gap in marked[middle + 1 :]]
    return tuple(reversed(before)), tuple(after)


def _fitting(part: Component, text: str, form: str, readings: Readings) -> Readings:
    """The readings under which a word can be this component."""
    form = readings[0].norm or form
    unchanged = form.lower() == part.form.lower()
    categories = _CATEGORIES.get(part.pos, (part.pos,))
    of_category = [each for each in readings if each.pos in categories or not part.pos]
    lemmas = _keys(part._replace(form=part.lemma), True)
    pool: Sequence[Reading] = [each for each in of_category if each.lemma.lower() in lemmas]
    if not pool and unchanged:
        # The spelling is enough: a treebank may lemmatise or tag the word otherwise.
        is_other_word = part.pos == "ADI" and text != UNCHANGED and readings[0].pos
        pool = of_category or (() if is_other_word else readings)
    test = constraint(text)
    fits = [each for each in pool if test(Use(form, unchanged, each.features, each.morphemes))]
    fits = [each for each in fits if part.subcat in ("", each.subcat)] or fits
    # Unless the entry says otherwise, the words of a name are ordinary words.
    wanted = part.lemmas[0] if part.lemmas else part.form.lower()
    return tuple(sorted(fits, key=lambda each: (each.tier == "guess", each.lemma != wanted)))
