"""Answering a question about many documents, here or in other processes."""

import shlex
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from katea.corpora.querying.advice import lacking_layers, warn_of_mixed_trees
from katea.corpora.querying.evaluation import Answer, answer, answer_in_full, needs_of, order_of
from katea.corpora.querying.indexing import cache
from katea.corpora.querying.question import Question
from katea.corpora.querying.results.hits import Found
from katea.corpora.querying.results.table import Table
from katea.corpora.querying.statistics import counting, tables
from katea.corpora.querying.statistics.tables import Counts
from katea.corpora.querying.xpath.suggestions import Doubt
from katea.corpora.running.allocator import keep_freed_memory
from katea.tei.document import Document
from katea.tei.errors import log

__all__ = ["Answer", "Question", "answers", "counted", "listed", "prepare", "tabulated"]


def prepare(question: Question, documents: Sequence[Document]) -> None:
    """Fill the cache with what a question needs, without asking it."""
    for batch in cache.batches(documents):
        cache.stored_parts(batch, needs_of(question)[1], ())


def answers(
    question: Question,
    path: Path,
    documents: Sequence[Document],
    jobs: int = 1,
    scheduler: str | None = None,
) -> Iterator[tuple[Sequence[Document], Answer]]:
    """Each batch of documents with its answer, in order; then warnings about the query."""
    warn_of_mixed_trees(question)
    keep_freed_memory()
    batches = list(cache.batches(documents))
    layers: set[str] = set()
    alternatives: dict[Doubt, set[str]] = {}
    rebuilt = False
    for batch, result in zip(batches, _answers(question, batches, jobs, scheduler), strict=True):
        layers |= result.layers
        rebuilt |= result.rebuilt
        for doubt, seen in result.alternatives.items():
            alternatives.setdefault(doubt, set()).update(seen)
        yield batch.documents, result
    if rebuilt and path.is_dir():
        cache.sweep(batches)
    lacking = lacking_layers(question, layers) if layers else []
    for layer in lacking:
        command = f"katea {layer} {shlex.quote(str(path))}"
        log.warning(f"no document has the {layer} layer; make it with `{command}`")
    for doubt, seen in alternatives.items():
        if not lacking and (warning := doubt.warning(seen)):
            log.warning(warning)


def _answers(
    question: Question, batches: list[cache.Batch], jobs: int, scheduler: str | None
) -> Iterator[Answer]:
    if not scheduler and min(jobs, len(batches)) == 1:
        yield from map(partial(answer, question), batches)
        return
    from katea.corpora.running.workers import Pool

    with closing(Pool(jobs, scheduler)) as pool:
        yield from pool.map(partial(answer_in_full, question), batches)


def listed(question: Question, results: Iterable[Answer]) -> Found:
    """The hits of all the batches, as they were asked for."""
    return order_of(question).merged((result.hits, result.ranks) for result in results)


def tabulated(question: Question, results: Iterable[Answer]) -> Table:
    counts = Counts()
    for result in results:
        counts.add(result.counts)
    if question.collocates:
        table, order = tables.collocates(counts, question.group_by), "logdice"
    elif question.keywords is not None:
        table, order = tables.keywords(counts, question.group_by), "log-likelihood"
    else:
        sized = np.flatnonzero(list(map(counting.divides_corpus, question.expressions.columns)))
        rates = sized.tolist() if question.per_million else None
        table, order = tables.frequencies(counts, question.group_by, rates, question.types), "count"
    return tables.arrange(table, question.sort or order, question.min_count, question.limit)


def counted(question: Question, results: Iterable[Answer]) -> int:
    """The number of hits, or of a table's rows."""
    if question.wants_table:
        return len(tabulated(replace(question, limit=None), results))
    total = sum(result.count for result in results)
    return min(it for it in (total, question.limit, question.sample) if it is not None)
