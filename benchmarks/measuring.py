"""Timing whole processes, for the benchmarks of the chain."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

KATEA = Path(sys.executable).with_name("katea")
#: The data sets that docs/data.md lists.
DATA = Path(os.environ.get("KATEA_DATA") or Path(__file__).parents[2] / "shared" / "data")
NEWS = DATA / "news/argia.txt"
KLASIKOAK = DATA / "tei/klasikoak.tar.xz"


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def measure(
    *command: object,
    one_core: bool = True,
    meanwhile: "Callable[[subprocess.Popen[bytes]], None] | None" = None,
) -> Cost:
    """One core means one: the process is pinned to it. `meanwhile` may kill it."""
    core = {min(os.sched_getaffinity(0))}
    start = time.perf_counter()
    with tempfile.TemporaryFile() as messages:
        process = subprocess.Popen(
            list(map(str, command)),
            stdout=subprocess.DEVNULL,
            stderr=messages,
            preexec_fn=(lambda: os.sched_setaffinity(0, core)) if one_core else None,
        )
        if meanwhile:
            meanwhile(process)
        _, status, usage = os.wait4(process.pid, 0)
        if status and not (meanwhile and os.WIFSIGNALED(status)):
            messages.seek(0)
            lines = messages.read().decode(errors="replace").splitlines()
            said = "\n".join(line for line in lines if not line.startswith("Warning:"))
            sys.exit(f"failed: {' '.join(map(str, command))[:300]}\n{said}")
    cpu = usage.ru_utime + usage.ru_stime
    return Cost(time.perf_counter() - start, cpu, usage.ru_maxrss / 1024)


def report(label: str, cost: Cost) -> Cost:
    print(f"{label:36} {cost.seconds:7.1f} s {cost.megabytes:6.0f} MB", flush=True)
    return cost


def size_of(path: Path) -> int:
    return sum(file.stat().st_size for file in (path, *path.rglob("*")) if file.is_file())


def text_of(news: Path, tokens: int) -> str:
    """Paragraphs up to that many tokens, from the start again if the text is too short."""
    from itertools import cycle

    from katea.modules.tokenize.tokenizer import split

    taken = []
    for paragraph in cycle(news.read_text(encoding="utf-8").split("\n\n")):
        taken.append(paragraph)
        tokens -= sum(map(len, split(paragraph)))
        if tokens <= 0:
            break
    return "\n\n".join(taken) + "\n"
