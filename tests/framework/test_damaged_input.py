"""What people write by hand, and what disks mangle: it is read, or refused with a clear error."""

import gzip
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import ROOT, contents, katea

from katea.converters.cess.convert import constituents
from katea.converters.cess.table import load_table
from katea.corpora import correct, export, list_decisions, query, run, validate
from katea.corpora.correcting.api import read_position
from katea.tei import Document, KateaError
from katea.tei.source.metadata import metadata_of
from katea.tei.source.metadata_table import carry_row, stored_row
from katea.tei.source.passages import Source

pytestmark = pytest.mark.usefixtures("analysed")
PIECES = [*"\"'<>/=,;:.|&!()[]*#%-0 \t\n", "", "", "99", "-1", "é", "\0", "sep=", "9" * 30]
INCLUDING = """<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude">
<teiHeader><fileDesc><titleStmt><title>Gutuna</title><author><surname>Goñi</surname></author>
</titleStmt><sourceDesc><bibl><date when="1766-03">1766</date></bibl></sourceDesc></fileDesc>
<profileDesc><langUsage><language ident="eu" usage="90"/></langUsage></profileDesc></teiHeader>
<text><body><xi:include href="part.xml" xpointer="element(a/1)"/>
<p><xi:include href="x.txt" parse="text" encoding="utf-8"/></p>
<xi:include href="gone.xml"><xi:fallback><p>Agur.</p></xi:fallback></xi:include></body></text></TEI>
"""


def damaging(examples=60):
    quiet = settings(max_examples=examples, suppress_health_check=list(HealthCheck))
    return lambda test: quiet(given(chance=st.randoms(use_true_random=True))(test))


def damaged(text, chance):
    """Half of the edits fall on values, where markup stays well-formed."""
    for _ in range(chance.randint(1, 2)):
        values = [n + 1 for n, sign in enumerate(text) if sign in '">\t' and text[n - 1] != "/"]
        at = chance.choice(values if values and chance.random() < 0.5 else range(len(text) + 1))
        text = text[:at] + chance.choice(PIECES) + text[at + chance.choice([0, 1, 1, 4]) :]
    return text


@contextmanager
def read_or_refused():
    try:
        yield
    except KateaError as error:
        assert error.file
        assert "fault in Katea" not in str(error)


@contextmanager
def copy_of_corpus():
    shutil.copytree("out", "copy")
    try:
        yield
    finally:
        shutil.rmtree("copy")


@pytest.fixture
def decided():
    correct("out", "1:2", lemma="etxe", head=1, rel="ncmod", function="@OBJ")
    correct("out", "1:1-2", entity="LOC", unit="jon etxe")
    correct("out", "2:1", split=6)
    correct("out", 2, approve=True)


@damaging()
def test_decisions(decided, chance):
    with copy_of_corpus(), read_or_refused():
        path = Path("copy/x.decisions.xml")
        header, opening, notes = path.read_text().partition("<ab>\n")
        path.write_text(text := header + opening + damaged(notes, chance))
        try:
            run("copy")
            assert list_decisions("copy")
            assert validate("copy") == []
        finally:
            assert path.read_text() == text


@damaging(30)
def test_an_edited_export_is_taken_whole_or_not_at_all(chance):
    Path("x.conllu").write_text(damaged(export("out", "conllu"), chance))
    with copy_of_corpus():
        result = katea("import", "x.conllu", "--onto", "copy/x.xml", status=None)
        assert "fault in Katea" not in result.stderr
        assert validate("copy") == []
        assert result.exit_code == 0 or contents("copy") == contents("out")


@damaging()
def test_a_table_of_metadata(chance):
    table = 'sep=;\nfile;Author;urtea\nx.txt;"Goñi; Ane";1.766\ny.txt;Jon;\n'
    Path("metadata.csv").write_text(damaged(table, chance))
    with read_or_refused():
        carry_row(Path("x.txt"), Path("out/x.xml"))
        assert all(name and value for name, value in stored_row(Path("out/x.xml")).items())


@damaging(150)
def test_includes_and_the_header(chance):
    Path("part.xml").write_text('<div xml:id="a"><p>Kaixo.</p></div>')
    with read_or_refused():
        source = Source(damaged(INCLUDING, chance).encode(), Path("whole.xml"))
        assert all(isinstance(value, str) for value in metadata_of(source).values())
        for passage in source.passages():
            assert all(end <= len(source.text) for _, end in passage.ranges(0, len(passage.text)))


@pytest.mark.parametrize("name", ["paper", "cess", "penn"])
@damaging(25)
def test_a_table_of_constituents(name, chance):
    lines = (ROOT / f"converters/cess/tables/{name}.txt").read_text().split("\n")
    row = chance.choice([n for n, line in enumerate(lines) if line and line[0] != "#"])
    lines[row] = damaged(lines[row], chance)
    Path("table.txt").write_text("\n".join(lines))
    with read_or_refused():
        table = load_table("table.txt")
        for sentence in Document("out/x.xml").sentences():
            assert sorted(constituents(sentence, table).words) == [w.ord for w in sentence.words]


@given(st.text("s0129:,- ٣", max_size=12))
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
def test_a_position(text):
    try:
        _, words = read_position(text)
    except KateaError as error:
        assert error.remedy
    else:
        assert len(words) == len(set(words))
        assert bool(words) == (":" in text)


def mangled(data, chance):
    at = chance.randrange(len(data))
    flipped = data[:at] + bytes([data[at] ^ 1 << chance.randrange(8)]) + data[at + 1 :]
    return chance.choice([flipped, flipped, data[:at], data + data[at:]])


@damaging(40)
def test_a_compressed_layer_is_whole_or_refused(chance):
    run("out", compress=True)
    with copy_of_corpus():
        path = chance.choice(sorted(Path("copy").glob("*.gz")))
        content = gzip.decompress(path.read_bytes())
        path.write_bytes(mangled(path.read_bytes(), chance))
        if not validate("copy"):
            assert gzip.decompress(path.read_bytes()) == content
        with read_or_refused():
            assert export("copy", "conllu") == export("out", "conllu")


@damaging(30)
def test_the_cache_of_a_query(chance):
    def answer():
        return [hit.text for hit in query("//w[reading/@case='ERG'][not(markup('sp'))]", "out")]

    assert answer() == ["Txakurrak"]
    path = chance.choice(sorted(Path("out/.katea/cache").glob("view-*")))
    path.write_bytes(mangled(path.read_bytes(), chance))
    assert answer() == ["Txakurrak"]
