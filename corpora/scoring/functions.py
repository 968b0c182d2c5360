"""Syntactic functions, against the gold's own or those that its trees imply."""

from collections.abc import Iterator

from katea.corpora.scoring.alignment import Alignment
from katea.corpora.scoring.phrases import MAIN_FUNCTIONS, Phrases
from katea.corpora.scoring.scores import Score, mean, overlap
from katea.tei.model import Word

# A tree says that a word modifies another of its chain, but not which of these tags it has.
_MODIFIERS = ("@CM>", "@NC>", "@DET>", "@GRAD>")
_MEASURES = {
    "main functions": tuple(MAIN_FUNCTIONS.values()),
    **{function: (function,) for function in MAIN_FUNCTIONS.values()},
    "modifiers": _MODIFIERS,
    "verb functions": ("@+FMAINVERB", "@-FMAINVERB", "@+FAUXVERB", "@-FAUXVERB"),
}


def score(alignment: Alignment) -> Iterator[Score]:
    has_own = "functions" in alignment.gold_has
    if "functions" not in alignment.system_has:
        return
    if not has_own and "tagged trees" not in alignment.gold_has:
        return
    gold, system = (
        {word: word.functions for word in words if word.functions}
        for words in (alignment.gold_words, alignment.system_words)
    )
    gold = gold if has_own else _implied(alignment)
    for measure, tags in _MEASURES.items():
        sides = [
            {
                (alignment.span(word), "" if function in _MODIFIERS else function)
                for word, functions in side.items()
                for function in functions
                if function in tags
            }
            for side in (gold, system)
        ]
        yield overlap("functions", measure, *sides)
    yield mean("functions", "functions a word", sum(map(len, system.values())), len(system))


def _implied(alignment: Alignment) -> dict[Word, tuple[str, ...]]:
    functions: dict[Word, tuple[str, ...]] = {}
    for sentence in alignment.gold:
        if all(word.head is not None and word.chosen for word in sentence.words):
            phrases = Phrases(sentence)
            found = dict.fromkeys(phrases.modifiers(), _MODIFIERS[0])
            found |= phrases.verb_functions() | phrases.main_functions()
            functions |= {sentence.words[number - 1]: (tag,) for number, tag in found.items()}
    return functions
