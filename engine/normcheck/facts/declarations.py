"""What the fact models declare of each input: its role and how it is read. Keys have no positions."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Annotated, Any, get_args, get_origin, get_type_hints

from normcheck.facts.kinds import Kind
from normcheck.facts.sections import Design, Role, Section, role_of
from normcheck.facts.types import Record, allows_none, fields_of, innermost


@dataclass(frozen=True)
class Declaration:
    role: Role | None
    kind: Kind | None
    """None for a list."""


@cache
def declarations(model: type[Section]) -> dict[str, Declaration]:
    """Of every input that holds a value, as opposed to a section."""
    hints = get_type_hints(model, include_extras=True)
    found: dict[str, Declaration] = {}
    for name, (kind, _) in fields_of(Record(model)).items():
        inner = innermost(kind)
        if isinstance(inner, Record) and inner.is_section:
            found |= {f"{name}.{key}": each for key, each in declarations(inner.model).items()}
        elif not (issubclass(model, Design) and name in Design.model_fields):
            found[name] = Declaration(role_of(model.model_fields[name]), _kind_of(hints[name]))
    return found


def _kind_of(annotation: Any) -> Kind | None:
    if allows_none(annotation):
        return _kind_of(next(each for each in get_args(annotation) if each is not type(None)))
    marks = get_args(annotation)[1:] if get_origin(annotation) is Annotated else ()
    return next((mark for mark in marks if isinstance(mark, Kind)), None)


def inputs_under(model: type[Section], key: str) -> list[str]:
    """The input itself, or those of the section."""
    known, within = declarations(model), f"{key}."
    return [key] if key in known else [each for each in known if each.startswith(within)]


def stated_at(section: Section, key: str) -> list[tuple[str, Any]]:
    """Each value that a design states for an input, with its full key: `blocks.2.length`."""
    value: Any = section
    names = _names_in(key)
    for name in names:
        if type(value) is list:
            return _stated_in_items(section, names)
        if (value := getattr(value, name)) is None:
            return []
    return [(key, value)]


@lru_cache(maxsize=4096)
def _names_in(key: str) -> list[str]:
    return key.split(".")


def _stated_in_items(section: Section, names: list[str]) -> list[tuple[str, Any]]:
    found: list[tuple[str, Any]] = [("", section)]
    for name in names:
        holders, found = found, []
        for key, holder in holders:
            if type(holder) is list:
                for position, item in enumerate(holder, 1):
                    if (value := getattr(item, name)) is not None:
                        found.append((f"{key}.{position}.{name}", value))
            elif (value := getattr(holder, name)) is not None:
                found.append((f"{key}.{name}", value))
    return [(key[1:], value) for key, value in found]


def is_stated(section: Section, key: str) -> bool:
    return bool(stated_at(section, key))
