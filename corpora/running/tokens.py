"""A document's tokens as they are now: the tokeniser's or the kept ones, under the decisions."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property

from katea.corpora.decisions.decided_text import DecidedText
from katea.corpora.decisions.decisions_file import read_decisions
from katea.corpora.decisions.kept_layers import KeptLayer, with_kept_tokens
from katea.corpora.decisions.kinds import IMPORT
from katea.corpora.decisions.token_list import TokenList
from katea.corpora.running.status import Survey, tokens_fit
from katea.modules import registry
from katea.modules.registry import Options
from katea.modules.tokenize.module import Tokenize
from katea.tei.document import Document
from katea.tei.errors import KateaError, log
from katea.tei.files.text import read_bytes
from katea.tei.layers.tokens import range_fault
from katea.tei.model import Sentence
from katea.tei.source.passages import Source


class Tokens:
    """Each thing is made once, when it is first needed. Hold the document's lock meanwhile."""

    def __init__(self, survey: Survey, options: Options, is_kept: bool) -> None:
        self._survey, self._options, self._is_kept = survey, options, is_kept
        #: The new tokens under the decisions, once they are made.
        self.made: TokenList | None = None
        self._undecided: TokenList | None = None
        self._text: DecidedText | None = None

    @classmethod
    def as_stored(cls, survey: Survey) -> "Tokens":
        return cls(survey, survey.options("tokenize"), survey.is_protected("tokenize"))

    @cached_property
    def source(self) -> Source:
        path, encoding = self._survey.document.path, self._options.get("encoding")
        return Source(read_bytes(path), path, str(encoding) if encoding else None)

    @cached_property
    def kept(self) -> KeptLayer:
        return KeptLayer(self._survey.document, "tokenize", self._survey.stored["tokenize"])

    def stream(self) -> Iterator[Sentence]:
        """The tokeniser's."""
        module = registry.create("tokenize", self._options)
        assert isinstance(module, Tokenize)
        # Another tool may have analysed the other languages.
        has_imports = IMPORT in (d.kind for d in read_decisions(self._survey.document))
        return module.sentences(self.source, tell_foreign=not has_imports)

    def undecided(self) -> TokenList:
        if not self._is_kept:
            return TokenList(self.stream())
        sentences = TokenList(self.kept.sentences)
        is_current = not self._survey.outdated_source()
        if (is_current and not self.kept.is_copy) or tokens_fit(sentences, self.source):
            return sentences
        sentences = with_kept_tokens(TokenList(self.stream()), self.kept, lambda: self.source.text)
        sentences.renumber()
        return sentences

    def decided(self, tokens: Sequence[Sentence], kept: Sequence[KeptLayer] = ()) -> DecidedText:
        text = DecidedText(tokens, lambda: self.source.text, kept)
        text.decide(read_decisions(self._survey.document))
        if text.is_redivided:
            text.sentences.renumber()
        return text

    def make(self) -> TokenList:
        self.made = self._undecided = self.undecided()
        if self._survey.decided:
            self._text = self.decided(self._undecided)
            self.made = self._text.sentences
        return self.made

    def text(self, kept: Sequence[KeptLayer]) -> DecidedText:
        """On the tokens that were made, or else on the stored ones."""
        if self._undecided is not None:
            return self._text if self._text and not kept else self.decided(self._undecided, kept)
        survey = self._survey
        if "tokenize" in survey.decided and survey.status("tokenize").state != "stale":
            # Decisions are placed on the tokens that a whole run would place them on.
            with quietly():
                return self.decided(self.undecided(), kept)
        text = DecidedText(survey.document.stored_sentences(()), lambda: self.source.text, kept)
        text.decide(read_decisions(survey.document), with_tokens=False)
        return text

    def forget(self) -> None:
        self.made = self._undecided = self._text = None


@contextmanager
def quietly() -> Iterator[None]:
    """The tokeniser's warnings were given when its layer was made."""

    def refuse(record: logging.LogRecord) -> bool:
        return False

    log.addFilter(refuse)
    try:
        yield
    finally:
        log.removeFilter(refuse)


def check_ranges(document: Document, source: Source) -> None:
    """Tokens that a person has edited must fit the source."""
    for sentence in document.stored_sentences(()):
        for word in sentence.words:
            if fault := range_fault(sentence, word, source.text):
                remedy = "`katea validate` lists such tokens; --force makes every layer anew"
                raise KateaError(fault, document.layer_files("tokenize")[0], None, remedy)
