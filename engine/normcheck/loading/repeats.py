"""Says once a fault that recurs row after row."""

import re
from collections.abc import Iterable
from dataclasses import replace

from normcheck.errors import InputError, Problem
from normcheck.text import Text

MOST_EXAMINED = 2000
_MOST_SHOWN, _MOST_ALIKE, _MOST_LINES = 100, 3, 5
_ITEM_NUMBER = re.compile(r"(?<=\.)\d+(?=\.|$)")
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")
_AGAIN = Text("; the same in {count} more places", "; таких мест ещё {count}")
_AT_LEAST = Text("at least {count}", "не меньше {count}")
_ON_LINES = Text(" (lines {lines})", " (строки {lines})")
_AND_MORE = Text(
    f"there are more than these {_MOST_SHOWN} faults", f"показаны первые {_MOST_SHOWN} ошибок, есть и другие"
)


def gathered(problems: Iterable[Problem], file: str) -> InputError:
    """In the order of their lines, the design's own file first."""
    ordered = sorted(problems, key=lambda problem: (problem.file != file, problem.file, problem.line or 0))
    alike: dict[tuple[str, str, str], list[int]] = {}
    for place, problem in enumerate(ordered):
        shape = problem.file, _ITEM_NUMBER.sub("", problem.key), _NUMBER.sub("", problem.cause.en)
        alike.setdefault(shape, []).append(place)
    shown: dict[int, Problem] = {}
    for places in alike.values():
        if len(places) > _MOST_ALIKE:
            shown[places[0]] = _as_one([ordered[place] for place in places], len(ordered) >= MOST_EXAMINED)
        else:
            shown |= {place: ordered[place] for place in places}
    listed = [shown[place] for place in sorted(shown)]
    if len(listed) > _MOST_SHOWN:
        listed[_MOST_SHOWN:] = [Problem(file, None, "", _AND_MORE)]
    return InputError(listed)


def _as_one(alike: list[Problem], may_be_more: bool) -> Problem:
    first, *others = alike
    cause = first.cause + _AGAIN.format(
        count=_AT_LEAST.format(count=len(others)) if may_be_more else len(others)
    )
    if lines := sorted({other.line for other in others if other.line and other.line != first.line}):
        cause += _ON_LINES.format(
            lines=", ".join(map(str, lines[:_MOST_LINES])) + ", …" * (len(lines) > _MOST_LINES)
        )
    return replace(first, cause=cause)
