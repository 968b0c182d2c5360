"""What a query found, with its place in the text."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from enum import Enum
from itertools import pairwise
from types import MappingProxyType
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from elementpath import XPathFunction, XPathNode

from katea.corpora.querying.fast_path.functions import atomized, string_join
from katea.corpora.querying.results.cells import as_text
from katea.corpora.querying.view.arrays import View
from katea.corpora.querying.view.columns import KINDS, TAGS, Numbers, Scalar
from katea.corpora.querying.view.sequences import (
    Items,
    Reference,
    Type,
    Unsupported,
    from_python,
    spread,
)
from katea.corpora.querying.view.vocabulary import SOURCE_TEXT
from katea.corpora.querying.view.words import covered, text_of, tokens
from katea.tei.errors import KateaError
from katea.tei.files.xml_text import escape, quote

_CHUNK = 5000


class Hit(NamedTuple):
    """One item of a query's result: an element, an attribute, or a computed value."""

    document: str
    #: The id of its sentence; empty for a computed value.
    sentence: str = ""
    #: The name of the element, or of the attribute after an `@`; empty for a computed value.
    name: str = ""
    #: An attribute's value, or the computed one. None for an element.
    value: str | int | float | bool | None = None
    #: The positions of its words in the sentence, from 1, and their ids.
    ords: tuple[int, ...] = ()
    ids: tuple[str, ...] = ()
    #: Its words, and the rest of the sentence on either side. A gap in `text` is ` … `.
    left: str = ""
    text: str = ""
    right: str = ""
    #: The element's attributes.
    attributes: Mapping[str, Scalar] = MappingProxyType({})
    #: `S:W`, the numbers of its sentence and of its first word in that; `S` for a sentence.
    position: str = ""
    #: Its words' lemmas, and their tags with ` | ` between words.
    lemma: str = ""
    tags: str = ""
    #: The values of the expressions that were to be shown.
    shown: tuple[str, ...] = ()


#: Hits, each with the lines of its XML if those were asked for.
Found: TypeAlias = Iterable[tuple[Hit, Iterable[str]]]


class Detail(Enum):
    """How much is found out about a hit. Each costs more than the one before."""

    LINE = 1
    IDS = 2
    ATTRIBUTES = 3
    SUBTREE = 4


def hits(view: View, found: Items, detail: Detail, shown: Sequence[Items] = ()) -> Found:
    """Each item's hit. The items' owners are documents; `shown` has strings for each item."""
    documents = [str(name) for name in view.attribute("name", view.nodes("doc"))]
    for start in range(0, len(found), _CHUNK):
        chunk = found[start : start + _CHUNK]
        items = chunk.python()
        columns = [column[start : start + _CHUNK].python() for column in shown]
        placed = _placed(view, [item for item in items if isinstance(item, Reference)], detail)
        for owner, item, *cells in zip(chunk.owners.tolist(), items, *columns, strict=True):
            if not isinstance(item, Reference):
                yield (
                    Hit(documents[owner], value=plain(item), attributes={}, shown=tuple(cells)),
                    (),
                )
                continue
            lines = (
                as_xml(view, item.node) if detail is Detail.SUBTREE and not item.attribute else ()
            )
            yield Hit(documents[owner], *next(placed), shown=tuple(cells)), lines  # type: ignore[misc]


def _placed(view: View, references: list[Reference], detail: Detail) -> Iterator[tuple[Any, ...]]:
    """The fields of each node's hit, from its sentence on."""
    nodes = np.array([it.node for it in references], np.int64)
    # A whole document is in no sentence, nor is an element of its source.
    inside = np.flatnonzero((view.kind[nodes] > KINDS["doc"]) & (nodes < view.source_start))
    numbers = view.above("s", nodes[inside])
    which, places = covered(view, nodes[inside], dependents=False)
    ords = (places - view.sentence_starts[numbers[which]] + 1).tolist()
    words = view.running[places]
    ids = view.attribute("id", words) if detail is not Detail.LINE else []
    lemmas, tags = (
        view.attribute(name, words) if detail is Detail.ATTRIBUTES else []
        for name in ("lemma", TAGS)
    )
    edges = pairwise([0, *np.bincount(which, minlength=len(inside)).cumsum().tolist()])
    names, counts = (view.of_sentences(name, numbers) for name in ("id", "n"))
    sentences = zip(numbers.tolist(), names, counts, edges, strict=True)
    located = dict(zip(inside.tolist(), sentences, strict=True))
    forms = _sentences(view, np.unique(numbers))
    for index, (node, attribute) in enumerate(references):
        kind = view.tag(node)
        name, value = (
            (f"@{attribute}", _value(view, node, attribute)) if attribute else (kind, None)
        )
        is_shown = detail.value >= Detail.ATTRIBUTES.value and kind[0] != "#"
        attributes = view.attributes(node) if is_shown else {}
        if index not in located:
            if value is None and node >= view.source_start:
                value = _source_text(view, node)
            name = {SOURCE_TEXT: "text()"}.get(name, "/" if name[0] == "#" else name)
            yield "", name, value, (), (), "", "", "", attributes
            continue
        number, sentence, count, (first, last) = located[index]
        own = tuple(ords[first:last])
        yield (
            *(str(sentence), name, value, own, tuple(map(str, ids[first:last]))),
            *(*_line(forms[number], own), attributes),
            f"{count}:{own[0]}" if own and kind != "s" else str(count),
            attributes.get("lemma") or " ".join(str(it) for it in lemmas[first:last] if it),
            " | ".join(str(it) for it in tags[first:last] if it),
        )


def _source_text(view: View, node: int) -> str:
    return " ".join(view.string(node).split())


def _sentences(view: View, numbers: Numbers) -> dict[int, list[str]]:
    starts, stops = view.sentence_starts[numbers], view.sentence_starts[numbers + 1]
    forms = tokens(view, spread(starts, stops, limited=False)[1])
    edges = pairwise([0, *(stops - starts).cumsum().tolist()])
    return {
        it: forms[start:stop] for it, (start, stop) in zip(numbers.tolist(), edges, strict=True)
    }


def _line(forms: list[str], ords: tuple[int, ...]) -> tuple[str, str, str]:
    if not ords:
        return "", "", ""
    text = forms[ords[0] - 1]
    for before, ord in pairwise(ords):
        text = text + forms[ord - 1] if ord == before + 1 else f"{text.rstrip()} … {forms[ord - 1]}"
    left, right = "".join(forms[: ords[0] - 1]), "".join(forms[ords[-1] :])
    return left.rstrip(" "), text.rstrip(" "), right.rstrip(" ")


def _value(view: View, node: int, attribute: str) -> Scalar:
    codes, values = view.column(attribute)
    return values[int(codes[node])]


def as_xml(view: View, node: int) -> Iterator[str]:
    """An element with all that is in it. One of the source has its own white space."""
    indent, newline = ("  ", "\n") if node < view.source_start else ("", "")
    opened: list[tuple[int, str]] = []
    for index in range(node + int(view.parent[node] == node), int(view.end[node])):
        name, end = view.tag(index), int(view.end[index])
        if name == SOURCE_TEXT:
            yield escape(view.string(index))
        else:
            pairs = "".join(
                f" {key}={quote(str(it))}" for key, it in view.attributes(index).items()
            )
            yield f"{indent * len(opened)}<{name}{pairs}{'/' * (end == index + 1)}>{newline}"
        if end > index + 1:
            opened.append((end, name))
        while opened and opened[-1][0] == index + 1:
            yield f"{indent * (len(opened) - 1)}</{opened.pop()[1]}>{newline}"


def plain(item: Any) -> str | int | float | bool:
    """Any of XPath's values as one of Python's."""
    if isinstance(item, XPathNode):
        return item.string_value
    if isinstance(item, Decimal):
        return int(item) if item == int(item) else float(item)
    for kind in (bool, int, float):
        if isinstance(item, kind):
            return kind(item)
    if isinstance(item, XPathFunction):
        raise KateaError(
            "the result holds a map, an array or a function",
            remedy="ask for its members, as with `?*`",
        )
    return str(item)


def keys(view: View, values: Items, contexts: int) -> Items:
    """A string for each context: its values, or the words of its elements, joined by spaces."""
    if values.type is Type.NODE and len(values) and values.items.min() >= view.source_start:
        texts = atomized(view, values)
        texts.values = [" ".join(text.split()) for text in texts.values]
        return string_join(texts, " ", contexts)
    if values.type is Type.NODE and values.items.max(initial=0) < view.source_start:
        texts = text_of(view, values.owned_by(np.arange(len(values))), len(values), False)
        return string_join(texts.owned_by(values.owners), " ", contexts)
    with suppress(Unsupported):
        return string_join(atomized(view, values), " ", contexts)
    strings = []
    for item in values.python():
        if not isinstance(item, Reference):
            strings.append(as_text(plain(item)))
        elif item.attribute:
            strings.append(as_text(_value(view, *item)))
        else:
            strings += keys(view, from_python([0], [item]), 1).python()
    return string_join(from_python(values.owners, strings), " ", contexts)
