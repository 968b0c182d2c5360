"""Annotations from the short codes that the cache keeps for library entries.

`entry_xml.py` writes them: a letter for the type, then its texts.
"""

from functools import lru_cache
from sys import intern
from typing import Any

from lxml import etree

from katea.tei.files.xml_parser import SAFE
from katea.tei.model import Morpheme, Reading, Segmentation, Unit, from_fields
from katea.tei.structures.elements import read_structure
from katea.tei.structures.tagset import Features


def decode(code: str, parts: list[Any]) -> Any:
    """`parts` are the values of the entries that this one points at."""
    kind, texts = code[0], code[1:].split("\x1f")
    if kind == "m":
        return from_fields(Morpheme, (texts[0], texts[1], parts[0]))
    if kind == "r":
        lemma, tier, norm, components, *rest = texts
        if not (components or rest):
            return from_fields(
                Reading, (lemma, parts[0], tuple(parts[1:]), (), intern(tier), (), norm)
            )
        cut = len(parts) - int(components or 0)
        verbatim = tuple(zip(rest[::2], rest[1::2], strict=True))
        return Reading(
            lemma, parts[0], tuple(parts[1:cut]), tuple(parts[cut:]), tier, verbatim, norm
        )
    if kind == "s":
        return from_fields(Segmentation, (tuple(parts), intern(texts[0]), texts[1]))
    if kind == "t":
        return _features(code)
    if kind == "u":
        return Unit((), parts[0], texts[0], bool(texts[1]), texts[2])
    pointed_at = iter(parts)
    element = etree.fromstring(f"<fs{texts[0]}".encode(), etree.XMLParser(**SAFE))
    return read_structure(element, lambda _: next(pointed_at))


@lru_cache(None)
def _features(code: str) -> Features:
    texts = code[1:].split()
    return Features(zip(texts[::2], texts[1::2], strict=True))
