"""Many regular expressions against many tags. Most can be ruled out by a tag's two ends."""

import re

_CACHE_SIZE = 5000
_ONE_CHARACTER = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]])*\]", re.DOTALL)
_GROUP = re.compile(r"\([^()]*\)")
_OPENING = re.compile(r'\^("<|"|<)(?![*?{])')
_ENDING = re.compile(r'(?:([a-z])|\(((?:[^()|]*[a-z]\|)*[^()|]*[a-z])\))>"\$$')


class Patterns:
    def __init__(self) -> None:
        #: A tag that starts with none of these matches no pattern.
        self.openings: tuple[str, ...] = ()
        self._bits: dict[re.Pattern[str], int] = {}
        self._ends: dict[re.Pattern[str], tuple[str, tuple[str, ...]]] = {}
        self._possible: dict[str, list[tuple[re.Pattern[str], int]]] = {}

    def add(self, pattern: re.Pattern[str], bit: int) -> None:
        self._bits[pattern] = self._bits.get(pattern, 0) | bit
        self._ends[pattern] = _ends(pattern)
        self.openings = tuple({*self.openings, self._ends[pattern][0]})

    def bits(self, tag: str) -> int:
        """The bits of the patterns that match."""
        ends = tag[:2] + tag[-3:] if len(tag) > 5 else tag
        if ends not in self._possible:
            if len(self._possible) > _CACHE_SIZE:
                self._possible.clear()
            self._possible[ends] = [
                (pattern, self._bits[pattern])
                for pattern, (opening, endings) in self._ends.items()
                if ends.startswith(opening) and ends.endswith(endings)
            ]
        bits = 0
        for pattern, bit in self._possible[ends]:
            if pattern.search(tag):
                bits |= bit
        return bits


def _ends(pattern: re.Pattern[str]) -> tuple[str, tuple[str, ...]]:
    """What a match starts with, and the ways it can end; empty where that is not plain to see."""
    outline = source = _ONE_CHARACTER.sub(".", pattern.pattern)
    while (shorter := _GROUP.sub(".", outline)) != outline:
        outline = shorter
    if "|" in outline or "(?" in source:
        return "", ("",)
    opening, ending = _OPENING.match(source), _ENDING.search(source)
    # An escape such as \u00f1 ends in letters that are not letters of the match.
    if not ending or pattern.flags & re.IGNORECASE or "\\" in pattern.pattern:
        return opening[1] if opening else "", ("",)
    endings = tuple(f'{option[-1]}>"' for option in (ending[1] or ending[2]).split("|"))
    return opening[1] if opening else "", endings
