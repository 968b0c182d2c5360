"""Readings from segmentations. Each distinct sequence of feature sets is parsed once."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING

from katea.modules.morph.shapes import FrequentShapes, Shape
from katea.tei.errors import KateaError
from katea.tei.limits import MAX_READINGS
from katea.tei.model import Morpheme, Reading, Segmentation, from_fields
from katea.tei.structures.tagset import Features, tagset

if TYPE_CHECKING:
    from katea.modules.engines.patr import Edge, Grammar

SHIPPED = Path(__file__).with_name("word.patr")
_FEATURES = itemgetter(2)


class WordGrammar:
    def __init__(self, path: Path = SHIPPED, stored: bool = True) -> None:
        """Without `stored`, even the frequent sequences are parsed."""
        self._path = path
        self._frequent = FrequentShapes(path) if stored else None
        self.shapes = lru_cache(maxsize=1 << 14)(self._shapes)

    @cached_property
    def rules(self) -> "Grammar":
        from katea.modules.engines.patr import Grammar

        return Grammar.load(self._path)

    def readings(self, segmentations: Sequence[Segmentation]) -> tuple[Reading, ...]:
        """One reading for each lemma and set of features; at least one if there is a morpheme."""
        found: dict[tuple[str, Features], Reading] = {}
        for morphemes, tier, norm in segmentations:
            for shape in self.shapes(tuple(map(_FEATURES, morphemes))):
                reading = _reading(shape, morphemes, tier, norm)
                found.setdefault(reading[:2], reading)
        if not found:
            # The grammar refuses them all, so the word is taken for its longest morpheme.
            for morphemes, *_ in segmentations:
                for _, lemma, features in sorted(morphemes, key=lambda m: -len(m.form))[:1]:
                    found[lemma, features] = Reading(lemma, features, morphemes, (), "guess")
        return tuple(found.values())[:MAX_READINGS]

    def parse(self, sequence: Sequence[Features]) -> "list[Edge]":
        from katea.modules.engines.patr import Leaf, Structure

        leaves = [
            Leaf(start, start + 1, Structure.of({"cat": "m", **features}))
            for start, features in enumerate(sequence)
        ]
        return list(self.rules.parse(leaves).spanning("word")) if leaves else []

    def _shapes(self, sequence: tuple[Features, ...]) -> tuple[Shape, ...]:
        stored = self._frequent.get(sequence) if self._frequent else None
        return tuple(map(self._shape, self.parse(sequence))) if stored is None else stored

    def _shape(self, edge: "Edge") -> Shape:
        symbols = edge.structure.symbols
        try:
            features = Features({name: symbols[name] for name in tagset() if name in symbols})
        except ValueError as error:
            raise KateaError(
                str(error), self._path, edge.rule.line if edge.rule else None
            ) from None
        parts = edge.daughters if symbols.get("parts") == "yes" else ()
        stem = _stem(edge)
        span = (stem.start, stem.end) if stem else (edge.start, edge.start + 1)
        return Shape(features, edge.start, edge.end, *span, tuple(map(self._shape, parts)))


def _stem(edge: "Edge") -> "Edge | None":
    if edge.structure.symbols.get("cat") == "stem":
        return edge
    return next(filter(None, map(_stem, edge.daughters)), None)


def _reading(shape: Shape, morphemes: tuple[Morpheme, ...], tier: str, norm: str) -> Reading:
    features, start, end, stem_start, stem_end, components = shape
    lemma = morphemes[stem_end - 1][1]
    if stem_end - stem_start > 1:
        lemma = _lemma(morphemes[stem_start:stem_end], norm)
    parts = tuple([_reading(p, morphemes, tier, norm) for p in components]) if components else ()
    return from_fields(Reading, (lemma, features, morphemes[start:end], parts, tier, (), norm))


def _lemma(stem: tuple[Morpheme, ...], norm: str) -> str:
    """A derivative or compound is cited as the standard spells it, up to its last morpheme."""
    *first, last = stem
    common = last.features.get("AZP") not in ("IZB", "LIB")
    if norm:
        # The last morpheme begins no later than it would after the others' citation forms.
        onset = last.lemma[: 1 + (len(last.lemma) > 2)].lower()
        latest = sum(len(part.lemma) for part in first) + 1
        if (cut := norm.lower().rfind(onset, 1, latest + len(onset))) > 0:
            return (norm[:cut].lower() if common else norm[:cut]) + last.lemma
    letters = "".join(
        part.form.lower() if common and not part.lemma.isupper() else part.form for part in first
    )
    return letters + last.lemma
