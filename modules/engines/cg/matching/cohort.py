"""Cohorts as immutable values. Equal ones are one object, which remembers what rules make of it."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from katea.modules.engines.cg.matching.set_membership import (
    ALWAYS,
    AMBIGUOUS,
    PROTECTED,
    READING,
    UNMAPPED,
    Membership,
)
from katea.modules.engines.cg.notation.grammar import ALL_DEPTHS
from katea.modules.engines.cg.notation.tags import WINDOW_END, WINDOW_START

_CACHE_SIZE = 16_000


class Reading(NamedTuple):
    baseform: str
    tags: tuple[str, ...]  # with the base form, and at most one mapping tag
    number: int  # its place in the output
    mapping: str = ""
    mapped: bool = False
    origin: int = -1  # the caller's own mark, which copies keep
    added: tuple[str, ...] = ()  # the tags that rules have given it
    hidden: bool = False  # it stands in for the readings of a cohort that came with none
    subreadings: "tuple[Reading, ...]" = ()
    trace: tuple[str, ...] = ()
    status: str = ""  # protected; or, if it has been removed, delayed

    def retagged(self, tags: tuple[str, ...], mapping: str, mapped: bool) -> "Reading":
        """As `_replace`, in a third of the time; for a rule's doing, so that nothing is hidden."""
        baseform, old, number, _, _, origin, added, _, below, trace, status = self
        added += tuple([tag for tag in tags if tag not in old])
        fields = baseform, tags, number, mapping, mapped, origin, added, False, below, trace, status
        return tuple.__new__(Reading, fields)

    def level(self, depth: int) -> int | None:
        """How far down the subreading at this depth is, if there is one."""
        count = len(self.subreadings)
        if depth < 0:
            return max(count + 1 + depth, 0) if count else None
        return depth if depth <= count else None

    def at_depth(self, depth: int) -> "Reading | None":
        if depth == ALL_DEPTHS:
            below = [tag for one in self.subreadings for tag in one.tags]
            return self._replace(tags=(*self.tags, *below)) if below else self
        level = self.level(depth)
        return None if level is None else (self, *self.subreadings)[level]


def placeholder(form: str) -> Reading:
    """What a cohort has when it has no readings."""
    return Reading(f'"{form[2:-2]}"', (), 1000, hidden=True)


class Cohort:
    """A word form with its readings, and the sets that they are in."""

    __slots__ = (
        *("form", "static", "readings", "removed", "text"),
        *("masks", "some", "every", "signature", "row", "successors", "summary"),
    )
    form: str
    static: tuple[str, ...]  # the tags on the line of the word form
    readings: tuple[Reading, ...]
    removed: tuple[Reading, ...]  # kept only for a trace, or for tests that look at them
    text: str  # what follows it in the stream; kept only for META: tags
    masks: list[int]  # by reading: the bits of its sets
    some: int  # the sets that some reading is in
    every: int  # and those that all are in
    signature: int  # `some`, then `every`, in one number
    row: bytes  # the signature, as a row of a table; empty until it is needed
    successors: "dict[object, Cohort]"
    summary: Any  # the caller's own, to be worked out once for all equal cohorts


class Cohorts:
    """Makes the cohorts for one grammar, once all its sets have their bits."""

    def __init__(self, membership: Membership, mapping_prefix: str, keeps_removed: bool) -> None:
        self.keeps_removed = keeps_removed
        self.membership = membership
        self.mapping_prefix = mapping_prefix
        self.width = (membership.width + 7) // 8 * 8
        self._known: dict[tuple[object, ...], Cohort] = {}
        self._masks: dict[int, int] = {}
        self._codes = _TagCodes(membership)
        self._evaluate = membership.conjunctions.evaluate
        self._encode = membership.conjunctions.encode
        self._closed = self._encode(ALWAYS | READING)
        self._open = self._encode(ALWAYS | READING | UNMAPPED)
        self.start = self.make(WINDOW_START, (Reading(WINDOW_START, (WINDOW_START,), 0),))

    def make(
        self,
        form: str,
        readings: tuple[Reading, ...],
        static: tuple[str, ...] = (),
        removed: tuple[Reading, ...] = (),
        text: str = "",
    ) -> Cohort:
        key = (form, readings, static, removed, text)
        if known := self._known.get(key):
            return known
        cohort = self._known[key] = Cohort()
        cohort.form, cohort.readings, cohort.static, cohort.removed, cohort.text = key
        cohort.masks = masks = []
        some, every = 0, -1
        own = self._cohort_code(cohort) if text else self._codes[form]
        for reading in readings:
            mask = self._mask(own, reading)
            for depth in self.membership.raised:
                if part := reading.at_depth(depth):
                    mask |= self._raise(self._mask(own, part), depth)
            masks.append(mask)
            some |= mask
            every &= mask
        if static:
            some |= self.static_mask(cohort)
        if len(readings) > 1:
            some |= AMBIGUOUS
        cohort.some, cohort.every = some, every
        cohort.signature = some | every << self.width
        cohort.row = b""
        cohort.successors = {}
        cohort.summary = None
        return cohort

    def row(self, cohort: Cohort) -> bytes:
        cohort.row = cohort.signature.to_bytes(self.width // 4, "little")
        return cohort.row

    def static_mask(self, cohort: Cohort) -> int:
        """The sets of the tags on the line of the word form, which count at every depth."""
        code = self._encode(ALWAYS) | self._cohort_code(cohort)
        for tag in cohort.static:
            code |= self._codes[tag]
        mask = self._evaluate(code)
        return mask | sum(self._raise(mask, depth) for depth in self.membership.raised)

    def mask(self, cohort: Cohort, reading: Reading) -> int:
        """The sets of a reading or subreading by itself."""
        return self._mask(self._cohort_code(cohort), reading)

    def changed(self, cohort: Cohort, readings: Iterable[Reading]) -> Cohort:
        return self.make(cohort.form, tuple(readings), cohort.static, cohort.removed, cohort.text)

    def at_window_end(self, cohort: Cohort) -> Cohort:
        if WINDOW_END not in cohort.successors:
            readings = (one._replace(tags=(*one.tags, WINDOW_END)) for one in cohort.readings)
            cohort.successors[WINDOW_END] = self.changed(cohort, readings)
        return cohort.successors[WINDOW_END]

    def trim(self) -> bool:
        """Forget everything if there is too much. If so, the caller drops its cohorts too."""
        if len(self._known) < _CACHE_SIZE:
            return False
        for cohort in self._known.values():
            cohort.successors.clear()
        self._known.clear()
        self._masks.clear()
        self._codes.clear()
        return True

    def _cohort_code(self, cohort: Cohort) -> int:
        """What all its readings have: the word form, and the text that follows."""
        code = self._codes[cohort.form]
        for pattern, bit in self.membership.meta if cohort.text else ():
            if pattern.search(cohort.text):
                code |= self._encode(bit)
        return code

    def _mask(self, code: int, reading: Reading) -> int:
        codes = self._codes
        code |= self._closed if reading.mapped else self._open
        for tag in reading.tags:
            code |= codes[tag]
        if reading.status == "protected":
            code |= self._encode(PROTECTED)
        mask = self._masks.get(code)
        if mask is None:
            mask = self._masks[code] = self._evaluate(code)
        return mask

    def _raise(self, mask: int, depth: int) -> int:
        return sum(raised for bit, raised in self.membership.raised[depth].items() if mask & bit)


class _TagCodes(dict[str, int]):
    def __init__(self, membership: Membership) -> None:
        self._membership = membership

    def __missing__(self, tag: str) -> int:
        self[tag] = code = self._membership.conjunctions.encode(self._membership.of_tag(tag))
        return code
