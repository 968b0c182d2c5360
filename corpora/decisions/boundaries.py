"""Making tokens and sentences again, with the boundaries that a person or a tool has set."""

import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from itertools import groupby
from typing import NamedTuple, TypeVar

from katea.corpora.decisions.token_text import Span, TokenText, word_spans
from katea.modules.tokenize.tokenizer import typography
from katea.tei.files.text import normal_form
from katea.tei.model import Range, Sentence, Verbatim, Word

K = TypeVar("K")
# What an imported file said that holds only while the sentence has all its words.
_OF_WHOLE_SENTENCE = ("deps", "before", "after", "comments", "trailer", "format")


class Boundaries(NamedTuple):
    """Places are those of the token text."""

    #: Each is a token. With a `model`, they are its words, and None is one that is gone.
    tokens: Sequence[Span | None] = ()
    #: Where a sentence starts.
    breaks: Sequence[int] = ()
    #: Stretches inside which none does.
    unbroken: Sequence[Range] = ()
    model: Sentence | None = None

    def extent(self, text: TokenText) -> Range:
        places = [place for span in (*self.tokens, *self.unbroken) if span for place in span[:2]]
        for place in self.breaks:
            # A break that is there already concerns no sentence that the edit is not in.
            places += [] if places and text.is_edge(place) else [max(place - 2, 0), place + 1]
        return min(places), max(places)


def redivide(
    text: TokenText,
    first: int,
    sentences: Sequence[Sentence],
    edits: Sequence[Boundaries],
    source_text: Callable[[], str],
) -> list[tuple[int, Sentence]]:
    """Sentences `first` and on, each with its start, after the edits. Later ones prevail."""
    starts = text.starts[first : first + len(sentences)]
    old: dict[Range, list[Word]] = {}
    for start, sentence in zip(starts, sentences, strict=True):
        for span, word in zip(word_spans(sentence, start), sentence.words, strict=True):
            old.setdefault(span[:2], []).append(word)
    tokens: dict[Range, list[Word]] = dict(old)
    breaks, notes = set(starts), {s: one.verbatim for s, one in zip(starts, sentences, strict=True)}
    maker = _TokenMaker(text.text, old, source_text)
    for edit in edits:
        for start, end in edit.unbroken:
            breaks -= {place for place in breaks if start < place < end}
        _set_tokens(tokens, edit, maker)
        breaks.update(edit.breaks)
        if edit.model and (found := [span for span in edit.tokens if span]):
            notes[found[0].start] = edit.model.verbatim
    ordered, places = sorted(tokens), sorted(breaks)
    paragraphs = {s for s, one in zip(starts, sentences, strict=True) if one.starts_paragraph}
    made = []
    for _, group in groupby(ordered, key=lambda token: bisect_right(places, token[0])):
        spans = list(group)
        start = spans[0][0]
        words = [copy(word) for span in spans for word in tokens[span]]
        for ord, word in enumerate(words, 1):
            word.ord = ord
        before = sentences[text.sentence_at(start) - first]
        sentence = Sentence(words, before.id, start in paragraphs, notes.get(start, ()))
        langs = {word.lang for word in words}
        sentence.lang = before.lang if before.lang in langs else words[0].lang
        sentence.variety = before.variety
        made.append((start, sentence))
    return _without_outdated_notes(made, sentences, edits)


def _without_outdated_notes(
    made: list[tuple[int, Sentence]], old: Sequence[Sentence], edits: Sequence[Boundaries]
) -> list[tuple[int, Sentence]]:
    """An imported `# text` or an enhanced arc is wrong for a sentence that has other words now."""
    models = [*old, *(edit.model for edit in edits if edit.model)]
    unchanged = {tuple(word.form for word in sentence.words) for sentence in models}
    for _, sentence in made:
        if tuple(word.form for word in sentence.words) not in unchanged:
            sentence.verbatim = _lasting(sentence.verbatim)
            for word in sentence.words:
                word.verbatim = _lasting(word.verbatim)
    return made


def _lasting(verbatim: Verbatim) -> Verbatim:
    return tuple(pair for pair in verbatim if pair[0] not in _OF_WHOLE_SENTENCE)


def _set_tokens(tokens: dict[Range, list[Word]], edit: Boundaries, maker: "_TokenMaker") -> None:
    wanted: dict[Range, list[Word]] = {}
    for index, span in enumerate(edit.tokens):
        if span:
            models = [edit.model.words[index]] if edit.model else []
            wanted.setdefault(span[:2], []).extend(models)
    for (start, end), models in wanted.items():
        if (start, end) not in tokens:
            for other in [other for other in tokens if other[0] < end and start < other[1]]:
                del tokens[other]
                for rest in maker.trimmed(other[0], start), maker.trimmed(end, other[1]):
                    if rest[0] < rest[1]:
                        tokens[rest] = [maker.token(*rest)]
        token = maker.token(start, end)
        tokens[start, end] = [_like(token, model, models) for model in models] or [token]


def _like(token: Word, model: Word, models: list[Word]) -> Word:
    word = copy(token)
    word.verbatim, word.typography = model.verbatim, model.typography or token.typography
    if len(models) > 1:
        word.form, word.space_after = model.form, model is not models[-1] or token.space_after
    return word


class _TokenMaker:
    """Gives any stretch of the token text its ranges in the source."""

    def __init__(
        self, text: str, old: dict[Range, list[Word]], source_text: Callable[[], str]
    ) -> None:
        self._text, self._old, self._source_text = text, old, source_text

    def trimmed(self, start: int, end: int) -> Range:
        end = max(start, end)
        piece = self._text[start:end]
        return end - len(piece.lstrip()), start + len(piece.rstrip())

    def token(self, start: int, end: int) -> Word:
        if len(same := self._old.get((start, end), [])) == 1:
            return same[0]
        overlapping = [span for span in self._old if span[0] < end and start < span[1]]
        parts = [(span, self._old[span][0]) for span in overlapping]
        ranges: list[Range] = []
        for span, word in parts:
            for place in self._places(word, span, max(start, span[0]), min(end, span[1])):
                last = ranges[-1][1] if ranges else place + 1
                touches = last == place or self._source_text()[last:place].isspace()
                ranges.append((ranges.pop()[0] if touches else place, place + 1))
        form = self._text[start:end]
        word = Word(0, form, f"{parts[0][1].id}.{start}", tuple(ranges), typography(form))
        word.space_after, word.lang = self._text[end : end + 1] in " ", parts[0][1].lang
        return word

    def _places(self, word: Word, span: Range, start: int, end: int) -> list[int]:
        """The source's characters for a part of a token, whose form may be spelt otherwise."""
        places = [place for first, last in word.ranges for place in range(first, last)]
        if (start, end) == span or len(places) == span[1] - span[0]:
            return places if (start, end) == span else places[start - span[0] : end - span[0]]
        written = "".join(self._source_text()[place] for place in places)

        def cut(position: int) -> int:
            wanted = len("".join(self._text[span[0] : position].split()))
            for index, character in enumerate(written):
                reached = len("".join(normal_form(written[:index]).split())) >= wanted
                if reached and not unicodedata.combining(character):
                    return index
            return len(written)

        return places[cut(start) : cut(end)]


def regions(text: TokenText, edits: Mapping[K, Boundaries]) -> list[tuple[int, int, list[K]]]:
    """Groups of edits that share no sentence with the others: first, last sentence and keys."""
    extents = []
    for key, edit in edits.items():
        start, end = edit.extent(text)
        extents.append((text.sentence_at(start), text.sentence_at(end - 1), key))
    found: list[tuple[int, int, list[K]]] = []
    for first, last, key in sorted(extents, key=lambda extent: extent[:2]):
        if found and first <= found[-1][1]:
            first, end, keys = found.pop()
            found.append((first, max(last, end), keys))
            keys.append(key)
        else:
            found.append((first, last, [key]))
    return found


def sentence_boundaries(
    text: TokenText, spans: Sequence[Span | None], model: Sentence, edges: tuple[bool, bool]
) -> Boundaries:
    """Those of a sentence whose words are now at `spans`, some at least.

    Its own edges are set only where the text beside them is the same, or they are edges anyway.
    """
    unbroken: list[Range] = []
    for span in filter(None, spans):
        touches = unbroken and unbroken[-1][0] <= span.start
        touches = touches and not text.text[unbroken[-1][1] : span.start].strip()
        unbroken.append((unbroken.pop()[0] if touches else span.start, span.end))
    first, last, breaks = spans[0], spans[-1], []
    if first and (edges[0] or text.is_edge(first.start)):
        breaks.append(first.start)
    if last:
        following = last.end + (text.text[last.end : last.end + 1] == " ")
        breaks += [following] if edges[1] or text.is_edge(following) else []
    return Boundaries(spans, breaks, unbroken, model)


def token_key(sentence: Sentence) -> tuple[object, ...]:
    """All that a module can see of a sentence's tokens, but for their names and ranges."""
    words = [(w.form, w.typography, w.space_after, w.lang, w.verbatim) for w in sentence.words]
    return sentence.starts_paragraph, sentence.lang, sentence.variety, sentence.verbatim, *words
