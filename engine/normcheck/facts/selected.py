"""The values that `select` put in a design, which the design lists under `selected_keys`."""

from collections.abc import Iterator
from typing import Any

from normcheck.facts.declarations import declarations, stated_at
from normcheck.facts.sections import SELECTED_KEYS, Design
from normcheck.facts.types import without_positions
from normcheck.files.parsed import KeyPath
from normcheck.text import Text, printable

_NO_SUCH_VALUE = Text("“{key}” names no value of this series", "значения «{key}» в этой серии нет")


def keys_of_values(model: type[Design], key: str, value: Any) -> Iterator[str]:
    """Within plain data. A section is listed value by value, so that what is added to it later is not."""
    if without_positions(key) in declarations(model):
        yield key
    elif isinstance(value, dict | list):
        for name, inner in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from keys_of_values(model, f"{key}.{name}", inner)


def selected_values(design: Design) -> Iterator[tuple[str, list[tuple[str, Any]]]]:
    """Each input with its full keys and values. A key whose value has been taken out is passed over."""
    listed = dict.fromkeys(design.selected_keys or ())
    for key in dict.fromkeys(map(without_positions, listed)):
        if stated := [(full, value) for full, value in stated_at(design, key) if full in listed]:
            yield key, stated


def stray_keys(design: Design) -> Iterator[tuple[KeyPath, Text]]:
    for position, key in enumerate(design.selected_keys or ()):
        if without_positions(key) not in declarations(type(design)):
            yield (SELECTED_KEYS, position), _NO_SUCH_VALUE.format(key=printable(key[:100]))
