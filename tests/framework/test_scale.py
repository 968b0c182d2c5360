"""Several processes and a cluster give the bytes that one process gives."""

import gc
import json
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path

import pytest
from lxml import etree
from support import ROOT, absent, contents, edit, katea

from katea.corpora import documents
from katea.corpora.running import batches, runner, tasks
from katea.modules import memo
from katea.tei import Document
from katea.tei.layers import entry_xml, library
from katea.tei.storage import library_copy

SAMPLE = (ROOT / "corpora/samples/berriak.txt").read_text(encoding="utf-8")


@pytest.fixture
def texts(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("texts").mkdir()
    for number, paragraph in enumerate(SAMPLE.split("\n\n") * 2):
        Path(f"texts/{number}.txt").write_text(paragraph, encoding="utf-8")
    Path("texts/long.txt").write_text(SAMPLE * 2, encoding="utf-8")


def test_jobs_share_a_folder_and_a_long_document(texts, monkeypatch):
    for module in batches, tasks:
        monkeypatch.setattr(module, "BATCH_TOKENS", 100)
    monkeypatch.setattr(runner, "_LONG_DOCUMENT", len(SAMPLE))
    katea("run", "texts", "-o", "one")
    katea("run", "texts", "-o", "two", "--jobs", 2)
    assert contents("two") == contents("one")
    katea("depparse", "two/long.xml", "--force", "--jobs", 2)
    assert contents("two") == contents("one")


def test_forgetting_changes_no_byte(texts, monkeypatch):
    katea("run", "texts/long.txt", "-o", "one")
    monkeypatch.setattr(batches, "BATCH_TOKENS", 100)
    monkeypatch.setattr(memo, "REMEMBERED_WORDS", 20)
    monkeypatch.setattr(entry_xml, "_REMEMBERED", 20)
    monkeypatch.setattr(library, "_MOST_REMEMBERED", 20)
    monkeypatch.setattr(library_copy, "_MOST_GROUPS", 20)
    katea("run", "texts/long.txt", "-o", "two")
    assert contents("two") == contents("one")
    edit("two/long.xml", "<p>", "<p>Kaixo. ")
    edit("one/long.xml", "<p>", "<p>Kaixo. ")
    katea("run", "two")
    katea("run", "one", "--force")
    assert contents("two") == contents("one")


def wait_for(condition):
    """With no deadline to speak of: on a busy machine, a worker's first document takes minutes."""
    deadline = time.monotonic() + 1200
    while not condition():
        if time.monotonic() > deadline:
            pytest.fail("the cluster hangs")
        time.sleep(0.05)


@pytest.fixture
def cluster(tmp_path_factory):
    """A scheduler and two workers on loopback, in a working folder that is not the test's."""
    try:
        import distributed
    except ImportError:
        absent("needs the cluster extra")
    folder = tmp_path_factory.mktemp("cluster")
    file = folder / "scheduler.json"
    with ExitStack() as stack:

        def launch(*arguments):
            local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
            command = [sys.executable, "-m", "dask", *arguments, *local, "--scheduler-file", file]
            process = stack.enter_context(
                subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL)
            )
            stack.callback(process.kill)
            return process

        launch("scheduler", "--port", "0")
        workers = [launch("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)]
        wait_for(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=1200)
        yield address, workers


def compressed(folder):
    return {path.name: path.read_bytes() for path in Path(folder).glob("*.gz")}


def test_a_cluster_that_loses_a_worker(texts, cluster):
    address, workers = cluster
    katea("run", "texts", "-o", "there", "--until", "tokenize", "--compress")
    with ExitStack() as held, ThreadPoolExecutor() as threads:
        # While this document is locked the run cannot end, so the worker dies in its course.
        held.enter_context(Document("there/long.xml").lock())

        def kill_one():
            with held:
                wait_for(lambda: any(Path("there").glob("*.deplnk.xml.gz")))
                workers[0].kill()

        killed = threads.submit(kill_one)
        katea("run", "there", "--scheduler", address)
        killed.result()
    katea("run", "texts", "-o", "here", "--compress")
    assert compressed("there") == compressed("here")

    for folder in "here", "there":
        katea("correct", f"{folder}/0.xml", "1:1", "--lemma", "ontzitzar")
        edit(f"{folder}/0.xml", "<p>", "<p>Kaixo. ")
    katea("run", "here")
    katea("run", "there", "--scheduler", address)
    assert "ontzitzar" in katea("export", "there/0.xml", "--to", "conllu").stdout
    for here, there in zip(documents("here"), documents("there"), strict=True):
        assert list(map(asdict, here.sentences())) == list(map(asdict, there.sentences()))
    for command in (
        ["query", "//w[@case='ALA']", "there"],
        ["export", "there", "--to", "cess"],
        ["subcat", "there", "--instances", "--source", "dep"],
    ):
        assert katea(*command, "--scheduler", address).stdout == katea(*command).stdout != ""


def test_parsers_do_not_pile_up(analysed):
    def parsers():
        return sum(isinstance(each, etree.XMLParser) for each in gc.get_objects())

    gc.collect()
    gc.disable()  # As good as it is in the command, whose threshold is very high.
    try:
        katea("run", "out", "--force")
        before = parsers()
        katea("run", "out", "--force")
        assert parsers() <= before
    finally:
        gc.enable()
