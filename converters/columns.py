"""The columns LEMMA to DEPREL, in EPEC's scheme or in that of Universal Dependencies.

Either scheme may be found in any of the CoNLL formats. A sentence remembers its own, to be given
back in it when it is exported to the format it came from.
"""

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import TypeVar, cast

from katea.converters.case_marks import mark_cases
from katea.converters.lines import Block, cell, kept, written_form
from katea.converters.rows import read_heads
from katea.converters.tags import corrected_columns, read_columns, scheme_of, write_columns
from katea.converters.ud import UdWord, from_ud, to_ud
from katea.tei.model import Reading, Relation, Sentence, Word

T = TypeVar("T", bound=Hashable)
_TAG_COLUMNS = ("cpostag", "postag", "tags")


def read_annotations(
    sentence: Sentence, block: Block, indexes: Sequence[int], rows: Sequence[list[str]], format: str
) -> None:
    """Fill the words' readings and relations from their rows, which are at `indexes`."""
    heads = read_heads(block, indexes, [row[6] for row in rows])
    usual = "epec" if format == "conllx" else "ud"
    scheme = scheme_of(row[3] for row in rows)
    if not scheme and any(row[7] == "ROOT" for row in rows):
        scheme = "epec"
    if scheme in ("", "other"):
        scheme = usual
    sentence.verbatim += (("format", format),) + (("scheme", scheme),) * (scheme != usual)
    (_read_epec if scheme == "epec" else _read_universal)(sentence, rows, heads)
    for word, row, head in zip(sentence.words, rows, heads, strict=True):
        if head is None and row[7] != "_":
            word.verbatim += (("deprel", row[7]),)
        word.verbatim, word.relation = _shared(word.verbatim), _shared(word.relation)
        word.chosen = _shared(word.chosen)


def _shared(value: T) -> T:
    """One object for equal values, which halves the memory of a long file."""
    return cast(T, _first(value))


@lru_cache(1 << 16, typed=True)
def _first(value: Hashable) -> Hashable:
    return value


def write_rows(sentence: Sentence, format: str) -> list[list[str]]:
    """The columns ID to DEPREL of each word."""
    scheme = "epec" if format == "conllx" else "ud"
    if came_from(sentence, format):
        scheme = kept(sentence, "scheme") or scheme
    columns = _write_epec(sentence) if scheme == "epec" else _write_universal(sentence)
    rows = []
    for word, cells in zip(sentence.words, columns, strict=True):
        rows.append([str(word.ord), written_form(word), *map(cell, cells)])
        if cells[-2:] == ("_", "_"):
            rows[-1][7] = kept(word, "deprel") or "_"
    return rows


def came_from(sentence: Sentence, format: str) -> bool:
    return format in kept(sentence, "format").split()


def epec_tags(reading: Reading) -> tuple[str, str, str]:
    """CPOSTAG, POSTAG and FEATS."""
    made = write_columns(reading.features)
    said = dict(reading.verbatim)
    if said.keys().isdisjoint(_TAG_COLUMNS):
        return made
    return corrected_columns(reading.features, list(map(said.get, _TAG_COLUMNS, made)))


def flat_tags(reading: Reading) -> tuple[str, ...]:
    """The reading's tags; where none is EPEC's, those that it was imported with."""
    if reading.features:
        return reading.tags
    tags = "|".join(epec_tags(reading)).replace(" ", "_").split("|")
    return tuple(dict.fromkeys(tag for tag in tags if tag not in ("", "_")))


def _read_epec(sentence: Sentence, rows: Sequence[list[str]], heads: list[int | None]) -> None:
    for word, row, head in zip(sentence.words, rows, heads, strict=True):
        if row[2:6] != ["_"] * 4:
            word.chosen = (_epec_reading(word.form if row[2] == "_" else "", *row[2:6]),)
        if head is not None:
            word.head, word.relation = head, Relation(row[7])
    mark_cases(sentence)


@lru_cache(maxsize=1 << 14)
def _epec_reading(stand_in: str, lemma: str, *columns: str) -> Reading:
    """`stand_in` serves for a missing lemma, and is not exported."""
    features = read_columns(*columns)
    pairs = zip(_TAG_COLUMNS, columns, write_columns(features), strict=True)
    verbatim = tuple((name, said) for name, said, made in pairs if said != made)
    verbatim += (("no-lemma", stand_in),) * bool(stand_in)
    return Reading(stand_in or lemma, features, verbatim=verbatim)


def _write_epec(sentence: Sentence) -> list[tuple[str, ...]]:
    return [
        (
            "_" if word.reading and kept(word.reading, "no-lemma") == word.lemma else word.lemma,
            *(epec_tags(word.chosen[0]) if word.chosen else "___"),
            "_" if word.head is None else str(word.head),
            word.relation.label if word.relation else "_",
        )
        for word in sentence.words
    ]


def _read_universal(sentence: Sentence, rows: Sequence[list[str]], heads: list[int | None]) -> None:
    given = [
        UdWord(row[2], row[3], row[5], head, "_" if head is None else row[7])
        for row, head in zip(rows, heads, strict=True)
    ]
    from_ud(sentence, given)
    for word, row in zip(sentence.words, rows, strict=True):
        if row[4] != "_":
            word.verbatim += (("xpos", f"{row[3]} {row[4]}"),)


def _write_universal(sentence: Sentence) -> list[tuple[str, ...]]:
    usual = "ud" if came_from(sentence, "conllu") or came_from(sentence, "cupt") else "epec"
    own = (kept(sentence, "scheme") or usual) == "ud"
    return [
        (
            ud.lemma,
            ud.upos,
            _xpos(word, ud.upos, own),
            ud.feats,
            "_" if ud.head is None else str(ud.head),
            ud.deprel,
        )
        for word, ud in zip(sentence.words, to_ud(sentence), strict=True)
    ]


def _xpos(word: Word, upos: str, own: bool) -> str:
    """An imported XPOS holds for as long as the UPOS that it came with does."""
    said = kept(word, "xpos")
    for prefix in filter(said.startswith, (f"{upos} ", "_ ")):
        return said.removeprefix(prefix)
    return "_" if own or said or not word.chosen else epec_tags(word.chosen[0])[1]
