"""The marks that a designer could write in place of the right one. None is invented."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from normcheck.quantities.marks import Mark
from normcheck.rulebase.rules import RuleBase
from normcheck.training.designs.starts import starts_of

_NEAREST = 6


@cache
def confusable(mark: Mark, base: RuleBase) -> list[Mark]:
    """Its neighbours in the document's range; and the mark with another index that the examples use, or with none."""
    if not (parts := _parted(mark, base)):
        return []
    stem, index = parts
    found = [Mark(other + index) for other in _neighbours(stem, base)]
    found += [
        Mark(stem + other)
        for other, stems in _indices(base).items()
        if not stems.isdisjoint(_ranges(base)[stem])
    ]
    shorter = _parted(Mark(mark[:-1]), base) if mark[-1:].isalpha() and not index else None
    found += [stem, *(shorter[:1] if shorter else ())]
    return [other for other in dict.fromkeys(found) if other != mark]


def flattened(values: Sequence[Any]) -> Iterator[Any]:
    for value in values:
        yield from flattened(value) if isinstance(value, list | tuple) else (value,)


def _parted(mark: Mark, base: RuleBase) -> tuple[Mark, str] | None:
    """The longest mark of the tables with which it begins, and the index that follows: КДБ6 and -С8."""
    for end in range(len(mark), 0, -1):
        stem = Mark(mark[:end])
        is_a_break = not (mark[end : end + 1].isdigit() or mark[end - 1] in "-/ ")
        if is_a_break and any(map(str.isdigit, stem)) and stem in _ranges(base):
            return stem, mark[end:]
    return None


def _neighbours(mark: Mark, base: RuleBase) -> list[Mark]:
    own = _ranges(base)[mark]
    alike = [other for other in own if _shape(other) == _shape(mark)]
    ordered = sorted(alike if alike[1:] else own, key=_natural_order)
    position = ordered.index(mark)
    return sorted(ordered, key=lambda other: abs(ordered.index(other) - position))[1 : _NEAREST + 1]


@cache
def _ranges(base: RuleBase) -> dict[Mark, dict[Mark, None]]:
    """For each mark, those that stand in at least half of its table columns: struts with struts, never with braces.

    A list in a cell may mix several kinds of member, so it counts only for a mark that stands nowhere else.
    """
    columns: dict[tuple[bool, str, object], dict[Mark, None]] = {}
    for name, table in base.tables.items():
        for cell in table.cells():
            for place, value in (*enumerate(cell.key), *((cell.field, each) for each in cell.candidates)):
                marks = dict.fromkeys(each for each in flattened([value]) if isinstance(each, Mark))
                columns.setdefault((isinstance(value, Mark), name, place), {}).update(marks)
    ranges = {}
    for mark in dict.fromkeys(mark for marks in columns.values() for mark in marks):
        holding = {place: marks for place, marks in columns.items() if mark in marks and len(marks) > 1}
        own = [marks for (is_single, _, _), marks in holding.items() if is_single] or list(holding.values())
        shared = Counter(other for marks in own for other in marks)
        ranges[mark] = {mark: None} | {
            other: None for other, count in shared.items() if 2 * count >= len(own)
        }
    return ranges


@cache
def _indices(base: RuleBase) -> dict[str, set[Mark]]:
    """What the examples write after a mark of the tables, each with the marks that carry it."""
    found: dict[str, set[Mark]] = {}
    for value in flattened(list(starts_of(base).samples.values())):
        if isinstance(value, Mark) and (parts := _parted(value, base)) and parts[1]:
            found.setdefault(parts[1], set()).add(parts[0])
    return found


def _shape(mark: Mark) -> str:
    """Its letters and separators: the same for the marks of one range."""
    return re.sub(r"\d+", "#", mark.folded)


def _natural_order(mark: Mark) -> list[str]:
    return [part.zfill(6) for part in re.split(r"(\d+)", mark.folded)]
