"""Layers that were imported or edited by hand, which are kept whole.

When such a layer has to be written again, for a new text or a decision, its files are first copied
to `.katea-kept/`. The layer is then made from that copy, so what a deleted word had is not lost.
"""

import os
import shutil
from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path

from katea.corpora.decisions.alignment import Alignment
from katea.corpora.decisions.boundaries import Boundaries, redivide, regions, sentence_boundaries
from katea.corpora.decisions.constraints import Base, partial_base
from katea.corpora.decisions.token_list import TokenList
from katea.corpora.decisions.token_text import Span, TokenText, word_spans
from katea.tei.document import Document, Stored
from katea.tei.errors import KateaError
from katea.tei.layers import layer_named
from katea.tei.model import Sentence, Word
from katea.tei.storage.header import digest
from katea.tei.storage.reader import Reader

#: The input that names the copy which a layer was made from.
KEPT = "kept.copy"
_FOLDER = ".katea-kept"


def copies_folder(document: Document) -> Path:
    return document.path.parent / _FOLDER / document.name


class KeptLayer:
    """Needs the document's lock."""

    def __init__(self, document: Document, name: str, stored: Stored) -> None:
        self.name = name
        copy = Document(copies_folder(document) / name / document.path.name)
        recorded = stored.provenance.inputs.get(KEPT)
        is_as_written = recorded and not stored.edited
        has_copy = is_as_written and _digest(copy, name) == recorded
        self._document, self._copy = document, copy
        self.is_copy = bool(has_copy)
        self._home = copy if has_copy else document
        self.digest = _digest(self._home, name)
        #: For each sentence, the words that the layer has lost by a change of tokens.
        self.holes: dict[int, set[int]] = {}
        self.sentences = self._read()

    def _read(self) -> Sequence[Sentence]:
        tokens, own = self._home.stored("tokenize"), self._home.stored(self.name)
        made_for = own.provenance.inputs.get("tokenize") if own else None
        if self.name == "tokenize" or not tokens or not tokens.edited or made_for == tokens.digest:
            return self._home.stored_sentences([self.name])
        # A person has changed the tokens under it, so links that no longer fit are no slips.
        reader = Reader(self._home.path, _unless_outdated)
        for name in "tokenize", self.name:
            reader.read(layer_named(name))
        for index, sentence in enumerate(reader.sentences):
            roots = [word for word in sentence.words if word.head == 0]
            lost = {w.ord for w in sentence.words if _lacks(self.name, w)}
            if own and not own.imported:
                lost.update(word.ord for word in roots[1:])
            if lost:
                self.holes[index] = lost
        return reader.sentences

    def keep_copy(self) -> None:
        """Before its files are replaced."""
        if self.is_copy:
            return
        folder, document = self._copy.path.parent, self._document
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for file in files_of(document, self.name):
            shutil.copyfile(file, folder / file.name)
        self._copy.path.touch()  # A document is opened by its source, which is not read.

    @cached_property
    def text(self) -> TokenText:
        return TokenText.of(self.sentences)

    def aligned_with(self, text: TokenText) -> "AlignedLayer":
        return AlignedLayer(self, Alignment(text, self.text))


def files_of(document: Document, layer: str) -> list[Path]:
    """A layer's files, and those that its links may lead into."""
    others = ["tokenize", *(["morph"] if layer == "disambiguate" else [])]
    files = [*document.layer_files(layer), *(document.layer_files(n)[0] for n in others)]
    return [file for file in dict.fromkeys(files) if file.exists()]


def _digest(document: Document, layer: str) -> str:
    found = (
        [document.stored(name) for name in ("tokenize", layer)] if document.path.exists() else []
    )
    return digest(*(stored.digest for stored in found if stored and not stored.absent))


def _unless_outdated(fault: KateaError) -> None:
    if not (" is in sentence " in fault.cause or _lacks_anchor(fault.cause)):
        raise fault


def _lacks_anchor(cause: str) -> bool:
    file, found, _ = cause.partition(" has no ")
    return bool(found) and file.removesuffix(".gz").endswith(".w.xml")


def _lacks(layer: str, word: Word) -> bool:
    if layer == "depparse":
        return word.head is None
    if layer not in ("segment", "morph", "disambiguate"):
        return layer == "functions" and not word.functions
    # Only the one layer has been read.
    analyses = word.segmentations or word.readings or word.chosen
    if not analyses:
        return not word.is_foreign
    # The part of a split token that has kept its name must not keep the whole token's analysis.
    form, spelt = word.form.lower(), "".join(m.form for m in analyses[0].morphemes).lower()
    return bool(spelt) and form != spelt and (form in spelt or spelt in form)


class AlignedLayer:
    """A kept layer, as it bears on the present text."""

    def __init__(self, layer: KeptLayer, alignment: Alignment) -> None:
        self.name, self._layer, self._alignment = layer.name, layer, alignment

    def base(self, spans: Sequence[Span]) -> tuple[Base, str]:
        """For the sentence whose words have these spans, with a digest."""
        layer, text = self._layer, self._layer.text
        old: dict[int, tuple[Sentence, dict[Span, int]]] = {}
        moved: dict[int, dict[int, int]] = {}
        for now, span in enumerate(map(self._alignment.follow, spans), 1):
            if not span:
                continue
            if (index := text.sentence_at(span.start)) not in old:
                sentence = layer.sentences[index]
                places = word_spans(sentence, text.starts[index])
                old[index] = sentence, {place: ord for ord, place in enumerate(places, 1)}
            if (was := old[index][1].get(span)) and was not in layer.holes.get(index, ()):
                moved.setdefault(index, {})[was] = now
        code = digest(layer.digest, str(moved))
        same = {ord: ord for ord in range(1, len(spans) + 1)}
        for index, words in moved.items():
            if words == same and len(old[index][0].words) == len(spans):
                return Base(old[index][0]), code
        parts = [(old[index][0], words) for index, words in moved.items()]
        # The module has a say in such a sentence, so no stored analysis of it may be reused.
        return partial_base(len(spans), parts), digest(code, os.urandom(8))


def with_kept_tokens(
    tokens: TokenList, kept: KeptLayer, source_text: Callable[[], str]
) -> TokenList:
    """The tokeniser's sentences of a new text, divided as the kept ones are where they match."""
    text, old = TokenText.of(tokens), kept.text
    alignment = Alignment(old, text)
    spans = [
        [alignment.follow(span) for span in word_spans(sentence, start)]
        for sentence, start in zip(kept.sentences, old.starts, strict=True)
    ]

    def adjoin(index: int) -> bool:
        if not (0 < index < len(spans) and spans[index - 1] and spans[index]):
            return False
        one, other = spans[index - 1][-1], spans[index][0]
        return bool(one and other and not text.text[one.end : other.start].strip())

    edits: dict[int, Boundaries] = {
        index: sentence_boundaries(text, spans[index], sentence, (adjoin(index), adjoin(index + 1)))
        for index, sentence in enumerate(kept.sentences)
        if any(spans[index])
    }
    for first, last, keys in reversed(regions(text, edits)):
        group = [edits[key] for key in keys]
        made = redivide(text, first, tokens[first : last + 1], group, source_text)
        tokens.held[first : last + 1] = [sentence for _, sentence in made]
    return tokens
