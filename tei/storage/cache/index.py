"""Numbering strings in 12 bytes each, where a dictionary would take 150."""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Hashes: TypeAlias = NDArray[np.int64]


class Index:
    """Keeps only 64-bit hashes, which collide more rarely than the digests in entries' names."""

    def __init__(self) -> None:
        # Sorted, and ending in one that is past any other.
        self._hashes = np.array([np.iinfo(np.int64).max])
        self._numbers = np.array([-1], np.int32)

    def find(self, hashes: Hashes) -> NDArray[np.int32]:
        """The number of each, or -1."""
        order = hashes.argsort()  # In order, the searches stay in the processor's cache.
        places = np.empty_like(order)
        places[order] = self._hashes.searchsorted(hashes[order])
        return np.where(self._hashes[places] == hashes, self._numbers[places], np.int32(-1))

    def add(self, hashes: Hashes) -> None:
        """They must be new, and all different."""
        order = hashes.argsort()
        places = self._hashes.searchsorted(hashes[order])
        self._numbers = np.insert(self._numbers, places, order + (len(self._hashes) - 1))
        self._hashes = np.insert(self._hashes, places, hashes[order])


def hashes_of(keys: Iterable[str]) -> Hashes:
    return np.fromiter(map(hash, keys), np.int64)
