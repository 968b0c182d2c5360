"""Chunks, against the gold's own or those that its trees imply."""

from collections.abc import Hashable, Iterator, Sequence

from katea.corpora.scoring.alignment import Alignment, is_punctuation
from katea.corpora.scoring.phrases import Phrases
from katea.corpora.scoring.scores import Score, overlap
from katea.tei.model import Chunk, Range, Sentence

_MEASURES = {
    "chunks": ("noun", "verb", "postposition"),
    "noun chains": ("noun",),
    "verb chains": ("verb",),
    "complex postpositions": ("postposition",),
}


def score(alignment: Alignment) -> Iterator[Score]:
    if "chunks" not in alignment.system_has:
        return
    if "chunks" in alignment.gold_has:
        chunks = [sentence.chunks for sentence in alignment.gold]
    elif "tagged arcs" in alignment.gold_has:
        chunks = [Phrases(sentence).chunks() for sentence in alignment.gold]
    else:
        return
    gold = _items(alignment, alignment.gold, chunks)
    system = _items(alignment, alignment.system, [each.chunks for each in alignment.system])
    for measure, types in _MEASURES.items():
        sides: list[set[Hashable]] = [
            {i[:2] for i in side if i[0] in types} for side in (gold, system)
        ]
        yield overlap("chunk", measure, *sides)
    yield overlap("chunk", "chunks with their heads", gold, system)


def _items(
    alignment: Alignment, sentences: Sequence[Sentence], chunks: Sequence[Sequence[Chunk]]
) -> set[tuple[str, tuple[Range, ...], Range]]:
    items = set()
    for sentence, own in zip(sentences, chunks, strict=True):
        for chunk in own:
            # A postposition that the treebank has joined to its word is given, not found.
            if chunk.type == "postposition" and len(chunk.words) == 1:
                continue
            words = [n for n in chunk.words if not is_punctuation(sentence.words[n - 1])]
            head = alignment.span(sentence.words[chunk.head - 1])
            items.add((chunk.type, alignment.extent(sentence, words), head))
    return items
