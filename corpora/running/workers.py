"""Spreading work over this machine's cores, or over a Dask cluster. Results keep their order."""

import atexit
import gc
import logging
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import fields
from functools import partial
from itertools import starmap
from operator import attrgetter, call
from typing import Any, Protocol, TypeVar

from katea.corpora.running.allocator import keep_freed_memory
from katea.tei.document import Document
from katea.tei.errors import KateaError, log
from katea.tei.model import Sentence, Word

T = TypeVar("T")
R = TypeVar("R")
_OF_WORD, _OF_SENTENCE = (attrgetter(*(it.name for it in fields(of))) for of in (Word, Sentence))


class _Future(Protocol):
    def result(self) -> Any: ...


class Executor(Protocol):
    """Processes or a cluster."""

    @property
    def width(self) -> int:
        """How many tasks to keep under way."""

    def submit(self, task: Callable[[], Any]) -> _Future: ...

    def close(self) -> None: ...


class Pool:
    def __init__(self, jobs: int = 1, scheduler: str | None = None) -> None:
        self.jobs = jobs
        self._executor: Executor
        if scheduler:
            from katea.corpora.running.cluster import Cluster

            self._executor = Cluster(scheduler)
        else:
            self._executor = _Processes(jobs)

    def start(self, task: Callable[[], object], times: int) -> None:
        """Have workers do something whose result, or failure, does not matter."""
        for _ in range(times):
            self._executor.submit(partial(_with_messages, call, task))

    def map(self, function: Callable[[T], R], items: Iterable[T]) -> Iterator[R]:
        """Only a few items are under way at a time, so memory does not grow with their number."""
        for future in self.futures(function, items):
            yield self.result(future)

    def futures(
        self, function: Callable[[T], R], items: Iterable[T], unevenness: int = 1
    ) -> Iterator[_Future]:
        """Uneven items need more under way, or all workers would wait for one long item."""
        waiting: deque[_Future] = deque()
        for item in items:
            waiting.append(self._executor.submit(partial(_with_messages, function, item)))
            if len(waiting) >= self._executor.width * unevenness:
                yield waiting.popleft()
        while waiting:
            yield waiting.popleft()

    @staticmethod
    def result(future: _Future) -> Any:
        result, messages = future.result()
        for message in messages:
            log.warning(message)
        return result

    def close(self) -> None:
        self._executor.close()


class _Processes:
    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self.width = 4 * jobs
        self._start()

    def _start(self) -> None:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context
        from multiprocessing.reduction import ForkingPickler

        ForkingPickler.register(Sentence, _reduced)
        # A forked worker would inherit the documents' locks, and keep them after its parent.
        context = get_context("spawn")
        self._pool = ProcessPoolExecutor(self._jobs, context, _start_worker, (gc.get_threshold(),))

    def submit(self, task: Callable[[], Any]) -> _Future:
        from concurrent.futures import BrokenExecutor

        try:
            return _Outcome(self._pool.submit(task))
        except BrokenExecutor:
            self._start()
            return _Outcome(self._pool.submit(task))

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)


def _reduced(sentence: Sentence) -> tuple[Any, ...]:
    """Several times as fast as pickling each word, which is a class with slots."""
    return _sentence, (list(map(_OF_WORD, sentence.words)), *_OF_SENTENCE(sentence)[1:])


def _sentence(words: list[tuple[Any, ...]], *rest: Any) -> Sentence:
    return Sentence(list(starmap(Word, words)), *rest)


class _Outcome:
    def __init__(self, future: _Future) -> None:
        self._future = future

    def result(self) -> Any:
        from concurrent.futures import BrokenExecutor

        try:
            return self._future.result()
        except BrokenExecutor:
            cause = "a worker process died, perhaps for lack of memory"
            raise KateaError(cause, remedy="run again, with fewer --jobs") from None


def _start_worker(collector_thresholds: tuple[int, int, int]) -> None:
    from multiprocessing import parent_process

    def end_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(*collector_thresholds)
    keep_freed_memory()
    atexit.register(os._exit, 0)  # Freeing the caches would keep the parent waiting for seconds.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


# Modules keep caches, so the threads of one cluster worker take turns.
_one_at_a_time = threading.Lock()


def _with_messages(function: Callable[[T], R], item: T) -> tuple[R, list[str]]:
    """Warnings travel back with the result, to be shown where the user is."""
    collector = _Collector()
    with _one_at_a_time:
        log.addHandler(collector)
        try:
            return function(item), collector.messages
        finally:
            log.removeHandler(collector)


def attempt(function: Callable[[Document], R], document: Document) -> R | KateaError:
    """One document's failure must not stop the others."""
    # XML parsers are cycles of few objects and much memory, and would pile up uncollected.
    # Collecting before a document, not after, spares a run of one the time.
    gc.collect(0)
    try:
        return function(document)
    except KateaError as error:
        return _naming(error, document)
    except BrokenPipeError:
        raise
    except OSError as error:
        return KateaError(error.strerror or str(error), error.filename or document.path)
    except Exception as error:
        if os.environ.get("KATEA_DEBUG"):
            raise
        remedy = "this is a fault in Katea or a module; KATEA_DEBUG=1 shows where"
        return KateaError(f"{type(error).__name__}: {error}", document.path, None, remedy)


def _naming(error: KateaError, document: Document) -> KateaError:
    return error if error.file else KateaError(error.cause, document.path, None, error.remedy)


def map_documents(
    function: Callable[[Document], R],
    documents: Sequence[Document],
    jobs: int = 1,
    scheduler: str | None = None,
) -> Iterator[tuple[Document, R | KateaError]]:
    if not scheduler and min(jobs, len(documents)) <= 1:
        for document in documents:
            yield document, attempt(function, document)
        return
    with closing(Pool(jobs, scheduler)) as pool:
        futures = pool.futures(partial(attempt, function), documents, unevenness=4)
        for document, future in zip(documents, futures, strict=True):
            try:
                yield document, pool.result(future)
            except KateaError as error:
                yield document, _naming(error, document)
