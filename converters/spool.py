"""Text that must wait for its turn to be written, kept compressed in the meantime."""

import zlib
from collections.abc import Iterable, Iterator

_PIECES_A_BLOCK = 4096


class Spool:
    def __init__(self, text: Iterable[str] = ()) -> None:
        self._blocks: list[bytes] = []
        self._waiting: list[str] = []
        for piece in text:
            self.write(piece)

    def write(self, piece: str) -> None:
        self._waiting.append(piece)
        if len(self._waiting) == _PIECES_A_BLOCK:
            self._blocks.append(zlib.compress(self._unpacked(), 1))
            self._waiting.clear()

    def pieces(self) -> Iterator[str]:
        for block in self._blocks:
            yield zlib.decompress(block).decode()
        yield self._unpacked().decode()

    def _unpacked(self) -> bytes:
        return "".join(self._waiting).encode(errors="replace")
