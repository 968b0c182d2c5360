"""Answering a question about one batch of documents."""

import gc
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import partial

from elementpath import ElementPathError

from katea.corpora.querying.fast_path.engine import Engine
from katea.corpora.querying.indexing import cache
from katea.corpora.querying.question import Question
from katea.corpora.querying.results.hits import Detail, Found, hits, keys
from katea.corpora.querying.results.ordering import Order
from katea.corpora.querying.statistics import counting
from katea.corpora.querying.statistics.tables import Counts, Key
from katea.corpora.querying.view import vocabulary
from katea.corpora.querying.view.arrays import View
from katea.corpora.querying.view.sequences import Items, Type, one_each
from katea.corpora.querying.view.vocabulary import ELEMENTS, ROOT, TREES
from katea.corpora.querying.xpath.expression import Expression
from katea.corpora.querying.xpath.parser import explained, fault, in_xpath_terms
from katea.corpora.querying.xpath.suggestions import Doubt
from katea.tei.errors import KateaError


@dataclass
class Answer:
    """What one batch of documents gave."""

    counts: Counts = field(default_factory=Counts)
    hits: Found = ()
    #: What each hit is sampled and sorted by.
    ranks: list[tuple[int, float]] = field(default_factory=list)
    errors: tuple[KateaError, ...] = ()
    layers: frozenset[str] = frozenset()
    alternatives: dict[Doubt, set[str]] = field(default_factory=dict)
    rebuilt: bool = False

    @property
    def count(self) -> int:
        return self.counts.hits

    @property
    def groups(self) -> Counter[Key]:
        return self.counts.groups


def answer(question: Question, batch: cache.Batch) -> Answer:
    gc.collect(0)  # The nodes that elementpath got are cycles, and hold an earlier batch's view.
    kinds, parts, names = needs_of(question)
    expressions = question.expressions
    stored = cache.stored_parts(batch, parts, {it for one in expressions.all for it in one.parts})
    result = Answer(errors=stored.errors, rebuilt=stored.is_new)
    if not stored.parts:
        return result
    result.layers = frozenset(stored.parts["tokens"].json("layers"))
    view = View(stored.parts, kinds, TREES[question.tree])
    engine = Engine(view, names, question.fast)
    found = _evaluate(engine, expressions.main, one_each(Type.NODE, view.nodes(ROOT)))
    result.counts = Counts(len(found), len(view.running))
    if question.wants_table:
        _count(question, engine, found, result.counts)
    elif question.detail:
        found, result.ranks = order_of(question).candidates(view, found)
        shown = [_describe(engine, it, found) for it in expressions.columns]
        result.hits = hits(view, found, question.detail, shown)
    for expression in expressions.all:
        result.alternatives |= {doubt: doubt.alternatives(view) for doubt in expression.doubts}
    return result


def answer_in_full(question: Question, batch: cache.Batch) -> Answer:
    """For another process: nothing is left to be worked out later."""
    result = answer(question, batch)
    return replace(result, hits=[(hit, list(lines)) for hit, lines in result.hits])


def needs_of(question: Question) -> tuple[set[str], list[str], frozenset[str] | None]:
    """The elements that the view must have, its parts, and its attributes unless it is all."""
    expressions = question.expressions.all
    unbounded = any(it.unbounded for it in expressions)
    kinds = {"doc", "s", "w", *(kind for it in expressions for kind in it.elements)}
    if unbounded or question.detail is Detail.SUBTREE:
        kinds = set(ELEMENTS)
    every = unbounded or any(it.every_attribute for it in expressions)
    named = {
        (kind, name)
        for it in expressions
        for name in it.attributes
        for kind in it.attributes[name] & kinds
    }
    if every or question.detail in (Detail.ATTRIBUTES, Detail.SUBTREE):
        shown = (
            kinds if every or question.detail is Detail.SUBTREE else expressions[0].kinds or kinds
        )
        named |= {(kind, name) for kind in shown for name in vocabulary.attributes().get(kind, ())}
    if question.wants_measures or question.detail is Detail.ATTRIBUTES:
        named.add(("w", "lemma"))
    if question.sort == "confidence":
        named.add(("w", "conf"))
    parts = {TREES[question.tree], *(ELEMENTS[kind] for kind in kinds)}
    parts.update(*(it.parts for it in expressions), (vocabulary.part_of(*it) for it in named))
    return kinds, sorted(parts), None if every else frozenset({"form", *(it for _, it in named)})


def order_of(question: Question) -> Order:
    return Order(question.sort, question.sample, question.seed, question.limit)


def _count(question: Question, engine: Engine, found: Items, counts: Counts) -> None:
    view, describe = engine.view, partial(_describe, engine)
    main, columns, condition = question.expressions
    if question.collocates:
        if len(found) and not found.are_nodes:
            raise KateaError("only words and spans have collocates, not computed values")
        words = counting.in_documents(view, view.running)
        values = [describe(it, words) for it in columns] or [counting.lemmas(view, words)]
        near = counting.neighbours(view, found.items, question.collocates, question.along)
        counts.groups = counting.counted([it[near > 0] for it in values], near[near > 0])
        counts.sizes = counting.counted(values)
        return
    values = [describe(it, found) for it in columns]
    if condition:
        values = [describe(condition, found), *(values or [counting.lemmas(view, found)])]
        counts.sizes = counting.sizes(view, main, [condition], describe)
    elif question.per_million:
        counts.sizes = counting.sizes(
            view, main, list(filter(counting.divides_corpus, columns)), describe
        )
    counts.groups = counting.counted(values)
    if question.types:
        counts.forms = set(counting.counted([*values, counting.forms(view, found)]))


def _describe(engine: Engine, expression: Expression, contexts: Items) -> Items:
    """A string for each context."""
    if not (shared := engine.alike(expression.token, contexts)):
        return keys(engine.view, _evaluate(engine, expression, contexts), len(contexts))
    firsts, which = shared
    strings = keys(engine.view, _evaluate(engine, expression, contexts[firsts]), len(firsts))
    return one_each(Type.STRING, strings.items[which], strings.values)


def _evaluate(engine: Engine, expression: Expression, contexts: Items) -> Items:
    try:
        return engine.run(expression.token, contexts)
    except ElementPathError as error:
        raise explained(error, expression.source) from None
    except RecursionError:
        raise fault(expression.source, None, "it is nested too deeply") from None
    except (ArithmeticError, ValueError, TypeError) as error:  # elementpath lets some through.
        raise fault(expression.source, None, in_xpath_terms(str(error))) from None
