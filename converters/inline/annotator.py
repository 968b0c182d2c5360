"""Marking one document's tokens, sentences, entities and dependencies in its source."""

from array import array
from collections.abc import Sequence
from itertools import groupby, pairwise

from katea.converters.base import Part
from katea.converters.bio import entity_tags, read_entities
from katea.converters.columns import came_from
from katea.converters.inline import attributes
from katea.converters.inline.attributes import EPEC, UNIVERSAL, XML_ID
from katea.converters.inline.nesting import NONE, Item, Splitter, Wrapper, content
from katea.converters.inline.prefixes import Prefixes
from katea.converters.ud import UdTags, to_ud
from katea.tei.errors import log
from katea.tei.files.xml_parser import Element
from katea.tei.files.xml_text import quote
from katea.tei.model import DEFAULT_LANGUAGE, Sentence, Word, is_foreign
from katea.tei.source.languages import XML_LANG, inherited_language
from katea.tei.source.markup import TOKENS
from katea.tei.source.passages import Source

Arc = tuple[str, str, str]  # the identifiers of the dependent and its head, and the relation


def _tokens(sentence: Sentence) -> list[list[Word]]:
    """The words of a contraction are one token."""
    return [list(words) for _, words in groupby(sentence.words, lambda w: w.ranges or w.ord)]


class _Outline:
    """The little that wrapping needs to know of each token: the sentences would fill the memory."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self.pieces, self.extents = array("q"), array("q")  # as a Splitter takes them
        self.sentence_of: list[int] = []
        self.entity_of: list[int] = []
        self.entity_types: list[str] = []
        self.starts = [0]  # each sentence's first token
        self.analysed_as_foreign: set[bool] = set()
        for number, sentence in enumerate(sentences):
            entities: dict[int, int] = {}
            for entity in read_entities(entity_tags(sentence)) if sentence.entities else ():
                entities |= dict.fromkeys(entity.words, len(self.entity_types))
                self.entity_types.append(entity.type)
            for word, *_ in _tokens(sentence):
                for start, end in word.ranges:
                    self.pieces.extend((start, end, len(self.sentence_of)))
                self.sentence_of.append(number)
                self.entity_of.append(entities.get(word.ord, NONE))
                if word.reading and word.reading.pos != "PUNT":
                    self.analysed_as_foreign.add(word.is_foreign)
            self.starts.append(len(self.sentence_of))
            if edges := [edge for word in sentence.words for own in word.ranges for edge in own]:
                self.extents.extend((min(edges), max(edges)))


class Annotator:
    """Wraps each paragraph, and gives each sentence its attributes, only as it is written."""

    def __init__(self, part: Part, source: Source, taken: set[str]) -> None:
        self.part, self.taken, root = part, taken, source.tree
        self.prefixes = Prefixes(part.key)
        #: Whether the annotations were read from this very markup, which then stays where it can.
        self.imported = any(came_from(sentence, "tei") for sentence in part.sentences[:1])
        #: The language that a source of ours declares; None if the source says which each word has.
        self.lang = None if _declares_languages(part, source) else inherited_language(root)
        self.prefix = f"{root.prefix}:" if root.prefix else ""
        outline = self.outline = _Outline(part.sentences)
        # @pos has one tagset: that of an imported source, or EPEC's unless no word is Basque.
        own = self.imported and attributes.pos_scheme(root.iter("{*}w", "{*}tok"))
        self.scheme = own or ("ud" if outline.analysed_as_foreign == {True} else "epec")
        self.outdated = _bare_names(root) if self.imported and "entities" in part.layers else set()
        self.splitter = Splitter(outline.pieces, outline.extents)
        self.tree = self.splitter.item(root, may_defer=True)
        #: The fragments of those that are wrapped, until they are marked.
        self.words: dict[int, list[Item]] = {}
        self.sentences: dict[int, list[Item]] = {}
        self.wrapped = 0
        self._wrap(self.tree)
        self.pending = set(range(len(part.sentences)))

    def report(self) -> None:
        """When all is written."""
        if missing := self.outline.starts[-1] - self.wrapped:
            log.warning(f"{self.part.name}: {missing} token(s) stand where TEI allows no <w>")

    def prepare(self, item: Item) -> None:
        """After the last pass, the owner of a token or a sentence is the sentence."""
        if item.deferred is not None:
            self.splitter.resume(item)
            self._wrap(item)
        if item.name in ("s", "seg", *TOKENS) and item.owner in self.pending:
            self.pending.remove(item.owner)
            self._mark_sentence(item.owner)
        item.dropped |= item.element in self.outdated
        item.name = item.name.removesuffix(".2")  # P4's TEI.2
        if item.name == "s" and not item.ours:
            for inner in (child for child in item.children if child.ours and child.name == "s"):
                # The source's sentence holds several of ours, and <s> may not be nested.
                inner.made().set("type", "sentence")
                inner.name = "seg"

    def _wrap(self, root: Item) -> None:
        words = Wrapper("w", range(self.outline.starts[-1]), _is_token).apply(root)
        self.words |= words
        self.wrapped += len(words)
        self._wrap_entities(root, self.outline.entity_of, self.outline.entity_types)
        self.sentences |= Wrapper("s", self.outline.sentence_of, _is_sentence).apply(root)

    def _wrap_entities(self, root: Item, owners: list[int], types: list[str]) -> None:
        def fits(item: Item, number: int) -> bool:
            return attributes.entity_type(item.made()) == types[number]

        names = Wrapper("name", owners, fits).apply(root) if types else {}
        for number, fragments in names.items():
            for fragment in fragments:
                self.outdated.discard(fragment.made())
                if fragment.ours:
                    fragment.made().set("type", types[number])
            if len(fragments) > 1:
                self._chain(fragments, f"n{number + 1}")

    def _identify(self, element: Element, name: str) -> str:
        if (id := element.get(XML_ID)) is None:
            id = f"{self.part.key}.{name}"
            while id in self.taken:
                id += "_"
            element.set(XML_ID, id)
        return id

    def _chain(self, fragments: Sequence[Item], name: str) -> str:
        """Link the fragments of one token, entity or sentence. Returns the first's identifier."""
        elements = [fragment.made() for fragment in fragments]
        ids = [self._identify(e, f"{name}.{n + 1}" if n else name) for n, e in enumerate(elements)]
        for index, (one, other) in enumerate(pairwise(elements)):
            one.set("next", f"#{ids[index + 1]}")
            other.set("prev", f"#{ids[index]}")
            if fragments[0].name in ("w", "pc", "s"):
                one.set("part", "M" if index else "I")
                other.set("part", "F")
        return ids[0]

    def _mark_token(self, words: list[Word], fragments: list[Item]) -> dict[Word, Element]:
        first, reading = fragments[0], words[0].reading
        is_mark = reading.pos == "PUNT" if reading else not any(map(str.isalnum, words[0].form))
        for fragment in fragments if is_mark and len(words) == 1 else ():
            if fragment.ours and {c.name for c in fragment.children} - {""} <= content("pc"):
                fragment.name = "pc"
        self._chain(fragments, words[0].id + ".t" * (len(words) > 1))
        if fragments[-1].ours and not words[-1].space_after:
            fragments[-1].made().set("join", "right")
        if len(words) == 1:
            return {words[0]: first.made()}
        inner = [child for child in first.children if child.name in ("w", "dtok")]
        if len(inner) != len(words):
            first.children += (inner := [Item(name="w", ours=True) for _ in words])
        for word, item in zip(words, inner, strict=True):
            self._identify(item.made(), word.id)
            if item.ours:  # In @n, since @norm is for the standard spelling.
                item.made().set("n", word.form)
        return {word: item.made() for word, item in zip(words, inner, strict=True)}

    def _mark_sentence(self, number: int) -> None:
        sentence, elements = self.part.sentences[number], dict[Word, Element]()
        for token, words in enumerate(_tokens(sentence), self.outline.starts[number]):
            if fragments := self.words.pop(token, None):
                elements |= self._mark_token(words, fragments)
        universal = to_ud(sentence)
        for word, row in zip(sentence.words, universal, strict=True):
            if word in elements:
                self._mark_word(word, elements[word], UdTags(*row[:3]))
                if self.lang is not None and word.lang != sentence.lang:
                    elements[word].set(XML_LANG, word.lang)
        if fragments := self.sentences.pop(number, None):
            if self.lang is not None and sentence.lang != (self.lang or DEFAULT_LANGUAGE):
                for fragment in fragments:
                    fragment.made().set(XML_LANG, sentence.lang)
            ids = [self._chain(fragments, sentence.id)]
            ids += [elements[w].get(XML_ID, "") if w in elements else "" for w in sentence.words]
            if own := _arcs(ids, attributes.epec_tree(sentence)):
                arcs = _arcs(ids, [(row.head, row.deprel) for row in universal])
                in_epec = self.imported or self.scheme == "epec"
                self._write_arcs(fragments[-1], {UNIVERSAL: arcs, EPEC: own * in_epec})

    def _mark_word(self, word: Word, token: Element, universal: UdTags) -> None:
        if not (reading := word.reading):
            if "disambiguate" in self.part.layers:
                attributes.keep_tag_apart(token, self.scheme)
            return
        if not (self.imported and attributes.says(token, reading, universal)):
            attributes.write_reading(token, reading, universal, self.scheme)
            if self.scheme == "epec" and (pointer := attributes.tags_pointer(reading)):
                meaning = " ".join(f"{name}={value}" for name, value in reading.features.items())
                self.prefixes.note(pointer, meaning)
        # An editor's own spelling stays.
        if word.norm and not attributes.norm(token):
            token.set("norm", word.norm)

    def _write_arcs(self, sentence: Item, arcs: dict[str, list[Arc]]) -> None:
        """Links that the source has are left as they are if they still hold."""
        groups = (child for child in sentence.children if child.name == "linkGrp")
        old = {item: scheme for item in groups if (scheme := item.made().get("type", "")) in arcs}
        if old and all(_said(item) == set(arcs[scheme]) for item, scheme in old.items()):
            return
        sentence.children = [child for child in sentence.children if child not in old]
        for scheme in filter(arcs.get, arcs):
            for _, _, label in arcs[scheme]:
                self.prefixes.note(attributes.label_pointer(scheme, label), label)
            links = "".join(
                f'<{self.prefix}link ana="{attributes.label_pointer(scheme, label)}"'
                f" target={quote(f'#{head} #{dependent}')}/>"
                for dependent, head, label in arcs[scheme]
            )
            group = f'{self.prefix}linkGrp type="{scheme}" targFunc="head argument"'
            sentence.appendix += f"<{group}>{links}</{self.prefix}linkGrp>"


def _declares_languages(part: Part, source: Source) -> bool:
    is_foreign_text = any(is_foreign(sentence.lang) for sentence in part.sentences[:1])
    declared = source.tree.xpath("boolean(//@xml:lang | //@lang | //*[local-name()='foreign'])")
    return not source.is_wrapped and (declared or not is_foreign_text)


def _bare_names(root: Element) -> set[Element]:
    """The bare `<name>` elements that became the layer, which may have been changed since."""
    return {
        name
        for name in root.iter("{*}name")
        if name.keys() == ["type"]
        and name.find(".//{*}w") is not None
        and not any(map(attributes.entity_type, name.iterancestors()))
    }


def _arcs(ids: list[str], tree: Sequence[tuple[int | None, str]]) -> list[Arc]:
    return [
        (ids[ord], ids[head], label)
        for ord, (head, label) in enumerate(tree, 1)
        if head is not None and ids[ord] and ids[head]
    ]


def _said(group: Item) -> set[Arc]:
    return {
        (id, head, label) for id, (head, label, _) in attributes.read_arcs(group.made()).items()
    }


def _is_token(item: Item, _: int) -> bool:
    return item.name in TOKENS


def _is_sentence(item: Item, _: int) -> bool:
    return attributes.is_sentence(item.made())
