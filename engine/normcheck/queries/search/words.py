"""Splits Russian and English text into words, numbers and marks, each in one spelling."""

import re
import threading
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

import Stemmer

from normcheck.quantities.marks import fold

_LETTERS = "a-zа-я"
_TOKEN = re.compile(
    rf"(?P<mark>[{_LETTERS}]{{1,4}}\d+(?:-\d+)*[{_LETTERS}]?(?![{_LETTERS}])|\b[1-9][стct]\b)"
    r"|(?P<number>\d+(?:[.,]\d+)?)"
    r"|(?P<word>[^\W\d_]+)"
)
_SPACED_MARK = re.compile(r"(?<![\w.-])([A-ZА-Я]{2,4}|(?<=\w )[A-ZА-Я])[ -](?=\d)")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_LATIN, _CYRILLIC = "abcehkmoptxy", "авсенкмортху"
_AS_CYRILLIC, _AS_LATIN = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)
_BY_SOUND = str.maketrans("abvgdezikylmnoprstufc", "абвгдезикылмнопрстуфс")
# The Russian stemmer leaves шов and шва, стойка and стоек apart.
_FLEETING_VOWEL = re.compile(r"(?<=[а-я]{2}[бвгджзклмнпрстфхцчшщ])[ое](?=[кц]$)")
_STEMMERS = {True: Stemmer.Stemmer("russian"), False: Stemmer.Stemmer("english")}
_ONE_AT_A_TIME = threading.Lock()


class Word(NamedTuple):
    written: str
    stem: str
    kind: Literal["word", "number", "mark"]


def plain(text: str) -> str:
    """Lower case, without ё, stress marks or typographic dashes."""
    composed = unicodedata.normalize("NFKC", text).replace("\u0301", "").replace("\u00ad", "")
    return _DASHES.sub("-", composed).lower().replace("ё", "е")


def words_of(text: str) -> list[Word]:
    return [_word(match[0], match.lastgroup) for match in _TOKEN.finditer(plain(text))]


def with_marks_joined(typed: str) -> str:
    """`КДБ 5` and `КДБ-5` as `КДБ5`. Capitals alone tell them from a preposition and a number."""
    return _SPACED_MARK.sub(r"\1", _DASHES.sub("-", typed))


def mark_term(mark: str) -> str:
    return f"#{fold(mark)}"


def by_sound(latin: str) -> str:
    """`kdb5` as `кдб5`, for those who have no Russian keyboard."""
    return latin.translate(_BY_SOUND)


@lru_cache(maxsize=32768)
def _word(written: str, kind: str | None) -> Word:
    if kind == "mark":
        return Word(written, mark_term(written), "mark")
    if kind == "number":
        return Word(written, written.replace(",", "."), "number")
    russian = sum("а" <= letter <= "я" for letter in written)
    is_russian = 2 * russian >= len(written) or bool(russian and not re.search("[dfgijlnqrsuvwz]", written))
    written = written.translate(_AS_CYRILLIC if is_russian else _AS_LATIN)
    with _ONE_AT_A_TIME:
        stem = _STEMMERS[is_russian].stemWord(written)
    return Word(written, _FLEETING_VOWEL.sub("", stem), "word")
