"""Writing one document's layers: batches of sentences go through the modules and into files."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from pathlib import Path
from uuid import uuid4

from katea.corpora.decisions.kept_layers import KEPT
from katea.corpora.running.batches import Task, Work, outputs, runs, tapered, task_batches
from katea.corpora.running.plan import Step
from katea.corpora.running.reuse import NEVER_COPIED
from katea.corpora.running.status import DECIDED, Survey
from katea.corpora.running.workers import Pool
from katea.modules import registry
from katea.tei.document import Document
from katea.tei.errors import KateaError
from katea.tei.layers import DECISIONS, layer_named
from katea.tei.model import Sentence
from katea.tei.storage.cache.sentences import StoredSentences
from katea.tei.storage.header import PENDING, Provenance
from katea.tei.storage.transaction import HIDDEN, transaction
from katea.tei.storage.writer import LayerWriter


@contextmanager
def writing(document: Document) -> Iterator[Path]:
    try:
        with transaction(document.path) as folder:
            yield folder
    except OSError as error:
        if error.filename and HIDDEN not in Path(error.filename).parts:
            raise  # Not one of the files being written.
        remedy = "its layers are as they were: run again when that is put right"
        raise KateaError(f"cannot write: {error.strerror}", document.path, None, remedy) from None


def write_layers(
    survey: Survey,
    steps: list[Step],
    tasks: Iterable[Task],
    folder: Path,
    origin: str,
    copies: dict[str, str],
    pool: Pool | None = None,
    reached: Callable[[Sentence], None] | None = None,
) -> dict[str, str]:
    """Write the steps' layers into `folder`, and give the digests of all layers.

    `copies` has the digest of each kept layer's copy. `reached` is told the last sentence written.
    """
    document = survey.document
    work = Work(uuid4().hex, document.name, origin, steps)
    under_way: deque[list[Task]] = deque()
    stored: StoredSentences | None = None

    def handed_out() -> Iterator[list[Task]]:
        for batch in tapered(task_batches(tasks), pool.jobs if pool else 0):
            under_way.append(batch)
            yield batch

    with ExitStack() as stack:
        writers = [stack.enter_context(closing(_writer(survey, s, folder))) for s in steps]
        stack.callback(outputs.clear)
        for fragments in pool.map(work, handed_out()) if pool else map(work, handed_out()):
            batch = under_way.popleft()
            stretches = runs(batch)
            for writer, pieces in zip(writers, fragments, strict=True):
                for run, fragment in zip(stretches, pieces, strict=True):
                    if fragment is not None:
                        writer.add(fragment)
                        continue
                    if stored is None:
                        copied = [step.name for step in steps if step.name not in NEVER_COPIED]
                        stored = document.stored_sentences(copied)
                    indices = [task.stored for task in run if task.stored is not None]
                    writer.copy(stored, indices, [task.sentence for task in run])
            if reached:
                reached(batch[-1].sentence)
        digests = dict(survey.digests)
        for step, writer in zip(steps, writers, strict=True):
            digests |= {DECIDED: survey.decided.get(step.name, ""), KEPT: copies.get(step.name, "")}
            writer.finish(digests)
    return digests


def _writer(survey: Survey, step: Step, folder: Path) -> LayerWriter:
    names = [*step.inputs, *[DECIDED] * (step.name in survey.decided), *[KEPT] * step.is_kept]
    inputs = dict.fromkeys(names, PENDING)
    if step.name == DECISIONS:
        provenance = Provenance(DECISIONS, inputs=inputs)
    elif step.is_kept:
        stored = survey.stored[step.name]
        provenance = replace(stored.provenance, inputs=inputs, corrected=stored.corrected)
    else:
        provenance = Provenance(
            step.name,
            step.module.version,
            registry.resources_digest(step.name, step.options),
            survey.as_recorded(step.options),
            inputs,
        )
    declaration = None if step.name == DECISIONS else step.module.declaration
    return LayerWriter(
        folder, survey.document.name, layer_named(step.name), provenance, declaration
    )
