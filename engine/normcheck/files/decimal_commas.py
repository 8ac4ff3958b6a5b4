"""Finds lists in which a decimal comma may have been taken for the comma between items."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from normcheck.files.parsed import MAX_DEPTH, KeyPath, Parsed
from normcheck.text import Text

_NUMBER_LIST = re.compile(r"\[([\d\s,.+-]{3,4000})\]")
_ENDS_IN_WHOLE = re.compile(r"(?:.*[xXхХ×*+] ?)?[-−]?\d{1,20}")
_DECIMAL_COMMA = Text(
    "inside [ ] a comma parts the items, so “{whole},{decimals}” reads as two numbers; "
    "write {whole}.{decimals}, or put a space after the comma",
    "внутри [ ] запятая разделяет элементы, и «{whole},{decimals}» читается как два числа; "
    "напишите {whole}.{decimals} или поставьте пробел после запятой",
)


def weigh_commas(parsed: Parsed, path: KeyPath, items: Sequence[str], tight: Sequence[bool]) -> None:
    """`tight` says of each comma that it has no space beside it.

    Uneven spacing, as in `[4,8, 4,8]`, shows that decimals were meant. `[7,2]` shows nothing,
    so it is left for whoever knows whether the list holds lengths or counts.
    """
    for (whole, decimals), is_tight in zip(pairwise(items), tight, strict=True):
        if is_tight and _ENDS_IN_WHOLE.fullmatch(whole) and decimals[:1].isdigit() and "." not in decimals:
            cause = _DECIMAL_COMMA.format(whole=whole, decimals=decimals)
            if all(tight) and decimals.isdigit():
                parsed.doubtful_lists[path] = cause
            else:
                parsed.problems.append(parsed.problem(path, cause))
            return


def weigh_commas_in_text(parsed: Parsed, text: str) -> None:
    """For formats whose parsers keep no positions: a list in the text is found in the data by its values."""
    if not re.search(r"\d,\d", text):
        return
    typed: dict[tuple[float, ...], list[str]] = {}
    for found in _NUMBER_LIST.finditer(text):
        if re.search(r"\d,\d", found[1]):
            items = found[1].strip().rstrip(",").split(",")
            try:
                typed[tuple(map(float, items))] = items
            except ValueError:
                continue
    for path, numbers in _number_lists(parsed.data, ()) if typed else ():
        if items := typed.get(numbers, []):
            tight = [not (left[-1].isspace() or right[0].isspace()) for left, right in pairwise(items)]
            weigh_commas(parsed, path, [item.strip() for item in items], tight)


def _number_lists(value: object, path: KeyPath) -> Iterator[tuple[KeyPath, tuple[float, ...]]]:
    if isinstance(value, list) and all(isinstance(item, int | float) for item in value):
        yield path, tuple(value)
    elif isinstance(value, list | dict) and len(path) < MAX_DEPTH:
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _number_lists(item, (*path, key))
