"""`katea train`, on the sample's own analysis."""

from importlib.util import find_spec

import numpy as np
import pytest
from support import ROOT, absent, katea

from katea.converters.ud import UdWord, reading_from_ud
from katea.corpora.scoring.evaluation import evaluate, read_side
from katea.modules.depparse.module import Depparse
from katea.modules.disambiguate.module import Disambiguate
from katea.modules.engines.neural.weights import Weights
from katea.modules.joint.files import SHIPPED
from katea.modules.training.targets import best_candidate
from katea.tei.structures.tagset import Features


@pytest.fixture(scope="module")
def torch():
    if not find_spec("torch"):
        absent("needs torch")
    import torch

    return torch


@pytest.fixture(scope="module")
def treebank(tmp_path_factory):
    folder = tmp_path_factory.mktemp("treebank")
    katea("run", ROOT / "corpora" / "samples" / "berriak.txt", "-o", folder)
    return folder


def test_the_models_learn_their_treebank(torch, treebank, tmp_path):
    result = katea("train", treebank, "-o", tmp_path, "--epochs", 6)
    assert "Model: 6 of 6" in result.stderr
    sentences = list(read_side(treebank))
    Disambiguate(model=tmp_path).annotate(sentences)
    Depparse(model=tmp_path).annotate(sentences)
    scores = {s.measure: s.value for s in evaluate(read_side(treebank), sentences, ["ud"])}
    assert scores["UPOS"] > 90
    assert 55 < scores["LAS"] < 100


def test_the_seed_decides_the_bytes(torch, treebank, tmp_path):
    made = []
    for name, seed in (("a", 5), ("b", 5), ("c", 6)):
        katea("train", treebank, "-o", tmp_path / name, "--epochs", 1, "--seed", seed)
        made.append([file.read_bytes() for file in sorted((tmp_path / name).iterdir())])
    assert made[0] == made[1] != made[2]


def test_numpy_runs_the_network_as_torch_does(torch, treebank):
    from katea.converters.ud import to_ud
    from katea.modules.joint.model import JointModel
    from katea.modules.training import examples, inputs, network, recipes, sources

    sentences = [max(read_side(treebank), key=lambda sentence: len(sentence.words))] * 2
    (words, _), gold = inputs.analyse_new(list(map(inputs.bare, sentences))), map(to_ud, sentences)
    data = sources.Sources([words, words], list(gold))
    vocabulary = examples.Vocabulary(
        data.types, data.types.counts(data.treebank.tokens) * 99, data.tags
    )
    torch.manual_seed(1)
    theirs = network.Network(vocabulary, data.tags, data.relations, recipes.QUICK.shape).eval()
    for arcs in (theirs.draft, theirs.arcs):
        torch.nn.init.normal_(arcs.seeks.weight, std=0.3)
    model = JointModel(theirs.exported(calibration=np.ones((2, 2))))
    ours, _ = model.decode([sentences[0].words], [words])
    places = np.arange(len(words))
    heads = places[::-1].copy()
    with torch.no_grad():
        tags, _, arcs, labels = theirs(
            data.treebank.tokens[places, None], torch.tensor(heads)[None]
        )
    assert np.abs(ours.tags(slice(None)) - tags.numpy()).max() < 0.1
    assert np.abs(ours.arcs[0] - arcs.log_softmax(-1).numpy()).max() < 0.15
    assert np.abs(ours.labels(places, heads) - labels[0].log_softmax(-1).numpy()).max() < 0.05


def test_a_student_learns_from_teachers_and_raw_text(torch, treebank, tmp_path, monkeypatch):
    from katea.modules.training import recipes

    monkeypatch.setattr(recipes, "TEACHERS", recipes.TEACHERS[:2])
    monkeypatch.setattr(recipes, "GENERATED", 0.2)
    (tmp_path / "raw").mkdir()
    (tmp_path / "raw" / "a.txt").write_text(
        "".join(f"Zebrak {n} aldiz jan du\r\nZebra da {n}\r\n" for n in range(9))
    )
    flags = "-o", tmp_path / "models", "--epochs", 1, "--raw", tmp_path / "raw"
    assert "Student: 1 of 1" in katea("train", treebank, *flags).stderr
    assert "form zebrak" in Weights.load(tmp_path / "models" / "parser.npz").strings(
        "features.names"
    )


@pytest.mark.parametrize(("role", "relator"), [("root", None), ("acl", "ERLT"), ("ccomp", "ZHG")])
def test_the_tree_chooses_among_readings_that_ud_tags_alike(role, relator):
    tags = ("edun", "AUX", "Mood=Ind|VerbForm=Fin")
    plain = reading_from_ud("zuen", *tags)
    marked = [plain._replace(features=Features(plain.features, ERL=e)) for e in ("ZHG", "ERLT")]
    rows = [UdWord("ikusi", "VERB", "_", 3 * (role != "root"), role), UdWord(*tags, 1, "aux")]
    rows.append(UdWord("x", "X", "_", 0, "root"))
    candidates = [*marked, plain]
    assert candidates[best_candidate(candidates, rows, 1)].features.get("ERL") == relator


def test_entities_alone_leave_the_other_models_to_the_shipped_ones(tmp_path):
    lines = "Ane\tB-PER\nBilbon\tB-LOC\nbizi\tO\nda\tO\n\n"
    (tmp_path / "names.bio").write_text(lines * 3)
    katea("train", "--entities", tmp_path / "names.bio", "-o", tmp_path / "models")
    assert [file.name for file in (tmp_path / "models").iterdir()] == ["entities.npz"]
    assert Depparse(model=tmp_path / "models").resources()[0] == SHIPPED


def test_what_is_missing_is_named(torch, treebank, tmp_path, monkeypatch):
    untagged = tmp_path / "words.conllu"
    untagged.write_text("1\tBai" + "\t_" * 8 + "\n\n")
    assert "Give a TREEBANK" in katea("train", "-o", tmp_path, status=2).output
    assert "no sentence has both" in katea("train", untagged, "-o", tmp_path, status=1).output
    assert (
        "no sentence is approved"
        in katea("train", treebank, "-o", tmp_path, "--approved", status=1).output
    )
    monkeypatch.setattr("katea.cli.train.find_spec", lambda name: None)
    assert ".[train]" in katea("train", untagged, "-o", tmp_path, status=1).output
