"""Writing documents in another format."""

import io
import os
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple, TextIO

from katea.converters.base import Note, Part, Settings, Writer
from katea.converters.registry import make_writer
from katea.converters.spool import Spool
from katea.corpora.running.staleness import check_current
from katea.corpora.running.workers import attempt, map_documents
from katea.tei.document import Document, find_documents
from katea.tei.errors import KateaError, log
from katea.tei.layers import DECISIONS
from katea.tei.model import Sentence
from katea.tei.storage.layer_file import other_form

StrPath = str | os.PathLike[str]
# Every version of XML allows these in a name.
_NOT_IN_NAME = re.compile("[^-.0-9A-Z_a-zÀ-ÖØ-öø-ÿ]")


class Rendered(NamedTuple):
    #: It is held until it is whole, and may cross a network.
    text: Spool
    sentences: int
    notes: list[Note]


def export(
    path: StrPath | Document,
    format: str,
    *,
    punctuation: bool = True,
    table: StrPath | None = None,
    approved: bool = False,
) -> str:
    """A document, or all those of a folder, as text in another format."""
    documents = [path] if isinstance(path, Document) else find_documents(path)
    settings = Settings(punctuation, None if table is None else Path(table))
    output = io.StringIO()
    for _, result in Export(documents, format, settings, approved).write(output):
        if isinstance(result, KateaError):
            raise result
    return output.getvalue()


@dataclass(frozen=True)
class _Task:
    """What a worker needs to render any of the documents."""

    format: str
    settings: Settings
    first: Path
    other_keys: dict[str, str]
    approved: bool

    def render(self, document: Document, writer: Writer | None = None) -> Rendered:
        writer = writer or make_writer(self.format, self.settings)
        with document.lock():
            present = document.layers()
            for layer in ("tokenize", *writer.needs):
                if layer not in present:
                    raise document.lacks(layer)
            layers = writer.wanted(present)
            check_current(
                document,
                layers | {DECISIONS} if self.approved else layers,
                uses_source=self.format == "tei",
            )
            key = self.other_keys.get(document.name) or _key(document.name)
            sentences, first = self._sentences(document, layers), document.path == self.first
            part = Part(document.name, sentences, layers, key, first, document)
            return Rendered(Spool(writer.render(part)), len(sentences), part.notes)

    def _sentences(self, document: Document, layers: frozenset[str]) -> Sequence[Sentence]:
        stored = document.stored_sentences(layers)
        if self.approved:
            marked = enumerate(document.stored_sentences([DECISIONS]))
            return stored.select([number for number, sentence in marked if sentence.approved])
        return stored


class Export:
    """With `approved`, only the sentences that a person has approved are written."""

    def __init__(
        self, documents: Sequence[Document], format: str, settings: Settings, approved: bool = False
    ) -> None:
        self.documents, self.format, self.approved = documents, format, approved
        self.settings = settings._replace(several=len(documents) > 1)
        self.writer = make_writer(format, self.settings)

    def write(
        self, output: TextIO, jobs: int = 1, scheduler: str | None = None
    ) -> Iterator[tuple[Document, Rendered | KateaError]]:
        """Write each document as it is ready. If all of them fail, nothing is written."""
        keys = _other_keys(self.documents)
        task = _Task(self.format, self.settings, self.documents[0].path, keys, self.approved)
        if self.writer.sequential:
            results = map_documents(partial(task.render, writer=self.writer), self.documents)
        else:
            results = map_documents(task.render, self.documents, jobs, scheduler)
        begun = has_sentences = False
        for document, result in results:
            if not has_sentences and isinstance(result, Rendered) and result.sentences:
                has_sentences = True
                if document.path != task.first and not self.writer.sequential:
                    result = attempt(replace(task, first=document.path).render, document)
            if not (begun or isinstance(result, KateaError)):
                output.write(self.writer.begin())
                begun = True
            if not isinstance(result, KateaError):
                output.writelines(result.text.pieces())
            yield document, result
        if begun:
            output.writelines(self.writer.end())
            if self.approved and not has_sentences:
                log.warning("no sentence is approved; `katea correct DOC S --approve` approves one")


def check_target(documents: Sequence[Document], file: Path) -> None:
    """An export must not take the place of what it is made from."""
    target = file.resolve()
    for document in documents:
        if target.name.startswith(f"{document.name}.") and any(
            target in (own.resolve(), other_form(own).resolve())
            for own in (document.path, document.decisions_path, *document.files())
        ):
            raise KateaError("this is a file of the corpus", file, remedy="name another with -o")


def _key(name: str) -> str:
    key = _NOT_IN_NAME.sub("_", unicodedata.normalize("NFC", name))
    return key if key[:1].isalpha() or key[:1] == "_" else f"d{key}"


def _other_keys(documents: Sequence[Document]) -> dict[str, str]:
    """Keys for the documents whose names give one that an earlier document has."""
    keys = [_key(document.name) for document in documents]
    taken, seen, other = set(keys), set(), {}
    for number, (document, key) in enumerate(zip(documents, keys, strict=True), 1):
        if key in seen:
            while key in taken:
                key += f"_{number}"
            other[document.name] = key
            taken.add(key)
        seen.add(key)
    return other
