"""The compiled affixes: what may follow or precede a stem, as morphemes."""

from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from katea.modules.engines.twolevel.transducer import Route, Transducer
from katea.modules.lexicon.tables import features_of
from katea.tei.model import Morpheme
from katea.tei.structures.tagset import Features

FOLDER = Path(__file__).parent
RULES = FOLDER / "phonology.twolc"
COMPILED = FOLDER / "affixes.att"
#: The starts of the lexicons of prefixes, which go on with the category that takes them.
BEFORE = "Before-"
_UNLIKELY = ("ATZ", "PH", "GEHI")


class Affix(NamedTuple):
    lemma: str
    features: Features
    variant: bool


class Ending(NamedTuple):
    tail: int  # how many of its letters are the stem's
    letters: str  # the others
    morphemes: tuple[Morpheme, ...]
    variant: bool
    derived: bool
    plain: bool  # likely enough to be guessed after an unknown stem


class Prefix(NamedTuple):
    spelling: str  # with the stem's first letter, if the prefix cares about it
    initial: str  # that letter as the lexicon has it
    morpheme: Morpheme
    categories: frozenset[str]


def lexc_files() -> list[Path]:
    return sorted((FOLDER / "affixes").glob("*.lexc"))


@cache
def affix(symbol: str) -> Affix:
    """The morpheme that a symbol such as `aren[DEK,GEN]` stands for. A zero morpheme is 0."""
    lemma, _, tags = symbol.removesuffix("]").partition("[")
    standard = tags.removesuffix(",variant")
    return Affix(lemma or "0", features_of(standard.replace(",", " ")), standard != tags)


def affixes_named(lemma: str) -> list[tuple[Affix, str]]:
    """The dependent morphemes with this citation form, each with its continuation class."""
    from katea.modules.engines.twolevel.compiler import read_lexicons

    pairs = (pair for entries in read_lexicons(lexc_files()).values() for pair in entries)
    symbols = ((entry.partition(":")[0], then) for entry, then in pairs)
    found = ((affix(symbol), then) for symbol, then in symbols if symbol.startswith(f"{lemma}["))
    return [pair for pair in dict.fromkeys(found) if pair[0].features]


@cache
def transducer() -> Transducer:
    return Transducer(COMPILED.read_text(encoding="utf-8"))


@lru_cache(maxsize=1 << 14)
def endings(paradigm: str, letters: str) -> tuple[Ending, ...]:
    return tuple(map(ending, transducer().lookup(paradigm, letters)))


def ending(route: Route) -> Ending:
    return _ending(len(route[0][1]), route[1:])


@lru_cache(maxsize=1 << 14)
def _ending(tail: int, pieces: Route) -> Ending:
    affixes = [(affix(symbol), letters) for symbol, letters in pieces]
    morphemes = tuple(Morpheme(letters, found.lemma, found.features) for found, letters in affixes)
    tags = {tag for found, _ in affixes for tag in found.features.tags}
    variant = any(found.variant for found, _ in affixes)
    plain = not variant and tags.isdisjoint(_UNLIKELY)
    spelling = "".join(letters for _, letters in pieces)
    return Ending(tail, spelling, morphemes, variant, "ATZ" in tags, plain)


@cache
def prefixes() -> list[Prefix]:
    takers: dict[Route, set[str]] = {}
    for start in transducer().starts:
        if start.startswith(BEFORE):
            for route in transducer().paths(start, lambda route, symbol: True):
                takers.setdefault(route[1:], set()).add(start.removeprefix(BEFORE))
    return [
        Prefix(
            letters + "".join(spelt for _, spelt in initial),
            "".join(affix(letter).lemma for letter, _ in initial),
            Morpheme(letters, affix(symbol).lemma, affix(symbol).features),
            frozenset(categories),
        )
        for ((symbol, letters), *initial), categories in sorted(takers.items())
    ]
