"""The words that shape a question rather than name its subject. The data is templates/queries/phrasing.yaml."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import Entry, read_data

_SHORTEST_SLIP, _SHORTEST_WRONG_KEY = 5, 7
_SOUND_ALIKE = {
    "а": "оя",
    "о": "а",
    "е": "ия",
    "и": "еы",
    "я": "е",
    "ы": "и",
    "a": "ei",
    "e": "ai",
    "i": "ae",
}
_ALPHABETS = {False: "абвгдежзийклмнопрстуфхцчшщыьэюя", True: "abcdefghijklmnopqrstuvwxyz"}


class Phrasing(Entry):
    """Each string is a list of regular expressions, separated by commas, for whole words in lower case."""

    asks_figure: str
    asks_other: str
    asks_need: str
    asks_leave: str
    names_a_limit: str
    confirms: str
    inverts: str
    idioms: str
    negations: str
    relations: str
    changes: list[str]
    talk: str
    weighing: str
    bearing: str
    cranes: str
    measures: str
    narrow: str
    telling: str
    wider: dict[str, str]
    verbs: str
    adverbs: str
    attributes: str
    prepositions: str
    bounding: str
    adding: str
    denials: str
    lacking: str
    possessives: str
    beside: str
    apart: str
    targets: str
    rewritten: dict[str, str]
    as_units: str
    numerals: dict[str, int]
    ordinals: str
    counted: dict[str, int]
    units: dict[str, str]
    names: str
    """Lines as in a series' spoken.txt, for the inputs that have one key in every series."""


@cache
def phrasing() -> Phrasing:
    return read_data(data_folder("templates") / "queries" / "phrasing.yaml", Phrasing)[0]


@cache
def pattern(listed: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{'|'.join(each.strip() for each in listed.split(','))})(?!\w)")


def is_one_of(word: str, listed: str) -> bool:
    return pattern(listed).fullmatch(word) is not None


def is_asking(word: str) -> bool:
    book = phrasing()
    return any(
        is_one_of(word, each) for each in (book.asks_leave, book.asks_need, book.inverts, book.bearing)
    )


@lru_cache(maxsize=8192)
def is_talk(word: str) -> bool:
    """Whether it changes no case, wherever it stands."""
    book = phrasing()
    return any(is_one_of(word, each) for each in (book.talk, book.asks_leave, book.asks_need, book.inverts))


def talk_meant_by(slip: str) -> str | None:
    return next(filter(is_talk, _mendings(slip)), None) if len(slip) >= _SHORTEST_SLIP else None


def _mendings(word: str) -> Iterator[str]:
    """The first letter stays, since a prefix makes another word: брали, убрали."""
    alphabet = _ALPHABETS[word.isascii()]
    for at in range(1, len(word)):
        head, letter, tail = word[:at], word[at], word[at + 1 :]
        is_free = len(word) >= _SHORTEST_WRONG_KEY and at > 2
        yield head + tail[:1] + letter + tail[1:]
        yield from (head + other + tail for other in (alphabet if is_free else _SOUND_ALIKE.get(letter, "")))
        yield from (head + lost + letter + tail for lost in (alphabet if is_free else letter + "йь"))
        if is_free or letter in (head[-1], "ь"):
            yield head + tail
