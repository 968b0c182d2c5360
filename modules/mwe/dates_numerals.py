"""Dates and numerals, found by the finite-state patterns of figures.toml."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from katea.modules.mwe.candidates import readings_of
from katea.tei.model import Reading, Unit, Word
from katea.tei.structures.tagset import Features

FIGURES = Path(__file__).with_name("figures.toml")
_RUN = re.compile(r"\S+")
_ENDING = re.compile(r"(?<=\d)-?[^\W\d]+$")
_PHRASE_FEATURES = ("KAS", "NUM", "MUG")


class Figures:
    """Each kind of word is one letter, so that a sentence is a string to search."""

    def __init__(self) -> None:
        data = tomllib.loads(FIGURES.read_text("utf-8"))
        letters = {name: chr(ord("a") + number) for number, name in enumerate(data["kinds"])}

        def kinds(declined: bool) -> re.Pattern[str]:
            choices = [
                f"(?P<{letters[name]}>{kind['forms']})"
                for name, kind in data["kinds"].items()
                if kind.get("declines") or not declined
            ]
            return re.compile("|".join(choices), re.VERBOSE)

        def expand(pattern: str) -> str:
            def one(name: re.Match[str]) -> str:
                return letters.get(name[0]) or f"(?:{expand(data['phrases'][name[0]])})"

            return re.sub(r"\w+", one, pattern)

        self._bare, self._declined = kinds(False), kinds(True)
        self._units = data["unit"]
        choices = [f"(?P<u{n}>{expand(unit['pattern'])})" for n, unit in enumerate(self._units)]
        self._pattern = re.compile("|".join(choices), re.VERBOSE)
        self._letter = lru_cache(maxsize=25_000)(self._bare_letter)

    def units(self, words: Sequence[Word]) -> Iterator[Unit]:
        letter = self._letter
        for run in _RUN.finditer("".join([letter(word.form) for word in words])):
            start, end = run.span()
            letters = run[0] + (self._declined_letter(words[end]) if end < len(words) else "")
            for match in self._pattern.finditer(letters):
                if len(match[0]) > 1 and match.lastgroup:
                    unit = self._units[int(match.lastgroup[1:])]
                    parts = words[start + match.start() : start + match.end()]
                    reading = self._reading(parts, unit["tags"])
                    yield Unit(tuple(word.ord for word in parts), reading, unit["kind"], True)

    def _bare_letter(self, form: str) -> str:
        match = self._bare.fullmatch(form.lower())
        return (match and match.lastgroup) or " "

    def _declined_letter(self, word: Word) -> str:
        if word.form[0].isdigit():
            stems = [_ENDING.sub("", word.form)]
        else:
            stems = [reading.lemma.lower() for reading in readings_of(word)]
        match = next(filter(None, map(self._declined.fullmatch, stems)), None)
        return (match and match.lastgroup) or ""

    def _reading(self, words: Sequence[Word], tags: dict[str, str]) -> Reading:
        parts = tuple(min(readings_of(word), key=self._unlikeliness) for word in words)
        last = parts[-1]
        lemma = " ".join([*(word.form.lower() for word in words[:-1]), last.lemma.lower()])
        inflection = {
            name: last.features[name] for name in _PHRASE_FEATURES if name in last.features
        }
        return Reading(lemma, Features(inflection, **tags), components=parts)

    def _unlikeliness(self, reading: Reading) -> tuple[bool, ...]:
        is_figure = self._letter(reading.lemma) != " "
        return (
            not is_figure,
            reading.pos not in ("DET", "IZE", "LOT"),
            reading.tier == "guess",
            reading.pos != "DET",
        )
