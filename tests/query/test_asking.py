"""What queries find, and how the command prints it."""

import csv
import gc
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support import katea

from katea.corpora.querying.api import query
from katea.corpora.querying.view.arrays import View
from katea.corpora.running.inputs import store_import
from katea.tei.errors import KateaError
from katea.tei.model import Relation, Sentence, Word

GOALS = "//w[@lemma='hurbildu']/w[@case='ALA']"


def test_no_view_outlives_its_batch(analysed):
    def views():
        return sum(type(each) is View for each in gc.get_objects())

    gc.collect()
    gc.disable()  # As good as it is in the command.
    try:
        before = views()
        assert query("etxe", "out", count=True) == 1
        assert views() <= before
    finally:
        gc.enable()


def found(xpath, path):
    return [hit.text if hit.value is None else hit.value for hit in query(xpath, path)]


@pytest.mark.parametrize(
    ("xpath", "expected"),
    [
        (GOALS, ["etxera", "Iruñera"]),
        ("//w[@form='Irun\u0303era']", ["Iruñera"]),
        ("//w[@nork='HARK']/@upos", ["AUX"]),
        ("//w[@deprel='conj']", ["=A1+<b>&"]),
        ("//w[@func='@OBJ']", ["lanik"]),
        ("//w[@entity='PER']", ["Ane", "Agirre"]),
        ("//w[@mwe='lan_egin']", ["egin", "lanik"]),
        ("//reading[@chosen]/morpheme[@case='PAR']/@lemma", ["par"]),
        ("//s[@n=1]//w[@ord=1]/reading[not(@chosen)]/@tier", ["guess", "guess"]),
        ("//mwe[@category='LVC.full']", ["lanik egin"]),
        ("//entity[@conf > 0.7]/@text", ["Ane Agirre"]),
        ("//chunk[@kind='dispersed']", ["Ez du … egin"]),
        ("//node[@func='SUJ'][node/@cat='coord']", ["Trenak eta =A1+<b>&"]),
        ("//phrase[@cat='s']/phrase[@case='ALA']", ["etxera"]),
        ("//annotation[@layer='sentiment'][@score < -1]/@by.name", ["Ane"]),
        ("//w[@form='Ane']/(@conf, @head-conf)/data()", [0.6, 0.6]),
        ("//w[@form='Agirre']/@conf", [0.9]),
        # As strings, 10 would come before 9, and 11 before 4.
        ("//s[@length > 9]//w[@ord > ../@ord][@ord > 9]", ["handiak", "gaur", "."]),
        ("//w[@ord gt ../@ord][@ord = '10']", ["handiak"]),
        ("sort(//s[@length=12]//w/@ord)[last()]", [12]),
        ("sort(//s[@length=12]/w/w, (), function($w) { $w/@ord })[last()]", ["gaur"]),
        ("//w[@form='talde']/text-of()", ["gure herriko hiru ikasle talde handiak"]),
        ("//w[@form='gaur']/text-of()", ["gaur"]),
        ("//s[@length=6][entity]/text-of()", ["Ane Agirre etxera hurbildu da."]),
        ("//w[@form='talde']/words()[1]", ["gure"]),
        ("//chunk[@type='verb']/head-word()", ["hurbildu", "egin"]),
        ("//entity/next-word()", ["etxera"]),
        ("//w[@lemma='hurbildu']/previous-word()", ["etxera", "Iruñera"]),
        ("//w[@form=('.', 'dira')]/next-word() | //w[@ord=1]/previous-word()", []),
        ("//morpheme[@case='GEL']/words()", ["herriko"]),
        ("count(//w)", [18, 7]),
        ("map { 'n': count(//s) }?n", [2, 2]),
        ("//s[1][deep-equal(w[1], w[1])]/@id", ["s1", "s1"]),
    ],
)
def test_finds(corpus, xpath, expected):
    assert found(xpath, corpus) == expected


def test_a_hit_says_where_it_is(corpus):
    hit = next(query("//mwe", corpus))
    assert hit[:6] == ("a", "s2", "mwe", None, (3, 4), ("w9", "w10"))
    assert (hit.left, hit.attributes["first"]) == ("Ez du", 3)


def test_concordance_lines_are_aligned(corpus):
    lines = katea("query", GOALS, corpus).stdout.splitlines()
    assert [" ".join(line.split()) for line in lines] == [
        "a s1 Ane Agirre [etxera] hurbildu da.",
        "b s1 Trenak eta =A1+<b>& [Iruñera] hurbildu dira",
    ]
    assert lines[0].index("[") == lines[1].index("[")


def test_count_and_limit(corpus):
    assert katea("query", "//w", corpus, "--count").stdout == "25\n"
    assert katea("query", "//w[@lemma='none']", corpus, "--count").output == "0\n"
    assert len(katea("query", "//w", corpus, "--limit", 20).stdout.splitlines()) == 20


def test_frequency_tables(corpus):
    arguments = "query", "//w[@pos='IZE']", corpus, "--group-by", "@case"
    assert katea(*arguments, "--limit", 3).stdout == "3  (none)\n3  ABS\n2  ALA\n"
    assert katea(*arguments, "--count").stdout == "5\n"
    table = katea(*arguments, "--group-by", "../@pos", "--format", "tsv").stdout
    assert table.startswith("count\t@case\t../@pos\n2\t\tIZE\n2\tABS\tLOT\n2\tALA\tADI\n")
    assert json.loads(katea(*arguments, "--format", "json").stdout)[1] == {
        "count": 3,
        "values": ["ABS"],
    }
    groups = etree.fromstring(katea(*arguments, "--format", "xml").stdout_bytes)
    assert groups.xpath("sum(group/@count)") == 10


def test_text_stays_text_in_every_format(corpus):
    def output(format):
        return katea("query", "//w[@deprel='conj']", corpus, "--format", format).stdout

    (row,) = csv.DictReader(output("tsv").splitlines(), delimiter="\t")
    assert (row["words"], row["hit"]) == ("w3", "'=A1+<b>&")
    assert json.loads(output("json"))[0]["attributes"]["form"] == "=A1+<b>&"
    assert etree.fromstring(output("xml").encode()).xpath("hit/w/@form") == ["=A1+<b>&"]


@pytest.mark.parametrize(
    ("xpath", "message"),
    [
        ("//w[@lemma='x'", "column 15: the query ends too soon"),
        ("//w[@form=='x']", "column 11"),
        ("//w[@form='x]", "never closed"),
        ("//w[@lema='x']", "column 5: <w> has no attribute lema; did you mean @lemma?"),
        ("//w[@KAS='ALA']", "did you mean @case?"),
        ("//w[@cat]", "it belongs to <node>"),
        (
            "//w[@case=('ABS', 'ALL')]",
            "column 19: 'ALL' is not a value of @case; did you mean 'ALA'",
        ),
        ("//w[@case='allative']", "did you mean 'ALA'"),
        ("//w[@pos='VERB']", "did you mean @upos='VERB'?"),
        ("//entities", "did you mean entity?"),
        ("//w[lemma='x']", "did you mean @lemma?"),
        ("//w[.='etxera']", "use @form"),
        ("//w[word()]", "did you mean words()?"),
        ("//w[matches(@form, '(')]", "column 5: Invalid regular expression"),
        ("(" * 2000 + "1" + ")" * 2000, "nested too deeply"),
    ],
    ids=lambda value: value[:30],
)
def test_a_slip_is_explained(corpus, xpath, message):
    result = katea("query", xpath, corpus, "--count", status=1)
    assert message in result.stderr and not result.stdout


@pytest.mark.parametrize(
    ("xpath", "message"),
    [
        ("//w[@rel='ncsub']", "did you mean 'ncsubj'"),
        ("//w[@func='SUBJ']", "did you mean '@SUBJ'"),
        ("//node[@func='SUBJ']", "did you mean 'SUJ'"),
        ("//w[../@lemm]", "did you mean @lemma"),
        ("//annotation[@scor]", "did you mean @score"),
    ],
)
def test_what_the_documents_never_have_gets_a_warning(corpus, xpath, message):
    result = katea("query", xpath, corpus, "--count")
    assert result.stdout == "0\n" and message in result.stderr


def test_a_right_tag_that_does_not_occur_is_no_slip(corpus):
    assert katea("query", "//w[@rel='xpred' or @case='ABU']", corpus, "--count").output == "0\n"


@pytest.mark.parametrize(
    "xpath",
    [
        "doc('{}')",
        "fn:unparsed-text('{}')",
        "unparsed-text-lines#1('{}')",
        "'{}' => json-doc()",
        "Q{{http://www.w3.org/2005/xpath-functions}}doc-available('{}')",
        "function-lookup(xs:QName('fn:unparsed-text'), 1)('{}')",
        "collection()",
        "parse-xml('<a/>')",
        "environment-variable('XDG_CACHE_HOME')",
    ],
)
def test_a_query_reads_nothing_else(copied, xpath):
    result = katea("query", xpath.format((copied / "a.xml").as_uri()), copied, status=1)
    assert "not allowed" in result.stderr


@given(st.data())
def test_a_mangled_query_gives_only_our_errors(corpus, data):
    xpath = data.draw(st.sampled_from([GOALS, "for $v in //w return count($v/words()[@ord > 1])"]))
    start = data.draw(st.integers(0, len(xpath)))
    insertion = data.draw(st.text("[]()/@$'=!|*.,:?#{}-1w ", max_size=3))
    try:
        hits = list(
            query(xpath[:start] + insertion + xpath[start + data.draw(st.integers(0, 3)) :], corpus)
        )
    except KateaError as error:
        assert "query" in error.cause or "result" in error.cause
    else:
        assert all(hit.document in "ab" for hit in hits)


def test_without_a_tree_words_are_flat_and_the_lack_is_named(tmp_path):
    (tmp_path / "x.txt").write_text("Bat bi. Hiru.")
    katea("run", tmp_path / "x.txt", "-o", tmp_path / "out", "--until", "tokenize")
    assert found("//s[1]/w", tmp_path / "out") == ["Bat", "bi", "."]
    assert "katea entities" in katea("query", "//entity", tmp_path / "out").stderr


def test_a_chain_of_500_words(tmp_path):
    words = [Word(ord, "x", head=ord - 1, relation=Relation("ncmod")) for ord in range(1, 501)]
    (tmp_path / "x.txt").write_text("x")
    document = store_import(tmp_path / "x.txt", tmp_path / "out", [Sentence(words)], ["depparse"])
    assert found("//w[not(w)]/count(ancestor::w)", document.path) == [499]
    assert found("count(reverse(/doc/s ! .//w))", document.path) == [500]
    assert katea("query", "//s", document.path, "--format", "xml").stdout.count("</w>") == 499
