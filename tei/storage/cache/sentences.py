"""A document's sentences, made from its arrays as they are asked for."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from katea.tei.layers.base import Rows
from katea.tei.model import Sentence, Word
from katea.tei.storage.cache.columns import Column, Columns, within

#: Sentences by their numbers, from 0.
Selection: TypeAlias = range | Sequence[int]
_AT_A_TIME = 128


class WrittenLibrary(NamedTuple):
    """A library file that had a line for each row of the cached table, while it had this digest."""

    path: Path
    content: str


class StoredSentences(Sequence[Sentence]):
    """A snapshot: it does not look at the files again. Each access makes new objects."""

    def __init__(self, columns: dict[str, Columns], libraries: dict[str, WrittenLibrary]) -> None:
        self.columns, self.libraries = columns, libraries
        self.layers = tuple(columns)
        #: Where each sentence's words start, and where the last one's end.
        self.starts = columns["tokenize"].starts("s.size")

    def column(self, layer: str, name: str) -> Column:
        """Each layer's `rows` method shows its columns."""
        return self.columns[layer].column(name)

    def __len__(self) -> int:
        return len(self.starts) - 1

    @overload
    def __getitem__(self, index: int) -> Sentence: ...
    @overload
    def __getitem__(self, index: slice) -> list[Sentence]: ...
    def __getitem__(self, index: int | slice) -> Sentence | list[Sentence]:
        found = range(len(self))[index]
        if isinstance(found, range):
            return self.select(found)
        return self.select(range(found, found + 1))[0]

    def __iter__(self) -> Iterator[Sentence]:
        for start in range(0, len(self), _AT_A_TIME):
            yield from self[start : start + _AT_A_TIME]

    def select(self, numbers: Selection) -> list[Sentence]:
        sentences: list[Sentence] = []
        words: list[Word] = []
        for name, columns in self.columns.items():
            columns.layer.fill(sentences, words, self.rows(name, numbers))
        return sentences

    def rows(self, layer: str, numbers: Selection, decoded: bool = True) -> Rows:
        """Unless `decoded`, `entries` holds the numbers of groups."""
        columns = self.columns[layer]
        items = _within(columns.span_starts if "count" in columns.names else self.starts, numbers)
        rows = {}
        for name in columns.names:
            if name == "count" or name.startswith("s."):
                rows[name] = columns.take(name, np.array(numbers, np.intp))
            elif name == "entries" and not decoded:
                rows[name] = columns.column(name).codes[items].tolist()
            else:
                rows[name] = columns.take(name, items)
        return rows


def _within(starts: NDArray[np.int64], numbers: Selection) -> slice | NDArray[Any]:
    """The rows of those sentences."""
    if isinstance(numbers, range) and numbers and numbers.step == 1:
        return slice(starts[numbers.start], starts[numbers.stop])
    return within(starts, np.array(numbers, np.intp))
