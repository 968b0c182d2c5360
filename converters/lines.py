"""What the formats with one token on each line share."""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from sys import intern
from typing import NamedTuple

from katea.tei.errors import KateaError, log
from katea.tei.files.text import normal_form, read_text
from katea.tei.files.xml_text import FORBIDDEN
from katea.tei.limits import MAX_SENTENCE_TOKENS, MAX_TOKEN_CHARACTERS
from katea.tei.model import Reading, Sentence, Word

_CLOSING = frozenset(".,;:!?)]}»”…") | {"..."}
_OPENING = frozenset("([{«“¿¡")
_CHARACTERS_AT_A_TIME = 1 << 16


class Block(NamedTuple):
    """The lines of one sentence."""

    path: Path
    start: int  # the number of its first line
    lines: list[str]

    def fault(self, index: int, cause: str, remedy: str | None = None) -> KateaError:
        return KateaError(cause, self.path, self.start + index, remedy)


def read_lines(path: Path, encoding: str | None) -> Iterator[str]:
    text = read_text(path, encoding).rstrip("\x1a")
    if found := FORBIDDEN.search(text):
        cause = f"XML cannot hold the control character U+{ord(found[0]):04X}"
        raise KateaError(cause, path, text.count("\n", 0, found.start()) + 1, "remove it")
    start = 0
    while (end := text.find("\n", start + _CHARACTERS_AT_A_TIME)) >= 0:
        yield from unicodedata.normalize("NFC", text[start:end]).split("\n")
        start = end + 1
    yield from unicodedata.normalize("NFC", text[start:]).split("\n")


def read_blocks(path: Path, encoding: str | None) -> Iterator[Block]:
    """The runs of lines between blank lines."""
    lines: list[str] = []
    for number, line in enumerate(chain(read_lines(path, encoding), [""]), 1):
        if line and not line.isspace():
            lines.append(line)
        elif lines:
            yield Block(path, number - len(lines), lines)
            lines = []


def make_word(ord: int, written: str, path: Path, line: int) -> Word:
    """A word whose form is spelt as the lexicon's are. `written_form` undoes that."""
    if len(written) > MAX_TOKEN_CHARACTERS:
        raise KateaError(f"a token is longer than {MAX_TOKEN_CHARACTERS} characters", path, line)
    if not written:
        raise KateaError("a token has no form", path, line)
    form = intern(_clean(written))
    return Word(ord, form, verbatim=() if form == written else (("form", written),))


def kept(holder: Sentence | Word | Reading, key: str) -> str:
    """What an imported file said, or nothing."""
    for name, value in holder.verbatim:
        if name == key:
            return value
    return ""


def written_form(word: Word) -> str:
    written = kept(word, "form")
    return cell(written if written and _clean(written) == word.form else word.form)


def _clean(written: str) -> str:
    return normal_form(written).strip() or "_"


def surface_tokens(sentence: Sentence) -> Iterator[tuple[str, list[Word]]]:
    """The tokens as the text has them. A contraction, such as `del`, is several words."""
    index = 0
    while index < len(sentence.words):
        word = sentence.words[index]
        form, _, count = kept(word, "token").rpartition("\t")
        length = max(int(count), 1) if form and count.isdecimal() else 1
        yield form or written_form(word), sentence.words[index : index + length]
        index += length


def cell(text: str) -> str:
    """Text that cannot break out of its column."""
    if text.isprintable():
        return text or "_"
    return text.replace("\t", " ").replace("\n", " ").replace("\r", " ")


def guess_spacing(words: list[Word]) -> None:
    """For formats that do not record spaces: none before a comma, none after a bracket."""
    quoting = False
    for index, word in enumerate(words):
        quoting ^= word.form == '"'
        if word.form in _OPENING or (word.form == '"' and quoting):
            word.space_after = index == len(words) - 1
        elif index and (word.form in _CLOSING or word.form == '"'):
            words[index - 1].space_after = False


def sentence_ends(forms: Sequence[str]) -> set[int]:
    """For formats that mark no sentences: the index of each word that ends one."""
    ends = set()
    for index, form in enumerate(forms):
        if not form.strip(".?!…") or (index - 1 in ends and form in _CLOSING):
            ends.discard(index - 1)
            ends.add(index)
    return ends | {len(forms) - 1}


def within_limit(words: list[Word], path: Path, line: int) -> Iterator[Sentence]:
    """The words as one sentence, or as several if they are too many."""
    if len(words) > MAX_SENTENCE_TOKENS:
        log.warning(f"{path}:{line}: split a sentence of over {MAX_SENTENCE_TOKENS} tokens")
    for start in range(0, len(words), MAX_SENTENCE_TOKENS):
        piece = words[start : start + MAX_SENTENCE_TOKENS]
        for ord, word in enumerate(piece, 1):
            word.ord = ord
        yield Sentence(piece)
