"""`katea correct` as functions."""

import re
from os import PathLike

from katea.corpora.correcting import changes
from katea.corpora.correcting.changes import Change
from katea.corpora.correcting.corrector import Corrector
from katea.corpora.correcting.listing import Listed, decisions_of
from katea.corpora.correcting.proposals import check_words, is_universal
from katea.corpora.correcting.readings import candidate, reading_for
from katea.corpora.decisions import kinds
from katea.tei.document import Document, find_documents
from katea.tei.errors import KateaError
from katea.tei.limits import MAX_SENTENCE_TOKENS
from katea.tei.model import Sentence

Place = str | PathLike[str] | Document
_POSITION = re.compile(r"s?(\d{1,9})(?::(\d{1,9}(?:-\d{1,9})?(?:,\d{1,9}(?:-\d{1,9})?)*))?")
_NONE = "none"


def one_document(path: Place) -> Document:
    found = [path] if isinstance(path, Document) else find_documents(path)
    if len(found) > 1:
        remedy = f"name one, such as {found[0].path}"
        raise KateaError(
            f"the folder holds {len(found)} documents", found[0].path.parent, None, remedy
        )
    return found[0]


def read_position(position: str | int) -> tuple[int, tuple[int, ...]]:
    """The sentence and the words of `3`, `3:5`, `3:5-7` or `3:2,5`."""
    if not (found := _POSITION.fullmatch(str(position).strip())):
        remedy = "write a sentence's number, or S:W for a word in it, as in 3:5"
        raise KateaError(f"{position!r} is not a position", remedy=remedy)
    words: list[int] = []
    for part in found[2].split(",") if found[2] else ():
        first, last = sorted(map(int, (part.split("-") * 2)[:2]))
        words += range(first, min(last, first + MAX_SENTENCE_TOKENS) + 1)
    return int(found[1]), tuple(dict.fromkeys(words))


def correct(
    document: Place,
    position: str | int,
    *,
    lemma: str | None = None,
    tags: str | None = None,
    reading: int | None = None,
    head: int | None = None,
    rel: str | None = None,
    tree: str | None = None,
    function: str | None = None,
    entity: str | None = None,
    unit: str | None = None,
    split: int | None = None,
    join: bool = False,
    new_sentence: bool = False,
    clear: bool = False,
    approve: bool | None = None,
    who: str | None = None,
) -> Sentence:
    """Decide what the arguments say, bring the layers up to date, and give the sentence."""
    stored, (number, words) = one_document(document), read_position(position)
    with stored.lock(exclusive=True):
        seen = stored.stored_sentences(()) if "tokenize" in stored.layers() else ()
        before = [word.form for word in seen[number - 1].words] if 0 < number <= len(seen) else None
        corrector = Corrector(stored, who)
        sentence = corrector.sentence(number)
        wanted: list[Change] = []
        on_one = (lemma, tags, reading, head, rel, function, split, new_sentence or None)
        if any(value is not None for value in on_one) and len(words) != 1:
            raise KateaError(f"name one word for that, as in {number}:1")
        if (entity is not None or unit is not None or clear) and not words:
            raise KateaError(f"name the words for that, as in {number}:1-2")
        check_words(words, number, sentence)
        if (lemma, tags, reading) != (None, None, None):
            word = sentence.words[words[0] - 1]
            if reading is not None:
                word.chosen = word.readings = (candidate(word, reading),)
            wanted.append(changes.SetReading(words[0], reading_for(word, lemma, tags)))
        tree = tree or (kinds.UD if rel and is_universal(rel) else kinds.EPEC)
        wanted += [changes.SetHead(words[0], head, tree)] if head is not None else []
        wanted += [changes.SetRelation(words[0], rel, tree)] if rel is not None else []
        wanted += [changes.SetFunction(words[0], function)] if function is not None else []
        wanted += [changes.SetEntity(words, _or_none(entity))] if entity is not None else []
        wanted += [changes.SetUnit(words, _or_none(unit))] if unit is not None else []
        wanted += [changes.Clear(ord) for ord in words if clear]
        wanted += [changes.Approve(approve)] if approve is not None else []
        divisions = _divisions(words, split, join, new_sentence)
        if divisions and len(wanted + divisions) > 1:
            raise KateaError("a split or a join renumbers the words", remedy="make it by itself")
        if wanted + divisions:
            if before is not None and before != [word.form for word in sentence.words]:
                cause = f"its text has changed, and sentence {number} is now {sentence.text!r}"
                raise KateaError(
                    cause, stored.path, None, "nothing was decided: check the position"
                )
            corrector.decide(number, wanted + divisions)
            corrector.update_layers()
        return corrector.sentence(number)


def _or_none(value: str) -> str:
    return "" if value.lower() == _NONE else value


def _divisions(words: tuple[int, ...], split: int | None, join: bool, new: bool) -> list[Change]:
    found: list[Change] = [changes.SplitToken(words[0], split)] if split is not None else []
    found += [changes.SplitSentence(words[0])] if new else []
    if join and words[1:] not in ((), (words[0] + 1,) if words else ()):
        raise KateaError("a word is joined to the next one", remedy="join them two at a time")
    if join:
        found.append(changes.JoinTokens(words[0]) if words else changes.JoinSentences())
    return found


def undo(document: Place, *, who: str | None = None) -> Sentence:
    """Take back this person's last step, and give the sentence that it was made on."""
    stored = one_document(document)
    with stored.lock(exclusive=True):
        corrector = Corrector(stored, who)
        if (number := corrector.undo()) is None:
            remedy = "--who names another person" if stored.decisions_path.exists() else None
            raise KateaError(f"{corrector.who} has no decision to undo", stored.path, None, remedy)
        corrector.update_layers()
        return corrector.sentence(number) if len(corrector) else Sentence([])


def list_decisions(document: Place) -> list[Listed]:
    """Those that hold, in the order of the text, and then those that are set aside."""
    return decisions_of(one_document(document))
