"""Running a grammar on sentences held in memory, and summing up what it did to each word."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from katea.modules.engines.cg.actions.mappings import split_mappings
from katea.modules.engines.cg.engine import Engine
from katea.modules.engines.cg.matching.batch import Window
from katea.modules.engines.cg.matching.cohort import Cohort, Reading
from katea.modules.engines.cg.notation.grammar import Grammar
from katea.modules.engines.cg.windows import SOFT_LIMIT, window_ends
from katea.modules.engines.cg.words import Analysis, Line, Outcome, WordInput

_CACHE_SIZE = 24_000


class Annotator:
    """Makes as few cohorts as it can: words that no rule can tell apart share one."""

    def __init__(self, grammar: Grammar, trace: bool) -> None:
        self._engine = Engine(grammar, trace)
        self._literal = trace or self._engine.unifier.compares_text
        self._forms = _StandIns(self._engine, '"<', '>"', self._literal)
        self._lemmas = _StandIns(self._engine, '"', '"', self._literal)
        self._cohorts: dict[tuple[object, ...], Cohort] = {}
        self._notices = lru_cache(_CACHE_SIZE)(self._engine.notices)
        self._noticed: dict[tuple[str, ...], tuple[str, ...]] = {}

    def run(self, sentences: Iterable[Iterable[WordInput]]) -> list[list[Window]]:
        """The windows of each sentence. No test looks from one sentence into another."""
        engine = self._engine
        if engine.cohorts.trim() or len(self._cohorts) > _CACHE_SIZE:
            self._cohorts.clear()
            self._noticed.clear()
        results = [self._windows(self._sentence(words)) for words in sentences]
        windows = [window for sentence in results for window in sentence]
        for number, window in enumerate(windows):
            window.number = number
        for together in results if engine.spans else [windows]:
            engine.run(together)
        return results

    def _sentence(self, words: Iterable[WordInput]) -> list[Cohort]:
        forms, lemmas, known = self._forms, self._lemmas, self._cohorts
        cohorts = []
        for form, analyses, extra in words:
            key: tuple[object, ...] = (forms[form], extra)
            for analysis in (analyses := analyses or [Line(form, ())]):
                key += lemmas[analysis[0]], analysis[1]
            cohorts.append(known.get(key) or self._cohort(key, analyses))
        return cohorts

    def _cohort(self, key: tuple[Any, ...], analyses: Sequence[Analysis]) -> Cohort:
        form, extra, lemmas = key[0], self._notice(key[1]), key[2::2]
        tags = [self._notice(analysis.tags) for analysis in analyses]
        # Words that differ only in tags that no rule names meet here.
        reduced = (form, extra, None, *lemmas, *tags)
        if reduced not in self._cohorts:
            given = [
                Reading(lemma, (lemma, *own, *extra), (index + 1) * 1000, "", False, index)
                for index, (lemma, own) in enumerate(zip(lemmas, tags, strict=True))
            ]
            readings = split_mappings(given, self._engine.grammar.mapping_prefix)
            self._cohorts[reduced] = self._engine.cohorts.make(form, tuple(readings))
        self._cohorts[key] = cohort = self._cohorts[reduced]
        return cohort

    def _notice(self, tags: tuple[str, ...]) -> tuple[str, ...]:
        if self._literal:
            return tags
        if tags not in self._noticed:
            self._noticed[tags] = tuple(filter(self._notices, tags))
        return self._noticed[tags]

    def _windows(self, cohorts: list[Cohort]) -> list[Window]:
        engine = self._engine
        if not cohorts:
            return []
        windows, start = [], 0
        if len(cohorts) >= SOFT_LIMIT or engine.delimiters:
            for end in window_ends(engine, cohorts):
                windows.append(Window(cohorts[start:end]))
                start = end
        windows.append(Window(cohorts[start:]))
        for window in windows:
            window.cohorts[-1] = engine.cohorts.at_window_end(window.cohorts[-1])
        return windows


def outcomes(windows: Sequence[Window]) -> list[Outcome]:
    """For the words of one sentence."""
    found: list[Outcome] = []
    starts = {}
    for window in windows:
        starts[window.number] = len(found)
        found += [cohort.summary or _summarise(cohort) for cohort in window.cohorts]
    for window in windows:
        for word, (number, parent) in window.parents.items():
            if word:
                index = starts[window.number] + word - 1
                found[index] = Outcome(*found[index][:3], parent and starts[number] + parent)
    return found


def _summarise(cohort: Cohort) -> Outcome:
    kept: dict[int, None] = {}
    added: dict[str, None] = {}
    mappings: dict[str, None] = {}
    for reading in sorted(cohort.readings, key=lambda reading: reading.number):
        if reading.origin >= 0:
            kept[reading.origin] = None
        for tag in reading.tags:
            if tag in reading.added or reading.origin < 0:
                added[tag] = None
        if reading.mapping:
            mappings[reading.mapping] = None
    cohort.summary = outcome = Outcome(tuple(kept), tuple(added), tuple(mappings))
    return outcome


class _StandIns(dict[str, str]):
    """The tags for word forms or lemmas. One stands in for all that are in the same sets."""

    def __init__(self, engine: Engine, opening: str, closing: str, literal: bool) -> None:
        self._sets_of = engine.membership.of_tag
        self._opening, self._closing = opening, closing
        self._literal = literal
        self._by_sets: dict[int, str] = {}

    def __missing__(self, text: str) -> str:
        if len(self) > _CACHE_SIZE:
            self.clear()
        tag = f"{self._opening}{text}{self._closing}"
        if not self._literal:
            tag = self._by_sets.setdefault(self._sets_of(tag), tag)
        self[text] = tag
        return tag
