"""A dependency tree that is being rearranged."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from katea.converters.ud.equivalences import Condition, members, rows
from katea.tei.model import Word
from katea.tei.structures.tagset import Features

NO_FEATURES = Features()


class Tree:
    """Parallel lists, indexed by a word's position; 0 is the place above the root."""

    def __init__(self, words: Sequence[Word], heads: Sequence[int], labels: Sequence[str]) -> None:
        self.heads = [0, *heads]
        self.labels = ["", *labels]
        self.features = [NO_FEATURES]
        self.features += [word.chosen[0].features if word.chosen else NO_FEATURES for word in words]
        self.categories = [features.get("KAT", "") for features in self.features]
        self.children: list[list[int]] = [[] for _ in self.heads]
        for word, head in enumerate(heads, 1):
            self.children[head].append(word)

    def attach(self, word: int, head: int) -> None:
        self.children[self.heads[word]].remove(word)
        self.heads[word] = head
        self.children[head].append(word)
        self.children[head].sort()

    def promote(self, word: int, above: int, label: str) -> None:
        """Put `word` in the place of its ancestor `above`, which then depends on it as `label`."""
        self.attach(word, self.heads[above])
        self.attach(above, word)
        self.labels[word], self.labels[above] = self.labels[above], label

    def bottom_up(self) -> list[int]:
        order = list(self.children[0])
        for word in order:
            order += self.children[word]
        return order[::-1]

    def ancestors(self, word: int) -> Iterator[int]:
        """The word and those above it."""
        while word:
            yield word
            word = self.heads[word]

    def label_from(self, table: str, word: int, clause: str = "") -> str:
        """What a table of relations makes of the word's label."""
        head = self.heads[word]
        side = "before" if word < head else "after"
        label, features = self.labels[word], self.features[word]
        return _translate(table, label, features, self.categories[head], side, clause)

    def is_verb(self, word: int) -> bool:
        return self.categories[word] in members("verbs")


def forest(heads: Sequence[int | None]) -> list[int]:
    """The heads, with 0 for any that is missing, out of range or closes a cycle."""
    sound = [0] + [head if head and 0 < head <= len(heads) else 0 for head in heads]
    reached_from = [-1] + [0] * len(heads)
    for start in range(1, len(sound)):
        word = start
        while not reached_from[word]:
            reached_from[word] = start
            if reached_from[sound[word]] == start:
                sound[word] = 0
            word = sound[word]
    return sound[1:]


def is_tree(heads: Sequence[int | None]) -> bool:
    return heads.count(0) == 1 and forest(heads) == list(heads)


@cache
def _relation_rules(table: str) -> list[tuple[list[str], Condition, str]]:
    return [(labels.split(","), Condition(test), result) for labels, test, result in rows(table)]


@lru_cache(1 << 15)
def _translate(table: str, label: str, word: Features, head: str, side: str, clause: str) -> str:
    facts = {**word, "head": head, "side": side, "clause": clause}
    return next(
        result
        for labels, condition, result in _relation_rules(table)
        if (label in labels or labels == ["*"]) and condition.holds(facts)
    )


@lru_cache(1024)
def epec_labels(deprel: str) -> frozenset[str]:
    """Every label that a universal relation can become."""
    found = set()
    for labels, condition, result in _relation_rules("relations-from-ud"):
        if deprel.partition(":")[0] in labels or labels == ["*"]:
            found.add(result)
            if not condition.tests:
                break
    return frozenset(found)
