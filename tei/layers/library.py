"""Writing a library: each distinct structure once."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import compress
from operator import itemgetter
from typing import Any, NamedTuple

from katea.tei.layers.entry_xml import Entry

# Forgetting costs only time: an entry made again gets the same name, and is dropped as a repeat.
_MOST_REMEMBERED = 120_000


class NewEntries(NamedTuple):
    """Entries in columns, parts before wholes."""

    names: list[str]
    lines: list[str]
    codes: list[str]
    parts: list[Sequence[str]]  # the names of each one's parts

    def only(self, wanted: list[bool]) -> "NewEntries":
        return NewEntries._make(list(compress(column, wanted)) for column in self)


class Library:
    """Gives the identifiers of values' entries, and collects the entries that are new."""

    def __init__(self) -> None:
        self._names: dict[Hashable, str] = {}
        # What is known by `id()` is kept alive, so that nothing else can get it.
        self._alive: list[object] = []
        self._given: set[str] = set()
        self._new: list[Entry] = []

    def take_new(self) -> NewEntries:
        """The entries made since the last call."""
        new, self._new = self._new, []
        if len(self._given) + len(self._names) > _MOST_REMEMBERED:
            for memory in self._names, self._alive, self._given:
                memory.clear()
        return NewEntries._make(list(map(itemgetter(n), new)) for n in range(4))

    def names(
        self,
        tuples: Sequence[tuple[Any, ...]],
        render: Callable[[Any], Entry],
        keys: Iterable[Hashable],
    ) -> list[str]:
        """The identifiers of each tuple's entries. Tuples with the same key are equal."""
        known, given, add = self._names, self._given, self._add
        names = []
        for key, values in zip(keys, tuples, strict=True):
            if (own := known.get(key)) is None:
                own = " ".join([e[0] if e[0] in given else add(e) for e in map(render, values)])
                known[key] = own
                self._alive.append(values)
            names.append(own)
        return names

    def _add(self, entry: Entry) -> str:
        given = self._given
        if not given.issuperset(entry[3]):
            for part in entry[4]:
                if part[0] not in given:
                    self._add(part)
        given.add(entry[0])
        self._new.append(entry)
        return entry[0]
