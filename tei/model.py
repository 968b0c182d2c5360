"""Sentences, words and their annotations, as modules and converters see them.

Words are named by `ord`, their position in the sentence from 1. The named tuples are values:
equal ones are one library entry. `verbatim` fields keep what an imported file said and no other
field holds, so that exporting gives the file back.
"""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from katea.tei.structures.feature_structure import FeatureStructure
from katea.tei.structures.tagset import Features
from katea.tei.tree_drawing import Token, tree_svg

Verbatim: TypeAlias = tuple[tuple[str, str], ...]
Range: TypeAlias = tuple[int, int]

#: The language that the modules analyse, and that of text which declares none.
DEFAULT_LANGUAGE = "eu"
#: Makes a named tuple from all its fields, twice as fast as its constructor does.
from_fields = tuple.__new__


def is_foreign(lang: str) -> bool:
    return lang != DEFAULT_LANGUAGE and not lang.startswith(f"{DEFAULT_LANGUAGE}-")


class Morpheme(NamedTuple):
    form: str  # as spelt in the word; empty for a zero morpheme
    lemma: str  # its entry in the lexicon
    features: Features


class Segmentation(NamedTuple):
    morphemes: tuple[Morpheme, ...]
    tier: str = "standard"  # standard, variant or guess
    norm: str = ""  # the standard spelling of a variant


class Reading(NamedTuple):
    """One analysis of a word, or of a multiword unit."""

    lemma: str
    features: Features
    morphemes: tuple[Morpheme, ...] = ()
    components: "tuple[Reading, ...]" = ()  # the two sides of an ellipsis, or a unit's words
    tier: str = "standard"
    verbatim: Verbatim = ()
    norm: str = ""  # the standard spelling of a variant

    @property
    def pos(self) -> str:
        return self.features.get("KAT", "")

    @property
    def subcat(self) -> str:
        return self.features.get("AZP", "")

    @property
    def case(self) -> str:
        return self.features.get("KAS", "")

    @property
    def tags(self) -> tuple[str, ...]:
        return self.features.tags


class Relation(NamedTuple):
    label: str  # EPEC's: ncsubj, lot, ROOT
    ud: str = ""  # the word's relation in the Universal Dependencies tree, if known
    case: str = ""  # the case or clause type that marks it: INE, KONPL
    verbatim: Verbatim = ()


class Unit(NamedTuple):
    """A multiword unit, whose words need not be adjacent."""

    words: tuple[int, ...]
    reading: Reading
    kind: str = "lexical"  # lexical, date or number
    sure: bool = False
    category: str = ""  # PARSEME's, for verbal units: LVC.full, VID


class Entity(NamedTuple):
    words: tuple[int, ...]
    type: str  # PER, ORG, LOC or MISC
    confidence: float | None = None


class Chunk(NamedTuple):
    words: tuple[int, ...]
    type: str  # noun, verb or postposition
    head: int
    kind: str = ""  # simple or coordinated; continuous or dispersed
    case: str = ""
    function: str = ""


class Annotation(NamedTuple):
    """A feature structure on one or more words: what any other layer is made of."""

    words: tuple[int, ...]
    structure: FeatureStructure


@dataclass(slots=True, eq=False, repr=False)
class Word:
    """A token, with a group of fields for each layer. Absent layers leave theirs empty."""

    ord: int
    form: str
    id: str = ""
    # Character ranges of the source's text. The words of one contraction have the same ranges.
    ranges: tuple[Range, ...] = ()
    typography: str = ""
    space_after: bool = True
    verbatim: Verbatim = ()
    lang: str = DEFAULT_LANGUAGE
    # segment
    segmentations: tuple[Segmentation, ...] = ()
    # morph
    readings: tuple[Reading, ...] = ()
    # disambiguate: one reading, or several after the rules alone
    chosen: tuple[Reading, ...] = ()
    reading_confidence: float | None = None
    # functions: one, unless the grammar leaves several
    functions: tuple[str, ...] = ()
    # depparse
    head: int | None = None  # 0 for a root
    relation: Relation | None = None
    case_word: int = 0  # the word that carries the phrase's case; 0 for this word itself
    head_confidence: float | None = None
    # decisions
    corrected: bool = False
    # What the parser must agree with, in the universal tree. Never stored.
    given_head: int | None = None
    given_deprel: str = ""

    def __repr__(self) -> str:
        analysis = f" {self.lemma} {' '.join(self.chosen[0].tags)}" if self.chosen else ""
        return f"<Word {self.ord} {self.form!r}{analysis}>"

    @property
    def is_foreign(self) -> bool:
        return is_foreign(self.lang)

    @property
    def reading(self) -> Reading | None:
        """The chosen reading; the first, where several are left."""
        return self.chosen[0] if self.chosen else None

    @property
    def lemma(self) -> str:
        return self.chosen[0].lemma if self.chosen else ""

    @property
    def norm(self) -> str:
        """The standard spelling of an old or dialect form; empty for any other."""
        return self.chosen[0].norm if self.chosen else ""


@dataclass(slots=True, eq=False, repr=False)
class Sentence:
    words: list[Word]
    id: str = ""
    starts_paragraph: bool = False
    verbatim: Verbatim = ()
    units: list[Unit] = field(default_factory=list)
    entities: list[Entity] = field(default_factory=list)
    chunks: list[Chunk] = field(default_factory=list)
    # The chart and the layers of other packages, by layer name.
    annotations: dict[str, list[Annotation]] = field(default_factory=dict)
    lang: str = DEFAULT_LANGUAGE
    # The kind of non-standard language that the text around it shows; empty for the standard.
    variety: str = ""
    approved: bool = False

    @property
    def text(self) -> str:
        return "".join(word.form + " " * word.space_after for word in self.words).rstrip(" ")

    def __repr__(self) -> str:
        text = self.text if len(self.text) <= 80 else f"{self.text[:79]}…"
        return f"<Sentence {self.id + ' ' if self.id else ''}{text!r}>"

    def _repr_html_(self) -> str:
        """Its tree, for Jupyter."""
        tokens = []
        for word in self.words:
            tags = " ".join(word.reading.tags if word.reading else ())
            label = word.relation.label if word.relation else ""
            tokens.append(Token(word.form, word.lemma, tags, word.head, label))
        return f'<div style="overflow-x:auto">{tree_svg(tokens)}</div>'
