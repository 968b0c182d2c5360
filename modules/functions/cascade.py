"""Sentences as the grammars of functions, chunks and dependencies see them."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property

from katea.modules.cohorts import Outcome, Rules
from katea.modules.engines.cg.notation.grammar import Grammar
from katea.tei.model import Reading, Sentence, Unit

Tags = tuple[str, ...]

# These units, and numbers, have no syntax inside. Dates and nominal and verbal units do.
_FIXED = {("lexical", category) for category in ("ADB", "LOT", "BST", "PRT", "ITJ")}


class Joined:
    """A sentence in which each fixed multiword unit is one word, as it is in the treebank.

    `groups` has, for each of its words, the words of the original sentence that it stands for.
    Words keep the `ord` that they have there.
    `tags` are what the grammar sees on each, beside its reading.
    """

    __slots__ = ("groups", "sentence", "tags")

    def __init__(self, sentence: Sentence, tags: Sequence[Tags] | None = None) -> None:
        self.sentence = sentence
        self.groups: list[Sequence[int]] = [(word.ord,) for word in sentence.words]
        self.tags: list[Tags] = list(tags) if tags else [()] * len(sentence.words)
        if fixed := [unit for unit in sentence.units if _is_fixed(unit)]:
            self._join(fixed)

    def _join(self, units: list[Unit]) -> None:
        longest = {unit.words[0]: unit for unit in sorted(units, key=lambda unit: len(unit.words))}
        original, tags = self.sentence.words, self.tags
        self.sentence, self.groups, self.tags = Sentence([], self.sentence.id), [], []
        position = 0
        while position < len(original):
            word = original[position]
            unit = longest.get(word.ord)
            group = unit.words if unit else (word.ord,)
            if unit:
                word = copy(word)
                word.form = "_".join(original[number - 1].form for number in group)
                word.chosen = (unit.reading._replace(lemma=unit.reading.lemma.replace(" ", "_")),)
            self.sentence.words.append(word)
            self.groups.append(group)
            self.tags.append(tags[position])
            position += len(group)


class LaterRules(Rules):
    """A grammar that runs after the functions, to which those are tags like any other."""

    @cached_property
    def grammar(self) -> Grammar:
        grammar = copy(super().grammar)
        # With CG's default prefix, a word that has a function would take no new tag.
        if grammar.mapping_prefix == "@":
            grammar.mapping_prefix = "&"
        return grammar


def apply(rules: Rules, sentences: Sequence[Joined]) -> list[list[Outcome]]:
    tags = {id(joined.sentence): joined.tags for joined in sentences}
    return rules.apply(
        [joined.sentence for joined in sentences],
        tags=lambda sentence: tags[id(sentence)],
        readings=_first_readings,
    )


def with_entities(sentence: Sentence, tags: Sequence[Tags]) -> list[Tags]:
    """These tags, and the marks of the first and the last word of each named entity."""
    marked = list(tags)
    for entity in sentence.entities:
        marked[entity.words[0] - 1] += (f"%INIT_ENTI_{entity.type}",)
        marked[entity.words[-1] - 1] += (f"%FIN_ENTI_{entity.type}",)
    return marked


def _is_fixed(unit: Unit) -> bool:
    adjacent = unit.words == tuple(range(unit.words[0], unit.words[-1] + 1))
    return adjacent and (unit.kind == "number" or (unit.kind, unit.reading.pos) in _FIXED)


def _first_readings(sentence: Sentence) -> list[tuple[Reading, ...]]:
    # Where several are left, the first is the word's reading in queries and exports too.
    return [word.chosen[:1] for word in sentence.words]
