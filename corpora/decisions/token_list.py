"""A document's tokenised sentences, in little memory however many they are."""

import marshal
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, starmap
from operator import attrgetter
from typing import TypeAlias, overload

from katea.tei.model import Sentence, Word

#: A sentence as it is held. It stands for that sentence in comparisons too.
Held: TypeAlias = Sentence | bytes

#: Sentences after this many words are packed into a tenth of the memory, which takes time.
UNPACKED_WORDS = 120_000
_OF_WORD = attrgetter(
    "ord", "form", "id", "ranges", "typography", "space_after", "verbatim", "lang"
)
_OF_SENTENCE = attrgetter("id", "starts_paragraph", "verbatim", "lang", "variety")


class TokenList(Sequence[Sentence]):
    """An access may make new objects, so a change to a sentence is not sure to last."""

    def __init__(self, sentences: Iterable[Sentence] = ()) -> None:
        self.held: list[Held] = []
        if isinstance(sentences, TokenList):
            self.held += sentences.held
            return
        words = 0
        for sentence in sentences:
            words += len(sentence.words)
            self.held.append(sentence if words <= UNPACKED_WORDS else _packed(sentence))

    def __len__(self) -> int:
        return len(self.held)

    @overload
    def __getitem__(self, index: int) -> Sentence: ...
    @overload
    def __getitem__(self, index: slice) -> list[Sentence]: ...
    def __getitem__(self, index: int | slice) -> Sentence | list[Sentence]:
        if isinstance(index, slice):
            return list(map(_unpacked, self.held[index]))
        return _unpacked(self.held[index])

    def __iter__(self) -> Iterator[Sentence]:
        return map(_unpacked, self.held)

    def drain(self) -> Iterator[Sentence]:
        """Lets go of each sentence, and so of what its taker puts on it."""
        self.held.reverse()
        while self.held:
            yield _unpacked(self.held.pop())

    def renumber(self) -> None:
        words = count(1)
        for index, sentence in enumerate(self):
            sentence.id = f"s{index + 1}"
            for word in sentence.words:
                word.id = f"w{next(words)}"
            if self.held[index] is not sentence:
                self.held[index] = _packed(sentence)


def _packed(sentence: Sentence) -> bytes:
    return marshal.dumps((list(map(_OF_WORD, sentence.words)), *_OF_SENTENCE(sentence)))


def _unpacked(held: Held) -> Sentence:
    if isinstance(held, Sentence):
        return held
    words, name, starts_paragraph, verbatim, lang, variety = marshal.loads(held)
    return Sentence(
        list(starmap(Word, words)), name, starts_paragraph, verbatim, lang=lang, variety=variety
    )
