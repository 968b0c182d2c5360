"""A document's sentences under a set of decisions, and the constraints on each."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from katea.corpora.decisions import kinds
from katea.corpora.decisions.boundaries import (
    Boundaries,
    redivide,
    regions,
    sentence_boundaries,
    token_key,
)
from katea.corpora.decisions.constraints import Constraints
from katea.corpora.decisions.decision import Decision
from katea.corpora.decisions.kept_layers import KeptLayer
from katea.corpora.decisions.quotes import Finder
from katea.corpora.decisions.standing import GONE, REOPENED, Standing, constraints_of, standings
from katea.corpora.decisions.token_list import Held, TokenList
from katea.corpora.decisions.token_text import Span, TokenText, atoms_of, word_spans
from katea.corpora.decisions.values import read_analysis
from katea.tei.model import Sentence

_Region = list[tuple[int, Sentence]]


class DecidedText:
    """Sentences are numbered from 0. `decide` may be called again, and is quick then."""

    def __init__(
        self, tokens: Sequence[Sentence], source_text: Callable[[], str], kept: Sequence[KeptLayer]
    ) -> None:
        self._tokens, self._source_text = TokenList(tokens), source_text
        self.text = TokenText.of(self._tokens)
        self.finder = Finder(self.text)
        self._kept = [layer.aligned_with(self.text) for layer in kept]
        self.sentences = TokenList(self._tokens)
        self.starts = list(self.text.starts)
        #: Whether the decisions have changed a token or a sentence.
        self.is_redivided = False
        self._spans: dict[str, list[Span | None]] = {}
        self._edits: dict[str, Boundaries | None] = {}
        self._regions: dict[tuple[str, ...], _Region | None] = {}
        self._placed: dict[int, list[tuple[Decision, list[Span | None]]]] = {}
        self._lost: list[Decision] = []
        self._approvals: dict[tuple[Held, tuple[Decision, ...]], bool] = {}

    def decide(self, decisions: Sequence[Decision], with_tokens: bool = True) -> None:
        """They come from the oldest to the newest. The tokens stay unless `with_tokens`."""
        withdrawn = {
            code for d in decisions if d.kind == kinds.WITHDRAWAL for code in d.text("of").split()
        }
        live = [d for d in decisions if d.kind != kinds.WITHDRAWAL and d.code not in withdrawn]
        for decision in live:
            if decision.line not in self._spans:
                spans = self._spans[decision.line] = self.finder.spans(
                    decision.quote, decision.words
                )
                self._edits[decision.line] = self._boundaries(decision, spans)
        self._redivide([decision.line for decision in live if with_tokens])
        self._placed, self._lost = defaultdict(list), []
        for decision in live:
            spans = self._spans[decision.line]
            found = [span for span in spans if span]
            if not found:
                self._lost.append(decision)
                continue
            first = self.sentence_at(found[0].start)
            last = self.sentence_at(found[-1].start) if decision.kind == kinds.IMPORT else first
            for index in range(first, max(first, last) + 1):
                self._placed[index].append((decision, spans))

    def sentence_at(self, position: int) -> int:
        return max(bisect_right(self.starts, position) - 1, 0)

    def spans(self, index: int) -> list[Span]:
        return word_spans(self.sentences[index], self.starts[index])

    def placed(self, index: int) -> list[tuple[Decision, list[Span | None]]]:
        """All that is on a sentence's words, also what later decisions have replaced."""
        return self._placed.get(index, [])

    def standings(self, index: int) -> list[Standing]:
        if index not in self._placed:
            return []
        positions = {span: ord for ord, span in enumerate(self.spans(index), 1)}
        found = standings(self.sentences[index], positions, self._placed[index])
        return [standing._replace(sentence=index + 1) for standing in found]

    def all_standings(self) -> Iterator[Standing]:
        for index in sorted(self._placed):
            yield from (each for each in self.standings(index) if each.obstacle != REOPENED)
        yield from (Standing(decision, (), GONE) for decision in self._lost)

    def approved(self) -> set[int]:
        """The sentences' numbers, from 1."""
        return {
            index + 1
            for index, placed in self._placed.items()
            if any(decision.kind == kinds.APPROVAL for decision, _ in placed)
            and self._is_approved(index, tuple(decision for decision, _ in placed))
        }

    def _is_approved(self, index: int, placed: tuple[Decision, ...]) -> bool:
        if (key := (self.sentences.held[index], placed)) not in self._approvals:
            found = self.standings(index)
            self._approvals[key] = any(
                standing.decision.kind == kinds.APPROVAL and not standing.obstacle
                for standing in found
            )
        return self._approvals[key]

    def constraints(self, index: int) -> Constraints | None:
        if index not in self._placed and not self._kept:
            return None
        spans = self.spans(index) if self._kept else []
        kept = {layer.name: layer.base(spans) for layer in self._kept}
        made = constraints_of(self.sentences[index], self.standings(index), kept)
        return made if made.digest else None

    def _boundaries(self, decision: Decision, spans: list[Span | None]) -> Boundaries | None:
        found = [span for span in spans if span]
        if decision.kind in kinds.WHOLE and found:
            edges = self._has_same_edges(decision, spans)
            edit = sentence_boundaries(self.text, spans, read_analysis(decision), edges)
            # An approval says nothing of a sentence that has changed.
            is_whole = all(spans) and len(edit.unbroken) == 1 and len(edit.breaks) == 2
            return edit if is_whole or decision.kind == kinds.IMPORT else None
        if decision.kind not in kinds.BOUNDARIES or len(found) < len(spans):
            return None
        if any(self.text.text[a.end : b.start].strip() for a, b in pairwise(found)):
            spans[:] = [None] * len(spans)  # They are neighbours no longer.
            return None
        if decision.kind == kinds.TOKENS:
            return Boundaries(found, (), [span[:2] for span in found])
        if decision.kind == kinds.SENTENCE_SPLIT:
            return Boundaries(breaks=[found[0].start])
        return Boundaries(unbroken=[(found[0].start, found[1].end)])

    def _has_same_edges(self, decision: Decision, spans: list[Span | None]) -> tuple[bool, bool]:
        """Whether the sentence still has the atoms before and after it that it had."""
        before, quoted, after, _ = decision.quote
        first, last, text = spans[0], spans[-1], self.text
        was = atoms_of(before + " " + quoted[: decision.words[0].start])[-1:]
        opens = first and atoms_of(text.text[max(first.start - 200, 0) : first.start])[-1:] == was
        was = atoms_of(quoted[decision.words[-1].end :] + " " + after)[:1]
        closes = last and atoms_of(text.text[last.end : last.end + 200])[:1] == was
        return bool(opens), bool(closes)

    def _redivide(self, lines: list[str]) -> None:
        """Edits that share no sentence are made apart, and remembered."""
        edits = {line: edit for line in lines if (edit := self._edits[line])}
        order = {line: number for number, line in enumerate(edits)}
        changes: list[tuple[int, int, _Region]] = []
        for first, last, group in regions(self.text, edits):
            key = tuple(sorted(group, key=order.__getitem__))
            if key not in self._regions:
                old = self._tokens[first : last + 1]
                new = redivide(self.text, first, old, [edits[n] for n in key], self._source_text)
                is_same = list(map(token_key, old)) == [token_key(one) for _, one in new]
                self._regions[key] = None if is_same else new
            if region := self._regions[key]:
                changes.append((first, last + 1, region))
        self.sentences, self.starts = TokenList(self._tokens), list(self.text.starts)
        self.is_redivided = bool(changes)
        for first, end, region in reversed(changes):
            self.starts[first:end] = [start for start, _ in region]
            self.sentences.held[first:end] = [sentence for _, sentence in region]
