"""What engineers write in place of a full value: a dash for "none", `2х24` for two spans."""

import re
from collections.abc import Iterator
from itertools import islice

from normcheck.facts.kinds import DASH, Choice, Measure, Whole
from normcheck.loading.slots import Slot

NONE_WORDS = ("none", "нет", "no")
TIMES = "xXхХ×*"
_MOST_REPEATS = 200
_PRODUCT = re.compile(rf"([\d.,]+) ?[{TIMES}] ?(\d[\d ]*(?:[.,]\d+)?) ?([^\d\s].*)?")
_NUMBER = re.compile(r"([\d .,]*\d) ?([^\d\s].*)?")


def says_none(typed: object, slot: Slot, is_list: bool) -> bool:
    if not isinstance(typed, str):
        return False
    if DASH.fullmatch(typed):
        return True
    takes_words = not slot.kind.knows(typed) if isinstance(slot.kind, Choice) else is_list
    return takes_words and typed.strip().lower() in NONE_WORDS


def none_of(slot: Slot, is_list: bool) -> object:
    """An empty list, or the choice `none`. Any other key has no "none" and is absent: never zero, and never no."""
    if is_list:
        return None if slot.least_items or slot.tabular else []
    return "none" if isinstance(slot.kind, Choice) and "none" in slot.kind.words else None


def is_pair(slot: Slot) -> bool:
    return slot.least_items == slot.most_items == 2 and isinstance(slot.kind, Measure | Whole)


def takes_products(slot: Slot) -> bool:
    return slot.lists == 1 and (isinstance(slot.kind, Measure) or is_pair(slot))


def multiplied_out(given: object, slot: Slot) -> list[str] | None:
    """`2х24+18` is three spans, and `24х18` the two sides of a plan. None if there is no such product."""
    listed = given if isinstance(given, list) else [given]
    if not (takes_products(slot) and 0 < len(listed) <= _MOST_REPEATS and all(map(_is_short, listed))):
        return None
    items = [str(item).strip() for item in listed]
    if is_pair(slot):
        found = _PRODUCT.fullmatch(items[0]) if len(items) == 1 else None
        return [f"{side.strip()} {found[3] or ''}".strip() for side in found.groups()[:2]] if found else None
    written_out = list(islice((each for item in items for each in _terms(item) or [item]), _MOST_REPEATS + 1))
    return None if written_out == items or len(written_out) > _MOST_REPEATS else written_out


def _is_short(item: object) -> bool:
    return len(item) <= 200 if isinstance(item, str) else isinstance(item, int | float) and abs(item) < 1e15


def _terms(item: str) -> list[str]:
    if not re.search(rf"[\dмm] ?[+{TIMES}] ?\d", item):
        return []
    terms = list(_counted(item))
    if len(terms) <= item.count("+"):
        return []
    # A unit at the end serves every term that has none.
    last_unit = terms[-1][2]
    return [f"{size} {unit or last_unit}".strip() for count, size, unit in terms for _ in range(count)]


def _counted(typed: str) -> Iterator[tuple[int, str, str]]:
    for term in map(str.strip, typed.split("+")):
        if found := _PRODUCT.fullmatch(term):
            if re.fullmatch("[0-9]{1,3}", found[1]) and 0 < int(found[1]) <= _MOST_REPEATS:
                yield int(found[1]), found[2].strip(), found[3] or ""
        elif found := _NUMBER.fullmatch(term):
            yield 1, found[1], found[2] or ""
