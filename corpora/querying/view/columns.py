"""The view as it is stored: in parts, so that a query makes and reads only what it mentions.

A part is named slices of bytes. Its attributes come in facets: a facet gives each element the
number of a row of values, so that a million words with fifty thousand different readings store
each reading once. Words have their rows in the order of the text. A part that has elements of its
own has their outline: each one's kind, the distance `up` to its parent, and its subtree's `size`.
"""

import json
import re
from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from katea.corpora.querying.view.vocabulary import (
    ELEMENTS,
    SOURCE_ELEMENT,
    SOURCE_ROOT,
    SOURCE_TEXT,
)

Numbers: TypeAlias = NDArray[np.integer[Any]]
Scalar: TypeAlias = str | int | float
Attributes: TypeAlias = dict[str, Scalar | None]
NAMES = (*ELEMENTS, SOURCE_ROOT, SOURCE_ELEMENT, SOURCE_TEXT)
KINDS = {name: number for number, name in enumerate(NAMES)}
#: Stored as attributes that no query can spell: a source element's name, and a word's tags.
TAG, TAGS = "#name", "#tags"
_STEPS = 16
#: Stands before and after each value, if all are strings. Other lists of values are JSON.
_AROUND = "\0"


def pack(numbers: ArrayLike) -> bytes:
    """In the fewest bytes that hold them all; a last byte says how many.

    Numbers that mostly rise are stored as steps, which compress to almost nothing.
    """
    values = np.asarray(numbers, np.int32)
    steps = np.diff(values, prepend=np.int32(0))
    if rising := np.count_nonzero(steps < 0) < len(values) // 50:
        values = steps
    largest = max(int(values.max(initial=0)), -int(values.min(initial=0)))
    width = next(it for it in (1, 2, 4) if largest < 1 << 8 * it - 1)
    return values.astype(f"<i{width}").tobytes() + bytes([width + _STEPS * bool(rising)])


class Part:
    def __init__(self, read: Callable[[str], bytes]) -> None:
        self.read = read
        #: For each kind of element, which facet has each attribute.
        self.contents: dict[str, dict[str, int]] = self.json("contents")

    def json(self, name: str) -> Any:
        return json.loads(self.read(name))

    def numbers(self, name: str) -> Numbers:
        data = self.read(name)
        width = data[-1] % _STEPS
        stored = np.frombuffer(data, f"<i{width}", (len(data) - 1) // width)
        return stored.cumsum(dtype=np.int32) if data[-1] > _STEPS else stored.astype(np.int32)

    def values(self, kind: str, attribute: str) -> list[Scalar]:
        text = self._values(kind, attribute)
        values: list[Any] = text.split(_AROUND)[1:-1] if text[0] == _AROUND else json.loads(text)
        return values

    def equal(self, kind: str, attribute: str, string: str, in_lower_case: bool) -> Numbers | None:
        """Which values are that string, without making them all. None if some are numbers."""
        text = self._values(kind, attribute)
        if text[0] != _AROUND or _AROUND in string:
            return None
        *before, _ = re.split(
            f"{_AROUND}{re.escape(string)}(?={_AROUND})", text.lower() if in_lower_case else text
        )
        return np.cumsum([piece.count(_AROUND) + 1 for piece in before], dtype=np.int32) - 1

    def _values(self, kind: str, attribute: str) -> str:
        return self.read(f"{kind}/@{attribute}/values").decode(errors="surrogatepass")

    def codes(self, kind: str, attribute: str) -> Numbers:
        """For each row of its facet, which of an attribute's values it has: -1 for none."""
        return self.numbers(f"{kind}/@{attribute}/codes")

    def rows(self, kind: str, facet: int) -> Numbers:
        return self.numbers(f"{kind}/facet{facet}")


class Facet:
    """Attributes that go together. `describe` gives those of a key, or names the only one."""

    def __init__(self, describe: str | Callable[[Any], Attributes]) -> None:
        self.describe = describe
        self.keys: dict[Hashable, int] = {}
        self.rows = array("i")

    def row(self, key: Hashable) -> int:
        return self.keys.setdefault(key, len(self.keys))

    def add(self, key: Hashable) -> None:
        self.rows.append(self.row(key))

    def extend(self, keys: Iterable[Hashable]) -> None:
        known = self.keys
        self.rows.extend([known.setdefault(key, len(known)) for key in keys])

    def extend_coded(self, codes: Numbers, keys: Iterable[Hashable]) -> None:
        """Add an element for each code, which is a position among the keys."""
        known = self.keys
        rows = np.array([known.setdefault(key, len(known)) for key in keys], np.intc)
        self.rows.frombytes(rows[codes].tobytes())

    def columns(self) -> dict[str, tuple[list[Any], Numbers]]:
        """For each attribute its values, and which of them each row has: -1 for none."""
        if isinstance(self.describe, str):
            present = np.array([key is not None for key in self.keys], bool)
            values = [key for key in self.keys if key is not None]
            return {self.describe: (values, np.where(present, present.cumsum() - 1, -1))}
        columns: dict[str, tuple[dict[Scalar, int], Numbers]] = {}
        for row, key in enumerate(self.keys):
            for name, value in self.describe(key).items():
                if value is not None:
                    if name not in columns:
                        columns[name] = {}, np.full(len(self.keys), -1, np.int32)
                    known, codes = columns[name]
                    codes[row] = known.setdefault(value, len(known))
        return {name: (list(known), codes) for name, (known, codes) in columns.items()}


class Outline:
    """Elements in document order. One that is opened with no parent is 0 away from it."""

    def __init__(self) -> None:
        self.kinds = bytearray()
        self.ups = array("i")
        self.sizes = array("i")

    def __len__(self) -> int:
        return len(self.kinds)

    def open(self, kind: str, parent: int | None = None) -> int:
        index = len(self.kinds)
        self.kinds.append(KINDS[kind])
        self.ups.append(0 if parent is None else index - parent)
        self.sizes.append(1)
        return index

    def close(self, index: int) -> None:
        self.sizes[index] = len(self.kinds) - index

    def extend(self, other: "Outline") -> None:
        self.kinds += other.kinds
        self.ups += other.ups
        self.sizes += other.sizes

    def slices(self) -> dict[str, bytes]:
        kinds = np.frombuffer(self.kinds, np.uint8)
        return {"kind": pack(kinds), "up": pack(self.ups), "size": pack(self.sizes)}


def _stored(values: list[Any]) -> bytes:
    if all(isinstance(it, str) and _AROUND not in it for it in values):
        return _AROUND.join(["", *values, ""]).encode(errors="surrogatepass")
    return json.dumps(values).encode()


def facet_slices(facets: Mapping[str, Iterable[Facet]]) -> dict[str, bytes]:
    slices = {}
    contents: dict[str, dict[str, int]] = {}
    for kind, own in facets.items():
        contents[kind] = {}
        for number, facet in enumerate(own):
            slices[f"{kind}/facet{number}"] = pack(facet.rows)
            for name, (values, codes) in facet.columns().items():
                if values:
                    contents[kind][name] = number
                    slices[f"{kind}/@{name}/values"] = _stored(values)
                    slices[f"{kind}/@{name}/codes"] = pack(codes)
    return slices | {"contents": json.dumps(contents).encode()}
