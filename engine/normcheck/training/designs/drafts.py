"""A design in the making: its data as a file would hold it, and edits by key."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from pydantic import ValidationError

from normcheck.errors import Refusal
from normcheck.facts.declarations import declarations
from normcheck.facts.kinds import Boolean, Choice, Measure, Whole
from normcheck.facts.sections import Design, Section, walk
from normcheck.facts.types import Type, inputs_of, without_positions
from normcheck.files.parsed import dotted
from normcheck.loading.slots import Slot, slots_of
from normcheck.quantities.numbers import significant, split_number
from normcheck.quantities.units import Unit, parse_unit
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.rules import RuleBase

Edits = dict[str, Any]
"""Values in internal units by key, such as `blocks.1.length`. None removes the key."""
IDENTITY = ("format", "series", "name", "stages")
_CODE_FIGURES = {"base_code", "length_factor", "working_factor", "shear_resistance"}
_GIVEN_SECTIONS = ("site", "loads", "wind")
"""What the designer is handed, and cannot repair a design by changing."""


def is_a_code_figure(key: str) -> bool:
    """It stands for a figure of a base code, so neither a fault nor a repair may change it."""
    return not _CODE_FIGURES.isdisjoint(key.split("."))


def is_a_given(base: RuleBase, key: str) -> bool:
    """A pack names its sections as it likes, so there the roles tell."""
    declared = declarations(base.series.design).get(without_positions(key))
    if base.holder and declared:
        return declared.role != "design"
    return key.partition(".")[0] in _GIVEN_SECTIONS or is_a_code_figure(key)


def is_a_claim(base: RuleBase, key: str) -> bool:
    declared = declarations(base.series.design).get(without_positions(key))
    return bool(declared and declared.role == "claim")


@dataclass(frozen=True, eq=False)
class Draft:
    base: RuleBase
    data: dict[str, Any]
    design: Design

    @classmethod
    def of(cls, base: RuleBase, data: dict[str, Any], like: "Draft | None" = None) -> "Draft | None":
        """None where the checker would refuse the data."""
        try:
            design = base.series.design.model_validate(data)
        except ValidationError:
            return None
        return None if next(design.contradictions(), None) else cls(base, data, design).sharing(like)

    def sharing(self, other: "Draft | None") -> "Draft":
        """Each section that is as in the other becomes that very object, by which the checker recalls its results."""
        return Draft(self.base, self.data, _sharing(self.design, other.design)) if other else self

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """Every value given, by key. A list of plain values is one input."""
        return {dotted(path): value for path, value in walk(self.design) if _is_an_input(path, value)}

    def edited(self, edits: Edits) -> "Draft | None":
        data = self.data
        for key, value in edits.items():
            data = with_value(data, key.split("."), self.written(key, value))
        return Draft.of(self.base, data, self)

    def tidied(self) -> "Draft":
        """With counts, flags and bare numbers as such, since the YAML reader leaves them as text."""
        plain = {key: value for key, value in self.inputs.items() if _needs_no_unit(self.slot(key))}
        return self.edited(plain | {"format": 1}) or self

    def slot(self, key: str) -> Slot:
        return slot_at(self.base, key)

    def type_of(self, key: str) -> Type:
        return inputs_of(self.base.series.design)[without_positions(key)][0]

    def typed(self, key: str) -> Any:
        """The value as the file has it; None when absent."""
        return value_at(self.data, key)

    def unit(self, key: str) -> Unit:
        """The unit that the key is written in already, or else the document's."""
        kind, typed = self.slot(key).kind, self.typed(key)
        assert isinstance(kind, Measure)
        own = parse_unit(kind.unit)
        while isinstance(typed, list) and typed:
            typed = typed[0]
        if kind.bare or not kind.unit:
            return own
        try:
            unit = parse_unit(split_number(typed)[1])
        except Refusal:
            return presenter_for(self.base, "en", "document").unit(self.type_of(key))
        return unit if unit.dimension == own.dimension and unit.factors else own

    def written(self, key: str, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [self.written(key, item) for item in value]
        kind = self.slot(key).kind
        if isinstance(kind, Measure) and isinstance(value, int | float):
            unit = self.unit(key)
            number = significant(value / unit.size, 10)
            number = int(number) if number == int(number) else number
            return number if kind.bare or not kind.unit else f"{number} {unit.name}"
        if isinstance(kind, Whole) and isinstance(value, float):
            return round(value)
        return str(value) if isinstance(value, str) else value

    def inputs_under(self, key: str) -> Iterator[str]:
        return (own for own in self.inputs if own == key or own.startswith(f"{key}."))

    def input_holding(self, key: str) -> str:
        """`building.spans` for `building.spans.2`."""
        while key not in self.inputs and key.rpartition(".")[2].isdigit() and not self.slot(key).section:
            key = key.rpartition(".")[0]
        return key


@cache
def slot_at(base: RuleBase, key: str) -> Slot:
    slot = Slot("", base.document.title, section=base.series.design)
    for name in without_positions(key).split("."):
        assert slot.section
        slot = slots_of(slot.section)[name]
    return slot


def value_at(container: Any, key: str) -> Any:
    for part in key.split("."):
        if isinstance(container, list | tuple) and part.isdigit():
            container = container[int(part) - 1] if 0 < int(part) <= len(container) else None
        elif isinstance(container, Mapping):
            container = container.get(part)
        else:
            container = getattr(container, part, None) if isinstance(container, Section) else None
    return container


def with_value(container: Any, parts: list[str], value: Any) -> Any:
    """A copy of the data with one value set; whatever is untouched is shared."""
    if not parts:
        return value
    if parts[0].isdigit():
        items, position = list(container) if isinstance(container, list) else [], int(parts[0]) - 1
        old = items[position] if position < len(items) else None
        new = with_value(old, parts[1:], value)
        items[position : position + 1] = [] if new is None else [new]
        return items
    fields = dict(container) if isinstance(container, Mapping) else {}
    fields[parts[0]] = with_value(fields.get(parts[0]), parts[1:], value)
    return {name: field for name, field in fields.items() if field is not None}


def _sharing(new: Any, old: Any) -> Any:
    if new == old:
        return old
    if isinstance(new, Section) and type(old) is type(new):
        vars(new).update({name: _sharing(child, vars(old)[name]) for name, child in vars(new).items()})
    return new


def _is_an_input(path: tuple[str | int, ...], value: object) -> bool:
    holds_sections = isinstance(value, list) and bool(value) and isinstance(value[0], Section)
    return not (isinstance(value, Section) or holds_sections or path[0] in IDENTITY)


def _needs_no_unit(slot: Slot) -> bool:
    kind = slot.kind
    return isinstance(kind, Whole | Boolean | Choice) or (
        isinstance(kind, Measure) and (kind.bare or not kind.unit)
    )
