"""Running a module on text that has words of other languages.

Our modules never see a foreign word. A sentence without Basque is skipped, and in any other each
foreign phrase gives way to one stand-in, a proper name. Nothing of a stand-in is stored but its
place in the tree, and it is the same for every module, however they are run.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import TypeVar

from katea.modules.base import Module
from katea.tei.model import (
    Annotation,
    Chunk,
    Entity,
    Morpheme,
    Reading,
    Relation,
    Segmentation,
    Sentence,
    Unit,
    Word,
    is_foreign,
)
from katea.tei.structures.tagset import Features

Span = TypeVar("Span", Unit, Entity, Chunk, Annotation)

_FORM = "Xxx"
_MORPHEMES = (
    Morpheme(_FORM, _FORM, Features(KAT="IZE", AZP="IZB")),
    Morpheme("", "0", Features(KAT="DEK", KAS="ABS", NUM="S", MUG="M")),
)
_READING = Reading(_FORM, Features(KAT="IZE", AZP="IZB", KAS="ABS", NUM="S", MUG="M"), _MORPHEMES)
_WORD_FIELDS = {
    "segment": ("segmentations",),
    "morph": ("readings",),
    "disambiguate": ("chosen", "reading_confidence"),
    "functions": ("functions",),
}
_OURS = (*_WORD_FIELDS, "mwe", "entities", "chunk", "depparse", "chart")
# Universal relations that ask for a category, or that allow no dependents.
_CLOSED = (
    "advmod",
    "aux",
    "case",
    "cc",
    "cop",
    "det",
    "fixed",
    "goeswith",
    "mark",
    "nummod",
    "punct",
)


def annotate_basque(module: Module, sentences: Sequence[Sentence]) -> None:
    """Modules of other packages get the sentences as they are."""
    seen, mixed = [], []
    languages = {word.lang for sentence in sentences for word in sentence.words}
    may_be_foreign = module.name in _OURS and any(map(is_foreign, languages))
    for sentence in sentences:
        foreign = sum([word.is_foreign for word in sentence.words]) if may_be_foreign else 0
        if 0 < foreign < len(sentence.words):
            mixed.append(_Mixed(sentence))
            seen.append(mixed[-1].seen)
        elif sentence.words and not foreign:
            seen.append(sentence)
    if seen:
        module.annotate(seen)
    for each in mixed:
        each.take_results(module.name)


class _Mixed:
    """A sentence, and what a module sees of it."""

    def __init__(self, sentence: Sentence) -> None:
        self._sentence = sentence
        #: For each word that is seen, those that it stands for.
        self._groups = [
            list(words)
            for _, words in groupby(sentence.words, key=lambda word: word.is_foreign or word)
        ]
        self._places = {0: 0} | {
            word.ord: place for place, group in enumerate(self._groups, 1) for word in group
        }
        self._heads = [self._head_of(group) for group in self._groups]
        self._ords = [0, *(word.ord for word in self._heads)]
        self.seen = replace(
            sentence,
            words=list(map(self._seen_word, self._heads)),
            units=self._seen_spans(sentence.units),
            entities=self._seen_spans(sentence.entities),
            chunks=[
                chunk._replace(head=self._places[chunk.head])
                for chunk in self._seen_spans(sentence.chunks)
            ],
            annotations={},
        )

    def _head_of(self, group: list[Word]) -> Word:
        """The first word of a phrase, unless a person has decided otherwise."""
        free = [word for word in group if not self._hangs_inside(word)]
        decided = [word for word in free if word.given_head is not None]
        return (decided or free or group)[0]

    def _hangs_inside(self, word: Word) -> bool:
        return self._places.get(word.given_head or 0) == self._places[word.ord]

    def _seen_word(self, word: Word) -> Word:
        place = self._places[word.ord]
        if word.is_foreign:
            seen = Word(place, _FORM, word.id, word.ranges, "HAS_MAI", functions=("@OBJ",))
            seen.segmentations = (Segmentation(_MORPHEMES),)
            seen.readings = seen.chosen = (_READING,)
            seen.space_after = self._groups[place - 1][-1].space_after
        else:
            seen = replace(word, ord=place, head=None, relation=None, case_word=0)
        if not self._hangs_inside(word):
            seen.given_head = None if word.given_head is None else self._places[word.given_head]
            seen.given_deprel = word.given_deprel
        return seen

    def _seen_spans(self, spans: list[Span]) -> list[Span]:
        words = self._sentence.words
        return [
            span._replace(words=tuple(self._places[ord] for ord in span.words))
            for span in spans
            if not any(words[ord - 1].is_foreign for ord in span.words)
        ]

    def _basque_spans(self, spans: list[Span]) -> list[Span]:
        return [
            span._replace(words=tuple(self._ords[place] for place in span.words))
            for span in spans
            if not any(self._heads[place - 1].is_foreign for place in span.words)
        ]

    def take_results(self, layer: str) -> None:
        sentence, seen = self._sentence, self.seen
        if layer == "mwe":
            sentence.units = self._basque_spans(seen.units)
        elif layer == "entities":
            sentence.entities = self._basque_spans(seen.entities)
        elif layer == "chunk":
            chunks = self._basque_spans([self._without_edges(chunk) for chunk in seen.chunks])
            sentence.chunks = [chunk._replace(head=self._ords[chunk.head]) for chunk in chunks]
        elif layer == "chart":
            sentence.annotations[layer] = self._basque_spans(seen.annotations.get(layer, []))
        elif layer == "depparse":
            self._take_tree()
        for word, result in zip(self._heads, seen.words, strict=True):
            for field in () if word.is_foreign else _WORD_FIELDS.get(layer, ()):
                setattr(word, field, getattr(result, field))

    def _without_edges(self, chunk: Chunk) -> Chunk:
        edges = {chunk.words[0], chunk.words[-1]} - {chunk.head}
        kept = (n for n in chunk.words if n not in edges or not self._heads[n - 1].is_foreign)
        return chunk._replace(words=tuple(kept))

    def _take_tree(self) -> None:
        from katea.converters.ud.sentences import set_tree, universal_tree

        heads, deprels = self._universal_tree(*universal_tree(self.seen))
        for group, top, result in zip(self._groups, self._heads, self.seen.words, strict=True):
            for word in group:
                word.head, word.relation = top.ord, Relation("mw", deprels[word.ord - 1])
                word.case_word, word.head_confidence = 0, None
            top.head = None if result.head is None else self._ords[result.head]
            top.relation, top.head_confidence = result.relation, result.head_confidence
            if not self._heads[(result.case_word or result.ord) - 1].is_foreign:
                top.case_word = self._ords[result.case_word]
            elif top.relation:  # The stand-in's case is not the phrase's.
                top.relation = top.relation._replace(case="")
        found = universal_tree(self._sentence)
        if (list(found[0]), list(found[1])) != (heads, deprels):
            set_tree(self._sentence, heads, deprels)

    def _universal_tree(
        self, seen_heads: Sequence[int | None], seen_deprels: Sequence[str]
    ) -> tuple[list[int | None], list[str]]:
        from katea.converters.ud.tree import is_tree

        heads: list[int | None] = []
        deprels: list[str] = []
        for group, top, head, deprel in zip(
            self._groups, self._heads, seen_heads, seen_deprels, strict=True
        ):
            for word in group:
                if word is not top:
                    heads.append(top.ord)
                    deprels.append(word.given_deprel or _inner_relation(word, top))
                    continue
                heads.append(None if head is None else self._ords[head])
                unfit = word.is_foreign and deprel.partition(":")[0] in _CLOSED
                deprels.append("dep" if unfit and not word.given_deprel else deprel)
        for word in self._sentence.words:  # A person may have named any word of a phrase.
            if word.given_head and word.given_head != heads[word.ord - 1]:
                wished = [*heads[: word.ord - 1], word.given_head, *heads[word.ord :]]
                heads = wished if is_tree(wished) else heads
        return heads, deprels


def _inner_relation(word: Word, top: Word) -> str:
    if word.reading and word.reading.pos == "PUNT":
        return "punct"
    # Not flat:foreign, which the validator does not allow in Basque.
    return "dep" if word.ord < top.ord else "flat"
