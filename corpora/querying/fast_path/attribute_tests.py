"""The commonest predicates, which test an attribute against a string: once for each value."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, repeat
from operator import eq
from typing import Any, TypeAlias

import numpy as np
from elementpath import XPathToken

from katea.corpora.querying.fast_path.functions import OF_STRINGS, with_pattern
from katea.corpora.querying.view.arrays import View
from katea.corpora.querying.view.columns import Numbers
from katea.corpora.querying.view.sequences import Flags, Unsupported
from katea.corpora.querying.xpath.parser import as_step, is_call

#: An attribute, the test of its values, and the result where it is absent.
_Test: TypeAlias = tuple[str, Callable[[list[Any]], Iterator[bool]], bool]


def passing(view: View, predicate: XPathToken, nodes: Numbers) -> Flags:
    """Raises Unsupported for any other kind of predicate."""
    found = np.zeros(len(nodes), bool)
    for attribute, test, if_absent in _alternatives(predicate):
        codes, values = view.column(attribute)
        if not set(map(type, values)) <= {str}:
            raise Unsupported
        results = np.fromiter(chain(test(values), [if_absent]), bool, len(values) + 1)
        found |= results.take(codes.take(nodes))
    return found


def _alternatives(token: XPathToken) -> list[_Test]:
    if token.symbol == "or":
        return _alternatives(token[0]) + _alternatives(token[1])
    if len(token) < 2 or any(it.symbol != "(string)" for it in token[1:]):
        raise Unsupported
    string = str(token[1].value)
    if token.symbol == "=" and is_call(token[0], "lower-case"):
        name = _attribute(token[0][0])
        return [(name, lambda them: map(eq, map(str.lower, them), repeat(string)), not string)]
    if token.symbol == "=":
        return [(_attribute(token[0]), partial(map, string.__eq__), False)]
    if is_call(token, "matches"):
        test = with_pattern("matches", *(str(it.value) for it in token[1:]))
        return [(_attribute(token[0]), partial(map, test), test(""))]
    if is_call(token, "contains", "starts-with", "ends-with") and len(token) == 2:
        function = OF_STRINGS[token.symbol, 2]
        return [
            (_attribute(token[0]), lambda them: map(function, them, repeat(string)), not string)
        ]
    raise Unsupported


def _attribute(token: XPathToken) -> str:
    axis, name = as_step(token) or ("", "")
    if axis != "attribute" or name in ("*", "node()"):
        raise Unsupported
    return name
