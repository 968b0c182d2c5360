"""What may be chosen for a word: one of its readings, and the universal tag to export it with."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from katea.modules.engines.neural.features import Describer, WordType
from katea.modules.engines.neural.joint import Encoded
from katea.modules.joint.constraints import Traits, traits_of
from katea.modules.joint.tags import with_tag
from katea.tei.model import Reading, from_fields


class Choice(NamedTuple):
    place: int
    tag: int
    chosen: tuple[Reading, ...]  # the reading with its tag; empty for a word that has none
    traits: Traits


class WordChoices(dict[tuple[int, int], Choice]):
    """By the reading's place and the tag's number. Each is made when it is first asked for."""

    __slots__ = ("alike", "candidates", "encoded", "tags")

    def __init__(
        self,
        word: WordType,
        describer: Describer[bytes],
        tags: Sequence[str],
        numbers: Mapping[str, int],
    ) -> None:
        self.candidates, self.tags = word[1], tags
        spelling, described = describer.word(word)
        bags, lemmas, own = zip(*described, strict=True)
        self.encoded = from_fields(Encoded, (spelling, bags, [numbers.get(tag, -1) for tag in own]))
        #: For each candidate, the first with the same lemma.
        self.alike = list(map(lemmas.index, lemmas))

    def __missing__(self, key: tuple[int, int]) -> Choice:
        place, tag = key
        reading = self.candidates[place] if self.candidates else None
        # A tag that the model never saw had no chance to win, so its reading keeps it.
        if reading and self.encoded.own_tags[place] not in (tag, -1):
            reading = with_tag(reading, self.tags[tag])
        chosen = (reading,) if reading else ()
        choice = self[key] = from_fields(Choice, (place, tag, chosen, traits_of(reading)))
        return choice

    def is_plausible(self, choice: Choice) -> bool:
        """Agreement is not to be had by exporting a case or a number that the word lacks."""
        own = traits_of(self.candidates[choice.place] if self.candidates else None)
        return (own.case, own.person) == (choice.traits.case, choice.traits.person)
