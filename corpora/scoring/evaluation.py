"""Reading the two sides of an evaluation, and running every scorer on them."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from katea.converters.cess.convert import has_tree
from katea.converters.cess.table import load_table
from katea.corpora.scoring.brackets import convert, is_bracketed, read_brackets
from katea.corpora.scoring.constituents import Difference, compare, fitting_table
from katea.corpora.scoring.scores import Score
from katea.corpora.scoring.stretches import alignments
from katea.tei.document import Document, find_documents
from katea.tei.errors import KateaError
from katea.tei.model import Sentence

# Each scorer's file and the `Score.layer` it gives, in the order of the chain.
SCORERS = {
    "tokens": "tokenize",
    "morphology": "morph",
    "units": "mwe",
    "disambiguation": "disambiguate",
    "functions": "functions",
    "entities": "entities",
    "chunks": "chunk",
    "dependencies": "depparse",
    "ud": "ud",
    "dependents": "subcat",
}


def evaluate(
    gold: Iterable[Sentence], system: Iterable[Sentence], layers: Collection[str] = ()
) -> list[Score]:
    """The scores of the named layers, or of all, as far as both sides have what they take."""
    files = [file for file, layer in SCORERS.items() if layer in layers or not layers]
    totals: dict[str, dict[str, Score]] = {file: {} for file in files}
    for alignment in alignments(gold, system):
        for file, own in totals.items():
            for score in import_module(f"{__package__}.{file}").score(alignment):
                own[score.measure] = own[score.measure] + score if score.measure in own else score
    return [score for own in totals.values() for score in own.values() if not score.is_void]


def evaluate_constituents(
    gold: Path, system: Path, table: Path | None = None, encoding: str | None = None
) -> tuple[list[Score], list[Difference]]:
    """Each side is a file of brackets, or has dependencies that the table converts.

    Without a table, it is the shipped one that best fits the other side's labels.
    """
    paths = (gold, system)
    read = {path: read_brackets(path, encoding) for path in paths if is_bracketed(path, encoding)}
    if table and all(path in read for path in paths):
        remedy = "leave out --table, or give the corpus itself"
        raise KateaError("both sides are brackets already, so no table is used", remedy=remedy)
    name = table or next(map(fitting_table, read.values()), None)
    for path in paths:
        if path not in read:
            sentences = read_side(path, encoding)
            if not any(map(has_tree, sentences)):
                remedy = "give a file of brackets, or run `katea depparse`"
                raise KateaError("there are no trees to score", path, remedy=remedy)
            read[path] = convert(sentences, load_table(name))
    return compare(read[gold], read[system])


def read_side(path: Path, encoding: str | None = None) -> Iterable[Sentence]:
    """The sentences of a document, of a folder's documents, or of a file in an import format."""
    from katea.converters.registry import read_sentences
    from katea.tei.storage.layer_file import has_tokens

    if not path.is_dir() and not (path.suffix == ".xml" and has_tokens(path)):
        return read_sentences(path, encoding=encoding)
    sentences = _Stored(find_documents(path))
    if not any(sentences):
        raise KateaError("there are no sentences to score", path)
    return sentences


@dataclass
class _Stored:
    """Read anew each time that they are gone through."""

    documents: list[Document]

    def __iter__(self) -> Iterator[Sentence]:
        for document in self.documents:
            yield from document.stored_sentences()
