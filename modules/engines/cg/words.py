"""Words as a program gives them to a grammar, and gets them back."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias


class Analysis(Protocol):
    """A named tuple that starts with its lemma, and a value that settles its tags."""

    def __getitem__(self, index: int, /) -> Any: ...

    @property
    def lemma(self) -> str: ...

    @property
    def tags(self) -> tuple[str, ...]: ...


class Line(NamedTuple):
    """A reading made up for a grammar."""

    lemma: str
    tags: tuple[str, ...]


#: A word's form, its readings, and the tags that all of those have besides their own.
WordInput: TypeAlias = tuple[str, Sequence[Analysis], tuple[str, ...]]


class Outcome(NamedTuple):
    """What a grammar made of a word."""

    kept: tuple[int, ...]  # the indices of the readings that are left
    added: tuple[str, ...]  # the tags that rules put on those
    mappings: tuple[str, ...]  # their mapping tags, given or added
    parent: int | None = None  # 0 for the root
