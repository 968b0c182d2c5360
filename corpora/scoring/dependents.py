"""Verb dependents, as `katea subcat` finds them in the chart and in the dependency tree."""

from collections.abc import Iterator

from katea.corpora.scoring.alignment import Alignment
from katea.corpora.scoring.scores import Score, overlap
from katea.corpora.subcat.cases import read_cases
from katea.corpora.subcat.dependencies import links
from katea.corpora.subcat.instances import instances


def score(alignment: Alignment) -> Iterator[Score]:
    """A dependent needs the right verb and lexical head. Recovered ones are not scored."""
    span = alignment.span
    gold = {(span(verb), span(word)) for each in alignment.gold for verb, word in links(each)}
    for source, needed in ("chart", "chart"), ("dep", "tagged arcs"):
        if "verb dependents" in alignment.gold_has and needed in alignment.system_has:
            cases = read_cases()
            found = {
                (span(sentence.words[verb - 1]), span(sentence.words[element.head_ord - 1]))
                for sentence in alignment.system
                for verb, _, _, elements in instances(sentence, source, cases)
                for element in elements
                if element.head_ord
            }
            yield overlap("subcat", f"verb dependents, {source}", gold, found)
