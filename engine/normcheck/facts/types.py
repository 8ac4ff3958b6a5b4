"""What a value is, as far as rules and reports are concerned."""

import dataclasses
import types
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

from normcheck.facts.kinds import Choice, Measure
from normcheck.facts.sections import SELECTED_KEYS, Section, symbol_of, title_of
from normcheck.quantities.marks import Mark
from normcheck.quantities.units import DIMENSIONLESS, Dimension, Unit, internal_unit, parse_unit
from normcheck.text import Text


class Type:
    pass


@dataclass(frozen=True, eq=False)
class Number(Type):
    dimension: Dimension | None = DIMENSIONLESS
    """None for a literal zero, which goes with any unit."""
    shown_in: Unit | None = None
    whole: bool = False

    def __str__(self) -> str:
        name = internal_unit(self.dimension or DIMENSIONLESS).name
        return f"a number in {name}" if name else "a plain number"


@dataclass(frozen=True)
class Flag(Type):
    def __str__(self) -> str:
        return "yes or no"


@dataclass(frozen=True)
class Word(Type):
    choices: Mapping[str, Text] | None = field(default=None, hash=False)

    def __str__(self) -> str:
        return f"one of {', '.join(self.choices)}" if self.choices else "a word"


@dataclass(frozen=True)
class MarkType(Type):
    def __str__(self) -> str:
        return "a mark"


@dataclass(frozen=True)
class ListOf(Type):
    item: Type | None
    """None for a literal empty list."""

    def __str__(self) -> str:
        return f"a list, each item {self.item}"


@dataclass(frozen=True)
class Record(Type):
    """A design section, or what a calculation returns. Only sections and dataclasses have fields."""

    model: Any

    def __str__(self) -> str:
        return str(getattr(self.model, "__name__", self.model))

    @property
    def is_section(self) -> bool:
        return isinstance(self.model, type) and issubclass(self.model, Section)


@dataclass(frozen=True, eq=False)
class Term:
    """How reports name a value."""

    name: str
    title: Text
    symbol: str | None = None
    formerly: str | None = None
    """The name that an earlier release gave it among a finding's values."""


COUNT = Number(whole=True)
_PLAIN: dict[Any, Type] = {
    float: Number(),
    int: COUNT,
    bool: Flag(),
    str: Word(),
    Text: Word(),
    Mark: MarkType(),
}


def type_of(annotation: Any) -> Type:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        for kind in arguments[1:]:
            if isinstance(kind, Measure):
                unit = parse_unit(kind.unit)
                return Number(unit.dimension, unit if kind.always_shown_so else None)
            if isinstance(kind, Choice):
                return Word(kind.words)
        return type_of(arguments[0])
    if allows_none(annotation) and len(arguments) == 2:
        return type_of(next(argument for argument in arguments if argument is not type(None)))
    if origin in (list, tuple, Sequence):
        return ListOf(type_of(arguments[0]))
    return _PLAIN.get(annotation, Record(annotation))


def allows_none(annotation: Any) -> bool:
    return get_origin(annotation) in (Union, types.UnionType) and type(None) in get_args(annotation)


@cache
def fields_of(record: Record) -> dict[str, tuple[Type, Term | None]]:
    """A section's fields carry their terms; a calculation's take theirs from the series' glossary."""
    if record.is_section:
        hints = get_type_hints(record.model, include_extras=True)
        return {
            name: (type_of(hints[name]), Term(name, title_of(info), symbol_of(info)))
            for name, info in record.model.model_fields.items()
            if name != SELECTED_KEYS
        }
    if dataclasses.is_dataclass(record.model):
        hints = get_type_hints(record.model, include_extras=True)
        return {f.name: (type_of(hints[f.name]), None) for f in dataclasses.fields(record.model)}
    return {}


def innermost(kind: Type | None) -> Type | None:
    return innermost(kind.item) if isinstance(kind, ListOf) else kind


@cache
def inputs_of(model: type[Section]) -> dict[str, tuple[Type, Term]]:
    """Every key under a section, by its path without list positions: `blocks.length`."""
    inputs = {}
    for name, (kind, term) in fields_of(Record(model)).items():
        assert term is not None
        inputs[name] = kind, term
        inner = innermost(kind)
        if isinstance(inner, Record) and inner.is_section:
            inputs |= {f"{name}.{path}": entry for path, entry in inputs_of(inner.model).items()}
    return inputs


@lru_cache(maxsize=4096)
def without_positions(key: str) -> str:
    return ".".join(part for part in key.split(".") if not part.isdigit())
