"""What the model knows of a word, and of a run of words."""

import re
from collections.abc import Sequence
from functools import cached_property

from katea.modules.engines.neural.features import standard_form
from katea.modules.entities.gazetteer import Gazetteer, Stem, plain
from katea.modules.memo import Memo
from katea.modules.tokenize.tokenizer import typography
from katea.tei.model import Reading, Word, from_fields
from katea.tei.structures.tagset import Features

_REPEATS = re.compile(r"(.)\1+")
_NAME_SUBCATEGORIES = ("IZB", "LIB")


class Facts:
    """A word under its reading, out of context. Most words are only ever asked for their tags."""

    def __init__(self, form: str, reading: Reading, knowledge: "Knowledge") -> None:
        is_guess = reading.tier == "guess"
        if reading.subcat in _NAME_SUBCATEGORIES and not is_guess and form.islower():
            form = form.capitalize()  # Some treebanks have every form in lower case.
        self.form, self.reading, self._knowledge = form, reading, knowledge
        self.plain, self.lemma = plain(form), plain(reading.lemma)
        self.case = reading.case
        self.is_small = form.islower() and not form[0].isdigit()
        if self.is_small:
            common = knowledge.gazetteer.common
            self.stem, self.typography = from_fields(Stem, (self.lemma, "")), ""
            self.tags = self.listed = common.get(self.lemma) or common.get(self.plain, ())
        else:
            names = knowledge.gazetteer.tags
            listed = (stem for stem in self.stems if stem.text in names)
            self.stem = next(listed, None) or self._lemma_as_stem()
            self.typography = typography(form)
            self.tags = self.listed = names.get(self.stem.text, ())
            if self.listed and self.stem.text == self.plain != self.lemma:
                self.case = ""  # A name that the tagger took for a declined word: Miren, Irun.
        if is_guess:
            self.tags += ("UNKNOWN",)
        if not self.is_small and form[0].islower():
            self.tags += ("INNER_CAPITAL",)

    @cached_property
    def stems(self) -> list[Stem]:
        return self._knowledge.gazetteer.stems(self.plain)

    def _lemma_as_stem(self) -> Stem:
        return next((stem for stem in self.stems if stem.text == self.lemma), Stem(self.lemma, ""))

    @property
    def shape(self) -> str:
        kinds = (
            "X" if c.isupper() else "x" if c.isalpha() else "0" if c.isdigit() else c
            for c in self.form[:30]
        )
        shape = _REPEATS.sub(r"\1\1", "".join(kinds))
        return shape[:8]

    @cached_property
    def kind(self) -> str:
        """The one thing that says most about it."""
        reading = self.reading
        if self.listed:
            return self.listed[0]
        if reading.tier == "guess":
            return f"?{self.typography}"
        return reading.subcat if reading.subcat in _NAME_SUBCATEGORIES else reading.pos

    @cached_property
    def around(self) -> tuple[str, ...]:
        """The features that count when the word is beside a name."""
        reading, case, style = self.reading, self.case, self.typography
        return (
            f"w {self.plain}",
            f"l {self.stem.text}",
            f"t {style}",
            f"p {style} {reading.pos} {reading.subcat}",
            f"c {style} {reading.pos} {case}",
            f"k {style} {self.kind} {case}",
            *[f"g {self.is_small} {tag}" for tag in self.listed],
        )

    @cached_property
    def own(self) -> tuple[str, ...]:
        """The features that count when the word is in a name."""
        reading, case, stem = self.reading, self.case, self.stem.text
        if self.is_small:
            return (*self.around, f"tier {reading.tier}")
        marked = f"^{stem[:20]}$"
        return (
            *self.around,
            f"shape {self.shape}",
            f"case {case} {reading.features.get('NUM')}",
            f"tier {reading.tier} {reading.pos} {reading.subcat} {self.typography}",
            f"animate {reading.features.get('BIZ')} {reading.subcat}",
            f"ending {self.plain[len(stem) :]}",
            f"length {min(len(stem), 8)} {self.typography}",
            *[f"end {self.plain[-size:]}" for size in (1, 2, 3, 4)],
            *[f"n {marked[start : start + 3]}" for start in range(len(marked) - 2)],
            f"n {marked[:5]}",
            f"n {marked[-5:]}",
            *[f"gc {tag} {case}" for tag in self.listed],
            *[f"ge {tag} {self.stem.ending}" for tag in self.listed],
            *self._parts(),
        )

    def _parts(self) -> list[str]:
        """What the gazetteers say of the halves of a hyphenated word."""
        first, hyphen, last = self.stem.text.partition("-")
        names = self._knowledge.gazetteer.tags
        return [f"part {tag}" for half in (first, last) if hyphen for tag in names.get(half, ())]


class Knowledge:
    def __init__(self) -> None:
        self.gazetteer = Gazetteer()
        self._known = Memo(self._facts_of)

    def facts(self, words: Sequence[Word]) -> list[Facts]:
        keys = [(word.form, id(word.chosen)) for word in words]
        return self._known.results([(word.form, word.chosen) for word in words], keys)

    def _facts_of(self, word: tuple[str, tuple[Reading, ...]]) -> Facts:
        form, chosen = word
        reading = chosen[0] if chosen else Reading(form, Features())
        if reading.norm:
            form, reading = standard_form(form, [reading]), reading._replace(tier="standard")
        return Facts(form, reading, self)

    def span_features(self, sentence: Sequence[Facts], start: int, end: int) -> list[str]:
        words = sentence[start:end]
        before = sentence[start - 1] if start else None
        after = sentence[end] if end < len(sentence) else None
        first, last = words[0], words[-1]
        case, size = last.case, min(len(words), 5)
        features = [
            f"size {size}",
            "styles " + "|".join([word.typography for word in words[:4]]),
            f"kinds {size} " + "|".join([word.kind for word in words[-3:]]),
            f"ends {first.kind} {last.kind} {size > 1} {case}",
            f"cases {last.kind} " + "|".join([word.case for word in words[-4:-1]]),
        ]
        if before and after and not (before.form[0].isalnum() or after.form[0].isalnum()):
            features.append(f"between {before.form} {after.form}")
        if not before or (start == 1 and not before.form[0].isalnum()):
            reading = first.reading
            features += [
                f"opens {first.kind} {size > 1}",
                f"opens {first.typography} {reading.pos} {reading.subcat} {reading.tier}",
            ]
        if size > 1:
            name = " ".join([word.plain for word in words[:-1]])
            names = self.gazetteer.tags
            tags = next((t for stem in last.stems if (t := names.get(f"{name} {stem.text}"))), ())
            features += [f"name {name} {last.stem.text}", *[f"listed {tag}" for tag in tags]]
            features += [f"listed {tag} {case}" for tag in tags]
            features += [f"inner {word.case} {word.kind}" for word in words[:-1]]
            features += [f"inner {word.case}" for word in words[:-1]]
        return features
