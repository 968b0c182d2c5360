"""Which sets a reading is in, as one number with a bit for each set."""

import re
from functools import cached_property

from katea.modules.engines.cg.matching.conjunctions import Conjunctions, Term
from katea.modules.engines.cg.matching.regex_index import Patterns
from katea.modules.engines.cg.notation.grammar import Combination, Entry, TagList, TagSet, Unified
from katea.modules.engines.cg.notation.tags import ANY, WILDCARDS, Tag

ALWAYS = 1
#: MAP, ADD and REPLACE may still change the reading.
UNMAPPED = 2
#: It is a real reading, not the tags on the line of a word form.
READING = 4
#: Of a cohort: it has several readings.
AMBIGUOUS = 8
#: Only UNPROTECT may act on the reading.
PROTECTED = 16

_ANY_WORD = [tag for tag in WILDCARDS if tag.text.startswith('"')]


class Membership:
    """Gives sets their bits, and then finds the bits of readings.

    Tags set bits directly: a list of single tags is just a bit that each of them sets. Other sets
    follow from terms, which `conjunctions` evaluates.
    """

    def __init__(self) -> None:
        self.width = PROTECTED.bit_length()
        #: By depth: for a bit of the subreading there, the bit that it gives to the whole reading.
        self.raised: dict[int, dict[int, int]] = {}
        #: The patterns of META: tags, with their bits.
        self.meta: list[tuple[re.Pattern[str], int]] = []
        self._bits: dict[TagSet | Tag | tuple[int, int], int] = {}
        self._literal: dict[str, int] = {}
        self._caseless: dict[str, int] = {}
        self._patterns = Patterns()
        self._terms: list[Term] = []

    def bit(self, tagset: TagSet) -> int:
        """The set's bit. For a set that unifies, it only says that the reading might match."""
        if tagset not in self._bits:
            if isinstance(tagset, Unified):
                self._bits[tagset] = self.bit(tagset.base)
            elif isinstance(tagset, Combination):
                self._bits[tagset] = self._combination(tagset)
            else:
                self._bits[tagset] = self._list(tagset)
        return self._bits[tagset]

    def barrier_bit(self, tagset: TagSet) -> int:
        """A second bit for the set, which the tags on the line of a word form never turn on."""
        return self.conjunction(self.bit(tagset) | READING)

    def at_depth(self, bit: int, depth: int) -> int:
        """A bit for the readings whose subreading at this depth has `bit`."""
        if not depth:
            return bit
        raised = self.raised.setdefault(depth, {})
        if bit not in raised:
            raised[bit] = self._new_bit()
        return raised[bit]

    def tag_bit(self, tag: Tag) -> int:
        if tag not in self._bits:
            self._bits[tag] = self._new_bit()
            self._set_by(tag, self._bits[tag])
        return self._bits[tag]

    def entry_bits(self, entry: Entry) -> int:
        return sum({self.tag_bit(tag) for tag in entry})

    def conjunction(self, on: int, off: int = 0) -> int:
        """A bit for the readings that have all the bits of `on` and none of `off`."""
        if not off and on.bit_count() == 1:
            return on
        if (on, off) not in self._bits:
            self._bits[on, off] = self._new_bit()
            self._add_term(on, off, self._bits[on, off])
        return self._bits[on, off]

    @cached_property
    def conjunctions(self) -> Conjunctions:
        """For use once all sets have their bits."""
        return Conjunctions(self._terms, self.width)

    def of_tag(self, tag: str) -> int:
        """The bits that a tag of a reading sets directly."""
        bits = self._literal.get(tag, 0)
        if self._caseless:
            bits |= self._caseless.get(tag.casefold(), 0)
        return bits | self._patterns.bits(tag) if tag.startswith(self._patterns.openings) else bits

    def _new_bit(self) -> int:
        self.width += 1
        return 1 << self.width - 1

    def _add_term(self, on: int, off: int, result: int) -> None:
        if not on & off:
            self._terms.append(Term(on, off, result))

    def _set_by(self, tag: Tag, bit: int) -> None:
        if tag in _ANY_WORD or tag.variable:
            self._add_term(ALWAYS, 0, bit)
        elif tag.meta:
            if tag.regex:  # Without a regular expression it matches nothing.
                self.meta.append((tag.pattern(), bit))
        elif tag.regex:
            self._patterns.add(tag.pattern(), bit)
        elif tag.caseless:
            folded = tag.text.casefold()
            self._caseless[folded] = self._caseless.get(folded, 0) | bit
        else:
            self._literal[tag.text] = self._literal.get(tag.text, 0) | bit

    def _list(self, tags: TagList) -> int:
        if (Tag(ANY),) in tags.entries:
            return ALWAYS
        if len(tags.entries) == 1:
            bit = self.conjunction(self.entry_bits(tags.entries[0]))
        else:
            bit = self._new_bit()
            self._include(tags, bit)
        return self.conjunction(bit, self.entry_bits(tags.vetoes))

    def _include(self, tags: TagList, bit: int) -> None:
        for entry in tags.entries:
            if len(entry) == 1:
                self._set_by(entry[0], bit)
            else:
                self._add_term(self.entry_bits(entry), 0, bit)

    def _combination(self, combination: Combination) -> int:
        bit = self._new_bit()
        vetoed = 0
        for chain in combination.chains:
            first = chain[0][1]
            if len(chain) == 1 and not vetoed and _is_plain_list(first):
                assert isinstance(first, TagList)
                self._include(first, bit)
                continue
            on, off = 0, vetoed
            for operator, member in chain:
                member_bit = self.bit(member)
                if operator == "+":
                    on |= member_bit
                elif not member.unifies:
                    off |= member_bit
                    if operator == "^":  # It also rules out the chains that follow.
                        vetoed |= member_bit
            self._add_term(on, off, bit)
        return bit


def _is_plain_list(tagset: TagSet) -> bool:
    return (
        isinstance(tagset, TagList)
        and not tagset.vetoes
        and all(len(entry) == 1 and entry[0].text != ANY for entry in tagset.entries)
    )
