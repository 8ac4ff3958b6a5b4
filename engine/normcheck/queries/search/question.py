"""Reads a question into the things that it asks about, each with the terms that could stand for it."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches

from normcheck.queries.search.terms import family_term, pair_terms, root_term
from normcheck.queries.search.thesaurus import Sense, thesaurus
from normcheck.queries.search.vocabulary import Vocabulary
from normcheck.queries.search.words import Word, by_sound, mark_term, plain, with_marks_joined, words_of

_SYNONYM, _SUGGESTED, _SAME_ROOT, _SAME_FAMILY = 0.95, 0.65, 0.6, 0.5
_AS_WRITTEN, _MARK = 0.85, 2.5
_MOST_LETTERS_OF_A_MARK = 4
_WEAK_WORD, _NUMBER = 0.45, 0.65
_OTHER_CODE = re.compile(
    r"(?<!\w)(?:(?:сп|sp|дбн|en|ec|bs|din|гост р|iso) ?\d|еврокод|euro ?code"
    r"|(?:aci|aisc|asce|aashto|ibc|nds|csa|пуэ|санпин)(?![a-zа-я]))"
)
"""Codes that came after the documents, or from elsewhere."""
_SHORTEST_MISSPELT, _LIKENESS = 5, 0.83


@dataclass
class Point:
    """One word of a question."""

    word: Word
    weight: float
    terms: dict[str, float] = field(default_factory=dict)
    """Those that the index has, each with how surely it means the word."""
    is_technical: bool = False
    """Whether it shows by itself that the question is about structures."""

    @property
    def is_substantial(self) -> bool:
        return self.weight == 1


@dataclass(frozen=True)
class Question:
    points: list[Point]
    pairs: list[str]
    is_foreign: bool
    """Whether it names something of another trade, which no document speaks of."""
    cites_another_code: bool

    @property
    def marks(self) -> set[str]:
        return {point.word.stem for point in self.points if point.word.kind == "mark"}

    @property
    def unknown(self) -> list[str]:
        return list(dict.fromkeys(p.word.written for p in self.points if p.is_substantial and not p.terms))


def read_question(text: str, known: Vocabulary) -> Question:
    typed = (each for word in thesaurus().telling(_marks_joined(text, known)) for each in mended(word, known))
    words = list(dict.fromkeys(typed))
    senses = thesaurus().senses(words)
    points = [
        _point(word, [sense for sense in senses if sense.start <= position < sense.end], known)
        for position, word in enumerate(words)
    ]
    return Question(
        points,
        [term for _, _, term in pair_terms(words, senses) if term in known],
        any(thesaurus().is_foreign(word) and word.stem not in known for word in words),
        bool(_OTHER_CODE.search(plain(text))),
    )


def _point(word: Word, senses: list[Sense], known: Vocabulary) -> Point:
    terms = {root_term(word): _SAME_ROOT, family_term(word): _SAME_FAMILY, word.stem: _AS_WRITTEN}
    if word.kind == "mark":
        # Tables may list a mark without its last index, as К18-6 for К18-6-3.
        terms[word.stem if word.stem in known else word.stem.rpartition("-")[0]] = _MARK
    elif word.kind == "word" and 1 < len(word.written) <= _MOST_LETTERS_OF_A_MARK:
        terms[mark_term(word.written)] = _AS_WRITTEN
    for sense in senses:
        # A phrase is shared among its words, and is worth somewhat more than one.
        share = (sense.end - sense.start) ** -0.5
        meant = dict.fromkeys(thesaurus().suggested.get(sense.term, ()), _SUGGESTED) or {sense.term: _SYNONYM}
        terms |= {term: max(terms.get(term, 0), share * sure) for term, sure in meant.items()}
    point = Point(word, _weight(word), {term: sure for term, sure in terms.items() if term and term in known})
    if word.kind == "mark":
        point.is_technical = _MARK in point.terms.values()
    elif point.is_substantial and not thesaurus().is_everyday(word):
        point.is_technical = bool(senses)
    else:
        point.is_technical = any(sense.end - sense.start > 1 for sense in senses)
    return point


def _weight(word: Word) -> float:
    return _NUMBER if word.kind == "number" else _WEAK_WORD if thesaurus().is_weak(word) else 1.0


def _marks_joined(text: str, known: Vocabulary) -> str:
    joined = with_marks_joined(text)
    new = set(words_of(joined)) - set(words_of(text))
    terms = (term for word in new for term in (word.stem, mark_term(by_sound(word.written))))
    return joined if any(term in known for term in terms) else text


def mended(word: Word, known: Vocabulary) -> list[Word]:
    """The word itself, unless nothing knows it and it is plainly a slip for one that is known."""
    book = thesaurus()
    if word.stem in known or word.kind == "number" or book.is_weak(word) or book.is_foreign(word):
        return [word]
    if word.kind == "mark":
        sounded = words_of(by_sound(word.written))
        return sounded if sounded[0].stem in known or family_term(sounded[0]) in known else [word]
    if len(word.stem) < _SHORTEST_MISSPELT or book.senses([word]):
        return [word]
    # A slip in the ending defeats the stemmer, so swaps are undone before it.
    letters = word.written
    swapped = (letters[:i] + letters[i + 1] + letters[i] + letters[i + 2 :] for i in range(len(letters) - 1))
    if undone := [each for text in swapped for each in words_of(text) if each.stem in known]:
        return undone[:1]
    near = sorted({*known.stems_like(word.stem), *Vocabulary([*book.stems()]).stems_like(word.stem)})
    close = get_close_matches(word.stem, near, 1, _LIKENESS) or [
        s for s in near if _has_one_wrong_vowel(word.stem, s)
    ]
    return [Word(close[0], close[0], "word") if close else word]


def _has_one_wrong_vowel(typed: str, stem: str) -> bool:
    """Unstressed Russian vowels sound alike."""
    slips = [{a, b} for a, b in zip(typed, stem, strict=False) if a != b]
    return len(typed) == len(stem) and slips in ([{"а", "о"}], [{"е", "и"}], [{"е", "я"}])
