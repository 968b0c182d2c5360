"""The measures of the CoNLL 2018 shared task."""

from collections.abc import Iterator, Sequence

from katea.converters.ud import UdWord, to_ud
from katea.corpora.scoring.alignment import Alignment
from katea.corpora.scoring.confidence import confidence_scores
from katea.corpora.scoring.scores import Score, f1
from katea.tei.model import Sentence, Word

#: The features that UFeats counts.
UNIVERSAL = frozenset(
    {"PronType", "NumType", "Poss", "Reflex", "Foreign", "Abbr", "Gender", "Animacy", "Number"}
    | {"Case", "Definite", "Degree", "VerbForm", "Mood", "Tense", "Aspect", "Voice", "Evident"}
    | {"Polarity", "Person", "Polite"}
)


def score(alignment: Alignment) -> Iterator[Score]:
    sides = alignment.gold_words, alignment.system_words
    tagged, parsed = (
        kind in alignment.gold_has and kind in alignment.system_has for kind in ("chosen", "heads")
    )
    if not tagged and not parsed:
        return
    rows = _rows(alignment.gold) | _rows(alignment.system)

    def head(word: Word) -> Word | None:
        number = rows[word].head
        words = alignment.sentence(word).words
        return words[number - 1] if number and number <= len(words) else None

    def same_head(gold: Word, system: Word) -> bool:
        if (above := head(gold)) is None:
            return rows[gold].head == rows[system].head == 0
        return head(system) is not None and alignment.system_word(above) is head(system)

    pairs = [(rows[gold], rows[system]) for gold, system in alignment.pairs]
    words = [system for _, system in alignment.pairs]
    if tagged:
        measures = {
            "UPOS": [gold.upos == system.upos for gold, system in pairs],
            "UFeats": [_universal(gold) == _universal(system) for gold, system in pairs],
            "Lemmas": [gold.lemma in (system.lemma, "_") for gold, system in pairs],
        }
        for name, right in measures.items():
            yield f1("ud", name, sum(right), *map(len, sides))
        right = list(map(all, zip(*measures.values(), strict=True)))
        yield from confidence_scores("reading", [word.reading_confidence for word in words], right)
    if parsed:
        attached = [same_head(*pair) for pair in alignment.pairs]
        right = [
            same and gold.deprel.partition(":")[0] == system.deprel.partition(":")[0]
            for same, (gold, system) in zip(attached, pairs, strict=True)
        ]
        yield f1("ud", "UAS", sum(attached), *map(len, sides))
        yield f1("ud", "LAS", sum(right), *map(len, sides))
        yield from confidence_scores("arc", [word.head_confidence for word in words], right)


def _rows(sentences: Sequence[Sentence]) -> dict[Word, UdWord]:
    return {w: row for each in sentences for w, row in zip(each.words, to_ud(each), strict=True)}


def _universal(row: UdWord) -> set[str]:
    return {feature for feature in row.feats.split("|") if feature.partition("=")[0] in UNIVERSAL}
