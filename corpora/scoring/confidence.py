"""How well confidences find the mistakes."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from katea.corpora.scoring.scores import Figures, Score, f1_figures, share_figures

#: The confidence under which a choice counts as doubted.
DOUBT = 0.6

#: How many choices have each confidence.
_Choices = Counter[float]


def confidence_scores(
    kind: str, confidences: Sequence[float | None], right: Sequence[bool]
) -> Iterator[Score]:
    judged = [(c, ok) for c, ok in zip(confidences, right, strict=True) if c is not None]
    terms = Counter(c for c, ok in judged if ok), Counter(c for c, ok in judged if not ok)
    for measure, formula in (
        (f"wrong {kind}s under {DOUBT}", _doubted),
        (f"{kind} confidence AUC", _area),
        (f"{kind} calibration error", _calibration),
    ):
        yield Score("ud", measure, partial(_with_both, formula), terms)


def _with_both(
    formula: Callable[[_Choices, _Choices], Figures | None], good: _Choices, bad: _Choices
) -> Figures | None:
    return formula(good, bad) if good and bad else None


def _doubted(good: _Choices, bad: _Choices) -> Figures | None:
    needless, found = (sum(side[c] for c in side if c < DOUBT) for side in (good, bad))
    return f1_figures(found, bad.total(), found + needless)


def _area(good: _Choices, bad: _Choices) -> Figures:
    """The chance that a wrong choice has less confidence than a right one; ties count half."""
    pairs, below = 0.0, 0
    for confidence in sorted(good | bad):
        pairs += good[confidence] * (below + bad[confidence] / 2)
        below += bad[confidence]
    return share_figures(pairs / good.total(), bad.total())


def _calibration(good: _Choices, bad: _Choices) -> Figures:
    gaps = [0.0] * 10
    for confidence, count in (good + bad).items():
        gaps[min(int(confidence * 10), 9)] += confidence * count - good[confidence]
    return share_figures(sum(map(abs, gaps)), good.total() + bad.total())
