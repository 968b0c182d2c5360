"""Attachment scores in the EPEC scheme, as the dependency layer stores it, punctuation aside."""

from collections.abc import Iterator

from katea.corpora.scoring.alignment import Alignment, is_punctuation
from katea.corpora.scoring.scores import Score, share
from katea.tei.model import Word


def score(alignment: Alignment) -> Iterator[Score]:
    if "heads" not in alignment.gold_has or "heads" not in alignment.system_has:
        return
    words = [w for w in alignment.gold_words if w.head is not None and not is_punctuation(w)]
    heads = labels = both = 0
    for gold in words:
        # A word that the system tokenised in another way is wrong.
        if system := alignment.system_word(gold):
            head, label = _same_head(alignment, gold, system), _label(gold) == _label(system)
            heads, labels, both = heads + head, labels + label, both + (head and label)
    yield share("depparse", "labelled attachment", both, len(words))
    yield share("depparse", "unlabelled attachment", heads, len(words))
    yield share("depparse", "labels", labels, len(words))


def _same_head(alignment: Alignment, gold: Word, system: Word) -> bool:
    gold_head, system_head = alignment.head(gold), alignment.head(system)
    if gold_head is None or system_head is None:
        return gold.head == system.head
    return alignment.system_word(gold_head) is system_head


def _label(word: Word) -> str:
    return word.relation.label if word.relation else ""
