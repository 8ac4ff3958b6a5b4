"""Turns the numbers that tables give their own rows into positions, which count from 1."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from normcheck.errors import InputError
from normcheck.facts.sections import Design
from normcheck.facts.tabular import ENDS, Links
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.loading.mending import respelt
from normcheck.loading.slots import Slot, slots_of
from normcheck.loading.tables import Table, own_number
from normcheck.text import Text

_NO_SUCH_NUMBER = Text("“{key}” has no number “{number}”", "в «{key}» нет номера «{number}»")
_FROM_ZERO = Text(
    "the bars count the nodes from 0; the report counts them from 1",
    "в таблице стержней узлы нумеруются с 0; в отчёте — с 1",
)


@dataclass
class Numbering:
    tables: dict[str, Table] = field(default_factory=dict)

    def follow(self, parsed: Parsed, data: dict[str, Any], slot: Slot, model: type[Design]) -> Iterator[Text]:
        """Rewrite the references from links to points, and those to links; yield what had to be inferred."""
        assert isinstance(slot.tabular, Links)
        key, links = slot.tabular.points, self.tables.get(slot.name)
        points = self.tables.get(key)
        positions = points.positions if points else None
        if points and links and not points.is_numbered and _counts_from_zero(links, len(points.items)):
            positions = {str(position): position for position in range(len(points.items))}
            yield _FROM_ZERO
        if positions:
            _renumber(parsed, data, slot, ENDS, key, positions)
        for holder, name in slot.tabular.numbered_in:
            if links and links.positions:
                _renumber(parsed, data, slots_of(model)[holder], (name,), slot.name, links.positions)


def _counts_from_zero(links: Table, points: int) -> bool:
    """Only when every number from 0 is used and none beyond, so that one mistyped 0 shifts nothing."""
    if not any(link.get(end) == "0" for link in links.items for end in ENDS):
        return False
    return {own_number(link.get(end)) for link in links.items for end in ENDS} == set(map(str, range(points)))


def _renumber(
    parsed: Parsed,
    data: dict[str, Any],
    slot: Slot,
    keys: tuple[str, ...],
    table: str,
    positions: Mapping[str, int],
) -> None:
    assert slot.section
    unknown = []

    def position(number: object, path: KeyPath) -> object:
        if isinstance(number, list) and isinstance(path[-1], str):
            return [position(each, (*path, place)) for place, each in enumerate(number)]
        if not isinstance(number, str | float) and not (isinstance(number, int) and number < 2**63):
            return number
        if own_number(number) not in positions:
            unknown.append(parsed.problem(path, _NO_SUCH_NUMBER.format(key=table, number=str(number)[:60])))
        return positions.get(own_number(number), 0) + 1

    items = data[slot.name] = respelt(parsed, data.get(slot.name), slot.section, (slot.name,), (slot.name,))
    for place, item in enumerate(items if isinstance(items, list) else ()):
        for key in keys if isinstance(item, dict) else ():
            if item.get(key) not in (None, ""):
                item[key] = position(item[key], (slot.name, place, key))
    if unknown:
        raise InputError(unknown)
