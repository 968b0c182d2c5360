"""A document's sentences under its latest decisions, before its layers are written again."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from pathlib import Path

from katea.corpora.decisions.decided_text import DecidedText
from katea.corpora.decisions.decision import Decision
from katea.corpora.decisions.decisions_file import read_decisions
from katea.corpora.decisions.kept_layers import KeptLayer
from katea.corpora.decisions.token_list import Held
from katea.corpora.running.batches import Task, perform, task_batches
from katea.corpora.running.make_layers import update
from katea.corpora.running.plan import Request, Step
from katea.corpora.running.status import SOURCE, Survey
from katea.corpora.running.tokens import Tokens, quietly
from katea.tei.document import Document
from katea.tei.errors import KateaError
from katea.tei.layers import DECISIONS
from katea.tei.model import Sentence
from katea.tei.storage.header import digest

_Signature = tuple[Held, tuple[Decision, ...]]


class Conflict(KateaError):
    """Another process has changed the document."""


class OpenDocument:
    """Sentences are numbered from 1. The kept layers in `ignoring` are left to their modules."""

    def __init__(self, document: Document, ignoring: Collection[str] = ()) -> None:
        self.document, self._ignoring = document, ignoring
        self._text: DecidedText | None = None
        self._analysed: dict[int, tuple[_Signature, Sentence]] = {}
        with document.lock(exclusive=True):
            update(document, Request())
            self._decisions = list(read_decisions(document))
            self._load()

    def _load(self) -> None:
        self._survey = Survey(self.document)
        self._source_digest = self._survey.digests[SOURCE]
        self._stored = self.document.stored_sentences()
        self._stamps = self._read_stamps()
        self._analysed.clear()
        if self._text:
            self._note_stored(self._text)

    def _note_stored(self, text: DecidedText) -> None:
        """Which decisions each stored sentence was analysed under."""
        indices = () if self._ignoring else range(len(text.sentences))
        self._as_stored = {text.starts[n]: (self._signature(text, n), n) for n in indices}

    @staticmethod
    def _signature(text: DecidedText, index: int) -> _Signature:
        return text.sentences.held[index], tuple(decision for decision, _ in text.placed(index))

    def _read_stamps(self) -> list[tuple[int, ...]]:
        document = self.document
        paths = filter(Path.exists, [document.path, document.decisions_path, *document.files()])
        return [(s.st_mtime_ns, s.st_size, s.st_ino) for s in map(Path.stat, paths)]

    def is_outdated(self) -> bool:
        try:
            return self._read_stamps() != self._stamps
        except OSError:
            return True

    @contextmanager
    def _unchanged(self) -> Iterator[None]:
        with self.document.lock(exclusive=True):
            if self.is_outdated():
                cause = "another program has changed it meanwhile"
                raise Conflict(cause, self.document.path, None, "nothing was saved: try again")
            yield

    @property
    def revision(self) -> str:
        times = [decision.code for decision in self._decisions]
        return digest(self._source_digest, self._survey.digests["tokenize"] * (not times), *times)

    @property
    def text(self) -> DecidedText:
        if self._text is None:
            with self._unchanged(), quietly():
                survey = self._survey
                names = [n for n in survey.present if survey.is_protected(n)]
                names = [name for name in names if name not in self._ignoring]
                tokens = Tokens(survey, survey.options("tokenize"), "tokenize" in names)
                kept = [
                    KeptLayer(self.document, n, survey.stored[n]) for n in names if n != "tokenize"
                ]
                self._text = DecidedText(tokens.undecided(), lambda: tokens.source.text, kept)
            self._text.decide(self._decisions)
            self._note_stored(self._text)
        return self._text

    def warm_up(self) -> None:
        """Do now what would make the first decision slow."""
        if self.text.sentences:
            self.text.finder.quote(0, self.text.spans(0)[-1].end)
            self._analyse([0])

    def __len__(self) -> int:
        return len(self._text.sentences if self._text else self._stored)

    def sentence(self, number: int) -> Sentence:
        return self.sentences([number])[0]

    def sentences(self, numbers: Iterable[int]) -> list[Sentence]:
        indices = list(map(self._index, numbers))
        if not (self._text or self._ignoring):
            return [self._stored[index] for index in indices]
        text, found = self.text, {}
        for index in indices:
            start, signature = text.starts[index], self._signature(text, index)
            if (stored := self._as_stored.get(start)) and stored[0] == signature:
                found[index] = self._stored[stored[1]]
            elif (known := self._analysed.get(start)) and known[0] == signature:
                found[index] = known[1]
        found |= self._analyse([index for index in indices if index not in found])
        for index, sentence in found.items():
            sentence.id = f"s{index + 1}" if text.is_redivided else sentence.id
        return [found[index] for index in indices]

    def _index(self, number: int) -> int:
        if not 1 <= number <= len(self):
            remedy = f"its sentences are 1 to {len(self)}"
            raise KateaError(f"it has no sentence {number}", self.document.path, None, remedy)
        return number - 1

    def _analyse(self, indices: Sequence[int]) -> dict[int, Sentence]:
        text, tasks = self.text, []
        for index in indices:
            sentence = copy(text.sentences[index])
            sentence.words, sentence.annotations = list(map(copy, sentence.words)), {}
            tasks.append(Task(sentence, text.constraints(index)))
        names = [*Request().layers(self._survey.stored)[1:], DECISIONS] if tasks else []
        steps = [Step(n, {} if n == DECISIONS else self._survey.options(n), []) for n in names]
        for batch in task_batches(tasks):
            for step in steps:
                perform(step, batch)
        for index, task in zip(indices, tasks, strict=True):
            self._analysed[text.starts[index]] = self._signature(text, index), task.sentence
        return {index: task.sentence for index, task in zip(indices, tasks, strict=True)}

    def update_layers(self, lexicon: Path | None = None) -> None:
        with self._unchanged(), quietly():
            if update(
                self.document, Request(options={"lexicon": lexicon} if lexicon else {}).checked()
            ):
                self._load()
            self._stamps = self._read_stamps()
