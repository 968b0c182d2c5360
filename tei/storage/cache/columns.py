"""A layer as arrays. A column is its distinct values, as JSON, and a number for each row.

The library is a table in the order of its file: each entry's code, and the rows of its parts.
A value of the column `entries` is a group of such rows.
"""

import json
import zlib
from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from katea.tei.layers.base import Layer
from katea.tei.layers.entry_codes import decode
from katea.tei.layers.entry_structures import Decoder
from katea.tei.storage.cache.strings import Strings

Numbers: TypeAlias = NDArray[np.int32]
AFTER_CODE = "\x1e"  # XML allows no such character, so no entry has one.
LEVEL = 4
# Most parts stand just before their whole, and a small distance packs better than a row.
NEAR = 16
_MOST_DECODED = 150_000


class Column(NamedTuple):
    """Row `n` is `values[codes[n]]`."""

    codes: Numbers
    values: Sequence[Any]


class Table:
    """Lists of entries' rows, one after another."""

    def __init__(self, counts: Numbers, rows: NDArray[Any]) -> None:
        self.counts = counts
        self.starts = array("q", np.append(0, counts).cumsum(dtype=np.int64).tobytes())
        self.rows = array("i", rows.astype(np.intc).tobytes())

    def __getitem__(self, number: int) -> "array[int]":
        return self.rows[self.starts[number] : self.starts[number + 1]]

    def joined(self, numbers: NDArray[Any]) -> NDArray[Any]:
        return np.asarray(self.rows).take(within(np.asarray(self.starts), numbers))


class Columns:
    """Nothing is expanded or decoded until it is asked for."""

    def __init__(self, layer: Layer, pieces: dict[str, bytes]) -> None:
        self.layer, self._pieces = layer, pieces
        self.names = list(layer.rows([]))
        self._columns: dict[str, Column] = {}

    def column(self, name: str) -> Column:
        if name not in self._columns:
            numbers = unpack(self._pieces[name])
            is_new = numbers == 0
            codes = (np.where(is_new, np.cumsum(is_new), numbers) - 1).astype(np.int32)
            self._columns[name] = Column(codes, self._values(name))
        return self._columns[name]

    def _values(self, name: str) -> Sequence[Any]:
        if name == "entries":
            return _Groups(self)
        values = json.loads(zlib.decompress(self._pieces[f"{name} values"]))
        return [_tuples(value) if type(value) is list else value for value in values]

    def take(self, name: str, rows: slice | NDArray[Any]) -> list[Any]:
        codes, values = self.column(name)
        table = values.memo.trimmed() if isinstance(values, _Groups) else values
        return list(map(table.__getitem__, codes[rows].tolist()))

    def starts(self, name: str) -> NDArray[np.int64]:
        """The running total of a column of counts, from 0."""
        codes, values = self.column(name)
        return np.concatenate([[0], np.cumsum(np.array(values, np.int64)[codes])])

    @cached_property
    def span_starts(self) -> NDArray[np.int64]:
        return self.starts("count")

    @cached_property
    def codes(self) -> Strings:
        return Strings(zlib.decompress(self._pieces["codes"]), AFTER_CODE.encode())

    @cached_property
    def parts(self) -> Table:
        counts, parts = unpack(self._pieces["part counts"]), unpack(self._pieces["parts"])
        return Table(counts, np.where(parts < NEAR, owners(counts) - parts, parts - NEAR))

    @cached_property
    def groups(self) -> Table:
        steps = unpack(self._pieces["members"])
        members = np.cumsum(np.where(steps & 1, ~(steps >> 1), steps >> 1))
        return Table(unpack(self._pieces["member counts"]), members)


class _Entries(dict[int, Any]):
    """By row, each decoded when it is first asked for."""

    def __init__(self, codes: Strings, parts: Table) -> None:
        self._codes, self._starts, self._parts = codes, parts.starts, parts.rows

    def __missing__(self, row: int) -> Any:
        parts = self._parts[self._starts[row] : self._starts[row + 1]]
        value = self[row] = decode(self._codes[row], [self[part] for part in parts])
        return value


class _Tuples(dict[int, tuple[Any, ...]]):
    def __init__(self, columns: Columns) -> None:
        self._layer, self._groups = columns.layer, columns.groups
        self._entries = _Entries(columns.codes, columns.parts)

    def trimmed(self) -> "_Tuples":
        if len(self._entries) > _MOST_DECODED:
            self._entries.clear()
            self.clear()
        return self

    def __missing__(self, group: int) -> tuple[Any, ...]:
        values = tuple(map(self._entries.__getitem__, self._groups[group]))
        if not self._layer.is_morphological:
            values = tuple([self._layer.value(structure, Decoder()) for structure in values])
        self[group] = values
        return values


class _Groups(Sequence[tuple[Any, ...]]):
    """The values of the column `entries`."""

    def __init__(self, columns: Columns) -> None:
        self._size = len(columns.groups.counts)
        self.memo = _Tuples(columns)

    def __len__(self) -> int:
        return self._size

    def __getitem__(self, index: Any) -> Any:
        found = range(self._size)[index]
        return [self.memo[n] for n in found] if isinstance(found, range) else self.memo[found]

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        return map(self.memo.__getitem__, range(self._size))


def _tuples(values: list[Any]) -> tuple[Any, ...]:
    return tuple([_tuples(value) if type(value) is list else value for value in values])


def within(starts: NDArray[np.int64], numbers: NDArray[Any]) -> NDArray[Any]:
    """For each of the numbers, all from its start to the next one's."""
    sizes = starts[numbers + 1] - starts[numbers]
    rows: NDArray[Any] = np.repeat(starts[numbers + 1] - np.cumsum(sizes), sizes)
    rows += np.arange(len(rows))
    return rows


def owners(counts: Numbers) -> NDArray[Any]:
    return np.repeat(np.arange(len(counts), dtype=np.int32), counts)


def pack(numbers: NDArray[Any]) -> bytes:
    """All first bytes, then all second bytes and so on: the high ones are nearly all alike."""
    width = max(1, (int(numbers.max(initial=0)).bit_length() + 7) // 8)
    planes = numbers.astype("<i4").view(np.uint8).reshape(-1, 4).T[:width]
    return bytes([width]) + zlib.compress(planes.tobytes(), LEVEL)


def unpack(piece: bytes) -> Numbers:
    planes = np.frombuffer(zlib.decompress(piece[1:]), np.uint8).reshape(piece[0], -1)
    numbers = np.zeros((planes.shape[1], 4), np.uint8)
    numbers[:, : piece[0]] = planes.T
    return numbers.view("<i4").reshape(-1).astype(np.int32, copy=False)
