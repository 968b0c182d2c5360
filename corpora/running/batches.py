"""Batches of sentences, and the work on one: going through the modules, and becoming XML."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import NamedTuple, TypeVar

from katea.corpora.decisions.annotate import annotate_under
from katea.corpora.decisions.constraints import Constraints
from katea.corpora.running.plan import Step
from katea.corpora.running.reuse import NEVER_COPIED
from katea.modules.base import Module
from katea.modules.foreign_words import annotate_basque
from katea.tei.errors import KateaError
from katea.tei.layers import DECISIONS, LAYERS, layer_named
from katea.tei.layers.base import Fragment, Output
from katea.tei.model import Sentence
from katea.tei.structures.declaration import declaration

T = TypeVar("T")
# Enough for the grammars and models to work on many words at once.
BATCH_TOKENS = 5000


class Task(NamedTuple):
    sentence: Sentence
    constraints: Constraints | None = None
    #: The stored sentence whose analysis it gets, in place of a new one.
    stored: int | None = None


def batches(sentences: Iterable[Sentence]) -> Iterator[list[Sentence]]:
    return _batches(sentences, lambda sentence: len(sentence.words))


def task_batches(tasks: Iterable[Task]) -> Iterator[list[Task]]:
    return _batches(tasks, lambda task: len(task.sentence.words))


def _batches(items: Iterable[T], size_of: Callable[[T], int]) -> Iterator[list[T]]:
    batch, size = [], 0
    for item in items:
        batch.append(item)
        size += size_of(item)
        if size >= BATCH_TOKENS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def tapered(batches: Iterable[list[T]], workers: int) -> Iterator[list[T]]:
    """The last ones in quarters, so that the workers end together."""
    last: deque[list[T]] = deque()
    for batch in batches:
        last.append(batch)
        if len(last) > workers:
            yield last.popleft()
    for batch in last:
        size = -(-len(batch) // 4)
        yield from (batch[start : start + size] for start in range(0, len(batch), size))


def runs(tasks: Sequence[Task]) -> list[list[Task]]:
    """Stretches of sentences that are all new, or all stored."""
    return [list(run) for _, run in groupby(tasks, lambda task: task.stored is None)]


def annotate(module: Module, sentences: list[Sentence]) -> None:
    annotate_basque(module, sentences)
    if module.declaration and module.name not in LAYERS:
        made = {a.structure for s in sentences for a in s.annotations.get(module.name, ())}
        if faults := sorted(f for fs in made for f in declaration(module.declaration).faults(fs)):
            cause = f"the {module.name} module broke its declaration: {faults[0]}"
            raise KateaError(cause, module.declaration, None, "correct the one or the other")


def perform(step: Step, tasks: Sequence[Task]) -> None:
    if step.name == "tokenize" or not tasks:
        return
    run = (lambda _: None) if step.name == DECISIONS else partial(annotate, step.module)
    annotate_under(step.name, run, [t.sentence for t in tasks], [t.constraints for t in tasks])


# What this process has written of the document in hand, so as not to write it again.
outputs: dict[str, list[Output]] = {}


@dataclass(frozen=True)
class Work:
    """Analyses a batch and renders it, in this process or another."""

    run: str
    document: str
    origin: str
    steps: list[Step]

    def __call__(self, tasks: list[Task]) -> list[list[Fragment | None]]:
        """For each step, a fragment for each of the `runs`; None for one that is to be copied."""
        if self.run not in outputs:
            outputs.clear()
            outputs[self.run] = [Output(self.document, self.origin) for _ in self.steps]
        new, stretches = [task for task in tasks if task.stored is None], runs(tasks)
        fragments: list[list[Fragment | None]] = []
        for step, output in zip(self.steps, outputs[self.run], strict=True):
            layer, is_always = layer_named(step.name), step.name in NEVER_COPIED
            perform(step, tasks if is_always else new)
            fragments.append(
                [
                    layer.fragment([task.sentence for task in run], output)
                    if is_always or run[0].stored is None
                    else None
                    for run in stretches
                ]
            )
        return fragments
