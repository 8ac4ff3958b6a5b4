"""What a series makes of a model. Its package offers `from_model.tell(building)`, which returns a Telling."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Any

from normcheck.bim.building import Building
from normcheck.bim.layout import NEARLY
from normcheck.bim.model import Element
from normcheck.bim.omissions import a_few
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import write_number
from normcheck.text import Text, printable, same_in_both

NO_HOOK = Text("the series {series} takes nothing from a model", "серия {series} не берёт данных из модели")
_MOST_SHOWN = 24
_NONE = Text("none", "нет")
_WORDS = {
    "": Text("no mark", "без марки"),
    "concrete": Text("reinforced concrete", "железобетон"),
    "steel": Text("steel", "сталь"),
}

_MARKED = Text("the mark of these elements", "марка этих элементов")
_NO_SUCH_ELEMENTS = Text("no such elements were found", "такие элементы не найдены")
_UNMARKED = Text("these elements bear no mark", "у этих элементов нет марки")
_FOREIGN = Text(
    "these elements are marked {marks}, which is no mark of the series",
    "эти элементы обозначены {marks}, а это не марка серии",
)


class Fit(IntEnum):
    NONE = 0
    SHAPE = 1
    MARKS = 2


def same(typed: Any, found: Any) -> bool:
    if isinstance(found, list):
        return isinstance(typed, list) and len(typed) == len(found) and all(map(same, typed, found))
    return abs(typed - found) <= NEARLY if isinstance(found, float) else bool(typed == found)


@dataclass(frozen=True)
class Variant:
    value: Any
    elements: tuple[str, ...]


@dataclass(frozen=True)
class Told:
    """What the model says of one input: nothing, one value, or several where its elements disagree."""

    key: str
    """Lists count from 1: `blocks.2.length`."""
    how: Text
    """How the value was found; where there is none, why."""
    variants: tuple[Variant, ...] = ()
    agrees: Callable[[Any, Any], bool] = same
    unit: str = ""
    """To be written after the value, where a bare number would not do."""
    is_count: bool = False
    """The value is the length of the list under this key."""
    is_overall: bool = False
    """It is of the whole building, so it points at no place in it."""

    @property
    def elements(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each for variant in self.variants for each in variant.elements))


@dataclass
class Telling:
    told: list[Told]
    fit: Fit = Fit.NONE
    why: Text | None = None
    """What speaks for the series."""
    notes: list[Text] = field(default_factory=list)
    sources: dict[str, str] = field(default_factory=dict)
    """The element behind each item of a long list, by its key: `bars.7`."""


def ids(elements: Iterable[Element]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(element.id for element in elements))


def told(key: str, how: Text, found: Iterable[tuple[Any, Iterable[Element]]], **options: Any) -> Told:
    """Like values are put together, the commonest first."""
    groups: list[tuple[Any, list[Element]]] = []
    for value, elements in found:
        group = next((group for group in groups if same(group[0], value)), None)
        if group is None:
            groups.append((value, list(elements)))
        else:
            group[1].extend(elements)
    groups.sort(key=lambda group: -len(group[1]))
    variants = tuple(Variant(value, ids(elements)) for value, elements in groups)
    return Told(key, how if variants else _NO_SUCH_ELEMENTS, variants, **options)


def marks(
    key: str, building: Building, elements: Sequence[Element], pattern: re.Pattern[str], **options: Any
) -> Told:
    """Where some bear the series' marks, another mark among them is a disagreement, and none at all is a doubt."""
    found = [(building.mark_of(element, pattern), element) for element in elements]
    if any(mark for mark, _ in found):
        pairs = ((Mark(mark or element.mark or ""), [element]) for mark, element in found)
        return told(key, _MARKED, pairs, **options)
    if foreign := [element.mark for element in elements if element.mark]:
        return Told(key, _FOREIGN.format(marks=a_few(foreign)))
    return Told(key, _UNMARKED if elements else _NO_SUCH_ELEMENTS)


def hook_of(package: str | None) -> ModuleType | None:
    """Found by name, so that a check without a model imports none of this."""
    name = f"normcheck.series.{package}.from_model"
    return import_module(name) if package and find_spec(name) else None


def shown(value: Any, unit: str = "") -> Text:
    """A found or typed value, for people."""
    if isinstance(value, list):
        parts = [shown(item, unit) for item in value[:_MOST_SHOWN]] or [_NONE]
        rest = " …" * (len(value) > _MOST_SHOWN)
        return Text(", ".join(p.en for p in parts) + rest, "; ".join(p.ru for p in parts) + rest)
    if isinstance(value, dict):
        return same_in_both("/".join(map(str, value.values())))
    if isinstance(value, float):
        number, symbol = (1000 * value, Text(" mm", " мм")) if unit == "mm" else (value, Text(" m", " м"))
        return Text(write_number(number, "en", 6), write_number(number, "ru", 6)) + symbol
    return _WORDS.get(value) or same_in_both(printable(str(value)[:80]))
