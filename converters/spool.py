"""Text that must wait for its turn to be written, kept compressed in the meantime."""

import zlib
from collections.abc import Iterable, Iterator

_BLOCK_CHARACTERS = 1 << 18


class Spool:
    def __init__(self, text: Iterable[str] = ()) -> None:
        self._blocks: list[bytes] = []
        self._waiting: list[str] = []
        self._size = 0
        for piece in text:
            self.write(piece)

    def write(self, piece: str) -> None:
        self._waiting.append(piece)
        self._size += len(piece)
        if self._size >= _BLOCK_CHARACTERS:
            self._blocks.append(zlib.compress(self._unpacked(), 1))
            self._waiting, self._size = [], 0

    def pieces(self) -> Iterator[str]:
        for block in self._blocks:
            yield zlib.decompress(block).decode()
        yield self._unpacked().decode()

    def _unpacked(self) -> bytes:
        return "".join(self._waiting).encode(errors="replace")
