"""Collecting a layer's arrays as it is written. `columns.py` describes them, and reads them."""

import json
import zlib
from collections import defaultdict
from itertools import chain, compress, count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from katea.tei.layers.base import Layer, Rows
from katea.tei.layers.library import NewEntries
from katea.tei.storage.cache.columns import AFTER_CODE, LEVEL, NEAR, owners, pack
from katea.tei.storage.cache.index import Hashes, Index, hashes_of


class ColumnsBuilder:
    def __init__(self, layer: Layer) -> None:
        self._names = list(layer.rows([]))
        self._entries, self._groups = Index(), Index()
        # Each gives a new value the next number.
        self._values: dict[str, dict[Any, int]] = {
            name: defaultdict(count().__next__) for name in self._names if name != "entries"
        }
        self._arrays: dict[str, list[NDArray[Any]]] = defaultdict(list)
        self._codes, self._deflate = bytearray(), zlib.compressobj(LEVEL)

    def add_rows(self, rows: Rows) -> None:
        """Their entries must have been added."""
        for name, values in rows.items():
            if name == "entries":
                self._add_groups(values)
            else:
                self._append(name, list(map(self._values[name].__getitem__, values)))

    def _add_groups(self, groups: list[str]) -> None:
        hashes = hashes_of(groups)
        if new := dict.fromkeys(compress(groups, (self._groups.find(hashes) < 0).tolist())):
            self._groups.add(hashes_of(new))
            self._append("member counts", [it.count(" ") + 1 if it else 0 for it in new])
            self._append("members", self._entries.find(hashes_of(" ".join(new).split())))
        self._append("entries", self._groups.find(hashes))

    def lacks(self, names: Hashes) -> NDArray[np.bool]:
        return self._entries.find(names) < 0

    def add_entries(self, new: NewEntries) -> list[str]:
        """Gives the lines of those that were not there yet."""
        if not new.names:
            return []
        names = hashes_of(new.names)
        if not (lacking := self.lacks(names)).all():
            names, new = names[lacking], new.only(lacking.tolist())
        codes = AFTER_CODE.join([*new.codes, ""]).encode(errors="replace")
        parts = hashes_of(chain.from_iterable(new.parts))
        self.add_table(names, codes, list(map(len, new.parts)), parts)
        return new.lines

    def add_table(
        self, names: Hashes, codes: bytes, part_counts: list[int] | NDArray[Any], parts: Hashes
    ) -> None:
        self._entries.add(names)
        self._codes += self._deflate.compress(codes)
        self._append("part counts", part_counts)
        self._append("parts", self._entries.find(parts))

    def _append(self, name: str, numbers: list[int] | NDArray[Any]) -> None:
        array = np.asarray(numbers, np.int32)
        if array.min(initial=0) < 0:
            raise ValueError("a batch names an entry of one that was not written before it")
        self._arrays[name].append(array.astype(np.min_scalar_type(array.max(initial=0))))

    def _whole(self, name: str) -> NDArray[np.int32]:
        return np.concatenate([np.empty(0, np.int32), *self._arrays[name]]).astype(np.int32)

    def pieces(self) -> dict[str, bytes]:
        pieces = self._library() if "entries" in self._names else {}
        for name in self._names:
            numbers = self._whole(name)
            # A value that is met for the first time is the next one, so 0 says enough.
            is_new = np.diff(np.maximum.accumulate(numbers), prepend=-1) > 0
            pieces[name] = pack(np.where(is_new, 0, numbers + 1))
        for name, numbering in self._values.items():
            values = [it if it is None or name != "cert" else float(it) for it in numbering]
            text = json.dumps(values, ensure_ascii=False, separators=(",", ":"), default=int)
            pieces[f"{name} values"] = zlib.compress(text.encode(errors="replace"), LEVEL)
        return pieces

    def _library(self) -> dict[str, bytes]:
        steps = np.diff(self._whole("members"), prepend=0)
        counts, parts = self._whole("part counts"), self._whole("parts")
        distances = owners(counts) - parts
        return {
            "codes": bytes(self._codes) + self._deflate.flush(),
            "part counts": pack(counts),
            "parts": pack(np.where(distances < NEAR, distances, parts + NEAR)),
            "member counts": pack(self._whole("member counts")),
            "members": pack(np.where(steps < 0, ~(2 * steps), 2 * steps)),
        }
