"""Every standard word that a written word may be, with its cost: a noisy channel.

The cost is that of the changes, and of the standard stem and ending by their frequency.
"""

from collections.abc import Iterator
from functools import cache
from math import inf
from typing import NamedTuple

from katea.modules.lexicon.entries import Entry
from katea.modules.lexicon.tables import features_of, rows
from katea.modules.segment.endings import Ending, prefixes, transducer
from katea.modules.segment.segmenter import BOUND, Match, may_combine
from katea.modules.segment.standard_spelling import standard_ending
from katea.modules.segment.variants.changes import changes
from katea.modules.segment.variants.search import EndingSearch, StemSearch
from katea.modules.segment.variants.stems import Stem, Stems
from katea.tei.model import Morpheme

#: No analysis is looked for that costs this much more than the best.
WIDTH = 4.0
#: Any stem is looked for with cheap changes. If no analysis then costs so little as _GOOD_ENOUGH,
#: the common stems are looked for with dearer ones.
_CHEAP_CHANGES, _DEAR_CHANGES, _GOOD_ENOUGH = 3.6, 7.5, 15.5
#: An ending costs at least about this much a letter.
_ENDING_LETTER = 0.6
#: Frequent words have regular variants, or listed ones: ete is no eta. So what a change costs above
#: _REGULAR grows for each unit by which the word's own cost is below _FREQUENT. A finite
#: verb, whose variants are in paradigms, counts as _FINITE units below it at least.
_REGULAR, _FREQUENT, _FINITE, _GROWTH = 2.0, 11.0, 3.0, 0.22
#: Beside an analysis that is changed at no more than _NEARLY, an irregular one pays up to this.
_NEARLY, _MOST_DISTRUST = 1.0, 2.5
#: A word that costs so little as it is spelt is that word: da is no eta.
_EVERYDAY = 9.0
#: No variant costs more.
_MOST_COST = 25.0
_VARIANT_AFFIX = 2.5
_LOST_CAPITAL = 5.0
# The particles that the standard writes with the verb too.
_PREFIXES = ("ba", "bait")


class Analysis(NamedTuple):
    cost: float
    change: float  # the part of the cost that is not the standard word's
    norm: str
    entry: Entry  # these two are the standard's
    ending: Ending
    stem_end: int  # in the written word, without the tail
    before: tuple[Morpheme, ...] = ()


class Particle(NamedTuple):
    written: str
    lemma: str
    initial: str
    cost: float


class _Search(NamedTuple):
    stems: StemSearch
    endings: EndingSearch
    most: float
    width: float = WIDTH


@cache
def particles() -> list[Particle]:
    table = rows("dialects/particles.tsv", 6)
    return [
        Particle(written, lemma, first, float(cost)) for written, lemma, first, cost, *_ in table
    ]


class Channel:
    """One variety's way of writing standard words."""

    def __init__(self, stems: Stems, variety: str) -> None:
        self._stems, self._variety = stems, variety
        self._searches = [
            _Search(
                StemSearch(changes(variety), begins, most),
                EndingSearch(changes(variety), most),
                most,
            )
            for begins, most in (
                (stems.begins_any, _CHEAP_CHANGES),
                (stems.begins_common, _DEAR_CHANGES),
            )
        ]
        self._particles = tuple({particle.written for particle in particles()})

    def analyses(self, word: str, capital: bool, limit: float) -> list[Analysis]:
        """Cheapest first. Those that change the word cost no more than the limit."""
        found: list[Analysis] = []
        limit = min(limit, _MOST_COST)
        for search in self._searches:
            found += self._simple(search, word, capital, limit)
            limit = min([limit, *(analysis.cost + WIDTH for analysis in found)])
            if word.startswith(self._particles):
                found += self._fused(search, word, limit)
            found = sorted(dict.fromkeys(found), key=lambda analysis: analysis.cost)
            if found and _is_good_enough(found[0]):
                break
            limit = min(limit, found[0].cost) if found else limit
        return _trusting_the_standard(found)

    def every_analysis(self, word: str) -> list[Analysis]:
        search = self._searches[-1]._replace(width=inf)
        return [*self._simple(search, word, True, inf), *self._fused(search, word, inf)]

    def _simple(
        self, search: _Search, word: str, capital: bool, limit: float, verb: bool = False
    ) -> list[Analysis]:
        found: list[Analysis] = []
        keys, accepts = self._stems.keys, transducer().accepts
        beginnings = search.stems.beginnings(word)
        for end in range(len(beginnings) - 1, 0, -1):
            rests, least = None, _ENDING_LETTER * (len(word) - end)
            for key, first in beginnings[end]:
                for stem in self._stems.with_key(key, self._variety) if key in keys else ():
                    entry, so_far, changed = stem.entry, first + stem.cost, first + stem.change
                    if so_far + least > limit and (found or first):
                        break
                    if ("MDN" not in entry.features) if verb else entry.continuation == BOUND:
                        continue
                    if not (capital or entry.body.islower()):
                        so_far, changed = so_far + _LOST_CAPITAL, changed + _LOST_CAPITAL
                    if rests is None:
                        rests = search.endings.endings(word, end)
                    for rest, second, tags in rests:
                        change = changed + second
                        if change and (so_far + second > limit or first + second > search.most):
                            break
                        if accepts(stem.paradigm, rest):
                            for one in self._inflected(stem, rest, tags, so_far + second, change):
                                cost = _discouraged(one[0], one[1], "MDN" in entry.features)
                                if not one[1] or cost <= limit:
                                    found.append(Analysis(cost, *one[1:], end))
                                    limit = min(limit, cost + search.width)
        return found

    def _inflected(
        self, stem: Stem, rest: str, tags: frozenset[str], cost: float, change: float
    ) -> Iterator[tuple[float, float, str, Entry, Ending]]:
        entry = stem.entry
        for ending, ending_tags, ending_cost in self._stems.inflections(stem.paradigm, rest):
            if tags and not tags - stem.tags <= ending_tags:
                continue
            if not (entry.variant or ending.variant):
                yield cost + ending_cost, change, entry.body + rest, entry, ending
                continue
            extra = _VARIANT_AFFIX * ending.variant
            for standard in stem.standard:
                if spelt := standard_ending(standard.paradigm, ending):
                    rarity = self._stems.frequencies.ending(standard.continuation, spelt[1])
                    norm = standard.body + spelt[0]
                    yield cost + extra + rarity, change + extra, norm, standard, spelt[1]
                    break

    def _fused(
        self, search: _Search, word: str, limit: float, second: bool = False
    ) -> Iterator[Analysis]:
        """A finite verb after a particle such as ez, after a prefix, or after both."""
        for written, lemma, initial, cost in particles():
            if not word.startswith(written) or (second and lemma not in _PREFIXES):
                continue
            rest, cut = initial + word[len(written) :], len(written) - len(initial)
            verbs = self._simple(search, rest, False, limit - cost, verb=True)
            if lemma not in _PREFIXES:
                verbs = [verb for verb in verbs if verb.entry.continuation != BOUND]
                verbs += self._fused(search, rest, limit - cost, second=True)
            for verb in verbs:
                for morpheme, norm in _joined(lemma, verb):
                    change = verb.change or cost * (norm != word)
                    before = morpheme._replace(form=word[:cut]), *verb.before
                    end = verb.stem_end + cut
                    yield Analysis(verb.cost + cost, change, norm, *verb[3:5], end, before)


def _is_good_enough(best: Analysis) -> bool:
    regular = best.change <= _REGULAR and not best.ending.derived
    return best.cost <= _GOOD_ENOUGH + WIDTH * regular


def _discouraged(cost: float, change: float, finite: bool) -> float:
    if change <= _REGULAR:
        return cost
    frequency = max(_FREQUENT - (cost - change), _FINITE * finite)
    return cost + _GROWTH * (change - _REGULAR) * frequency


def _trusting_the_standard(analyses: list[Analysis]) -> list[Analysis]:
    """Cheapest first. A listed word, spelt so or nearly, is seldom another changed irregularly."""
    spelt = min((each.cost for each in analyses if not each.change), default=inf)
    if spelt <= _EVERYDAY:
        least = spelt + _MOST_DISTRUST
        analyses = [a._replace(cost=max(a.cost, least)) if a.change else a for a in analyses]
    if any(each.change <= _NEARLY and not each.ending.derived for each in analyses):
        analyses = [
            each._replace(cost=each.cost + min(max(each.change - _REGULAR, 0), _MOST_DISTRUST))
            for each in analyses
        ]
    return sorted(analyses, key=lambda analysis: analysis.cost)


def _joined(particle: str, verb: Analysis) -> Iterator[tuple[Morpheme, str]]:
    """The particle as each morpheme that it may be, and how the standard writes the two."""
    if particle not in _PREFIXES:
        yield Morpheme(particle, particle, features_of("PRT")), f"{particle} {verb.norm}"
        return
    for spelling, initial, morpheme, _ in prefixes():
        fits = morpheme.lemma == particle and verb.norm.startswith(initial)
        if fits and may_combine(Match(verb.entry, verb.ending, (morpheme,))):
            yield morpheme, spelling + verb.norm[len(initial) :]
