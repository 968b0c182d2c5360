"""The commonest predicates, which test an attribute against a string: once for each value."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import numpy as np
from elementpath import XPathToken

from katea.corpora.querying.fast_path.functions import OF_STRINGS, with_pattern
from katea.corpora.querying.view.arrays import View
from katea.corpora.querying.view.columns import Numbers
from katea.corpora.querying.view.sequences import Flags, Unsupported
from katea.corpora.querying.xpath.parser import as_step, is_call

_Test: TypeAlias = Callable[[View, Numbers], Flags]


def passing(view: View, predicate: XPathToken, nodes: Numbers) -> Flags:
    """Raises Unsupported for any other kind of predicate."""
    found = np.zeros(len(nodes), bool)
    for test in _alternatives(predicate):
        found |= test(view, nodes)
    return found


def _alternatives(token: XPathToken) -> list[_Test]:
    if token.symbol == "or":
        return _alternatives(token[0]) + _alternatives(token[1])
    if len(token) < 2 or any(it.symbol != "(string)" for it in token[1:]):
        raise Unsupported
    string = str(token[1].value)
    if token.symbol == "=" and is_call(token[0], "lower-case"):
        if not string:
            return [partial(_each_value, _attribute(token[0][0]), "".__eq__)]
        return [partial(_equal, _attribute(token[0][0]), string, True)]
    if token.symbol == "=":
        return [partial(_equal, _attribute(token[0]), string, False)]
    if is_call(token, "matches"):
        test = with_pattern("matches", *(str(it.value) for it in token[1:]))
        return [partial(_each_value, _attribute(token[0]), test)]
    if is_call(token, "contains", "starts-with", "ends-with") and len(token) == 2:
        function = OF_STRINGS[token.symbol, 2]
        return [partial(_each_value, _attribute(token[0]), lambda it: function(it, string))]
    raise Unsupported


def _equal(attribute: str, string: str, in_lower_case: bool, view: View, nodes: Numbers) -> Flags:
    return view.equal(attribute, string, in_lower_case).take(nodes)


def _each_value(attribute: str, test: Callable[[str], bool], view: View, nodes: Numbers) -> Flags:
    """An absent attribute counts as the empty string."""
    codes, values = view.column(attribute)
    if not set(map(type, values)) <= {str}:
        raise Unsupported
    results = np.array([*map(test, values), test("")])  # type: ignore[arg-type]
    return results.take(codes.take(nodes))


def _attribute(token: XPathToken) -> str:
    axis, name = as_step(token) or ("", "")
    if axis != "attribute" or name in ("*", "node()"):
        raise Unsupported
    return name
