"""The NLP Annotation Format, version 3, which the IXA pipes read and write."""

from collections import Counter
from collections.abc import Iterable, Iterator
from importlib.metadata import version

from katea.converters.base import Part, Settings, Writer
from katea.converters.columns import flat_tags
from katea.converters.lines import surface_tokens
from katea.converters.spool import Spool
from katea.converters.ud import reading_to_ud
from katea.tei.files.xml_text import escape, quote
from katea.tei.model import DEFAULT_LANGUAGE, Reading, Sentence

# NAF's one-letter categories, by universal tag. All others are O.
_LETTERS = {"NOUN": "N", "PROPN": "R", "ADJ": "G", "VERB": "V", "AUX": "V", "ADP": "P"}
_LETTERS |= {"ADV": "A", "CCONJ": "C", "SCONJ": "C", "DET": "D", "NUM": "D"}
_OPEN = {"NOUN", "PROPN", "ADJ", "VERB", "ADV"}
_PHRASES = {"noun": "NP", "verb": "VP", "postposition": "PP"}
_LAYERS = ("text", "terms", "markables", "deps", "chunks", "entities")


class NafWriter(Writer):
    """A NAF file holds one text, so several documents become the pages of one."""

    uses = ("mwe", "disambiguate", "entities", "chunk", "depparse")
    sequential = True

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.layers = {name: Spool() for name in _LAYERS}
        self.sizes: Counter[str] = Counter()
        self.languages: Counter[str] = Counter()
        self.titles: list[str] = []
        self.raw = Spool()
        self.offset = self.sentence = self.paragraph = 0

    def render(self, part: Part) -> Iterable[str]:
        self.titles.append(part.name)
        gap = None
        for sentence in part.sentences:
            if sentence.starts_paragraph or gap is None:
                self.paragraph += 1
                gap = "\n\n" * bool(self.offset)
            self.sentence += 1
            self.languages[sentence.lang] += len(sentence.words)
            self._annotate(sentence, self._add_tokens(sentence, gap), bool(part.layers))
            gap = " " * sentence.words[-1].space_after
        return ()

    def end(self) -> Iterator[str]:
        filled = [name for name in _LAYERS if self.sizes[name]]
        title = _attributes(title=", ".join(self.titles))
        processor = _attributes(name="katea", version=version("katea"))
        lang = quote(self.languages.most_common(1)[0][0] if self.languages else DEFAULT_LANGUAGE)
        lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<NAF xml:lang={lang} version="v3">']
        lines += ["  <nafHeader>", f"    <fileDesc{title}/>"]
        for name in filled:
            lines.append(
                f'    <linguisticProcessors layer="{name}"><lp{processor}/></linguisticProcessors>'
            )
        yield "\n".join([*lines, "  </nafHeader>", "  <raw>"])
        yield from self.raw.pieces()
        yield "</raw>\n"
        for name in filled:
            yield f"  <{name}>\n"
            yield from self.layers[name].pieces()
            yield f"  </{name}>\n"
        yield "</NAF>\n"

    def _add(self, layer: str, element: str, prefix: str, content: str, **attributes: str) -> str:
        self.sizes[layer] += 1
        id = prefix and f"{prefix}{self.sizes[layer]}"
        rest = f">{content}</{element}>" if content else "/>"
        self.layers[layer].write(f"    <{element}{_attributes(id=id, **attributes)}{rest}\n")
        return id

    def _add_tokens(self, sentence: Sentence, gap: str) -> list[str]:
        """Returns the identifier of each word's token."""
        tokens = []
        for form, words in surface_tokens(sentence):
            self.raw.write(gap + escape(form))
            self.offset += len(gap)
            numbers = {"sent": self.sentence, "para": self.paragraph}
            numbers |= {"page": len(self.titles)} if self.settings.several else {}
            numbers |= {"offset": self.offset, "length": len(form)}
            place = {name: str(number) for name, number in numbers.items()}
            tokens += [self._add("text", "wf", "w", escape(form), **place)] * len(words)
            self.offset += len(form)
            gap = " " * words[-1].space_after
        return tokens

    def _annotate(self, sentence: Sentence, tokens: list[str], has_terms: bool) -> None:
        if not has_terms:
            return
        terms = [""]
        for word, token in zip(sentence.words, tokens, strict=True):
            described = _morphology(word.reading) if word.reading else {}
            terms.append(self._add("terms", "term", "t", _span([token]), **described))
        for unit in sentence.units:
            span = _span(tokens[ord - 1] for ord in unit.words)
            described = _morphology(unit.reading) | {"type": unit.category or unit.kind}
            self._add("markables", "mark", "m", span, **described)
        for word in sentence.words:
            if word.head and word.relation:
                arc = {"from": terms[word.head], "to": terms[word.ord]}
                arc |= {"rfunc": word.relation.label, "case": word.relation.case}
                self._add("deps", "dep", "", "", **arc)
        for chunk in sentence.chunks:
            span, phrase = _span(terms[ord] for ord in chunk.words), _PHRASES.get(chunk.type, "O")
            head = terms[chunk.head]
            self._add("chunks", "chunk", "c", span, head=head, phrase=phrase, case=chunk.case)
        for entity in sentence.entities:
            span = _span(terms[ord] for ord in entity.words)
            self._add(
                "entities", "entity", "e", f"<references>{span}</references>", type=entity.type
            )


def _morphology(reading: Reading) -> dict[str, str]:
    upos = reading_to_ud(reading).upos
    return {
        "type": "open" if upos in _OPEN else "close",
        "lemma": reading.lemma,
        "pos": ".".join(filter(None, (_LETTERS.get(upos, "O"), reading.pos, reading.subcat))),
        "morphofeat": "|".join(flat_tags(reading)),
        "case": reading.case,
    }


def _span(ids: Iterable[str]) -> str:
    return "<span>" + "".join(f'<target id="{id}"/>' for id in dict.fromkeys(ids)) + "</span>"


def _attributes(**values: str) -> str:
    return "".join(f" {name}={quote(value)}" for name, value in values.items() if value)
