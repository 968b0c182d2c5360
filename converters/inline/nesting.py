"""Puts elements around stretches of text without disturbing the markup that is there.

Tokens, entities and sentences are wrapped in three passes of one procedure. A stretch that crosses
the edge of an element which cannot go inside it is wrapped in fragments.
"""

import sys
import tomllib
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import accumulate
from pathlib import Path

import numpy as np
from lxml import etree

from katea.tei.files.xml_parser import Element, local_name
from katea.tei.source.markup import BRANCHING, Role, role_of

# What an item's text belongs to, besides the number of one stretch.
NONE, MIXED = -1, -2


@cache
def content(name: str) -> frozenset[str]:
    table = tomllib.loads(Path(__file__).with_name("content.toml").read_text(encoding="utf-8"))
    return frozenset(table[name].split())


@dataclass(slots=True, eq=False)
class Item:
    """An element, or a piece of text that lies in one token or in none."""

    element: Element | None = None
    name: str = ""
    text: str = ""
    token: int = NONE
    children: "list[Item]" = field(default_factory=list)
    owner: int = NONE
    #: Whether it has text outside its tokens, which a token must not begin or end with.
    padded: bool = False
    aside: bool = False
    #: Whether the element is a new one. It is made only when it is needed.
    ours: bool = False
    #: Whether only its content is written.
    dropped: bool = False
    #: Markup to be written after its content.
    appendix: str = ""
    #: Where its text starts, while its content has yet to be cut and wrapped.
    deferred: int | None = None

    @property
    def is_text(self) -> bool:
        return bool(self.text)

    def made(self) -> Element:
        if self.element is None:
            self.element = etree.Element(self.name)
        return self.element

    def holds(self, name: str) -> bool:
        if self.name == "tok":  # TEITOK's <w>
            return name == "w"
        if self.name in content("holds-words"):
            return name == "w" or self.name not in content("holds-no-sentence")
        # Where the source has text although TEI allows none, marking it up does no more harm.
        return self.name not in content("text-only") and any(
            child.text.strip() or child.ours for child in self.children
        )


_NO_CHILDREN: list[Item] = []


def _text(text: str, token: int = NONE) -> Item:
    """There are two of these for each token, so they share what they can."""
    return Item(text=sys.intern(text), token=token, children=_NO_CHILDREN)


class Splitter:
    """Makes items of the source's elements, cutting its text at the edges of the tokens.

    Items for a whole text would fill the memory. So a paragraph or a division that no sentence
    enters or leaves, and that nothing could be wrapped around, is deferred until it is written.
    """

    def __init__(self, pieces: Iterable[int] = (), sentences: Iterable[int] = ()) -> None:
        """A piece is three numbers: start, end and token. A sentence is a start and an end."""
        self._starts, self._ends, self._tokens = _sorted_columns(pieces, 3)
        self._firsts, ends = _sorted_columns(sentences, 2)
        self._reached = array("q", accumulate(ends, max, initial=0))
        self.offset: int | None = None  # Ranges count from the first <text>.

    def item(self, element: Element, may_defer: bool = False) -> Item:
        item = Item(element, local_name(element))
        if item.name:
            if item.name == "text" and self.offset is None:
                self.offset = 0
            item.aside = role_of(element, among_text=True) is Role.ASIDE
            may_defer = may_defer and not _is_wrappable(item.name)
            if may_defer and self.offset is not None and self._is_between(self.offset):
                end = self.offset + _length(element)
                if self._is_between(end):
                    item.deferred, self.offset = self.offset, end
                    return item
            self._fill(item, may_defer)
        return item

    def resume(self, item: Item) -> None:
        self.offset, item.deferred = item.deferred, None
        self._fill(item, True)

    def _fill(self, item: Item, may_defer: bool) -> None:
        element = item.made()
        item.children = self._cut(element.text)
        for child in element:
            item.children += [self.item(child, may_defer), *self._cut(child.tail)]

    def _is_between(self, offset: int) -> bool:
        """Whether all sentences that start before it have ended."""
        return self._reached[bisect_left(self._firsts, offset)] <= offset

    def _cut(self, text: str | None) -> list[Item]:
        if not text or self.offset is None:
            return [Item(text=text)] if text else []
        items, base, done = [], self.offset, 0
        self.offset += len(text)
        for index in range(bisect_right(self._ends, base), len(self._ends)):
            start = max(self._starts[index] - base, done)
            end = min(self._ends[index] - base, len(text))
            if start >= len(text):
                break
            if start > done:
                items.append(_text(text[done:start]))
            if end > start:
                items.append(_text(text[start:end], self._tokens[index]))
            done = max(done, end)
        return items + [_text(text[done:])] * (done < len(text))


def _sorted_columns(numbers: Iterable[int], width: int) -> "list[array[int]]":
    columns = np.fromiter(numbers, np.int64).reshape(-1, width).T
    order = np.lexsort(columns[::-1])
    return [array("q", column[order].tobytes()) for column in columns]


def _length(element: Element) -> int:
    own = len(element.text or "")
    return own + sum((_length(c) if local_name(c) else 0) + len(c.tail or "") for c in element)


@cache
def _is_wrappable(name: str) -> bool:
    return name in content("s") | content("w") | {"s", "tok"}


class Wrapper:
    """One pass. `owners` gives each token's stretch, or NONE; `fragments` is the result.

    An element of the source that `fits` a stretch which it holds is used instead of a new one.
    """

    def __init__(self, name: str, owners: Sequence[int], fits: Callable[[Item, int], bool]) -> None:
        self.name, self.owners, self.fits = name, owners, fits
        self.allowed = content("w") if name == "w" else content("s") | {"tok"}
        self.fragments: dict[int, list[Item]] = {}

    def apply(self, root: Item) -> dict[int, list[Item]]:
        self._survey(root)
        self._wrap(root)
        return self.fragments

    def _survey(self, item: Item) -> None:
        if item.is_text:
            owner = NONE if item.token == NONE else self.owners[item.token]
            item.owner = MIXED if owner == NONE and item.token != NONE else owner
            item.padded = item.token == NONE
            return
        for child in item.children:
            self._survey(child)
        counted = [child for child in item.children if not child.aside or self.name == "w"]
        owners = {child.owner for child in counted} - {NONE}
        item.owner = MIXED if len(owners) > 1 else next(iter(owners), NONE)
        item.padded = item.name not in BRANCHING and any(
            child.padded and (child.is_text or child.owner != NONE)
            for child in (*item.children[:1], *item.children[-1:])
        )

    def _is_member(self, item: Item) -> bool:
        if item.owner < 0 or item.aside or (self.name == "w" and item.padded):
            return False
        return item.is_text or (item.name in self.allowed and item.name != "s")

    def _is_filler(self, item: Item) -> bool:
        return (item.owner == NONE or (item.aside and self.name != "w")) and (
            not item.name or item.name in self.allowed
        )

    def _wrap(self, parent: Item) -> None:
        old, new, start = parent.children, [], 0
        can_hold = parent.holds(self.name)
        while start < len(old):
            item, end = old[start], start + 1
            is_member = can_hold and self._is_member(item)
            for index in range(end, len(old)) if is_member else ():
                if old[index].owner == item.owner and self._is_member(old[index]):
                    end = index + 1
                elif not self._is_filler(old[index]):
                    break
            alone = end == start + 1 and not item.is_text
            if alone and item.owner >= 0 and not item.ours and self.fits(item, item.owner):
                self._note(item)
            elif is_member and not (alone and self._goes_inside(item)):
                item = Item(name=self.name, children=old[start:end], owner=item.owner, ours=True)
                self._note(item)
            elif item.children and not (item.ours and item.name == "w"):
                self._wrap(item)
            new.append(item)
            start = end
        parent.children = new

    def _goes_inside(self, item: Item) -> bool:
        """`<hi><w>` rather than `<w><hi>`; but a name stays inside its sentence."""
        if self.name == "s" and (item.ours or item.name == "name"):
            return False
        return item.holds(self.name) or (item.name in ("choice", "app") and self.name == "w")

    def _note(self, fragment: Item) -> None:
        self.fragments.setdefault(fragment.owner, []).append(fragment)
        if self.name != "w":
            self._wrap_asides(fragment)

    def _wrap_asides(self, item: Item) -> None:
        for child in item.children:
            if child.aside:
                self._wrap(child)
            elif child.children:
                self._wrap_asides(child)
