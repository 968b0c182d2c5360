"""Library entries as XML, each named after its content.

Such a name is the same in every run, so a person's link to an entry outlives the making of the
library, and processes that write parts of one library agree without talking. Morphological entries
are most of the output and recur in four libraries, so they are spelt out directly.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from hashlib import blake2b
from operator import itemgetter
from typing import TypeAlias

from katea.tei.files.xml_text import escape
from katea.tei.layers.entry_structures import tag, verbatim_value
from katea.tei.model import Morpheme, Reading, Segmentation, Unit
from katea.tei.structures.elements import has_labels, structure_rest
from katea.tei.structures.feature_structure import FeatureStructure, Text
from katea.tei.structures.tagset import Features

#: Its identifier, its line, its code (see entry_codes.py), the identifiers of the entries that it
#: points at, and those entries.
Entry: TypeAlias = tuple[str, str, str, Sequence[str], "Sequence[Entry]"]

_NOT_IN_NAMES = re.compile(r"^[^A-Za-z]+|[^A-Za-z0-9_.]+")
# What a person needs in a name to tell a word's readings apart.
_TELLING = ("KAT", "ADM", "ASP", "ERL", "KAS", "NUM")
_REMEMBERED = 12_000
_BETWEEN_MEMBERS = '"/><fs copyOf="#'
_DIGEST = blake2b(digest_size=6)
_IDENTIFIER = _FORM = itemgetter(0)
# By `id`, since a chosen reading is the very one that the layer before has just written.
_readings: dict[int, tuple[Entry, Reading]] = {}


def _name(hint: str) -> str:
    return hint if hint.isascii() and hint.isalpha() else _NOT_IN_NAMES.sub("", hint)


def _entry(name: str, rest: str, code: str, names: Sequence[str], parts: Sequence[Entry]) -> Entry:
    digest = _DIGEST.copy()
    digest.update(rest.encode("utf-8", "replace"))
    identifier = f"{name[:60] or 'x'}-{digest.hexdigest()}"
    return identifier, f'<fs xml:id="{identifier}"{rest}\n', code, names, parts


def _names(entries: Iterable[Entry]) -> list[str]:
    return list(map(_IDENTIFIER, entries))


def structure_entry(structure: FeatureStructure) -> Entry:
    parts: list[Entry] = []

    def hoist(part: FeatureStructure) -> str:
        parts.append(structure_entry(part))
        return f"#{parts[-1][0]}"

    # Labels are local to an entry, so a structure that has them stays in one piece.
    rest = structure_rest(structure, None if has_labels(structure) else hoist)
    symbols = [str(value) for value in structure.values() if isinstance(value, str | Text)]
    return _entry(
        _name(".".join(symbols[:3]) or structure.type),
        rest,
        f"x{rest}",
        _names(parts),
        parts,
    )


@lru_cache(None)
def _tags(features: Features) -> tuple[Entry, str, str]:
    """Their entry, the feature that points at it, and their part in a reading's name."""
    rest = structure_rest(FeatureStructure("tags", features))
    code = "t" + " ".join([f"{name} {value}" for name, value in features.items()])
    entry = _entry(_name(".".join(features.tags) or "tags"), rest, code, (), ())
    telling = _name(".".join(filter(None, map(features.get, _TELLING))))
    return entry, f'<f name="tags" fVal="#{entry[0]}"/>', telling


@lru_cache(2 * _REMEMBERED)
def _morpheme(morpheme: Morpheme) -> Entry:
    form, lemma, features = morpheme
    tags, pointer, _ = _tags(features)
    rest = (
        f' type="morpheme"><f name="form"><string>{escape(form)}</string></f>'
        f'<f name="lemma"><string>{escape(lemma)}</string></f>{pointer}</fs>'
    )
    return _entry(_name(form), rest, f"m{form}\x1f{lemma}", tags[:1], (tags,))


def segmentation_entry(segmentation: Segmentation) -> Entry:
    morphemes, tier, norm = segmentation
    parts = tuple(map(_morpheme, morphemes))
    names = _names(parts)
    rest = f' type="segmentation">{_list("morphemes", names)}{_tier(tier, norm)}</fs>'
    name = ".".join(filter(None, map(_FORM, morphemes)))
    if not (name.isascii() and name.replace(".", "").isalpha() and name[0] != "."):
        name = _name(name)
    return _entry(name, rest, f"s{tier}\x1f{norm}", names, parts)


def reading_entry(reading: Reading) -> Entry:
    if (known := _readings.get(id(reading))) is None:
        if len(_readings) > _REMEMBERED:
            _readings.clear()
        known = _readings[id(reading)] = _reading_entry(reading), reading
    return known[0]


def _reading_entry(reading: Reading) -> Entry:
    lemma, features, morphemes, components, tier, verbatim, norm = reading
    tags, pointer, telling = _tags(features)
    parts = (tags, *map(_morpheme, morphemes))
    names = _names(parts)
    lists = _list("morphemes", names[1:]) if morphemes else ""
    code = f"r{lemma}\x1f{tier}\x1f{norm}\x1f"
    if components:
        sides = tuple(map(reading_entry, components))
        lists += _list("components", _names(sides))
        code, names, parts = f"{code}{len(sides)}", names + _names(sides), parts + sides
    kept = ""
    if verbatim:
        code += "".join([f"\x1f{name}\x1f{value}" for name, value in verbatim])
        kept = _inside(FeatureStructure(verbatim=verbatim_value(verbatim)))
    rest = (
        f' type="reading"><f name="lemma"><string>{escape(lemma)}</string></f>'
        f"{pointer}{lists}{_tier(tier, norm)}{kept}</fs>"
    )
    return _entry(f"{_name(lemma[:24])}.{telling}".strip("."), rest, code, names, parts)


def unit_entry(unit: Unit) -> Entry:
    reading = reading_entry(unit.reading)
    more = {"kind": tag("mwe", "unit", "kind", unit.kind), "sure": unit.sure}
    more |= {"category": Text(unit.category)} if unit.category else {}
    rest = f' type="unit"><f name="reading" fVal="#{reading[0]}"/>'
    rest += f"{_inside(FeatureStructure('', more))}</fs>"
    code = f"u{unit.kind}\x1f{'sure' * unit.sure}\x1f{unit.category}"
    return _entry(_name(unit.reading.lemma), rest, code, reading[:1], (reading,))


def _list(feature: str, names: list[str]) -> str:
    members = f'<fs copyOf="#{_BETWEEN_MEMBERS.join(names)}"/>' if names else ""
    return f'<f name="{feature}"><vColl org="list">{members}</vColl></f>'


@lru_cache(1024)
def _tier(tier: str, norm: str) -> str:
    spelling = f'<f name="norm"><string>{escape(norm)}</string></f>' if norm else ""
    return _tier_feature(tier) + spelling


@lru_cache(16)
def _tier_feature(tier: str) -> str:
    return _inside(FeatureStructure(tier=tag("morph", "reading", "tier", tier)))


def _inside(structure: FeatureStructure) -> str:
    return structure_rest(structure).removeprefix(">").removesuffix("</fs>")
