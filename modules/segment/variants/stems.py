"""The stems that old and dialect words are made of, and how frequent stems and endings are."""

import gzip
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from katea.modules.lexicon.database import Database, WordList
from katea.modules.lexicon.entries import Entry
from katea.modules.segment.endings import Ending, endings
from katea.modules.segment.segmenter import Segmenter
from katea.modules.segment.variants import GENERAL
from katea.modules.segment.variants.changes import FOLDER, distances

FREQUENCIES = FOLDER / "frequencies.tsv.gz"

# Costs, as -ln(probability), of what was never counted.
_RARE_STEM = 16.0
_RARE_NAME_OR_FINITE_FORM = 13.5
_RARE_ENDING = 5.5
_EACH_RARE_MORPHEME = 2.0
#: What an entry pays for being a variant, in its home; and one that the standard lexicon lists.
_DIALECT_STEM = 0.7
_LISTED_VARIANT = 3.0
#: A user lists a word because the text has it.
_USERS_STEM = 7.0


class Stem(NamedTuple):
    cost: float  # of the variant and of the standard word together
    change: float  # of the variant alone
    paradigm: str
    entry: Entry
    standard: list[Entry]
    tags: frozenset[str]  # those that a change may ask for


def database_file(home: str) -> Path:
    return FOLDER / f"{home}.sqlite"


def stem_key(entry: Entry) -> str:
    return f"{entry.body} {entry.continuation}"


def ending_key(continuation: str, ending: Ending) -> str:
    return f">{continuation} {'+'.join(morpheme.lemma for morpheme in ending.morphemes)}"


class Frequencies:
    def __init__(self, costs: dict[str, float]) -> None:
        self._costs = costs

    @classmethod
    def load(cls) -> "Frequencies":
        fields = gzip.decompress(FREQUENCIES.read_bytes()).decode().replace("\n", "\t").split("\t")
        return cls(dict(zip(fields[::2], map(float, fields[1::2]), strict=True)))

    def save(self) -> None:
        lines = (f"{key}\t{cost:.1f}" for key, cost in sorted(self._costs.items()))
        FREQUENCIES.write_bytes(gzip.compress("\n".join(lines).encode(), mtime=0))

    def bodies(self) -> list[str]:
        return [key.rpartition(" ")[0].lower() for key in self._costs if key[0] != ">"]

    def stem(self, entry: Entry) -> float:
        is_open = entry.body.islower() and "MDN" not in entry.features
        rare = _RARE_STEM if is_open else _RARE_NAME_OR_FINITE_FORM
        return min(self._costs.get(stem_key(entry), rare), rare)

    def ending(self, continuation: str, ending: Ending) -> float:
        rare = _RARE_ENDING + _EACH_RARE_MORPHEME * len(ending.morphemes)
        return self._costs.get(ending_key(continuation, ending), rare + 2 * ending.derived)


class Stems:
    """The standard lexicon and those of the dialects."""

    def __init__(self, segmenter: Segmenter, frequencies: Frequencies) -> None:
        self.segmenter, self.frequencies = segmenter, frequencies
        self._dialects = {home: Database(database_file(home)) for home in distances()}
        self.keys = segmenter.lexicon.keys.union(*(each.keys for each in self._dialects.values()))
        lists = (each for each in segmenter.lexicon.sources if isinstance(each, WordList))
        self._users = {entry for entries in lists for entry in entries}
        self.with_key = lru_cache(1 << 14)(self._with_key)
        self.inflections = lru_cache(1 << 14)(self._inflections)

    @cached_property
    def begins_any(self) -> Callable[[str], bool]:
        sources = *self.segmenter.lexicon.sources, *self._dialects.values()
        return _begins_one_of(chain.from_iterable(source.sorted_keys for source in sources))

    @cached_property
    def begins_common(self) -> Callable[[str], bool]:
        """A stem of the dialects, or one that was counted."""
        listed = (database.sorted_keys for database in self._dialects.values())
        return _begins_one_of(chain(self.frequencies.bodies(), *listed))

    def _inflections(self, paradigm: str, rest: str) -> list[tuple[Ending, frozenset[str], float]]:
        """The endings that are spelt so, each with its tags and its cost."""
        continuation = paradigm.partition("/")[0]
        return [
            (
                ending,
                _tag_set(*(tag for morpheme in ending.morphemes for tag in morpheme.features.tags)),
                self.frequencies.ending(continuation, ending),
            )
            for ending in endings(paradigm, rest)
        ]

    def _with_key(self, key: str, variety: str) -> list[Stem]:
        """Cheapest first."""
        found: dict[Entry, Stem] = {}
        for entry, change in sorted(self._entries(key, variety), key=lambda pair: pair[1]):
            standard = self.segmenter.standard_stems.entries(entry)
            if standard and entry not in found:
                cost = change + min(map(self.frequencies.stem, standard))
                if entry in self._users:
                    cost, change = _USERS_STEM, _DIALECT_STEM * entry.variant
                tags = _tag_set(*entry.features.tags, entry.continuation, entry.tail)
                found[entry] = Stem(cost, change, entry.paradigm, entry, standard, tags)
        return sorted(found.values(), key=lambda stem: stem.cost)

    def _entries(self, key: str, variety: str) -> Iterator[tuple[Entry, float]]:
        hidden = set()
        for home, database in self._dialects.items():
            away = distances()[variety][home]
            for entry in database.with_key(key) if key in database.keys else ():
                yield entry, away + _DIALECT_STEM * entry.variant
                if home in (variety, GENERAL) and entry.features["KAT"] == "DET":
                    hidden.add((entry.paradigm, entry.features))
        for _, entry in self.segmenter.stems(key):
            if (entry.paradigm, entry.features) not in hidden:
                yield entry, _LISTED_VARIANT * entry.variant


@lru_cache(1 << 13)
def _tag_set(*tags: str) -> frozenset[str]:
    """Shared, since a set is large."""
    return frozenset(tags)


def _begins_one_of(keys: Iterable[str]) -> Callable[[str], bool]:
    ordered = sorted(keys)  # Quick, since they come in sorted runs.

    @lru_cache(1 << 15)
    def begins(letters: str) -> bool:
        at = bisect_left(ordered, letters)
        return at < len(ordered) and ordered[at].startswith(letters)

    return begins
