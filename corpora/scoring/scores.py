"""What a scorer gives back.

A scorer is a file of this folder, named in `evaluation.SCORERS`, with a function
`score(alignment: Alignment) -> Iterable[Score]`. It gives nothing if either side lacks its layer.
A long text is scored in stretches, whose scores are added up.
"""

from collections.abc import Callable, Hashable, Set
from dataclasses import dataclass
from operator import add
from typing import Any, NamedTuple


class Figures(NamedTuple):
    value: float  # a percentage, but for a mean; F1, where there is a precision
    items: int  # how many gold items it was measured on
    precision: float | None = None
    recall: float | None = None


@dataclass(frozen=True)
class Score:
    layer: str
    measure: str
    #: Gives the figures from the terms, or None if there was nothing to measure.
    formula: Callable[..., Figures | None]
    terms: tuple[Any, ...]

    def __add__(self, other: "Score") -> "Score":
        terms = tuple(map(add, self.terms, other.terms))
        return Score(self.layer, self.measure, self.formula, terms)

    @property
    def is_void(self) -> bool:
        return self.formula(*self.terms) is None

    @property
    def _figures(self) -> Figures:
        return self.formula(*self.terms) or Figures(0.0, 0, 0.0, 0.0)

    @property
    def value(self) -> float:
        return self._figures.value

    @property
    def count(self) -> int:
        return self._figures.items

    @property
    def precision(self) -> float | None:
        return self._figures.precision

    @property
    def recall(self) -> float | None:
        return self._figures.recall


def share(layer: str, measure: str, part: float, whole: int) -> Score:
    """An accuracy, or any other percentage."""
    return Score(layer, measure, share_figures, (part, whole))


def mean(layer: str, measure: str, total: float, count: int) -> Score:
    return Score(layer, measure, _mean_figures, (total, count))


def f1(layer: str, measure: str, right: int, gold: int, system: int) -> Score:
    return Score(layer, measure, f1_figures, (right, gold, system))


def overlap(layer: str, measure: str, gold: Set[Hashable], system: Set[Hashable]) -> Score:
    """Precision, recall and F1 of the system's items."""
    return f1(layer, measure, len(gold & system), len(gold), len(system))


def share_figures(part: float, whole: int) -> Figures:
    return Figures(_percent(part, whole), whole)


def _mean_figures(total: float, count: int) -> Figures:
    return Figures(total / count if count else 0.0, count)


def f1_figures(right: int, gold: int, system: int) -> Figures | None:
    if not (gold or system):
        return None
    value = _percent(2 * right, gold + system)
    return Figures(value, gold, _percent(right, system), _percent(right, gold))


def _percent(part: float, whole: int) -> float:
    return 100 * part / whole if whole else 0.0
