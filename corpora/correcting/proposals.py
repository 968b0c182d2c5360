"""From a change to the decision that records it, or to a refusal."""

from collections.abc import Sequence
from typing import NamedTuple

from katea.corpora.correcting import changes
from katea.corpora.correcting.readings import clean, unknown
from katea.corpora.decisions import kinds, labels
from katea.corpora.decisions.decided_text import DecidedText
from katea.corpora.decisions.decision import Value
from katea.corpora.decisions.token_text import Span
from katea.corpora.decisions.values import analysis_value, reading_value, unit_value
from katea.tei.errors import KateaError
from katea.tei.limits import MAX_SENTENCE_TOKENS
from katea.tei.model import Reading, Sentence, Unit
from katea.tei.structures.tagset import Features

#: What an approval fixes.
APPROVED_LAYERS = ("mwe", "disambiguate", "functions", "entities", "chunk", "depparse")


class Proposal(NamedTuple):
    """A decision, but for its quote, its author and its time."""

    kind: str
    words: Sequence[Span]
    value: Value


class Proposer:
    """For one analysed sentence of a text."""

    def __init__(self, text: DecidedText, index: int, sentence: Sentence) -> None:
        self._text, self._index, self._sentence = text, index, sentence
        self._spans = text.spans(index)

    def proposals(self, change: changes.Change) -> list[Proposal]:
        match change:
            case changes.SetReading(word, reading):
                return [Proposal(kinds.READING, self._at(word), reading_value(reading))]
            case changes.SetHead(word, head, tree):
                if word == head:
                    cause = f"word {word} cannot be its own head, which would be a cycle"
                    raise KateaError(cause, remedy="name another word, or 0 for the root")
                spans = self._at(word, *[head] * bool(head))
                return [Proposal(kinds.HEAD, spans, {"tree": _tree(tree)})]
            case changes.SetRelation(word, label, tree):
                if label.lower() == "root":
                    return self.proposals(changes.SetHead(word, 0, tree))
                value: Value = {"tree": _tree(tree), "label": _label(label, tree)}
                return [Proposal(kinds.RELATION, self._at(word), value)]
            case changes.SetFunction(word, function):
                function = (
                    function if function in labels.functions() else f"@{function.lstrip('@')}"
                )
                if function not in labels.functions():
                    raise unknown("function", function, labels.functions())
                return [Proposal(kinds.FUNCTION, self._at(word), {"function": function})]
            case changes.SetEntity(words, kind):
                if kind and kind not in labels.entity_types():
                    raise unknown("type of entity", kind, labels.entity_types())
                if kind and words and len(set(words)) != max(words) - min(words) + 1:
                    raise KateaError("an entity's words must be adjacent", remedy="give a range")
                return [Proposal(kinds.ENTITY, self._at(*sorted(set(words))), {"type": kind})]
            case changes.SetUnit(words, lemma, category):
                spans = self._at(*(words := tuple(sorted(set(words)))))
                value = unit_value(self._unit(words, lemma, category)) if lemma.strip() else {}
                return [Proposal(kinds.UNIT, spans, value)]
            case changes.Approve(True):
                value = analysis_value(self._sentence, APPROVED_LAYERS)
                return [Proposal(kinds.APPROVAL, self._spans, value)]
            case changes.Approve():
                return self._withdrawal(1, [kinds.APPROVAL], self._spans)
            case changes.Clear(word):
                others = [kind for kind in kinds.BEARING_ON["decisions"] if kind not in kinds.WHOLE]
                return self._withdrawal(word, others, self._at(word))
        return [self._boundary(change)]

    def _boundary(self, change: changes.Change) -> Proposal:
        if isinstance(change, changes.SplitToken):
            ((start, end, _),) = self._whole_tokens(change.word)
            form, cut = self._sentence.words[change.word - 1].form, change.offset
            if not 0 < cut < len(form):
                raise KateaError(f"{form!r} cannot be split after {cut} characters")
            first = Span(start, start + len(form[:cut].rstrip()))
            return Proposal(kinds.TOKENS, [first, Span(end - len(form[cut:].lstrip()), end)], {})
        if isinstance(change, changes.JoinTokens):
            if change.word == len(self._spans):
                raise KateaError("no word follows it", remedy="join the sentences first")
            one, other = self._whole_tokens(change.word, change.word + 1)
            return Proposal(kinds.TOKENS, [Span(one.start, other.end)], {})
        if isinstance(change, changes.SplitSentence):
            if change.word == 1 or self._at(change.word)[0].part:
                raise KateaError(f"no new sentence can start at word {change.word}")
            return Proposal(kinds.SENTENCE_SPLIT, self._at(change.word), {})
        if self._index + 1 == len(self._text.sentences):
            raise KateaError("no sentence follows it")
        last, following = self._sentence.words[-1], self._text.sentences[self._index + 1].words
        if len(self._spans) + len(following) > MAX_SENTENCE_TOKENS:
            raise KateaError(f"together they would have more than {MAX_SENTENCE_TOKENS} tokens")
        if following[0].ranges[:1] < last.ranges[:1]:
            raise KateaError("the next sentence is a note, or stands apart in another way")
        edges = [self._spans[-1], self._text.spans(self._index + 1)[0]]
        return Proposal(kinds.SENTENCE_JOIN, edges, {})

    def _at(self, *words: int) -> list[Span]:
        check_words(words or (0,), self._index + 1, self._sentence)
        return [self._spans[word - 1] for word in words]

    def _whole_tokens(self, *words: int) -> list[Span]:
        spans = self._at(*words)
        if any(span.part or span._replace(part=1) in self._spans for span in spans):
            raise KateaError("the words of a contraction cannot be split or joined")
        return spans

    def _unit(self, words: tuple[int, ...], lemma: str, category: str) -> Unit:
        """A verbal unit is inflected as its verb is, and any other as its last word."""
        if len(words) < 2:
            raise KateaError("a unit has two words or more", remedy="name them, as in 3:4-5")
        lemma = clean(lemma, "lemma")
        for unit in self._sentence.units:
            if unit.words == words:
                reading = unit.reading._replace(lemma=lemma)
                return unit._replace(reading=reading, sure=True, category=category or unit.category)
        chosen = [self._sentence.words[word - 1] for word in words]
        parts = tuple(word.reading or Reading(word.form, Features()) for word in chosen)
        main = next((part for part in parts if part.pos in ("ADI", "ADT")), parts[-1])
        return Unit(
            words, Reading(lemma, main.features, components=parts), "lexical", True, category
        )

    def _withdrawal(self, word: int, of: Sequence[str], words: Sequence[Span]) -> list[Proposal]:
        codes = [
            decision.code
            for decision, spans in self._text.placed(self._index)
            if decision.kind in of
            and any(s in words for s in (spans[:1] if decision.kind == kinds.HEAD else spans))
        ]
        return [Proposal(kinds.WITHDRAWAL, self._at(word), {"of": " ".join(codes)})] * bool(codes)


def check_words(words: Sequence[int], number: int, sentence: Sentence) -> None:
    for word in words:
        if not 1 <= word <= len(sentence.words):
            remedy = f"its words are 1 to {len(sentence.words)}"
            raise KateaError(f"sentence {number} has no word {word}", remedy=remedy)


def _tree(tree: str) -> str:
    if tree not in (kinds.EPEC, kinds.UD):
        raise unknown("tree", tree, (kinds.EPEC, kinds.UD))
    return tree


def is_universal(label: str) -> bool:
    general, colon, subtype = label.partition(":")
    return general in labels.UNIVERSAL_RELATIONS and (not colon or subtype.isalpha())


def _label(label: str, tree: str) -> str:
    if is_universal(label) if tree == kinds.UD else label in labels.epec_relations():
        return label
    known = labels.UNIVERSAL_RELATIONS if tree == kinds.UD else labels.epec_relations()
    raise unknown(f"{tree.upper()} relation", label, known)
