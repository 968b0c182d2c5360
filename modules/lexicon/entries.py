"""Entries, and the text format that linguists and users write them in.

etxe IZE ARR BIZ-
hau=hon, hori=horr{C}  DET ERKARR >Demonstrative
handi=haundi ADJ ARR variant
"""

import re
from collections.abc import Container, Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from katea.modules.lexicon.tables import read_tags, rows
from katea.tei.errors import KateaError
from katea.tei.files.text import read_resource
from katea.tei.structures.tagset import Features

_MARK = re.compile(r"\{\w\}$")
_COMMENT = re.compile(r"(^|\s)#.*")
_EXAMPLE = "write a word and its tags, such as: etxe IZE ARR"
#: Enough of a stem to choose its tail.
_END = 4


class Entry(NamedTuple):
    lemma: str
    features: Features
    continuation: str
    body: str  # the part of the stem that never changes
    tail: str  # the rest, which the two-level rules spell
    variant: bool = False

    @property
    def paradigm(self) -> str:
        return f"{self.continuation}/{self.tail}"

    @property
    def slot(self) -> tuple[str, ...]:
        """What makes it one word: an entry of a later file replaces those with its slot."""
        category = self.features["KAT"]
        if self.features.get("AZP") in ("SIN", "FAK"):  # Their lemmas follow several conventions.
            return self.body, self.tail, category, self.continuation
        return self.lemma, category, self.features.get("AZP", "")

    def __str__(self) -> str:
        """The shortest line that gives this entry."""
        usual = make_entry(self.lemma, self.features, self.continuation, variant=self.variant)
        stem = "" if usual == self else self.body + self.tail
        fields = [self.lemma + f"={stem}" * bool(stem), *self.features.tags]
        if _default_class(stem or self.lemma, self.features, "")[0] != self.continuation:
            fields.append(f">{self.continuation}")
        return " ".join(fields + ["variant"] * self.variant)


def make_entry(
    lemma: str, features: Features, continuation: str = "", stem: str = "", variant: bool = False
) -> Entry:
    """An entry, with the usual class and stem where none is given."""
    continuation, stem = _default_class(stem or lemma, features, continuation)
    return Entry(lemma, features, continuation, *_split_stem(stem, continuation), variant)


def _split_stem(stem: str, continuation: str) -> tuple[str, str]:
    if mark := _MARK.search(stem):
        return stem[: mark.start()], mark[0]
    cut, tail = _tail(stem[-_END:], continuation)
    return stem[: len(stem) - cut], tail


@cache
def possible_tails(tail: str) -> tuple[str, ...]:
    """The usual tail, and any other that a stem with such an end may turn out to have."""
    return tail, *{other for _, _, usual, other in _table("tails.tsv") if usual == tail and other}


def read_entries(
    path: Path, paradigms: Container[str] | None = None
) -> Iterator[tuple[int, Entry]]:
    """The entries of a file with their lines. With `paradigms`, other paradigms are refused."""
    for number, line in enumerate(read_resource(path).split("\n"), 1):
        try:
            entries = _parse(_COMMENT.sub("", line).split())
        except ValueError as error:
            raise KateaError(str(error), path, number, _EXAMPLE) from None
        for entry in entries:
            if paradigms is not None and entry.paradigm not in paradigms:
                cause = f"there is no continuation class {entry.continuation} for {entry.lemma}"
                raise KateaError(cause, path, number, "leave it out to get the usual one")
            yield number, entry


def _parse(fields: list[str]) -> list[Entry]:
    if not fields:
        return []
    count = next((n for n, field in enumerate(fields, 1) if not field.endswith(",")), len(fields))
    continuation = "".join(field[1:] for field in fields[count:] if field.startswith(">"))
    tags = tuple(field for field in fields[count:] if field[0] != ">" and field != "variant")
    if not tags:
        raise ValueError(f"{fields[0]} has no category")
    entries = []
    for word in fields[:count]:
        lemma, _, stem = word.removesuffix(",").partition("=")
        entry = make_entry(lemma or "=", _features(tags), continuation, stem, "variant" in fields)
        if not lemma or "{" in entry.body or not entry.body:
            raise ValueError(f"{word} has no stem that could take suffixes")
        entries.append(entry)
    return entries


@lru_cache(maxsize=4096)
def _features(tags: tuple[str, ...]) -> Features:
    return Features(read_tags(tags))


@cache
def _classes(features: Features) -> list[tuple[re.Pattern[str], str, str]]:
    return [
        (re.compile(pattern, re.DOTALL), continuation, tail)
        for tags, pattern, continuation, tail in _table("classes.tsv")
        if not tags or read_tags(tags.split()).items() <= features.items()
    ]


def _default_class(lemma: str, features: Features, given: str) -> tuple[str, str]:
    for pattern, continuation, tail in _classes(features):
        if given in ("", continuation) and (match := pattern.fullmatch(lemma)):
            return continuation, match[match.lastindex or 0] + tail
    return given, lemma


@lru_cache(maxsize=1 << 13)
def _tail(end: str, continuation: str) -> tuple[int, str]:
    for pattern, tail in _tails(continuation):
        if match := pattern.search(end):
            return len(match[1] or "") if pattern.groups else 0, tail
    raise AssertionError("the last line of tails.tsv matches every stem")


@lru_cache(maxsize=256)
def _tails(continuation: str) -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(f"(?:{end})$"), tail)
        for classes, end, tail, _ in _table("tails.tsv")
        if re.fullmatch(classes, continuation)
    ]


@cache
def _table(name: str) -> list[list[str]]:
    return list(rows(name, 4))
