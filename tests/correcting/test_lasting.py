"""Every decision holds on its own word or is set aside, whatever is done to the corpus."""

import os
import signal
import sys
from collections import Counter
from pathlib import Path
from random import Random

import pytest
from corrections import assert_as_a_full_run, sentences
from edited_texts import WORDS, EditedText

from katea.converters.ud.tree import is_tree
from katea.corpora import correct, list_decisions, run
from katea.corpora.decisions import token_list
from katea.corpora.decisions.quotes import Finder
from katea.corpora.decisions.token_text import Span, TokenText
from katea.tei import KateaError


def laid_out(edited):
    text, starts, spans = "", [], {}
    for sentence in edited.sentences:
        starts.append(len(text))
        for word in sentence:
            spans[word] = Span(len(text), len(text) + len(word.form))
            text += word.form + " "
    return Finder(TokenText(text, starts)), spans


def test_quotes_find_their_own_words_among_look_alikes():
    outcomes = Counter()
    for seed in range(25):
        edited = EditedText(Random(seed), 5)
        finder, spans = laid_out(edited)
        quotes = []
        for sentence in edited.sentences:
            quote, start = finder.quote(spans[sentence[0]].start, spans[sentence[-1]].end)
            quotes.append((list(sentence), quote, [spans[word].moved(-start) for word in sentence]))
        edited.edit()
        edited.edit()
        finder, spans = laid_out(edited)
        for words, quote, marks in quotes:
            for word, found in zip(words, finder.spans(quote, marks), strict=True):
                assert found in (None, spans.get(word)), (seed, quote)
                outcomes[bool(found)] += word in spans
    assert outcomes[True] > 15 * outcomes[False]


def test_a_quote_keeps_its_place_in_a_text_that_repeats_itself():
    def finder(parts):
        starts = [len(" ".join([*parts[:n], ""])) for n in range(len(parts))]
        return Finder(TokenText(" ".join(parts), starts))

    parts = ["Jon gaur etxera joan da ."] * 40
    quote, start = finder(parts).quote(26 * 20, 26 * 21 - 1)
    word = [Span(9, 15)]
    for changed in 2, 20, 38:
        now = [
            part.replace("gaur", "atzo") if n == changed else part for n, part in enumerate(parts)
        ]
        assert finder(now).spans(quote, word) == [word[0].moved(start)]
    assert finder(parts[1:]).spans(quote, word) == [None]


class Corpus:
    """A corpus, and what it must hold."""

    def __init__(self, seed):
        self.random = Random(seed)
        self.text = EditedText(self.random)
        self.lemmas, self.heads, self.approved = {}, {}, {}
        self.options = {}
        self.write()

    def write(self):
        Path("x.xml").write_text(self.text.tei())
        self.run()

    def run(self):
        run("x.xml", "out", **self.options)

    def pick(self):
        number = self.random.randrange(len(self.text.sentences))
        sentence = self.text.sentences[number]
        return number + 1, sentence, self.random.sample(range(1, len(sentence)), 2)

    def decide_lemma(self):
        number, sentence, (ord, _) = self.pick()
        lemma = f"lema{self.random.randrange(10**9)}"
        correct("out", f"{number}:{ord}", lemma=lemma)
        self.lemmas[lemma] = sentence[ord - 1]

    def decide_head(self):
        number, sentence, (ord, head) = self.pick()
        try:
            correct("out", f"{number}:{ord}", head=head)
        except KateaError as error:
            assert "cycle" in error.cause
        else:
            self.heads[sentence[ord - 1]] = sentence[head - 1]

    def approve(self):
        number, sentence, _ = self.pick()
        self.approved[tuple(sentence)] = analysis(correct("out", number, approve=True))

    def edit(self):
        self.text.edit()
        self.write()

    def change_lexicon(self):
        Path("mine.lex").write_text(f"{self.random.choice(WORDS)}\tIZE ARR\n")
        self.options = {"lexicon": "mine.lex"}
        self.run()

    def kill_a_run(self):
        self.text.edit()
        Path("x.xml").write_text(self.text.tei())
        self._killed(self.run)

    def kill_a_decision(self):
        number, sentence, (ord, _) = self.pick()
        lemma = f"lema{self.random.randrange(10**9)}"
        self._killed(lambda: correct("out", f"{number}:{ord}", lemma=lemma))
        if lemma in [each.text.split(" ")[0] for each in list_decisions("out")]:
            self.lemmas[lemma] = sentence[ord - 1]

    def _killed(self, work):
        changes = [self.random.randrange(25)]

        def count(event, arguments):
            if event == "os.rename" or (event == "open" and arguments[2] & os.O_CREAT):
                changes[0] -= 1
                if changes[0] < 0:
                    os.kill(os.getpid(), signal.SIGKILL)

        if not (child := os.fork()):
            try:
                sys.addaudithook(count)
                work()
                os._exit(0)
            finally:
                os._exit(1)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) in (0, -signal.SIGKILL)
        self.run()

    def check(self):
        stored, listed = sentences(), list_decisions("out")
        found = dict(zip(self.text.words, [w for s in stored for w in s.words], strict=True))
        assert all(word.form == found[word].form for word in found)
        for word, analysed in found.items():
            assert self.lemmas.get(analysed.lemma, word) is word
        aside = {each.text.split(" ")[0] for each in listed if each.set_aside}
        for word, lemma in {word: lemma for lemma, word in self.lemmas.items()}.items():
            assert lemma in aside or found[word].lemma == lemma
        aside = {(each.quote, each.text) for each in listed if each.set_aside}
        for word, head in self.heads.items():
            assert (word.form, head.form) in aside or found[word].head == found[head].ord
        for words, sentence in zip(self.text.sentences, stored, strict=True):
            assert is_tree([word.head for word in sentence.words])
            if sentence.approved:
                assert analysis(sentence) == self.approved[tuple(words)]


def analysis(sentence):
    return [(w.chosen, w.head, w.relation, w.functions) for w in sentence.words], sentence.chunks


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("seed", range(3))
def test_decisions_last(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if seed:  # As in a very long document.
        monkeypatch.setattr(token_list, "UNPACKED_WORDS", 30 * seed)
    corpus = Corpus(seed)
    steps = [corpus.decide_lemma, corpus.decide_head, corpus.edit] * 3
    steps += [corpus.approve, corpus.change_lexicon, corpus.kill_a_run, corpus.kill_a_decision]
    for number in range(20):
        corpus.random.choice(steps)()
        corpus.check()
        if number % 10 == 9:
            assert_as_a_full_run(**corpus.options)
    assert sum(not each.set_aside for each in list_decisions("out")) > 3
