"""The segment module."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from katea.modules.base import LEXICON, Module
from katea.modules.memo import REMEMBERED_WORDS
from katea.modules.segment.variants import GENERAL
from katea.tei.model import Segmentation, Sentence, Word

if TYPE_CHECKING:
    from katea.modules.segment.segmenter import Segmenter
    from katea.modules.segment.variants.segmenter import VariantSegmenter

_REMEMBERED_FORMS = 2 * REMEMBERED_WORDS
_FOLDER = Path(__file__).parent
_DATA = _FOLDER.parent / "lexicon" / "data"
_DIALECT_FILES = ("*.sqlite", "*.changes", "*.tsv", "*.gz")
#: A sentence that shows no variety is tried as a dialect's if one word in so many is unknown.
_WORDS_TO_AN_UNKNOWN = 7


def word_files(lexicon: Path | None) -> list[Path]:
    """The files of single words in a user's lexicon. Multiword units are the mwe module's."""
    if lexicon is None or lexicon.suffix.lower() == ".mwe":
        return []
    return sorted(lexicon.glob("*.lex")) if lexicon.is_dir() else [lexicon]


class Segment(Module):
    """Split each word into morphemes, in every possible way."""

    name = "segment"
    version = "2"
    options = (LEXICON,)

    def __init__(self, lexicon: Path | None = None) -> None:
        self._extra = word_files(Path(lexicon) if lexicon else None)

    def resources(self) -> Sequence[Path]:
        tables = sorted([*_DATA.glob("*.sqlite"), *_DATA.glob("*.tsv")])
        dialects = sorted(
            path for kind in _DIALECT_FILES for path in _DATA.glob(f"dialects/{kind}")
        )
        return [_FOLDER / "affixes.att", *tables, *dialects, *self._extra]

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        for sentence in sentences:
            if sentence.variety:
                self._as_variety(sentence.words, sentence.variety)
            else:
                self._as_standard(sentence.words)

    def _as_standard(self, words: Sequence[Word]) -> None:
        segment, opening = self._segment, _opening(words)
        unknown = []
        for word in words:
            form = word.form
            initial = word is opening and form[:1].isupper()
            found = word.segmentations = segment(form, initial)
            if found[0].tier != "standard" and (initial or form.islower()):
                unknown.append(word)
        if unknown:
            self._try_dialects(words, unknown)

    def _try_dialects(self, words: Sequence[Word], unknown: list[Word]) -> None:
        """Sound changes leave no sign that the tokenizer could see: idazlia, bueltaik."""
        least = sum(word.form[:1].isalpha() for word in words) / _WORDS_TO_AN_UNKNOWN
        if len(unknown) >= least:
            plain = [word for word in unknown if self._is_plain_variant(word.form)]
            if len(plain) >= max(least, 2):
                self._as_variety(words, GENERAL)
            elif len(plain) >= max(least, 1) and plain[0].segmentations[0].tier == "guess":
                form = plain[0].form
                plain[0].segmentations = self._variant(form, form[0].isupper(), GENERAL)

    def _as_variety(self, words: Sequence[Word], variety: str) -> None:
        segment, opening = self._variant, _opening(words)
        for word in words:
            form = word.form
            word.segmentations = segment(form, word is opening and form[:1].isupper(), variety)

    @cached_property
    def _segmenter(self) -> "Segmenter":
        from katea.modules.segment.segmenter import Segmenter

        return Segmenter.load(self._extra) if self._extra else _shipped_segmenter()

    @cached_property
    def _variants(self) -> "VariantSegmenter":
        return _variants_of(self._segmenter)

    @cached_property
    def _segment(self) -> Callable[[str, bool], tuple[Segmentation, ...]]:
        from katea.modules.segment.frequent import FrequentForms

        analyse = self._segmenter.segment
        if self._extra:  # A new entry may change the analysis of any form.
            return lru_cache(_REMEMBERED_FORMS)(analyse)
        frequent = FrequentForms().get
        return lru_cache(_REMEMBERED_FORMS)(
            lambda form, initial: frequent(form, initial) or analyse(form, initial)
        )

    @cached_property
    def _variant(self) -> Callable[[str, bool, str], tuple[Segmentation, ...]]:
        return lru_cache(_REMEMBERED_FORMS)(self._variants.segment)

    @cached_property
    def _is_plain_variant(self) -> Callable[[str], bool]:
        return lru_cache(_REMEMBERED_FORMS)(self._variants.is_plain_variant)


@cache
def _shipped_segmenter() -> "Segmenter":
    """The tokenizer needs it too, for words that a line end has broken."""
    from katea.modules.segment.segmenter import Segmenter

    return Segmenter.load()


@lru_cache(2)
def _variants_of(segmenter: "Segmenter") -> "VariantSegmenter":
    from katea.modules.segment.variants.segmenter import VariantSegmenter

    return VariantSegmenter(segmenter)


def _opening(words: Sequence[Word]) -> Word | None:
    """The word whose capital is no sign of a name."""
    return next((word for word in words if any(map(str.isalnum, word.form))), None)
