"""Trees as labelled brackets over words: read from a file, or made from dependencies."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from katea.converters.cess.convert import constituents, has_tree
from katea.converters.cess.table import Table
from katea.tei.errors import KateaError
from katea.tei.files.text import decode, marked_encoding, read_bytes, read_text
from katea.tei.model import Sentence

_OPENING = re.compile(r"\s*\(\s*(\(|[^\s()]+\s+[(=]|S\))")
_TOKEN = re.compile(r"[()]|[^\s()]+")
_EMPTY = re.compile(r"\*0\*|\*T\*-\d+")
_ESCAPE = re.compile(r"-(LRB|RRB|LSB|RSB|LCB|RCB|Fpa|Fpt|Fh)-")
_FUNCTION = re.compile(r"=func:(.*)=")


class Bracket(NamedTuple):
    label: str
    #: The words that it covers, as a slice of all the treebank's.
    start: int
    end: int


class Treebank(NamedTuple):
    words: list[str]
    brackets: list[Bracket]


def is_bracketed(path: Path, encoding: str | None = None) -> bool:
    if not path.is_file():
        return False
    data = read_bytes(path)
    return bool(_OPENING.match(decode(data, path, encoding or marked_encoding(data) or "latin-1")))


def read_brackets(path: Path, encoding: str | None = None) -> Treebank:
    """The trees of a file in any of the formats `tbf`, `ptb` and `cess`."""
    bank = Treebank([], [])
    # Of each open bracket: its line, its first word, and its label and other atoms.
    opened: list[tuple[int, int, list[str]]] = []
    is_leaf = False
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        for token in _TOKEN.findall(line):
            if token == "(":
                opened.append((number, len(bank.words), []))
                is_leaf = True
            elif not opened:
                remedy = "look for a closing bracket too many"
                raise KateaError(f"{token!r} stands outside any tree", path, number, remedy)
            elif token == ")":
                _, start, atoms = opened.pop()
                _close(bank, start, atoms, is_leaf)
                is_leaf = False
            else:
                opened[-1][2].append(token)
    if opened:
        raise KateaError("this tree is never closed", path, opened[0][0], "add the missing `)`")
    if not bank.words:
        raise KateaError("there are no words to score", path)
    return bank


def _close(bank: Treebank, start: int, atoms: list[str], is_leaf: bool) -> None:
    functions = [found[1] for atom in atoms[1:2] if (found := _FUNCTION.fullmatch(atom))]
    if not is_leaf:
        if atoms and atoms[0] not in ("TOP", "ROOT"):
            bank.brackets.append(Bracket("-".join([atoms[0], *functions]), start, len(bank.words)))
    elif len(atoms) > 1 and not (functions or atoms[0] == "-NONE-" or _EMPTY.fullmatch(atoms[1])):
        bank.words.append(_ESCAPE.sub("()", atoms[1]))


def convert(sentences: Iterable[Sentence], table: Table) -> Treebank:
    bank = Treebank([], [])
    for sentence in sentences:
        before = len(bank.words)
        bank.words.extend(word.form for word in sentence.words)
        for node in constituents(sentence, table).nodes() if has_tree(sentence) else ():
            if ords := node.words:
                bank.brackets.append(Bracket(node.label, before + ords[0] - 1, before + ords[-1]))
    return bank
