"""The token patterns, applied to one stretch of text between spaces."""

import re
import tomllib
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

PATTERNS = Path(__file__).with_name("patterns.toml")
PUNCTUATION = "PUNT_MARKA"
_SYMBOL = "IKUR"
_LONGEST_CACHED = 60


class Piece(NamedTuple):
    start: int
    end: int
    tag: str
    stop: str  # the kind of token, if it may keep the full stop after it


@cache
def _patterns() -> tuple[re.Pattern[str], dict[str | None, tuple[str | None, str]]]:
    data = tomllib.loads(PATTERNS.read_text("utf-8"))

    def expand(pattern: str) -> str:
        return re.sub(r"\{([a-z]+)\}", lambda part: expand(data["parts"][part[1]]), pattern)

    tokens = {f"t{number}": token for number, token in enumerate(data["token"])}
    choices = [f"(?P<{name}>{expand(token['pattern'])}\n)" for name, token in tokens.items()]
    kinds: dict[str | None, tuple[str | None, str]] = {
        name: (token.get("tag"), token.get("stop", "")) for name, token in tokens.items()
    }
    return re.compile("|".join([*choices, "."]), re.IGNORECASE | re.VERBOSE), kinds


def capitals(word: str) -> str:
    """The typographic tag of a word."""
    if not word[0].isupper():
        return ""
    if len(word) == 1 or not (word[1].isupper() or word.isupper()):
        return "HAS_MAI"
    return "DEN_MAI" if word.isupper() else "DEN_MAI_DEK"


def pieces(text: str) -> tuple[Piece, ...]:
    return _cached_pieces(text) if len(text) <= _LONGEST_CACHED else _pieces(text)


def _pieces(text: str) -> tuple[Piece, ...]:
    pattern, kinds = _patterns()
    found = []
    for match in pattern.finditer(text):
        if match.lastgroup:
            tag, stop = kinds[match.lastgroup]
        else:
            is_mark = unicodedata.category(match[0])[0] == "P" and match[0] not in "%‰&#@§"
            tag, stop = PUNCTUATION if is_mark or match[0] in "`´" else _SYMBOL, ""
        found.append(Piece(*match.span(), capitals(match[0]) if tag is None else tag, stop))
    return tuple(found)


_cached_pieces = lru_cache(maxsize=10_000)(_pieces)
