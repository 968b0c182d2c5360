"""The standard stems and endings that a written word may hide, each with the cost of its changes.

The changes are undone from left to right, and only while some stem or ending begins so. What is
found is remembered by the word's beginning and by its ending, which many words share. All
varieties share the room for that, so that a text which has several takes no more memory.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import TypeAlias

from katea.modules.engines.twolevel.transducer import ANY, Subset
from katea.modules.segment.endings import transducer
from katea.modules.segment.variants.changes import EDGE, Change

_MOST_BEGINNINGS = 20
_SEEN_BEFORE = 3
_ANY_CONSONANT = "_"
_REMEMBERED = 1 << 14
# All that a change in an ending may know of the stem: its last vowel, and a consonant after it.
_STEM_END = re.compile(r"([aeiouü])(?:[^aeiouü]*([^aeiouü]))?$")

#: Standard letters, and what it cost to reach them.
Beginnings: TypeAlias = Sequence[tuple[str, float]]
#: The same, with the tags that the word must then have.
Endings: TypeAlias = Sequence[tuple[str, float, frozenset[str]]]
#: How many letters are read, what they stand for, the cost, the tags, and the context before.
_Edit: TypeAlias = tuple[int, str, float, frozenset[str], re.Pattern[str] | None]

_NO_TAGS = frozenset[str]()
_COST = itemgetter(1)
_beginnings: "dict[tuple[StemSearch, str], Beginnings]" = {}


class StemSearch:
    def __init__(
        self, changes: Sequence[Change], begins: Callable[[str], bool], most: float
    ) -> None:
        """`begins` tells whether some stem does so. None is changed at more cost than `most`."""
        self._begins, self._most = begins, most
        self._by_last: dict[str, list[tuple[Change, _Edit]]] = defaultdict(list)
        for change in changes:
            if change.zone in ("ANYWHERE", "STEMS") and change.cost <= most:
                self._by_last[change.written[-1:]].append((change, _edit(change)))
        self._reach = max(edit[0] for group in self._by_last.values() for _, edit in group)

    def beginnings(self, word: str) -> list[Beginnings]:
        """For each length of the word's beginning, the beginnings of stems that it may spell."""
        text, known = EDGE + word + EDGE, _beginnings
        if len(known) > 2 * _REMEMBERED:
            known.clear()
        found: list[Beginnings] = []
        for end in range(len(word) + 1):
            seen = text[: end + 2]
            here = known.get((self, seen))
            if here is None:
                if end and not any(found[-self._reach :]):
                    break
                here = known[self, seen] = self._extend(seen, found)
            found.append(here)
        return found

    def _extend(self, seen: str, earlier: list[Beginnings]) -> Beginnings:
        """`seen` is the beginning, with the edge before it and one more letter after it."""
        replacements, insertions = _edits_before(self, seen[-self._reach - 1 :])
        window = seen[-self._reach - _SEEN_BEFORE :]
        end = len(window) - 1
        reached: dict[str, float] = {} if earlier else {"": 0.0}
        for length, standard, cost, _, before in replacements:
            if (old := earlier[-length]) and (not before or before.search(window, 0, end - length)):
                self._add(reached, old, standard, cost)
        if not reached:
            return ()
        plain = sorted(reached.items(), key=_COST)
        for _, standard, cost, _, before in insertions:
            if not before or before.search(window, 0, end):
                self._add(reached, plain, standard, cost)
        return sorted(reached.items(), key=_COST)[:_MOST_BEGINNINGS]

    def _add(self, reached: dict[str, float], old: Beginnings, letters: str, cost: float) -> None:
        begins, most = self._begins, self._most
        for start, so_far in old:
            if (total := so_far + cost) > most:
                break
            start += letters
            if begins(start) and total <= reached.get(start, most):
                reached[start] = total

    def edits_before(self, window: str) -> tuple[list[_Edit], list[_Edit]]:
        """The changes that may end before the window's last letter, and the insertions there."""
        end = len(window) - 1
        last = window[end - 1]
        replacements = _unchanged(last) + [
            edit
            for change, edit in self._by_last.get(last, ())
            if edit[0] <= end and change.fits_ahead(window, end - edit[0])
        ]
        return replacements, [e for c, e in self._by_last[""] if c.fits_ahead(window, end)]


class EndingSearch:
    def __init__(self, changes: Sequence[Change], most: float) -> None:
        self._most = most
        self._by_start: dict[str, list[tuple[Change, _Edit]]] = defaultdict(list)
        for change in changes:
            if change.zone in ("ANYWHERE", "ENDINGS") and change.cost <= most:
                self._by_start[change.written[:2]].append((change, _edit(change)))
        self._reach = max(len(each.written) for each in changes) + 1
        applied = [change for group in self._by_start.values() for change, _ in group]
        self._named = "".join(change.before.pattern for change in applied if change.before)
        self._stem_end = lru_cache(1 << 12)(self._end_of)

    def endings(self, word: str, start: int) -> Endings:
        """The standard endings that the word may spell from there on, cheapest first."""
        return _endings(self, self._stem_end(word[max(start - 3, 0) : start]), word[start:])

    def search(self, stem_end: str, written: str) -> Endings:
        text, first = stem_end + written + EDGE, len(stem_end)
        walk, most = transducer().walk, self._most
        # For each place in the text, the ways to get there.
        ways: dict[int, list[tuple[Subset, str, float, frozenset[str]]]] = defaultdict(list)
        ways[first].append((transducer().begin(ANY), "", 0.0, _NO_TAGS))
        here = []
        for place in range(first, len(text)):
            if not (here := ways.pop(place, [])):
                if ways:
                    continue
                break
            behind = text[max(place - _SEEN_BEFORE, 0) : place]
            edits = _edits_at(self, text[place : place + self._reach], place == first)
            for length, standard, cost, tags, before in edits:
                if before and not before.search(behind):
                    continue
                for subset, letters, so_far, needed in here if length else tuple(here):
                    if so_far + cost <= most and (then := walk(subset, standard)):
                        needed = needed | tags if tags else needed
                        reached = ways[place + length] if length else here
                        reached.append((then, letters + standard, so_far + cost, needed))
        best: dict[tuple[str, frozenset[str]], float] = {}
        for subset, letters, cost, tags in sorted(here, key=itemgetter(2)):
            if subset.final and (letters, _NO_TAGS) not in best:
                best.setdefault((letters, tags), cost)
        return [(letters, cost, tags) for (letters, tags), cost in best.items()] or ()

    def edits_at(self, ahead: str, first: bool) -> list[_Edit]:
        """Those that may apply there. Insertions come first, so that others apply after them."""
        edits = [
            edit
            for start in dict.fromkeys(("", ahead[0], ahead[:2]))
            for change, edit in self._by_start.get(start, ())
            if (first or not change.opens_ending) and change.fits_ahead(ahead, 0)
        ]
        return edits + _unchanged(ahead[0])

    def _end_of(self, letters: str) -> str:
        """Consonants that no change names are all alike, so that more stems share their endings."""
        match = _STEM_END.search(letters)
        vowel, consonant = match.groups("") if match else ("", letters[-1:])
        return vowel + (consonant if consonant in self._named else _ANY_CONSONANT)


_edits_before = lru_cache(_REMEMBERED)(StemSearch.edits_before)
_edits_at = lru_cache(_REMEMBERED)(EndingSearch.edits_at)
_endings = lru_cache(2 * _REMEMBERED)(EndingSearch.search)


def _edit(change: Change) -> _Edit:
    return len(change.written), change.standard, change.cost, change.tags, change.before


@lru_cache(256)
def _unchanged(letter: str) -> list[_Edit]:
    return [] if letter == EDGE else [(1, letter, 0.0, _NO_TAGS, None)]
