"""Which kinds of annotation one side of an evaluation has, anywhere in it."""

from collections.abc import Callable, Iterable

from katea.corpora.subcat.dependencies import links
from katea.tei.model import Sentence

_TESTS: dict[str, Callable[[Sentence], object]] = {
    "readings": lambda s: any(word.readings for word in s.words),
    "chosen": lambda s: any(word.chosen for word in s.words),
    "functions": lambda s: any(word.functions for word in s.words),
    "heads": lambda s: any(word.head is not None for word in s.words),
    "tagged arcs": lambda s: any(word.head is not None and word.chosen for word in s.words),
    "tagged trees": lambda s: s.words and all(w.head is not None and w.chosen for w in s.words),
    "verb dependents": lambda s: any(links(s)),
    "units": lambda s: s.units,
    "verbal units": lambda s: any(unit.category for unit in s.units),
    "chunks": lambda s: s.chunks,
    "chart": lambda s: "chart" in s.annotations,
}


class Contents:
    def __init__(self, sentences: Iterable[Sentence] = ()) -> None:
        self._found = dict.fromkeys(_TESTS, False)
        self.entity_types: set[str] = set()
        for sentence in sentences:
            self.see(sentence)

    def see(self, sentence: Sentence) -> None:
        self.entity_types.update(entity.type for entity in sentence.entities)
        for kind, test in _TESTS.items():
            self._found[kind] = self._found[kind] or bool(test(sentence))

    def __contains__(self, kind: str) -> bool:
        return self._found[kind]
