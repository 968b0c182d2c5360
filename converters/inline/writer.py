"""The source document, with its tokens, sentences, entities and dependencies written into it."""

from collections.abc import Iterator
from itertools import takewhile

from lxml import etree

from katea.converters.base import Part, Settings, Writer
from katea.converters.inline.annotator import Annotator
from katea.converters.inline.attributes import XML_ID
from katea.converters.inline.nesting import Item, Splitter
from katea.converters.inline.serialising import scope_of, serialise
from katea.converters.spool import Spool
from katea.tei.errors import KateaError
from katea.tei.files.xml_parser import Element
from katea.tei.files.xml_text import NAMESPACE, file_description

_HEADER = "\0"  # Keeps the header's place: no XML has this character.


class TeiWriter(Writer):
    """Several documents become a `<teiCorpus>`, in which no identifier may occur twice."""

    uses = ("disambiguate", "entities", "depparse")
    sequential = True

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.taken: set[str] = set()

    def begin(self) -> str:
        header = file_description("A corpus", "The documents that follow.")
        corpus = f'<teiCorpus xmlns="{NAMESPACE}">\n<teiHeader>\n{header}</teiHeader>\n'
        return '<?xml version="1.0" encoding="UTF-8"?>\n' + corpus * self.settings.several

    def end(self) -> str:
        return "</teiCorpus>\n" * self.settings.several

    def render(self, part: Part) -> Iterator[str]:
        if part.document is None:
            raise KateaError("only a stored document has a source to write annotations into")
        source = part.document.source
        root = source.tree
        for node in [*root.itersiblings(preceding=True)][::-1] * (not self.settings.several):
            yield etree.tostring(node, encoding="unicode", with_tail=False) + "\n"
        self._rename_taken(root, part.key)
        annotator = Annotator(part, source, self.taken)
        # The header declares the tags that the text uses, so it is made last.
        header = next((item for item in annotator.tree.children if item.name == "teiHeader"), None)
        if header:
            annotator.tree.children[annotator.tree.children.index(header)] = Item(text=_HEADER)
        pieces = serialise(annotator.tree, annotator.prepare, {})
        yield from takewhile(_HEADER.__ne__, pieces)
        rest = Spool(pieces)
        annotator.report()
        if header:
            annotator.prefixes.declare(header.made(), self.taken)
            yield from serialise(Splitter().item(header.made()), lambda _: None, scope_of(root))
        yield from rest.pieces()
        yield "\n"

    def _rename_taken(self, root: Element, key: str) -> None:
        own = {id for element in root.iter("*") if (id := element.get(XML_ID))}
        renamed = {id: f"{key}-{id}" for id in own & self.taken}
        self.taken |= own | set(renamed.values())
        pointers = {f"#{old}": f"#{new}" for old, new in renamed.items()}
        for element in root.iter("*") if renamed else ():
            for name, value in element.items():
                if name == XML_ID:
                    element.set(name, renamed.get(value, value))
                elif "#" in value:
                    element.set(name, " ".join(pointers.get(p, p) for p in value.split(" ")))
