"""`katea train`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import click

from katea.cli.options import encoding_option
from katea.tei.errors import KateaError

if TYPE_CHECKING:
    from katea.tei.model import Sentence

_INPUT = click.Path(exists=True, path_type=Path)


@click.command("train")
@click.argument("treebanks", metavar="[TREEBANK]...", nargs=-1, type=_INPUT)
@click.option(
    "-o",
    "--output",
    "folder",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder for the models, to be named later with --model.",
)
@click.option("--entities", type=_INPUT, help="Train the entity model, on this annotated file.")
@click.option(
    "--raw",
    multiple=True,
    type=_INPUT,
    help="Also learn from this plain text, or folder of .txt files, and from generated Basque"
    " sentences. It is more accurate, and takes ten times as long. May be repeated.",
)
@click.option("--approved", is_flag=True, help="Learn only from the sentences that are approved.")
@click.option("--epochs", type=click.IntRange(1), help="How often each network reads its examples.")
@click.option(
    "--seed",
    type=click.IntRange(0, 2**32 - 1),
    default=1,
    show_default=True,
    help="The same seed and input give the same models.",
)
@encoding_option
def command(
    treebanks: tuple[Path, ...],
    folder: Path,
    entities: Path | None,
    raw: tuple[Path, ...],
    approved: bool,
    epochs: int | None,
    seed: int,
    encoding: str | None,
) -> None:
    """Train the tagger and the parser on a treebank.

    Each TREEBANK is a file that `katea import` reads, a document or a folder of documents.
    """
    from katea.corpora.scoring.evaluation import read_side

    if not treebanks and not entities:
        raise click.UsageError("Give a TREEBANK, or --entities.")
    if (raw or approved) and not treebanks:
        raise click.UsageError("--raw and --approved need a TREEBANK.")
    if treebanks and not find_spec("torch"):
        raise KateaError(
            "training needs torch", remedy="run `pip install '.[train]'` in Katea's source folder"
        )
    sentences = [each for path in treebanks for each in _treebank(path, encoding, approved)]
    texts = [each for path in raw for each in _raw_text(path, encoding)]
    named = list(read_side(entities, encoding)) if entities else []
    if entities and not any(sentence.entities for sentence in named):
        raise KateaError("no entity is marked here", entities, remedy="give a `bio` file")
    folder.mkdir(parents=True, exist_ok=True)
    with _stages() as start:
        if treebanks:
            from katea.modules.training.models import train_models

            train_models(sentences, texts, folder, seed, epochs, start)
        if named:
            from katea.modules.training.entities import train_entities

            advance = start("Entities", 1)
            train_entities(named, folder, seed)
            advance()
    click.echo(f"The models are in {folder}; use them with --model {folder}", err=True)


def _treebank(path: Path, encoding: str | None, approved: bool) -> "list[Sentence]":
    """A file in an import format has no approvals, and is taken whole."""
    from katea.corpora.running.staleness import check_current
    from katea.corpora.scoring.evaluation import read_side
    from katea.tei.document import Document, find_documents

    if not path.is_dir() and not (path.suffix == ".xml" and Document(path).layers()):
        return list(read_side(path, encoding))
    sentences = []
    for document in find_documents(path):
        check_current(document, ("disambiguate", "depparse"))
        sentences += [each for each in document.sentences() if each.approved or not approved]
    if approved and not sentences:
        remedy = "approve some in `katea edit`, or leave out --approved"
        raise KateaError("no sentence is approved here", path, remedy=remedy)
    return sentences


def _raw_text(path: Path, encoding: str | None) -> "list[Sentence]":
    """No sentence runs over a line end."""
    from katea.corpora.running.in_memory import analyse
    from katea.tei.files.text import read_text

    files = sorted(path.glob("*.txt")) if path.is_dir() else [path]
    texts = ("\n\n".join(read_text(file, encoding).splitlines()) for file in files)
    sentences = [each for text in texts if text.strip() for each in analyse(text, "tokenize")]
    if not sentences:
        raise KateaError("there is no text here", path, remedy="give plain text, in .txt files")
    return sentences


@contextmanager
def _stages() -> Iterator[Callable[[str, int], Callable[[], None]]]:
    """Shows a bar for each stage on a terminal, and a line for each step in a log."""
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, disable=not console.is_terminal) as bars:

        def start(name: str, steps: int) -> Callable[[], None]:
            task, step = bars.add_task(name, total=steps), count(1)
            if console.is_terminal:
                return lambda: bars.advance(task)
            return lambda: click.echo(f"{name}: {next(step)} of {steps}", err=True)

        yield start
