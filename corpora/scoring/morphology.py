"""Whether the right reading is among the analyser's, and among how many."""

from collections.abc import Iterator

from katea.converters.ud.readings import agrees, reading_to_ud
from katea.corpora.scoring.alignment import Alignment, is_punctuation
from katea.corpora.scoring.scores import Score, mean, share


def score(alignment: Alignment) -> Iterator[Score]:
    """Punctuation aside. A gold word that the system did not find as a token is wrong."""
    gold = [word for word in alignment.gold_words if word.chosen and not is_punctuation(word)]
    if not gold or "readings" not in alignment.system_has:
        return
    lemmas = analyses = found = readings = guessed = 0
    for word in gold:
        if system := alignment.system_word(word):
            right = reading_to_ud(word.chosen[0])
            lemmas += any(reading_to_ud(each).lemma == right.lemma for each in system.readings)
            analyses += any(agrees(each, right) for each in system.readings)
            found += 1
            readings += len(system.readings)
            guessed += all(each.tier == "guess" for each in system.readings)
    yield share("morph", "lemma among the readings", lemmas, len(gold))
    yield share("morph", "lemma, category and case among them", analyses, len(gold))
    yield mean("morph", "readings a word", readings, found)
    yield share("morph", "words left to the guesser", guessed, found)
