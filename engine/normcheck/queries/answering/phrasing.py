"""The words that shape a question rather than name its subject. The data is templates/queries/phrasing.yaml."""

import re
from functools import cache

from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import Entry, read_data


class Phrasing(Entry):
    """Each string is a list of regular expressions, separated by commas, for whole words in lower case."""

    asks_figure: str
    asks_other: str
    asks_need: str
    asks_leave: str
    inverts: str
    idioms: str
    negations: str
    hedges: str
    chatter: str
    verbs: str
    measures: str
    narrow: str
    adjectives: str
    prepositions: str
    spoilers: str
    rewritten: dict[str, str]
    as_units: str
    numerals: dict[str, int]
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
