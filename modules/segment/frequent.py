"""The segmentations of the most frequent forms, made when the lexicon is built.

The file has the morphemes, one a line; an empty line; and then a line for each form, whose
segmentations are a tier (with = and the standard spelling, if there is one) and the numbers of
their morphemes. Lines are decoded when asked for.
"""

import gzip
from collections.abc import Mapping
from pathlib import Path
from sys import intern

from katea.modules.lexicon.tables import features_of
from katea.tei.model import Morpheme, Segmentation, from_fields

FREQUENT = Path(__file__).with_name("frequent.tsv.gz")
# Marks a form with a capital that begins its sentence.
_INITIAL = " "


class _Morphemes(dict[str, Morpheme]):
    def __init__(self, lines: list[str]) -> None:
        self._lines = lines

    def __missing__(self, number: str) -> Morpheme:
        form, lemma, tags = self._lines[int(number)].split("\t")
        morpheme = self[number] = Morpheme(form, lemma or form, features_of(tags))
        return morpheme


class FrequentForms:
    def __init__(self, path: Path = FREQUENT) -> None:
        morphemes, _, forms = gzip.decompress(path.read_bytes()).decode().partition("\n\n")
        self._morpheme = _Morphemes(morphemes.split("\n")).__getitem__
        fields = forms.replace("\n", "\t").split("\t")
        self._forms = dict(zip(fields[::2], fields[1::2], strict=True))

    def get(self, form: str, initial: bool) -> tuple[Segmentation, ...] | None:
        line = self._forms.get(_INITIAL + form if initial else form)
        if line is None:
            return None
        segmentations = []
        for part in line.split("|"):
            kind, *numbers = part.split()
            tier, _, norm = kind.partition("=")
            morphemes = tuple(map(self._morpheme, numbers))
            segmentations.append(from_fields(Segmentation, (morphemes, intern(tier), norm)))
        return tuple(segmentations)


def write_frequent(
    analyses: Mapping[tuple[str, bool], tuple[Segmentation, ...]], path: Path = FREQUENT
) -> None:
    numbers: dict[Morpheme, int] = {}
    forms = []
    for (form, initial), segmentations in sorted(analyses.items()):
        parts = [
            tier
            + f"={norm}" * bool(norm)
            + "".join(f" {numbers.setdefault(m, len(numbers))}" for m in morphemes)
            for morphemes, tier, norm in segmentations
        ]
        forms.append(f"{_INITIAL * initial}{form}\t{'|'.join(parts)}")
    morphemes = [
        f"{form}\t{'' if lemma == form else lemma}\t{' '.join(features.tags)}"
        for form, lemma, features in numbers
    ]
    path.write_bytes(gzip.compress("\n".join([*morphemes, "", *forms]).encode(), mtime=0))
