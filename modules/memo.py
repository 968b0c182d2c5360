"""Remembering what was made of each word, for a whole batch at a time."""

from collections.abc import Callable, Hashable, Iterable
from typing import Generic, TypeVar

T = TypeVar("T")
V = TypeVar("V")

#: How many distinct words a module remembers, at least. Most of a run's memory is in proportion.
REMEMBERED_WORDS = 12_000


class Memo(Generic[T, V]):
    """The caller gives the keys, since `id` is much quicker than hashing a word's analyses.

    Each item is kept with its result, so that nothing else can get its `id`. When there are too
    many, those that have not been asked for since the last such time are forgotten.
    """

    def __init__(self, make: Callable[[T], V]) -> None:
        self._make = make
        self._recent: dict[Hashable, tuple[V, T]] = {}
        self._older: dict[Hashable, tuple[V, T]] = {}

    def results(self, items: Iterable[T], keys: Iterable[Hashable]) -> list[V]:
        if len(self._recent) > REMEMBERED_WORDS:
            self._older, self._recent = self._recent, {}
        recent, older, make = self._recent, self._older, self._make
        results = []
        for item, key in zip(items, keys, strict=True):
            if (known := recent.get(key)) is None:
                known = recent[key] = older.pop(key) if key in older else (make(item), item)
            results.append(known[0])
        return results
