"""What a reader gives and what a writer is."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from katea.tei.model import Sentence

if TYPE_CHECKING:
    from katea.tei.document import Document


class Imported(NamedTuple):
    """What a format's `read(path, encoding)` returns."""

    sentences: list[Sentence]
    #: The layers that the file fills, besides tokens.
    layers: tuple[str, ...] = ()
    #: The TEI source that the words' ranges point into. Without it, one is made from the forms.
    source: bytes | None = None


class Settings(NamedTuple):
    """The options of one export."""

    punctuation: bool = True
    #: A file of equivalences, or the name of a shipped table.
    table: Path | None = None
    #: Whether more than one document goes into the output.
    several: bool = False
    elided: bool = False
    traces: bool = False


#: The kind of note for a sentence that has no dependencies.
NO_TREE = "no tree"


class Note(NamedTuple):
    """Something that a writer had to settle by a default: one line of `--report`."""

    kind: str  # notes are counted by kind
    sentence: str  # its id
    detail: str = ""


@dataclass(slots=True)
class Part:
    """One document's share of an export."""

    name: str
    #: Read as they are asked for: go through them once, and keep none.
    sentences: Sequence[Sentence]
    #: The layers that were read into the sentences.
    layers: frozenset[str] = frozenset()
    #: A valid XML name that no other document of the export has: the prefix of identifiers.
    key: str = "text"
    #: Whether it opens the output.
    first: bool = True
    #: None for sentences that were never stored.
    document: "Document | None" = None
    notes: list[Note] = field(default_factory=list)


class Writer:
    """An output format. The output is `begin()`, then `render()` of each document, then `end()`.

    Unless it is `sequential`, documents may be rendered in different processes, each by a writer
    of its own: keep no state from one to the next.
    """

    #: Layers without which a document is refused. Tokens are always there.
    needs: ClassVar[tuple[str, ...]] = ()
    #: Layers that are read if they exist.
    uses: ClassVar[tuple[str, ...]] = ()
    #: Which of the flags for constituent trees mean something in this format.
    flags: ClassVar[tuple[str, ...]] = ()
    #: Whether one writer must see all the documents, in order.
    sequential: ClassVar[bool] = False

    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def wanted(self, present: Collection[str]) -> frozenset[str]:
        """Which of a document's layers to read."""
        return frozenset(present) & {*self.needs, *self.uses}

    def begin(self) -> str:
        return ""

    def render(self, part: Part) -> Iterable[str]:
        """The document's text, in pieces that are joined with nothing between them."""
        raise NotImplementedError

    def end(self) -> Iterable[str]:
        """The last text, in pieces; one string is as good."""
        return ""
