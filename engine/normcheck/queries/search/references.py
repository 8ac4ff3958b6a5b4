"""Takes out of a question what it cites: a series, a provision's id, a clause, a sheet or a table."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from normcheck.quantities.marks import fold
from normcheck.queries.search.index import SeriesIndex
from normcheck.queries.search.words import by_sound, plain

_NUMBER = r"\d+(?:\.\d+)*[а-дa-e]?(?![\w])"
_KINDS = {
    "clause": r"пп?\.|пп?(?= )|пункт[а-я]*|§|cl\.?|clauses?|para(?:graph)?\.?|item",
    "sheet": r"л\.|лист[а-я]{0,2}|sheets?",
    "table": r"табл[а-я]*\.?|tables?",
    "section": r"разд[а-я]*\.?|док[а-я]*\.?|section|doc(?:ument)?\.?",
    "appendix": r"прил[а-я]*\.?|app(?:endix)?\.?",
}
_PLACE = re.compile(
    rf"(?<!\w)(?:{'|'.join(f'(?P<{kind}>{words})' for kind, words in _KINDS.items())})"
    rf"\s*(?P<numbers>{_NUMBER}(?:(?:, |-){_NUMBER})*)"
)
_BARE_CLAUSE = re.compile(r"(?<![\w.,-])\d+\.\d+\.\d+(?![\w-]|\.\d)|^\s*\d+\.\d+\s*$")
_PIECE = re.compile(r"\w+(?:[.-]\w+)*")
_MOST_PIECES = 4
_SHORTEST_NAME = 4

Place = tuple[str, str]


@dataclass(frozen=True)
class References:
    series: set[str]
    provisions: list[str]
    places: set[Place]
    rest: str
    """The question without them."""


def references_in(question: str, indexes: Sequence[SeriesIndex]) -> References:
    text = plain(question)
    series = {name: index.series for index in indexes for name in _spellings(index)}
    ids: dict[str, list[str]] = {}
    for entry in (entry for index in indexes for entry in index.provisions):
        ids.setdefault(fold(entry.provision), []).append(entry.provision)
        # KE-6 cites KE-6a to KE-6f.
        if re.search(r"\d[a-z]$", entry.provision):
            ids.setdefault(fold(entry.provision[:-1]), []).append(entry.provision)
    named, provisions, pieces, taken_to = set[str](), list[str](), list(_PIECE.finditer(text)), 0
    rest = list(question if len(question) == len(text) else text)
    for first, piece in enumerate(pieces):
        for last in reversed(pieces[first : first + _MOST_PIECES] if piece.start() >= taken_to else []):
            typed = text[piece.start() : last.end()]
            if found := series.get(fold(typed)) or series.get(fold(by_sound(typed))):
                named.add(found)
            elif fold(typed) in ids:
                provisions += ids[fold(typed)]
            else:
                continue
            taken_to = last.end()
            rest[piece.start() : taken_to] = " " * len(typed)
            break
    left = "".join(rest).lower()
    places = places_in(left) | {("clause", match[0].strip()) for match in _BARE_CLAUSE.finditer(left)}
    for match in (*_PLACE.finditer(left), *_BARE_CLAUSE.finditer(left)):
        rest[match.start() : match.end()] = " " * len(match[0])
    return References(named, list(dict.fromkeys(provisions)), places, "".join(rest))


def places_in(text: str) -> set[Place]:
    """`пп. 3а, 4; листы 5–7` holds clauses 3а, 3 and 4, and sheets 5, 6 and 7."""
    return {
        (next(kind for kind in _KINDS if match[kind]), number)
        for match in _PLACE.finditer(plain(text))
        for run in match["numbers"].split(", ")
        for number in _numbers(run)
    }


def _numbers(run: str) -> Iterator[str]:
    first, _, last = run.partition("-")
    if first.isdigit() and last.isdigit() and len(last) <= 3:
        yield from map(str, range(int(first), int(last) + 1))
    else:
        for number in filter(None, (first, last)):
            yield by_sound(number.lstrip("0"))
            yield number.lstrip("0").rstrip("абвгдabcde")


def _spellings(index: SeriesIndex) -> Iterator[str]:
    """Each name whole, and a code by its beginning too: КЭ-01 and 1.460 name their series."""
    for name in index.names:
        yield fold(name)
        code = name.split()[0]
        if any(sign.isdigit() for sign in code):
            cuts = [match.start() for match in re.finditer(r"[.-]|(?<=\d)[^\W\d]|$", code)]
            yield from (fold(code[:cut]) for cut in cuts if cut >= _SHORTEST_NAME)
            yield from map(fold, re.findall(r"^[^\W\d]{3,}", code))
