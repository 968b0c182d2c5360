"""What a run has to do with each sentence of a document."""

from collections import deque
from collections.abc import Iterator, Sequence

from katea.corpora.decisions.annotate import copy_layer
from katea.corpora.decisions.constraints import Constraints
from katea.corpora.decisions.decided_text import DecidedText
from katea.corpora.decisions.kept_layers import KeptLayer
from katea.corpora.decisions.token_list import TokenList
from katea.corpora.running.batches import BATCH_TOKENS, Task
from katea.corpora.running.plan import Step
from katea.corpora.running.reuse import StoredAnalyses, reusable_marks
from katea.corpora.running.status import Survey
from katea.corpora.running.tokens import Tokens
from katea.tei.model import Sentence


class Tasks:
    """It can be gone through once, and lets go of each sentence, to free what modules put on it."""

    def __init__(
        self,
        survey: Survey,
        tokens: Tokens,
        steps: list[Step],
        kept: list[KeptLayer],
        may_reuse: bool,
    ) -> None:
        #: The digests of the sentences' constraints.
        self.marks: dict[int, str] = {}
        #: Whether there is enough to analyse for workers to be of use.
        self.are_many = True
        self._waiting = TokenList()
        #: For each of those: its constraints, and the stored sentence that is the same.
        self._sorted: deque[tuple[Constraints | None, int | None]] = deque()
        self._stream: Iterator[Sentence] | None = None
        document, names = survey.document, [step.name for step in steps]
        if names[:1] == ["tokenize"] and tokens.made is None:
            self._stream, self.length = tokens.stream(), len(tokens.source.text)
            return
        inputs = {name for step in steps for name in step.inputs} - {*names, "tokenize"}
        self._inputs = [name for name in survey.present if name in inputs]
        is_read = steps and (self._inputs or names[0] != "tokenize")
        self._stored = document.stored_sentences(self._inputs) if is_read else ()
        kept = [layer for layer in kept if layer.name != "tokenize"]
        text = tokens.text(kept) if kept or survey.decided else None
        sentences = text.sentences if text else tokens.made
        self.length = reach(sentences or self._stored)
        old_marks = reusable_marks(survey, steps) if may_reuse else None
        if sentences is None and old_marks is None:
            self._stream = iter(self._stored)
            return
        stored = None
        if old_marks is not None:
            stored = StoredAnalyses(document.stored_sentences(()), old_marks, bool(self._inputs))
        self._waiting = TokenList(document.stored_sentences(()) if sentences is None else sentences)
        self._sort_out(text, stored)
        if names == ["tokenize"]:
            self.are_many = False
        else:
            tokens.forget()

    def _sort_out(self, text: DecidedText | None, stored: StoredAnalyses | None) -> None:
        new_words = 0
        for index, sentence in enumerate(self._waiting):
            constraints = text.constraints(index) if text else None
            if constraints:
                self.marks[index] = constraints.digest
            same = stored.find(index, sentence, self.marks.get(index, "")) if stored else None
            self._sorted.append((constraints, same))
            new_words += len(sentence.words) * (same is None)
        self.are_many = new_words > 2 * BATCH_TOKENS

    def __iter__(self) -> Iterator[Task]:
        yield from map(Task, self._stream or ())
        for index, sentence in enumerate(self._waiting.drain()):
            task = Task(sentence, *self._sorted.popleft())
            if task.stored is None and self._inputs:
                stored = self._stored[index]
                for name in self._inputs:
                    copy_layer(name, stored, task.sentence)
            yield task


def reach(sentences: Sequence[Sentence]) -> int:
    """Where in the source the last one ends."""
    return max((end for s in sentences[-1:] for w in s.words for _, end in w.ranges), default=0)
