"""The formats, the table, and what must hold of every tree."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from nltk import Tree
from nltk.corpus.reader import BracketParseCorpusReader
from support import katea, shared

from katea.converters.base import Part, Settings
from katea.converters.cess.table import NAMES, SHIPPED, load_table
from katea.converters.registry import make_writer, read_sentences
from katea.corpora import export
from katea.tei.errors import KateaError
from katea.tei.model import Entity, Reading, Relation, Sentence, Unit, Word
from katea.tei.structures.tagset import Features

DATA = Path(__file__).parent / "data"
PHRASES = {"S", "sn", "sp", "sa", "sadv"}


def written(sentences, format, **options):
    writer = make_writer(format, Settings(**options))
    return writer.begin() + "".join(writer.render(Part("x", sentences))) + "".join(writer.end())


def without_ids(text):
    return re.sub(r"\((w|mw|ent|pos)\d+ ", "(w ", text).strip()


@pytest.mark.parametrize("name", ["dima", "estalpe", "trenak"])
def test_the_trees_of_the_paper(name, tmp_path):
    katea("import", DATA / f"{name}.conllx", "-o", tmp_path)
    output = katea("export", tmp_path, "--to", "cess", "--no-punct").stdout
    assert without_ids(output) == without_ids((DATA / f"{name}.cess").read_text("utf-8"))


def test_penn_brackets_and_the_drawing():
    sentences = read_sentences(DATA / "dima.conllx")
    assert written(sentences, "ptb") == (
        "(S (sn-SUJ (grup.nom (IZE Dima))) (sp-CC (sp-CC (grup.nom (IZE Arratiako)))"
        " (grup.nom (IZE bailaran))) (gv (ADT dago)) (PUNT .))\n"
    )
    assert written(sentences, "tree").splitlines()[1:-1] == [
        "S ─┬─ sn-SUJ ── grup.nom ── Dima",
        "   ├─ sp-CC ─┬─ sp-CC ── grup.nom ── Arratiako",
        "   │         └─ grup.nom ── bailaran",
        "   ├─ gv ── dago",
        "   └─ .",
    ]


def test_tiger_keeps_the_crossing_arc_that_the_report_locates(tmp_path):
    rows = ["1 Zer zer IOR IOR ABS 3 ncobj", "2 dakizu jakin ADT ADT _ 0 ROOT"]
    rows.append("3 egiten egin ADI ADI_SIN _ 2 xcomp_obj")
    (tmp_path / "x.conllx").write_text("".join(f"{row} _ _\n".replace(" ", "\t") for row in rows))
    katea("import", tmp_path / "x.conllx", "-o", tmp_path / "out")
    report = katea("export", tmp_path / "out", "--to", "ptb", "--report").stderr
    assert "x s1: lifted: word 1, Zer" in report
    corpus = etree.fromstring(katea("export", tmp_path / "out", "--to", "tiger").stdout_bytes)
    assert corpus.xpath("//graph/@discontinuous") == ["true"]
    assert corpus.xpath("//nt[@id = //edge[@label='CD']/@idref][@cat='S']/edge/@label") == [
        "CD",
        "--",
    ]


def test_nltk_reads_the_words_and_tags_of_tbf(tmp_path, monkeypatch):
    rows = ["1 ( ( PUNT PUNT _ 2 PUNC", "2 a\\ a\\ IZE IZE ABS 4 ncobj", "3 ) ) PUNT PUNT _ 2 PUNC"]
    rows.append("4 dakit jakin ADT ADT NR_HURA|NK_NIK 0 ROOT")
    (tmp_path / "x.conllx").write_text("".join(f"{row} _ _\n".replace(" ", "\t") for row in rows))
    katea("import", tmp_path / "x.conllx", "-o", tmp_path / "out")
    text = export(tmp_path / "out", "tbf", table="cess")
    assert text == (
        "((S (sn-CD (PUNT -Fpa- -Fpa-) (grup.nom (IZE a-Fh- a-Fh-)) (PUNT -Fpt- -Fpt-))"
        " (sn.e-SUJ *0*) (grup.verb (ADT dakit jakin))))\n"
    )
    (tmp_path / "x.tbf").write_text(text * 2)
    monkeypatch.setattr("nltk.data.path", [str(tmp_path)])
    reader = BracketParseCorpusReader(str(tmp_path), ["x.tbf"])
    tagged = [("-Fpa-", "PUNT"), ("a-Fh-", "IZE"), ("-Fpt-", "PUNT"), ("*0*", "sn.e-SUJ")]
    tagged.append(("dakit", "ADT"))
    assert list(reader.tagged_sents()) == [tagged] * 2
    assert [tree.pos() for tree in reader.parsed_sents()] == [tagged] * 2


def test_sentences_without_dependencies_are_kept_and_counted_once(tmp_path):
    foreign = "1\tHola\t_\t_\t_\t_\t_\t_\t_\t_\n\n"
    text = (DATA / "dima.conllx").read_text("utf-8").strip() + "\n\n" + foreign * 2
    (tmp_path / "x.conllx").write_text(text, "utf-8")
    katea("import", tmp_path / "x.conllx", "-o", tmp_path / "out")
    result = katea("export", tmp_path / "out", "--to", "ptb")
    assert result.stdout.splitlines()[1:] == ["(X (X Hola))"] * 2
    assert result.stderr.count("no tree for 2 sentences") == 1


def test_a_table_of_the_last_release_keeps_its_meaning():
    table = DATA / "released-table.txt"
    for name in ("dima", "estalpe", "trenak"):
        output = written(
            read_sentences(DATA / f"{name}.conllx"), "cess", table=table, punctuation=False
        )
        assert without_ids(output) == without_ids((DATA / f"{name}.cess").read_text("utf-8"))


def test_a_table_may_build_on_any_shipped_one(tmp_path):
    table = tmp_path / "table.txt"
    table.write_text("[settings]\nbase cess\n[phrases]\nncmod lemma=(etxe|bailara) * CCL\n...\n")
    assert "(sp-CCL (grup.nom (sp" in written(
        read_sentences(DATA / "dima.conllx"), "ptb", table=table
    )
    with pytest.raises(KateaError, match="shipped tables: paper, cess, penn"):
        load_table("pen")


def test_a_table_of_ones_own(tmp_path):
    sentences = read_sentences(DATA / "dima.conllx")
    table = tmp_path / "table.txt"
    table.write_text("[phrases]\nncsubj PROPN&ABS NP SBJ  # by its universal tag\n...\n")
    assert "(S (NP-SBJ (grup.nom (IZE Dima))) (sp-CC" in written(sentences, "ptb", table=table)
    table.write_text("ROOT - S -\nncsubj - NP SBJ\n")
    assert "(S (NP-SBJ (grup.nom (IZE Dima))) (X (X" in written(sentences, "ptb", table=table)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[phrase]", ":1: unknown section 'phrase'; did you mean phrases?"),
        ("\nncsubj sn SUJ", ":2: a row of [phrases] has 4 columns"),
        ("ncsubj - s(n SUJ", "cannot be a label"),
        ("ncsubj IZE|| sn SUJ", "cannot read the condition"),
        ("ncsubj - sp(*(sn)) SUJ", "* is no constituent"),
        ("[settings]\nbase ces", ":2: unknown base 'ces'; did you mean cess?"),
        ("# nothing", "no rows"),
    ],
)
def test_a_faulty_table_gets_its_line(tmp_path, text, message):
    (tmp_path / "table.txt").write_text(text)
    with pytest.raises(KateaError, match=re.escape(message)):
        load_table(tmp_path / "table.txt")


@given(
    st.sampled_from(NAMES),
    st.floats(0.05, 1),
    st.integers(0, 90),
    st.text("[]|&!^-*=(). \n#x", max_size=4),
)
def test_a_mangled_table_is_refused_or_gives_brackets(
    tmp_path_factory, name, place, length, insertion
):
    text = (SHIPPED / f"{name}.txt").read_text("utf-8")
    start = int(len(text) * place)
    table = tmp_path_factory.getbasetemp() / "table.txt"
    table.write_text(text[:start] + insertion + text[start + length :], "utf-8")
    sentences = read_sentences(DATA / "estalpe.conllx")
    try:
        output = written(sentences, "ptb", table=table)
    except KateaError as error:
        assert error.line
    else:
        leaves = [leaf for leaf in Tree.fromstring(output).leaves() if leaf != "*0*"]
        assert leaves == [word.form for word in sentences[0].words]


WORDS = [
    *(("etxe", "IZE"), ("a b", "IZE"), ("f(x)", "ADJ"), ("\\", "IZE"), ("hau", "DET")),
    *(("doa", "ADT"), ("egin", "ADI"), ("du", "ADL"), ("eta", "LOT"), ("ez", "PRT")),
    *((mark, "PUNT") for mark in ',,"()-'),
    ("<&>", None),
]
LABELS = ["ROOT", "PUNC", "lot", "lot", "lotat", "mw", "auxmod", "ncsubj", "ncmod", "detmod"]
LABELS += ["ccomp_obj", "ncpred", "odd"]


@st.composite
def sentences(draw):
    """Any tree or forest, with any labels, units and names."""
    length = draw(st.integers(1, 14))
    order = draw(st.permutations(range(1, length + 1)))
    words = []
    for ord in range(1, length + 1):
        form, category = draw(st.sampled_from(WORDS))
        head = draw(st.sampled_from([*order[: order.index(ord)], 0]))
        chosen = (Reading(form, Features(KAT=category)),) if category else ()
        relation = Relation(draw(st.sampled_from(LABELS)))
        words.append(Word(ord, form, chosen=chosen, head=head, relation=relation))
    spans = st.lists(st.sets(st.integers(1, length), min_size=1, max_size=3), max_size=2)
    units = [Unit(tuple(sorted(it)), Reading("u", Features(KAT="ADB"))) for it in draw(spans)]
    return Sentence(
        words, units=units, entities=[Entity(tuple(sorted(it)), "PER") for it in draw(spans)]
    )


def as_leaf(form):
    return form.replace("(", "-LRB-").replace(")", "-RRB-").replace(" ", "_")


def check(sentence):
    """Every token is a leaf, once and in order. Gives the tree without its punctuation."""
    forms = [as_leaf(word.form) for word in sentence.words]
    tree = Tree.fromstring(written([sentence], "cess"))
    assert [it[0] for it in tree.subtrees(lambda it: re.fullmatch(r"w\d+", it.label()))] == forms
    return Tree.fromstring(written([sentence], "ptb", punctuation=False))


def is_complete(tree):
    """No word is bare under S, and every phrase beside a gv has a function."""
    for node in tree.subtrees(lambda it: it.height() > 2):
        labels = {child.label() for child in node}
        bare = node.label().split("-")[0] == "S" and any(it.height() == 2 for it in node)
        if bare or ("gv" in labels and "coord" not in labels and labels & PHRASES - {"S"}):
            return False
    return True


@settings(max_examples=300)
@given(sentences())
def test_any_dependency_tree_gives_sound_brackets_and_a_sound_graph(sentence):
    assert is_complete(check(sentence))
    corpus = etree.fromstring(written([sentence], "tiger").encode())
    assert corpus.xpath("//t/@word") == [word.form for word in sentence.words]
    below = corpus.xpath("//edge/@idref | //graph/@root")
    assert sorted(below) == sorted(corpus.xpath("//t/@id | //nt/@id"))
    assert set(corpus.xpath("//nt/@cat | //edge/@label")) <= set(corpus.xpath("//value/@name"))


@given(sentences(), st.sampled_from(NAMES))
def test_each_table_keeps_the_words_and_pairs_the_traces(sentence, name):
    text = written([sentence], "ptb", table=name, elided=True, traces=True)
    leaves = [word for word, tag in Tree.fromstring(text).pos() if tag != "-NONE-"]
    assert leaves == [as_leaf(word.form) for word in sentence.words]
    indexes = re.findall(r"\([^ ]+-(\d+) ", text)
    assert sorted(indexes) == sorted(re.findall(r"\*T\*-(\d+)", text))


@pytest.mark.parametrize("label", ["ncmod", "lot", "mw", "ncsubj"])
@pytest.mark.parametrize("step", [-1, 1, 2])
def test_chains_of_500_words(label, step):
    words = [
        Word(ord, "x", head=ord + step if ord + step <= 500 else 0, relation=Relation(label))
        for ord in range(1, 501)
    ]
    assert len(check(Sentence(words)).leaves()) == 500
    assert len(Tree.fromstring(written([Sentence(words)], "ptb", table="cess")).leaves()) == 500
    assert written([Sentence(words)], "tiger").count("<t ") == 500
    assert written([Sentence(words)], "tree").count("x") > 1000


def test_heads_that_make_a_cycle():
    words = [Word(ord, "x", head=ord % 3 + 1, relation=Relation("ncmod")) for ord in (1, 2, 3)]
    assert len(check(Sentence(words)).leaves()) == 3


@pytest.mark.parametrize("name", ["bdt-conll2007/eus.train", "ud-bdt/dev.conllu"])
def test_treebanks_convert_with_few_defaults(name):
    sentences = read_sentences(shared(name))[::3]
    part = Part("x", sentences)
    trees = list(make_writer("ptb", Settings(punctuation=False)).render(part))
    assert all(is_complete(Tree.fromstring(tree)) for tree in trees)
    assert sum(note.kind == "default" for note in part.notes) < len(sentences) * 0.02
    for sentence in sentences[::4]:
        check(sentence)
