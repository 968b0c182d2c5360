"""The fast path: evaluating an expression for all its contexts at once, on arrays.

Each piece of an expression that the arrays do not cover, or might get wrong, goes to elementpath,
for just the contexts that reach it. So `//w[@lemma='etxe'][rare-function(.)]` is still quick.
"""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import partial

import numpy as np
from elementpath import XPathToken

from katea.corpora.querying.fast_path import axes, functions, sharing
from katea.corpora.querying.fast_path.attribute_tests import passing
from katea.corpora.querying.fast_path.calls import attributes_computed_with, call
from katea.corpora.querying.fast_path.functions import ARITHMETIC, atomized, compare
from katea.corpora.querying.view.arrays import View
from katea.corpora.querying.view.columns import Numbers
from katea.corpora.querying.view.sequences import (
    Flags,
    Focus,
    Items,
    TooMany,
    Type,
    Unsupported,
    from_python,
    joined,
    one_each,
)
from katea.corpora.querying.view.vocabulary import ROOT
from katea.corpora.querying.xpath.general import General
from katea.corpora.querying.xpath.parser import (
    GENERAL,
    LITERALS,
    VALUE,
    as_step,
    is_absolute,
    is_parenthesis,
    without_predicates,
)


class Engine:
    def __init__(self, view: View, attributes: frozenset[str] | None, fast: bool = True) -> None:
        self.view = view
        self.fast = fast
        self._attributes = attributes

    @property
    def general(self) -> General:
        """Not kept, since a cycle would keep the view in memory after its batch."""
        return General(self.view, self._attributes, self._on_arrays if self.fast else None)

    def run(self, token: XPathToken, contexts: Items) -> Items:
        """The expression's value with each of these items, alone, as its context."""
        if not self.fast:
            return self.general.evaluate(token, self._focus(contexts))
        return _in_pieces(partial(self.evaluate, token), self._focus(contexts))

    def alike(self, token: XPathToken, contexts: Items) -> tuple[Numbers, Numbers] | None:
        """Some contexts that stand for all in this expression, and which stands for each."""
        return sharing.alike(self.view, token, self._focus(contexts)) if self.fast else None

    def _focus(self, contexts: Items) -> Focus:
        numbers = np.arange(len(contexts))
        return Focus(contexts.owned_by(numbers), self.view.nodes(ROOT)[contexts.owners], numbers)

    def evaluate(self, token: XPathToken, focus: Focus) -> Items:
        if not len(focus):
            return from_python([], [])
        if not sharing.is_anchor(token) and (shared := sharing.alike(self.view, token, focus)):
            firsts, which = shared
            return self._for_each(token, focus.some(firsts)).of(which, len(firsts))
        return self._for_each(token, focus)

    def _for_each(self, token: XPathToken, focus: Focus) -> Items:
        try:
            return self._on_arrays(token, focus)
        except Unsupported:
            return self._in_general(token, focus)

    def _in_general(self, token: XPathToken, focus: Focus) -> Items:
        """By elementpath: once for each different value, if it only computes with attributes."""
        names = attributes_computed_with(token)
        if names is None or focus.context.type is not Type.NODE:
            return self.general.evaluate(token, focus)
        codes = [self.view.column(name).codes[focus.context.items] + 1 for name in names]
        firsts, which = functions.alike(codes, len(focus))
        values = self.general.evaluate(token, focus.some(firsts))
        return values.of(which, len(firsts))

    def atoms(self, token: XPathToken, focus: Focus) -> Items:
        if token.symbol == "(decimal)":  # Good for comparing; nothing computes with doubles.
            return one_each(Type.DOUBLE, np.full(len(focus), float(str(token.value))))
        return atomized(self.view, self.evaluate(token, focus))

    def truth(self, token: XPathToken, focus: Focus) -> Flags:
        return functions.truth(self.evaluate(token, focus), len(focus))

    def _on_arrays(self, token: XPathToken, focus: Focus) -> Items:
        symbol = token.symbol
        if step := as_step(token):
            return axes.step(self.view, focus.context, *step)
        if symbol in LITERALS and not isinstance(token.value, Decimal):
            return from_python([0], [token.value]).of(np.zeros(len(focus), np.int64), 1)
        if symbol == "=" and any(map(is_absolute, token)):
            return self._join(*sorted(token, key=is_absolute), focus=focus)
        if focus.context.type is Type.NODE:
            with suppress(Unsupported):
                return one_each(Type.BOOLEAN, passing(self.view, token, focus.context.items))
        if symbol in GENERAL:
            left, right = functions.comparable(*(self.atoms(side, focus) for side in token))
            return one_each(Type.BOOLEAN, compare(GENERAL[symbol], left, right, len(focus)))
        if symbol in VALUE:
            left, right = (self.atoms(side, focus).single() for side in token)
            both = (left.counts(len(focus)) & right.counts(len(focus))) > 0
            return one_each(Type.BOOLEAN, compare(VALUE[symbol], left, right, len(focus)))[both]
        if symbol in ARITHMETIC and len(token):
            sides = [self.atoms(side, focus) for side in token]
            zero = one_each(Type.INTEGER, np.zeros(len(focus), np.int64))
            left, right = [zero, *sides][-2:]
            return functions.calculate(symbol, left, right, len(focus))
        match symbol:
            case ".":
                return focus.context
            case "$":
                return focus.variable(str(token[0].value))
            case "(" if is_parenthesis(token):
                return self.evaluate(token[0], focus) if len(token) else from_python([], [])
            case ",":
                return joined(*(self.evaluate(part, focus) for part in token))
            case "/" | "//" | "!":
                return self._path(token, focus)
            case "[" if without_predicates(token)[1]:
                return _in_pieces(partial(self._filtered, token), focus)
            case "and" | "or":
                result = self.truth(token[0], focus)
                undecided = np.flatnonzero(result == (symbol == "and"))
                result[undecided] = self.truth(token[1], focus.some(undecided))
                return one_each(Type.BOOLEAN, result)
            case "|" | "union" | "intersect" | "except" | "is":
                return self._combined(token, focus)
            case "for" | "let" | "some" | "every":
                return self._binding(symbol, list(token), focus)
            case "if":
                holds = self.truth(token[0], focus)
                branches = (token[1], np.flatnonzero(holds)), (token[2], np.flatnonzero(~holds))
                values = [(self.evaluate(it, focus.some(own)), own) for it, own in branches]
                return joined(*(value.owned_by(own[value.owners]) for value, own in values))
        return call(self, token, focus)

    def _join(self, *sides: XPathToken, focus: Focus) -> Items:
        """`@lemma = //entity/@text`, with the second side worked out once for each document."""
        roots, which = np.unique(sharing.roots(self.view, focus), return_inverse=True)
        sets = self.atoms(sides[1], Focus(one_each(Type.NODE, roots), roots, roots))
        return one_each(Type.BOOLEAN, functions.among(self.atoms(sides[0], focus), sets, which))

    def _path(self, token: XPathToken, focus: Focus) -> Items:
        if len(token) == 2:
            left = self.evaluate(token[0], focus)
        else:
            left = one_each(Type.NODE, sharing.roots(self.view, focus))
        if not len(token):
            return left
        if token.symbol != "!" and not left.are_nodes:
            raise Unsupported
        inner = focus.inner(left)
        right = partial(self._below if token.symbol == "//" else self.evaluate, token[-1])

        def from_items(piece: Focus) -> Items:
            found = right(piece)
            found = found.owned_by(left.owners[piece.within(inner)[found.owners]])
            return found.in_document_order() if found.are_nodes and token.symbol != "!" else found

        # With several contexts it is they that are split, further up.
        found = from_items(inner) if len(focus) > 1 else _merging(from_items, inner, token.symbol)
        if found.type is Type.OTHER and token.symbol != "!" and found.has_nodes:
            raise Unsupported
        return found

    def _below(self, token: XPathToken, focus: Focus) -> Items:
        """What `//` leads to."""
        base, predicates = without_predicates(token)
        step = as_step(base)
        if not step or step[0] != "child":
            nodes = axes.step(self.view, focus.context, "descendant-or-self", "node()")
            found = self.evaluate(token, focus.inner(nodes))
            return found.owned_by(nodes.owners[found.owners])
        # Tests of attributes come first, on all such nodes: what fails them is never paired.
        candidates = self.view.named(step[1])
        with suppress(Unsupported):
            while predicates:
                candidates = candidates[passing(self.view, predicates[0], candidates)]
                del predicates[0]
        nodes = axes.descendants(self.view, focus.context, candidates)
        for predicate in predicates:
            siblings = nodes.owners << 32 | self.view.parent[nodes.items]
            nodes = nodes[self._holds(predicate, focus.inner(nodes, siblings))]
        return nodes

    def _filtered(self, token: XPathToken, focus: Focus) -> Items:
        base, predicates = without_predicates(token)
        axis, name = as_step(base) or ("", "")
        nth = predicates[0].value
        if axis in axes.RANGES and predicates[0].symbol == "(integer)" and nth in range(1, 1000):
            items = axes.step(self.view, focus.context, axis, name, int(str(nth)))
            del predicates[0]
        else:
            items = self.evaluate(base, focus)
        for predicate in predicates:
            items = items[self._holds(predicate, focus.inner(items, None, axis in axes.REVERSE))]
        return items

    def _holds(self, predicate: XPathToken, focus: Focus) -> Flags:
        def test(piece: Focus) -> Items:
            value = self.evaluate(predicate, piece)
            if value.type is Type.INTEGER:
                here = value.single().items == piece.positions()[0][value.owners]
                value = Items(Type.BOOLEAN, value.owners, here)
            return one_each(Type.BOOLEAN, functions.truth(value, len(piece)))

        return _in_pieces(test, focus).items.astype(bool)

    def _combined(self, token: XPathToken, focus: Focus) -> Items:
        left, right = (self.evaluate(side, focus) for side in token)
        if not left.type is right.type is Type.NODE:
            raise Unsupported
        if token.symbol in ("|", "union"):
            return joined(left, right).in_document_order()
        if token.symbol == "is":
            pairs = right.single().of(left.single().owners, len(focus))
            same = left.items[pairs.owners] == pairs.items
            return Items(Type.BOOLEAN, left.owners[pairs.owners], same)
        shared = np.isin(*(it.owners.astype(np.int64) << 32 | it.items for it in (left, right)))
        return left[shared == (token.symbol == "intersect")].in_document_order()

    def _binding(self, symbol: str, parts: list[XPathToken], focus: Focus) -> Items:
        """`for`, `let`, `some` or `every`: pairs of a variable and its value, then the body."""
        if len(parts) == 1:
            return self.evaluate(parts[0], focus)
        name, value = str(parts[0][0].value), self.evaluate(parts[1], focus)
        if symbol == "let":
            return self._binding(symbol, parts[2:], focus.bound(name, value))
        each = focus.some(value.owners).bound(name, value.owned_by(np.arange(len(value))))
        results = self._binding(symbol, parts[2:], each)
        if symbol == "for":
            return results.owned_by(value.owners[results.owners])
        deciding = functions.truth(results, len(each)) == (symbol == "some")
        return one_each(
            Type.BOOLEAN, (value[deciding].counts(len(focus)) > 0) == (symbol == "some")
        )


def _in_pieces(evaluate: Callable[[Focus], Items], focus: Focus) -> Items:
    """Evaluate for all the contexts, halving them for as long as memory asks for it."""
    try:
        return evaluate(focus)
    except TooMany:
        halves = _halves(focus)
    values = [(_in_pieces(evaluate, focus.some(half)), half) for half in halves]
    return joined(*(value.owned_by(half[value.owners]) for value, half in values))


def _merging(evaluate: Callable[[Focus], Items], focus: Focus, symbol: str) -> Items:
    """As `_in_pieces`, where the values of all the contexts make one sequence."""
    try:
        return evaluate(focus)
    except TooMany:
        halves = _halves(focus)
    found = joined(*(_merging(evaluate, focus.some(half), symbol) for half in halves))
    return found.in_document_order() if found.are_nodes and symbol != "!" else found


def _halves(focus: Focus) -> list[Numbers]:
    if len(focus) < 2:
        raise Unsupported
    return np.array_split(np.arange(len(focus)), 2)
