"""Every segmentation of a word, from the first tier that has any: standard, variant, guess."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from katea.modules.engines.twolevel.transducer import ANY
from katea.modules.lexicon.database import Lexicon, fold
from katea.modules.lexicon.entries import Entry
from katea.modules.lexicon.tables import features_of, rows
from katea.modules.segment import guesser
from katea.modules.segment.endings import Ending, endings, prefixes, transducer
from katea.modules.segment.standard_spelling import StandardStems, in_case_of, standard_ending
from katea.tei.limits import MAX_READINGS
from katea.tei.model import Morpheme, Segmentation, from_fields

#: Longer tokens are not words; they get one guess.
_LONGEST_WORD = 80
_SHORTEST_COMPOUNDED = 4
_SHORTEST_CORRECTED = 5
# A closing quotation mark before a suffix does the work of a hyphen: “Gara”ren.
_AS_HYPHENS = str.maketrans(dict.fromkeys('"”»’‐‑', "-"))
_NAMES = ("IZB", "LIB")
# The one class of stems that are not words without a prefix: balitz.
BOUND = "Conditional"
_ANY_NAME = "Person/{X}"


class Match(NamedTuple):
    entry: Entry
    ending: Ending
    before: tuple[Morpheme, ...] = ()
    lost: int = 0  # letters of the stem that a prefix has swallowed

    @property
    def is_name(self) -> bool:
        return self.entry.features.get("AZP") in _NAMES

    @property
    def variant(self) -> bool:
        return self.entry.variant or self.ending.variant


class Segmenter:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.standard_stems = StandardStems(lexicon)
        self._keys = lexicon.keys
        self._accepts = transducer().accepts
        self._prefixes = tuple({prefix.spelling for prefix in prefixes()})

        @lru_cache(maxsize=1 << 14)
        def stems(key: str) -> list[tuple[str, Entry]]:
            return [(entry.paradigm, entry) for entry in lexicon.with_key(key)]

        self.stems = stems

    @classmethod
    def load(cls, extra: Sequence[Path] = ()) -> "Segmenter":
        return cls(Lexicon.load(transducer().starts, extra))

    def segment(self, form: str, initial: bool = False) -> tuple[Segmentation, ...]:
        """`initial` says that a capital letter is no sign of a name here."""
        word = fold(form)
        if not word.isalpha():
            if not any(map(str.isalnum, word)):
                return (Segmentation((Morpheme(form, form, guesser.punctuation(form)),)),)
            word = word.translate(_AS_HYPHENS)
        if len(form) > _LONGEST_WORD:
            return (Segmentation((guesser.last_resort(form),), "guess"),)
        matches = self._known(form, word, initial)
        found = [
            self._variant(form, m) if m.variant else _spell(form, m, "standard") for m in matches
        ]
        if matches:
            guess = form != word and _may_be_name(form, matches, initial)
        else:
            found = [self._variant(form, m) for m in self._corrected(form, word, initial)]
            guess = not found or form != word
        if guess and found:
            found += [_spell(form, m, "guess") for m in self._guessed(form, word, False)]
        return tuple(dict.fromkeys(found or self.guesses(form, initial)))[:MAX_READINGS]

    def guesses(self, form: str, initial: bool) -> list[Segmentation]:
        """At least one segmentation with an unknown stem."""
        matches = self._guessed(form, fold(form).translate(_AS_HYPHENS), initial)
        found = [_spell(form, match, "guess") for match in matches]
        return found or [Segmentation((guesser.last_resort(form),), "guess")]

    def standard_matches(self, form: str) -> list[Match]:
        return [match for match in self._known(form, fold(form), True) if not match.variant]

    def _variant(self, form: str, match: Match) -> Segmentation:
        entry, ending, before, lost = match
        norm = ""
        for standard in self.standard_stems.entries(entry):
            if spelt := standard_ending(standard.paradigm, ending):
                norm = standard.body + spelt[0]
                if before:
                    norm = "".join(morpheme.form for morpheme in before) + norm[lost:]
                break
        norm = in_case_of(form, norm)
        return _spell(form, match, "variant")._replace(norm=norm * (norm != form))

    def _known(self, form: str, word: str, initial: bool = False) -> list[Match]:
        """Listed words come before new derivatives, and those before variants and compounds."""
        matches = self._listed(word)
        if len(word) < _SHORTEST_CORRECTED:
            matches = [match for match in matches if not match.ending.variant]
        if form != word or any(match.entry.body[0].isupper() for match in matches):
            matches = [match for match in matches if _case_fits(form, match.entry.body)]
        if not word.isalpha() or form.isupper():
            matches += self._matches(guesser.patterned(form), word)
        if word.startswith(self._prefixes) and _case_fits(form, word):
            matches += self._prefixed(word)
        ranks = [_rank(match) for match in matches]
        if matches:
            best = min(ranks)
            return [match for match, rank in zip(matches, ranks, strict=True) if rank == best]
        return self._compounded(form, word, initial)

    def _listed(self, word: str, prefixed: bool = False) -> list[Match]:
        matches = []
        keys, accepts = self._keys, self._accepts
        for end in range(len(word), 0, -1):
            if word[:end] in keys and accepts(ANY, rest := word[end:]):
                for paradigm, entry in self.stems(word[:end]):
                    if accepts(paradigm, rest) and (prefixed or entry.continuation != BOUND):
                        matches += [Match(entry, ending) for ending in endings(paradigm, rest)]
        return matches

    def _matches(self, entries: Iterable[Entry], word: str) -> Iterator[Match]:
        for entry in entries:
            paradigm, rest = entry.paradigm, word[len(entry.body) :]
            if self._accepts(paradigm, rest):
                yield from (Match(entry, ending) for ending in endings(paradigm, rest))

    def _prefixed(self, word: str) -> Iterator[Match]:
        for prefix in prefixes():
            if word.startswith(prefix.spelling):
                rest = prefix.initial + word[len(prefix.spelling) :]
                lost = len(prefix.morpheme.form) + len(rest) - len(word)
                for entry, ending, _, _ in self._listed(rest, prefixed=True):
                    match = Match(entry, ending, (prefix.morpheme,), lost)
                    if entry.features["KAT"] in prefix.categories and may_combine(match):
                        yield match

    def _compounded(self, form: str, word: str, initial: bool) -> list[Match]:
        first, hyphen, last = word.rpartition("-")
        if hyphen:
            # A capital makes it a name (Ituren-Zubieta, Kubrick-en), unless a noun comes first.
            named = form[len(first) + 1 :][:1].isupper() and not form.isupper()
            declined = form != word and self._accepts(_ANY_NAME, hyphen + last)
            if not first or not last or ((named or declined) and not self._noun(first)):
                return []
            heads = [
                match
                for match in self._known(last, last)
                if not (match.is_name or match.variant) and len(match.entry.lemma) > 2
            ]
            before = self._modifier(form[: len(first)]), Morpheme("-", "-", features_of("MAR"))
            return [match._replace(before=before + match.before) for match in heads]
        for cut in range(len(word) - _SHORTEST_COMPOUNDED, _SHORTEST_COMPOUNDED - 1, -1):
            if (form == word or initial) and (noun := self._noun(word[:cut])):
                heads = [
                    match._replace(before=(noun,))
                    for match in self._listed(word[cut:])
                    if _is_noun(match.entry) and not match.ending.derived
                    if len(match.entry.lemma) >= _SHORTEST_COMPOUNDED
                ]
                if heads:
                    return heads
        return []

    def _noun(self, letters: str) -> Morpheme | None:
        """The noun that these letters spell as the first part of a compound, where -a may drop."""
        for key in (letters, letters[:-1], letters[:-2]):
            for _, entry in self.stems(key) if key in self._keys else ():
                if _is_noun(entry) and letters in (entry.lemma, entry.body):
                    return Morpheme(letters, entry.lemma, entry.features)
        return None

    def _modifier(self, form: str) -> Morpheme:
        word = fold(form)
        if noun := self._noun(word):
            return noun._replace(form=form)
        for entry, *_ in self._listed(word):
            if fold(entry.lemma) == word and _case_fits(form, entry.body):
                return Morpheme(form, entry.lemma, entry.features)
        return guesser.last_resort(form)

    def _corrected(self, form: str, word: str, initial: bool) -> list[Match]:
        """Names without their capital, and common words with one typical error in the stem."""
        if (form != word and not initial) or len(word) < _SHORTEST_CORRECTED:
            return []
        if names := [m for m in self._listed(word) if form == word and not _rank(m)]:
            return names
        matches = []
        for written, standard in typical_errors():
            for error in written.finditer(word):
                correct = word[: error.start()] + standard + word[error.end() :]
                matches += [
                    match._replace(lost=len(correct) - len(word))
                    for match in self._listed(correct)
                    if error.start() + len(standard) <= len(match.entry.body)
                    if not (_rank(match) or match.is_name) and match.ending.plain
                ]
        return matches

    def _guessed(self, form: str, word: str, initial: bool) -> list[Match]:
        for ends in ([guesser.marked_end(form)], guesser.stem_ends(form)):
            stems = (form[:end] for end in ends if end and self._accepts(ANY, word[end:]))
            entries = (entry for stem in stems for entry in guesser.guesses(stem, initial))
            if matches := [m for m in self._matches(entries, word) if m.ending.plain]:
                return matches
        return []


@cache
def typical_errors() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(written), standard) for _, written, standard, *_ in rows("errors.tsv", 5)]


def _spell(form: str, match: Match, tier: str) -> Segmentation:
    """The match's morphemes, each with the letters that it has in the word."""
    entry, ending, before, lost = match
    start = sum(len(morpheme.form) for morpheme in before) if before else 0
    end = start + len(entry.body) + ending.tail - lost
    stem = from_fields(Morpheme, (form[start:end], entry.lemma, entry.features))
    morphemes = (*before, stem, *ending.morphemes)
    if before or form[end:] != ending.letters:
        spelt, start = [], 0
        for letters, lemma, features in morphemes:
            spelt.append(Morpheme(form[start : start + len(letters)], lemma, features))
            start += len(letters)
        morphemes = tuple(spelt)
    return from_fields(Segmentation, (morphemes, tier, ""))


def _rank(match: Match) -> int:
    """0 for a listed word; then variants, new derivatives and their variants."""
    entry, ending, before, _ = match
    derived = ending.derived or (bool(before) and any(m.features["KAT"] == "AUR" for m in before))
    return 2 * derived + (entry.variant or ending.variant)


def _case_fits(form: str, stem: str) -> bool:
    """Whether the word may be written so: as listed, with a capital, or all in capitals."""
    if form.startswith(stem) or form.isupper():
        return True
    return stem.islower() and form[1:].islower()


def _may_be_name(form: str, matches: list[Match], initial: bool) -> bool:
    if any(match.is_name for match in matches) or not form[0].isupper() or "." in form:
        return False
    doubtful = all(_rank(match) or match.before for match in matches)
    return not initial or form.isupper() or doubtful


def may_combine(match: Match) -> bool:
    """Derivational prefixes need a real word after them, and a verb has one subordinator."""
    prefix = match.before[0].features
    if prefix["KAT"] == "AUR":
        return len(match.entry.lemma) >= _SHORTEST_COMPOUNDED and not match.is_name
    if match.entry.continuation == BOUND:
        return "ERL" in prefix
    if "ERL" in prefix:
        return match.entry.continuation == "Finite" and not match.ending.morphemes
    return match.entry.continuation in ("Finite", "Allocutive")


def _is_noun(entry: Entry) -> bool:
    return entry.features.tags[:2] == ("IZE", "ARR") and "MTKAT" not in entry.features
