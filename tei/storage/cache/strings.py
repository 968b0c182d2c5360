"""Many short strings in one piece of memory, where a list would take 60 bytes more for each."""

from array import array
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray


class Strings:
    """UTF-8 in which each string ends with the byte `end`."""

    def __init__(self, data: bytes, end: bytes) -> None:
        self._data = data
        ends = np.flatnonzero(np.frombuffer(data, np.uint8) == ord(end)) + 1
        self._starts = array("q", np.append(0, ends).astype(np.int64).tobytes())

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __getitem__(self, number: int) -> str:
        return self._data[self._starts[number] : self._starts[number + 1] - 1].decode()

    def joined(self, numbers: NDArray[np.intp]) -> bytes:
        """Each with its end."""
        starts = self._starts
        return b"".join([self._data[starts[first] : starts[end]] for first, end in runs(numbers)])


def runs(numbers: NDArray[np.intp]) -> Iterator[tuple[int, int]]:
    """Each stretch of consecutive numbers: its first, and the one after its last."""
    firsts = numbers[np.diff(numbers, prepend=-2) != 1]
    lasts = numbers[np.diff(numbers, append=-2) != 1]
    return zip(firsts.tolist(), (lasts + 1).tolist(), strict=True)
