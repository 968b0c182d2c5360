"""What the networks are told of forms and readings: features, named by short strings."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from katea.converters.ud.readings import lemmas_with_own_tags, ud_lemma, universal_tags
from katea.tei.model import Reading, Verbatim, from_fields
from katea.tei.structures.tagset import Features

#: Features, encoded as a list for training or as bytes for running.
Bag = TypeVar("Bag", list[int], bytes)
Candidates: TypeAlias = tuple[Reading, ...]
#: A form, its candidates, and whether it is bound: its one reading is not to be doubted.
WordType: TypeAlias = tuple[str, Candidates, bool]

# The EPEC features that the universal tags do not always show.
_BEYOND_UD = frozenset(("KAS", "NUM", "ERL", "MDN", "ADM", "ASP", "IZAUR", "MTKAT", "POS", "PER"))
_REMEMBERED = 1 << 14
# Stands in for the candidates of a word that has none.
_NONE = (Reading("", Features()),)
_LEMMA = itemgetter(1)  # of a morpheme


class Described(NamedTuple, Generic[Bag]):
    features: Bag
    lemma: str  # as UD writes it
    tag: str  # see bare_tag


class Describer(Generic[Bag]):
    """`encode` turns names into what the caller needs; its results are reused wherever they can."""

    def __init__(self, encode: Callable[[Iterable[str]], Bag]) -> None:
        self.encode: Callable[[Iterable[str]], Bag] = encode
        self._listed = lemmas_with_own_tags()
        self._rank: Callable[..., Bag] = lru_cache(None)(self._describe_rank)
        self._lemma: Callable[..., tuple[Bag, str]] = lru_cache(_REMEMBERED)(self._describe_lemma)
        self._ending: Callable[..., Bag] = lru_cache(_REMEMBERED)(self._describe_ending)
        self._affixes: Callable[..., Bag] = lru_cache(_REMEMBERED)(self._describe_affixes)
        self._tags: Callable[..., tuple[Bag, str]] = lru_cache(_REMEMBERED)(self._describe_tags)

    def form(self, form: str) -> Bag:
        lower = form.lower()
        whole = self.encode(("form " + lower, "shape " + _shape(form), "prefix " + lower[:3]))
        return whole + self._ending(lower[1:][-4:])

    def reading(self, reading: Reading, more: Bag | None = None) -> Described[Bag]:
        lemma, features, morphemes, _, tier, verbatim, norm = reading
        lexical, universal = self._lemma(lemma)
        listed = lemma if lemma in self._listed else ""
        grammatical, tag = self._tags(listed, features, verbatim, "standard" if norm else tier)
        bag = lexical + grammatical + self._affixes(*map(_LEMMA, morphemes[1:]))
        return from_fields(Described, (bag + more if more else bag, universal, tag))

    def candidates(self, form: str, readings: Sequence[Reading]) -> list[Described[Bag]]:
        """The readings of one word, each with what tells it from the others."""
        described = []
        capital = form[:1].isupper()
        for place, reading in enumerate(readings):
            lemma = reading.lemma
            more = self._rank(place, capital, lemma[:1].isupper())
            if reading.tier == "guess":
                # Where an unknown stem would end is the only evidence for it.
                more = more + self.encode([f"cut {lemma[-1:]} {form[len(lemma) :][:8].lower()}"])
            described.append(self.reading(reading, more))
        return described

    def word(self, word: WordType) -> tuple[Bag, list[Described[Bag]]]:
        form, readings, bound = word
        form = standard_form(form, readings)
        spelling = self.form(form) + self.encode(["bound"]) if bound else self.form(form)
        return spelling, self.candidates(form, readings or _NONE)

    def _describe_rank(self, place: int, capital: bool, capital_lemma: bool) -> Bag:
        return self.encode((f"place {min(place, 4)}", f"capitals {capital} {capital_lemma}"))

    def _describe_lemma(self, lemma: str) -> tuple[Bag, str]:
        universal = ud_lemma(lemma)
        lower = universal.lower()
        return self.encode(("lemma " + lower, "stem-end " + lower[-3:])), universal

    def _describe_ending(self, ending: str) -> Bag:
        return self.encode(["suffix " + ending[start:] for start in range(len(ending))])

    def _describe_affixes(self, *affixes: str) -> Bag:
        return self.encode(["morpheme " + affix for affix in affixes])

    def _describe_tags(
        self, lemma: str, features: Features, verbatim: Verbatim, tier: str
    ) -> tuple[Bag, str]:
        upos, feats = universal_tags(lemma, features, verbatim)
        tag = bare_tag(upos, feats)
        return self.encode(_tag_features(features, tier, upos, feats, tag)), tag


def _tag_features(features: Features, tier: str, upos: str, feats: str, tag: str) -> list[str]:
    category = features.get("KAT", "")
    return [
        f"tier {tier} {category}",
        f"upos {upos}",
        f"tag {tag}",
        f"kind {category} {features.get('AZP', '')}",
        f"marked {category} {features.get('KAS', '')} {features.get('ERL', '')}",
        *(f"ud {feature}" for feature in feats.split("|")),
        *(f"epec {name}={features[name]}" for name in features if name in _BEYOND_UD),
    ]


def standard_form(form: str, readings: Sequence[Reading]) -> str:
    """A variant is seen in the spelling of its first reading; a fused one, as its last word."""
    return (readings and readings[0].norm.rpartition(" ")[2]) or form


@lru_cache(_REMEMBERED)
def bare_tag(upos: str, feats: str) -> str:
    """Category and features, without a verb's agreement, which its form leaves in no doubt."""
    return "|".join([upos, *(f for f in feats.split("|") if "[" not in f and f != "_")])


def _shape(form: str) -> str:
    if form.isalpha() and form[1:].islower():
        return "Aa" if form[0].isupper() else "a"
    shape = ""
    for letter in form:
        kind = "A" if letter.isupper() else "a" if letter.isalpha() else letter
        kind = "9" if letter.isdigit() else kind
        if not shape.endswith(kind * 2 if kind in "A9" else kind):
            shape += kind
    return shape[:6]
