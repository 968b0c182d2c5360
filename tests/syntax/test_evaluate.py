"""`katea evaluate`: the alignment, the scorers of the syntactic layers, and their figures."""

import json

import pytest
from support import ROOT, katea, shared
from syntax_words import sentence

from katea.converters.registry import read_sentences
from katea.corpora import analyse
from katea.corpora.scoring import stretches
from katea.corpora.scoring.alignment import Alignment
from katea.corpora.scoring.evaluation import evaluate
from katea.corpora.scoring.phrases import Phrases
from katea.modules.chunk.module import Chunker
from katea.modules.depparse.rules import RuleParser
from katea.modules.functions.module import Functions
from katea.tei.errors import KateaError
from katea.tei.model import Chunk, Relation, Sentence, Word


def side(text):
    return [
        Sentence([Word(number, form) for number, form in enumerate(part.split(), 1)])
        for part in text.split("|")
    ]


def paired(gold, system):
    return " ".join(word.form for _, word in Alignment(side(gold), side(system)).pairs)


def tree(text, arcs):
    one = sentence(text)
    for word, arc in zip(one.words, arcs.split(), strict=True):
        label, head = arc.split(":")
        word.head, word.relation = int(head), Relation(label)
    return one


def figures(gold, system, layer):
    return {score.measure: round(score.value, 1) for score in evaluate(gold, system, [layer])}


def test_words_pair_across_other_tokens_sentences_and_case():
    assert paired("noizean_behin 2016. urtean . | bai", "Noizean behin 2016 . | urtean . Bai") == (
        "urtean . Bai"
    )


def test_stretches_add_up_to_the_whole(monkeypatch):
    text = (ROOT / "corpora/samples/berriak.txt").read_text(encoding="utf-8")
    gold = analyse(text, engine="rules")
    system = analyse(text.replace(" eta ", " ta ", 2).replace(". ", " ", 1))

    def scores():
        return [(s.measure, s.count, pytest.approx(s.value)) for s in evaluate(gold, system)]

    whole = scores()
    monkeypatch.setattr(stretches, "STRETCH_CHARACTERS", 100)
    assert len(list(stretches.alignments(gold, system))) > 3
    assert scores() == whole
    assert {"LAS", "arc confidence AUC", "chunks", "entities"} < {row[0] for row in whole}


def test_a_unit_covers_the_same_characters_however_it_is_split():
    alignment = Alignment(side("hala_ere dator"), side("Hala ere dator"))
    gold, system = alignment.gold[0], alignment.system[0]
    assert alignment.extent(gold, [1]) == alignment.extent(system, [1, 2])
    assert alignment.extent(gold, [1]) != alignment.extent(system, [1])


@pytest.mark.parametrize(
    ("gold", "system", "expected"),
    [
        ("vamos a el mar esta tarde con todos", "vamos al mar esta tarde con todos", "vamos"),
        ("bat bi hiru lau bost sei zazpi .", "bat bi hiru lau bost sei zazpi", "bat"),
    ],
)
def test_small_differences_of_text_are_passed_over(gold, system, expected):
    found = paired(gold, system).split()
    assert (found[0], found[-5:]) == (expected, system.split()[-5:])


@pytest.mark.parametrize(
    ("gold", "system"),
    [
        ("Ane etorri da", "Txakurra dabil"),
        ("Ane etxera etorri da . | Txakurrak egunkaria ekarri du .", "Ane etxera etorri da ."),
    ],
)
def test_other_texts_are_refused(gold, system):
    with pytest.raises(KateaError, match="the texts differ"):
        paired(gold, system)


def test_attachment_scores_leave_punctuation_out():
    text = "Gizonak ogia jan du ."
    gold = tree(text, "ncsubj:3 ncobj:3 ROOT:0 auxmod:3 PUNC:4")
    system = tree(text, "ncobj:3 ncobj:1 ROOT:0 auxmod:3 ncmod:1")
    assert figures([gold], [system], "depparse") == {
        "labelled attachment": 50,
        "unlabelled attachment": 75,
        "labels": 75,
    }


GOLD = (
    "Ez du gizonaren aurrean Bilboko atzo egindako ogia eta etxe handia jan .",
    "ncmod:12 auxmod:12 ncmod:12 mw:3 ncmod:8 ncmod:7 xmod:8 lot:9 ncobj:12 lot:9 ncmod:10 ROOT:0 "
    "PUNC:12",
)


def test_the_chunks_and_functions_that_a_tree_implies():
    phrases = Phrases(tree(*GOLD))
    assert phrases.chunks() == [
        Chunk((1, 2, 12), "verb", 12, "dispersed"),
        Chunk((3, 4), "noun", 3, "simple"),
        Chunk((3, 4), "postposition", 3),
        Chunk((5,), "noun", 5, "simple"),
        Chunk((6,), "noun", 6, "simple"),
        Chunk((7,), "verb", 7, "continuous"),
        Chunk((8, 9, 10, 11), "noun", 9, "coordinated"),
    ]
    assert phrases.main_functions() == {8: "@OBJ", 11: "@OBJ"}
    assert phrases.modifiers() == {3, 5, 10}
    assert phrases.verb_functions() == {2: "@+FAUXVERB", 7: "@-FMAINVERB", 12: "@-FMAINVERB"}


def test_a_chunk_is_right_only_with_all_its_words():
    text = "Etxe handia ikusi du ."
    gold, system = tree(text, "ncobj:3 ncmod:1 ROOT:0 auxmod:3 PUNC:4"), sentence(text)
    system.chunks = [Chunk((1,), "noun", 1), Chunk((3, 4), "verb", 4)]
    assert figures([gold], [system], "chunk") == {
        "chunks": 50,
        "noun chains": 0,
        "verb chains": 100,
        "chunks with their heads": 0,
    }


def test_an_undecided_function_costs_precision():
    text = "Ogia jan du ."
    gold, system = tree(text, "ncobj:2 ROOT:0 auxmod:2 PUNC:3"), sentence(text)
    system.words[0].functions = ("@SUBJ", "@OBJ")
    main = evaluate([gold], [system], ["functions"])[0]
    assert (main.measure, main.precision, main.recall) == ("main functions", 50, 100)


def test_the_command_takes_documents_folders_and_files(analysed):
    katea("export", "out", "--to", "conllu", "-o", "x.conllu")
    for gold, system in (("out", "out/x.xml"), ("x.conllu", "out")):
        scores = json.loads(katea("evaluate", gold, system, "--json").stdout)
        assert scores["depparse"]["labelled attachment"] == {"value": 100, "count": 8}
    table = katea("evaluate", "x.conllu", "out", "--layer", "chunk").stdout.splitlines()
    assert table[1].split() == ["chunk", "chunks", "100.00", "100.00", "100.00", "6"]
    refusal = katea("evaluate", "out", "x.conllu", "--layer", "chunk", status=1)
    assert "cannot score chunk" in refusal.stderr


def test_accuracy_on_the_fifth_that_is_set_aside():
    path = shared("bdt-conll2007/eus.train")
    gold, system = read_sentences(path)[4::5], read_sentences(path)[4::5]
    for module in (Functions(), Chunker(), RuleParser()):
        module.annotate(system)
    scores = {s.measure: s for s in evaluate(gold, system, ["functions", "chunk", "depparse"])}
    assert scores["labelled attachment"].value > 72
    assert min(scores["chunks"].precision, scores["chunks"].recall) > 87
    assert scores["main functions"].value > 78
