"""Copying entries from a stored library into a new one, as bytes, without decoding them."""

import hashlib
import re
from array import array
from pathlib import Path
from tempfile import SpooledTemporaryFile

import numpy as np

from katea.tei.storage.cache.builder import ColumnsBuilder
from katea.tei.storage.cache.columns import Columns
from katea.tei.storage.cache.index import hashes_of
from katea.tei.storage.cache.sentences import WrittenLibrary
from katea.tei.storage.cache.strings import Strings, runs
from katea.tei.storage.content import split_header
from katea.tei.storage.layer_file import blocks

# Text has its "<" escaped, so nothing else can match.
_ENTRY = re.compile(rb'<fs xml:id="([^"]*)"|</fvLib>')
_IN_MEMORY = 1 << 20
_MOST_GROUPS = 30_000


class LibraryCopy:
    def __init__(self, columns: Columns, builder: ColumnsBuilder, scratch: Path) -> None:
        self._columns, self._builder = columns, builder
        self._xml = SpooledTemporaryFile(_IN_MEMORY, dir=str(scratch))  # noqa: SIM115
        self._names, self._hashes = Strings(b"", b" "), hashes_of(())
        self._offsets = array("q")  # of each entry, and of the end of the last
        self._met = bytearray(len(columns.codes))
        self._new: list[int] = []
        self._groups: dict[int, str] = {}

    def read(self, library: WrittenLibrary) -> bool:
        """False if the file is no longer the one that was cached."""
        digest, waiting, names, hashes = hashlib.sha256(), b"", [], [self._hashes]
        for block in split_header(blocks(library.path, 1 << 20))[1]:
            digest.update(block)
            lines, end, waiting = (waiting + block).rpartition(b"\n")
            found, base = list(_ENTRY.finditer(lines)), self._xml.tell()
            self._offsets.extend([base + it.start() for it in found])
            names.append(b" ".join([*filter(None, [it[1] for it in found]), b""]))
            hashes.append(hashes_of(names[-1].decode().split()))
            self._xml.write(lines + end)
        self._names, self._hashes = Strings(b"".join(names), b" "), np.concatenate(hashes)
        return digest.hexdigest().startswith(library.content)

    def take(self, groups: list[int]) -> tuple[list[str], bytes]:
        """The groups' identifiers, and the XML of the entries that the new library lacked."""
        known = self._groups
        if len(known) > _MOST_GROUPS:
            known.clear()
        known |= {
            group: self._group(group) for group in dict.fromkeys(groups) if group not in known
        }
        named = list(map(known.__getitem__, groups))
        new, self._new = np.array(self._new, np.intp), []
        new = new[self._builder.lacks(self._hashes[new])]
        parts = self._columns.parts
        self._builder.add_table(
            self._hashes[new],
            self._columns.codes.joined(new),
            parts.counts[new],
            self._hashes[parts.joined(new)],
        )
        return named, b"".join([self._lines(first, end) for first, end in runs(new)])

    def _group(self, number: int) -> str:
        members = self._columns.groups[number]
        for row in members:
            if not self._met[row]:
                self._add(row)
        return " ".join([self._names[row] for row in members])

    def _add(self, row: int) -> None:
        """Parts before wholes, as `Library` orders them."""
        met = self._met
        met[row] = True
        for part in self._columns.parts[row]:
            if not met[part]:
                self._add(part)
        self._new.append(row)

    def _lines(self, first: int, end: int) -> bytes:
        start = self._xml.seek(self._offsets[first])
        return self._xml.read(self._offsets[end] - start)

    def close(self) -> None:
        self._xml.close()
