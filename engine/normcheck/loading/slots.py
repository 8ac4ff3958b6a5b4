"""The keys of a fact model, as a file has to fill them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, get_args, get_origin, get_type_hints

from pydantic.fields import FieldInfo

from normcheck.facts.kinds import Boolean, Choice, Kind, Measure, Typed, Whole
from normcheck.facts.sections import Section, title_of
from normcheck.facts.tabular import Tabular
from normcheck.facts.types import allows_none
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.quantities.marks import fold
from normcheck.text import Text

_BARE_NUMBER = re.compile(r"[\d\s.,+\-−–/eExXхХ×*]*\d")


@dataclass
class Slot:
    name: str
    title: Text
    lists: int = 0
    """How many lists lie between the key and its values or sections."""
    kind: Kind | None = None
    section: type[Section] | None = None
    tabular: Tabular | None = None
    least_items: int = 0
    most_items: int | None = None

    @property
    def takes_unit(self) -> bool:
        return self.kind is not None and not isinstance(self.kind, Whole | Boolean | Choice | Typed)

    def with_unit(self, typed: str, unit: str) -> str:
        """A value's own unit outranks that of its row or column."""
        if not (unit and self.takes_unit and _BARE_NUMBER.fullmatch(typed)):
            return typed
        # Left bare, 9600 in a row of metres gets its hint about millimetres.
        is_default = isinstance(self.kind, Measure) and self.kind.bare and self.kind.unit == "m"
        return typed if is_default and unit in ("m", "м") and "," not in typed else f"{typed} {unit}"


@cache
def slots_of(model: type[Section]) -> dict[str, Slot]:
    hints = get_type_hints(model, include_extras=True)
    return {
        name: _filled(Slot(name, title_of(info)), hints[name]) for name, info in model.model_fields.items()
    }


def _filled(slot: Slot, annotation: Any) -> Slot:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        for note in arguments[1:]:
            if isinstance(note, Kind):
                slot.kind = note
            elif isinstance(note, Tabular):
                slot.tabular = note
            for bound in note.metadata if isinstance(note, FieldInfo) else ():
                slot.least_items = getattr(bound, "min_length", slot.least_items)
                slot.most_items = getattr(bound, "max_length", slot.most_items)
        return slot if slot.kind else _filled(slot, arguments[0])
    if allows_none(annotation):
        return _filled(slot, next(argument for argument in arguments if argument is not type(None)))
    if origin in (list, tuple):
        slot.lists += 1
        return _filled(slot, arguments[0])
    if isinstance(annotation, type) and issubclass(annotation, Section):
        slot.section = annotation
    return slot


def spelt_properly(typed: str, names: Iterable[str]) -> str:
    """The one name that differs from what was typed only in case, spacing or look-alike letters."""
    known = names if isinstance(names, dict) else list(names)
    alike = [] if typed in known else [name for name in known if fold(name) == fold(typed[:100])]
    return alike[0] if len(alike) == 1 else typed


def doubtful_measures(parsed: Parsed, model: type[Section]) -> Iterator[tuple[KeyPath, Text]]:
    """`[7,2]` is two counts, or the two sides of a plan; but among spans it may as well be 7.2."""
    for path, cause in parsed.doubtful_lists.items():
        section: type[Section] | None = model
        slot, value = None, parsed.data
        for part in path:
            if isinstance(part, str):
                slot = slots_of(section).get(part) if section else None
                section = slot.section if slot else None
            value = _inside(value, part)
        if (
            slot
            and isinstance(slot.kind, Measure)
            and isinstance(value, list)
            and len(value) > slot.least_items
        ):
            yield path, cause


def _inside(value: Any, part: str | int) -> object:
    try:
        return value[part]
    except (LookupError, TypeError):
        return None
