"""The varieties, and the changes that lead from their spellings to the standard's.

`sounds.changes` explains the notation.
"""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from katea.modules.lexicon.tables import DATA, rows
from katea.modules.segment.variants import GENERAL
from katea.tei.errors import KateaError
from katea.tei.files.text import read_resource

FOLDER = DATA / "dialects"
CHANGES = (FOLDER / "sounds.changes", FOLDER / "endings.changes")
EDGE = "#"

_ZONES = ("ANYWHERE", "LETTERS", "STEMS", "ENDINGS")
_VOWELS = "aeiouüáéíóú"
_LINE = re.compile(
    r"(?P<name>\S+)\s+(?P<written>.+?) > (?P<standard>.+?)(?: /(?P<before>.*?)_(?P<after>.*?))?"
    r"\s+(?P<cost>\d+(?:\.\d+)?) (?P<homes>[A-Z]+|\*)(?: \[(?P<tags>.+)\])?"
    r"(?P<examples>(?:\s+\S+=\S+)+)"
)


class Change(NamedTuple):
    name: str
    zone: str
    written: str
    standard: str
    before: re.Pattern[str] | None
    after: re.Pattern[str] | None
    opens_ending: bool
    cost: float
    homes: tuple[str, ...]  # none, if it is at home everywhere
    tags: frozenset[str]
    examples: tuple[tuple[str, str], ...]

    def fits(self, text: str, start: int) -> bool:
        """Whether it applies to what is written there."""
        return self.fits_ahead(text, start) and (
            self.before is None or bool(self.before.search(text, 0, start))
        )

    def fits_ahead(self, text: str, start: int) -> bool:
        """The same, whatever comes before."""
        return text.startswith(self.written, start) and (
            self.after is None or bool(self.after.match(text, start + len(self.written)))
        )


@cache
def distances() -> dict[str, dict[str, float]]:
    """For each variety, what it pays for the forms of each home."""
    table = list(rows("dialects/varieties.tsv", 0))
    names = [name for name, *_ in table]
    return {
        name: {GENERAL: 0.0} | dict(zip(names, map(float, costs), strict=False))
        for name, _, *costs in table
    }


@cache
def varieties_named(letters: str) -> tuple[str, ...]:
    """None for *, which stands for all."""
    names = {letter: name for name, letter, *_ in rows("dialects/varieties.tsv", 0)}
    if unknown := set(letters) - {"*", *names}:
        raise ValueError(f"{min(unknown)} is the letter of no variety")
    return tuple(names[letter] for letter in letters.strip("*"))


@cache
def changes(variety: str) -> list[Change]:
    """All the changes, each with what it costs in the variety."""
    away = distances()[variety]
    return [
        change._replace(cost=change.cost + min((away[home] for home in change.homes), default=0))
        for change in shipped_changes()
    ]


@cache
def shipped_changes() -> list[Change]:
    return [change for path in CHANGES for change in read_changes(path)]


@cache
def plain_letters() -> dict[int, str]:
    """For `str.translate`: the letters that are replaced before any other change is tried."""
    letters = (change for change in shipped_changes() if change.zone == "LETTERS")
    return {ord(change.written): change.standard for change in letters}


def read_changes(path: Path) -> Iterator[Change]:
    zone = _ZONES[0]
    for number, line in enumerate(map(str.strip, read_resource(path).split("\n")), 1):
        if line in _ZONES:
            zone = line
        elif line and not line.startswith("#"):
            try:
                yield from _parse(line, zone)
            except (ValueError, re.error) as error:
                raise KateaError(f"cannot read this change: {error}", path, number) from None


def _parse(line: str, zone: str) -> Iterator[Change]:
    fields = _LINE.fullmatch(line)
    if fields is None:
        raise ValueError("it needs a name, written > standard, a cost, varieties and an example")
    written, standard = fields["written"].split(), fields["standard"].split()
    if len(standard) == 1:
        standard *= len(written)
    elif len(written) == 1:
        written *= len(standard)
    before, after = (fields["before"] or "").strip(), (fields["after"] or "").strip()
    for one, other in zip(written, standard, strict=True):
        yield Change(
            fields["name"],
            zone,
            one.replace("0", ""),
            other.replace("0", ""),
            _context(before, "$") if before not in ("", "+") else None,
            _context(after, "") if after else None,
            before == "+",
            float(fields["cost"]),
            varieties_named(fields["homes"]),
            frozenset((fields["tags"] or "").split()),
            tuple(re.findall(r"(\S+)=(\S+)", fields["examples"])),
        )


def _context(pattern: str, anchor: str) -> re.Pattern[str]:
    classes = pattern.replace("V", f"[{_VOWELS}]").replace("C", f"[^{_VOWELS}{EDGE}]")
    return re.compile(f"(?:{classes}){anchor}")
