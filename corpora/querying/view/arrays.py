"""The view in memory: arrays over its nodes, and their attributes as columns."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from katea.corpora.querying.view.columns import KINDS, NAMES, TAG, TAGS, Numbers, Part, Scalar
from katea.corpora.querying.view.numbering import Numbering
from katea.corpora.querying.view.sequences import Flags, Unsupported
from katea.corpora.querying.view.vocabulary import (
    ELEMENTS,
    ROOT,
    SOURCE_ELEMENT,
    SOURCE_ROOT,
    SOURCE_TEXT,
    attributes,
)
from katea.tei.files.text import normal_form

#: An attribute's name, each element's row, each row's code, and each code's value.
_Stored: TypeAlias = tuple[str, memoryview, memoryview, list[Scalar]]
_ROOTS = (KINDS[ROOT], KINDS[SOURCE_ROOT])


class Column(NamedTuple):
    """One attribute: for each node an index into `values`, or -1 where it has none."""

    codes: Numbers
    values: list[Scalar]


class View(Numbering):
    """One or more documents, with only the parts and the elements that a query can reach."""

    def __init__(self, parts: Mapping[str, Part], kinds: Collection[str], tree: str) -> None:
        super().__init__(parts, kinds, tree)
        self.parts = parts
        for name in parts:
            self.described |= {(name, kind): self.by_kind[kind] for kind in ("doc", "s")}
            self.described[name, "w"] = self.running
        self._named: dict[str, Numbers] = {}
        self._columns: dict[str, Column] = {}
        self._equal: dict[tuple[str, str, bool], Flags] = {}
        self._families: dict[str, tuple[Numbers, Numbers]] = {}
        self._rows: dict[tuple[str, str], tuple[memoryview, memoryview, list[_Stored]]] = {}
        self._links: dict[tuple[str, str], Numbers] = {}
        self._texts: dict[str, tuple[str, Numbers, Numbers]] = {}

    def nodes(self, kind: str) -> Numbers:
        return self.by_kind.get(kind, np.zeros(0, np.int32))

    def fit(self, name: str, nodes: Numbers) -> Flags:
        """Which nodes pass a step's test: a name, `*`, `text()` or `node()`."""
        kinds = self.kind[nodes]
        if name == "node()":
            return np.ones(len(nodes), bool)
        if name == "*":
            return ~np.isin(kinds, (*_ROOTS, KINDS[SOURCE_TEXT]))
        fits: Flags = kinds == KINDS.get(SOURCE_TEXT if name == "text()" else name, len(KINDS))
        if len(marked := np.flatnonzero(kinds == KINDS[SOURCE_ELEMENT])):
            codes, tags = self.column(TAG)
            fits[marked] = np.array([it == name for it in tags])[codes[nodes[marked]]]
        return fits

    def named(self, name: str) -> Numbers:
        """All the nodes that pass a step's test, in order."""
        if name not in self._named:
            first = 0 if name in ("*", "node()") else self.source_start
            others = np.arange(first, self.size, dtype=np.int32)
            others = others[self.fit(name, others)]
            self._named[name] = (
                np.append(self.nodes(name), others) if len(others) else self.nodes(name)
            )
        return self._named[name]

    def families(self, name: str) -> tuple[Numbers, Numbers]:
        """The nodes of one name by parent, and where each node's children start among them."""
        if name not in self._families:
            nodes = self.named(name)
            if name == "node()":
                nodes = nodes[self.parent[nodes] != nodes]
            parents = self.parent[nodes]
            starts = np.zeros(self.size + 1, np.int32)
            np.bincount(parents, minlength=self.size).cumsum(out=starts[1:])
            self._families[name] = nodes[np.argsort(parents, kind="stable")], starts
        return self._families[name]

    def tag(self, node: int) -> str:
        """An element's name; for any other node, its kind."""
        if self.kind[node] != KINDS[SOURCE_ELEMENT]:
            return NAMES[int(self.kind[node])]
        codes, tags = self.column(TAG)
        return str(tags[codes[node]])

    def _having(self, name: str) -> Iterator[tuple[Part, str, int, Numbers]]:
        """Where an attribute is stored: each part, kind and facet, with the nodes of its rows."""
        for (part_name, kind), nodes in self.described.items():
            part = self.parts[part_name]
            if (facet := part.contents.get(kind, {}).get(name)) is not None:
                yield part, kind, facet, nodes

    def column(self, name: str) -> Column:
        if name not in self._columns:
            codes = np.full(self.size, -1, np.int32)
            values: list[Scalar] = []
            for part, kind, facet, nodes in self._having(name):
                own = part.codes(kind, name)
                own = np.where(own < 0, -1, own + len(values))
                codes[nodes] = own.take(part.rows(kind, facet))
                values += part.values(kind, name)
            self._columns[name] = Column(codes, values)
        return self._columns[name]

    def equal(self, name: str, string: str, in_lower_case: bool) -> Flags:
        """For each node, whether it has that attribute with that value."""
        if (known := self._equal.get((name, string, in_lower_case))) is not None:
            return known
        found = np.zeros(self.size, bool)
        for part, kind, facet, nodes in self._having(name):
            if (codes := part.equal(kind, name, string, in_lower_case)) is None:
                raise Unsupported
            if len(codes):
                rows = np.isin(part.codes(kind, name), codes)
                found[nodes[rows.take(part.rows(kind, facet))]] = True
        return self._equal.setdefault((name, string, in_lower_case), found)

    def attribute(self, name: str, nodes: Numbers) -> list[Scalar | None]:
        codes, values = self.column(name)
        return [values[code] if code >= 0 else None for code in codes[nodes].tolist()]

    def of_sentences(self, name: str, numbers: Numbers) -> list[Scalar]:
        """Their `id` or `n`. A column would load every word's identifier too."""
        if not len(numbers):
            return []
        part = self.parts["tokens"]
        rows = part.rows("s", part.contents["s"][name])[numbers]
        return list(map(part.values("s", name).__getitem__, part.codes("s", name)[rows].tolist()))

    def integers(self, name: str, nodes: Numbers) -> Numbers:
        """An attribute that is a whole number on these nodes, with 0 where they lack it."""
        codes, values = self.column(name)
        return np.array([it if isinstance(it, int) else 0 for it in (*values, 0)])[codes[nodes]]

    def attribute_names(self, kind: str) -> list[str]:
        stored = [name for part in self.parts.values() for name in part.contents.get(kind, ())]
        names = dict.fromkeys((*attributes().get(kind, ()), *stored))
        return [name for name in names if name in stored and name[0] != "#"]

    def attributes(self, node: int) -> dict[str, Scalar]:
        """All the attributes of one element."""
        kind = NAMES[self.kind[node]]
        part = self._source_part(node) if node >= self.source_start else ""
        if (part, kind) not in self._rows:
            nodes = self.described[part or ELEMENTS[kind], kind]
            order = np.argsort(nodes, kind="stable").astype(np.int32)
            facets = self._facets([part] if part else self.parts, kind)
            self._rows[part, kind] = nodes[order].data, order.data, facets
        in_order, own_rows, facets = self._rows[part, kind]
        row = own_rows[bisect_left(in_order, node)]
        return {
            name: values[code]
            for name, rows, codes, values in facets
            if (code := codes[rows[row]]) >= 0
        }

    def _facets(self, parts: Collection[str], kind: str) -> list[_Stored]:
        """The attributes as they are stored, which takes less room than a column for each."""
        stored = {}
        for part in map(self.parts.__getitem__, parts):
            facets = part.contents.get(kind, {})
            rows = {it: part.rows(kind, it).data for it in set(facets.values())}
            for name, facet in facets.items():
                codes = part.codes(kind, name).data
                stored[name] = name, rows[facet], codes, part.values(kind, name)
        return [stored[name] for name in self.attribute_names(kind) if name in stored]

    def _source_part(self, node: int) -> str:
        return [name for name, offset in self.offsets.items() if offset <= node][-1]

    def string(self, node: int) -> str:
        """The text in a node. Only those of a source or a header have any."""
        if node < self.source_start:
            return ""
        name = self._source_part(node)
        if name not in self._texts:
            part = self.parts[name]
            text = part.read("text").decode()
            self._texts[name] = text, part.numbers("start"), part.numbers("length")
        text, starts, lengths = self._texts[name]
        index = node - self.offsets[name]
        return normal_form(text[starts[index] : starts[index] + lengths[index]])

    def source_nodes(self, part: str, name: str) -> Numbers:
        """The nodes of a source or a header that a part names for each word or sentence."""
        if (part, name) not in self._links:
            self._links[part, name] = self.parts[part].numbers(name) + self.offsets[part]
        return self._links[part, name]

    def above(self, kind: str, nodes: Numbers) -> Numbers:
        """The position among the roots, or the sentences, of the one that holds each node."""
        holders = self.nodes(kind)
        if len(nodes) < self.size // 32:
            return np.searchsorted(holders, nodes.astype(np.int32, copy=False), "right") - 1
        sizes = np.diff(holders, prepend=0, append=self.size)
        return np.repeat(np.arange(-1, len(holders), dtype=np.int32), sizes).take(nodes)

    def roots(self, nodes: Numbers) -> Numbers:
        roots = np.append(self.nodes(ROOT), self.nodes(SOURCE_ROOT))
        return roots[np.searchsorted(roots, nodes.astype(np.int32, copy=False), "right") - 1]

    @cached_property
    def place(self) -> Numbers:
        """Each word's position in the running text."""
        places = np.full(self.size, -1, np.int32)
        places[self.running] = np.arange(len(self.running), dtype=np.int32)
        return places

    def stored_values(self, kinds: Collection[str] | None, name: str | None) -> set[str]:
        """The values that an attribute has on some kinds of element; or with no name, the names."""
        return {
            str(value)
            for part in self.parts.values()
            for kind, names in part.contents.items()
            if kind in (kinds or ELEMENTS) and (name is None or name in names)
            for value in (names if name is None else part.values(kind, name))
        } - {TAGS}
