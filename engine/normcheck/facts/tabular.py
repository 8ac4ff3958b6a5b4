"""Annotations for long lists that a design may keep in a table or a drawing."""

from dataclasses import dataclass
from typing import Any

AXES = ("x", "y", "z")
ENDS = ("start", "end")


class Tabular:
    """The list may be a table with a row an item: a file beside the design, or a sheet of its workbook."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        reference = {"type": "object", "required": ["file"], "properties": {"file": {"type": "string"}}}
        return {"anyOf": [handler(schema), {"type": "string"}, reference]}


@dataclass(frozen=True)
class Points(Tabular):
    """Items with the keys x, y and z, of a structure that is wider than it is tall."""

    directions: str | None = None
    """The key, if any, whose value names axes, such as `xz`."""


@dataclass(frozen=True)
class Links(Tabular):
    """Items whose `start` and `end` number two points. A wireframe fills both lists."""

    points: str
    """The key of the list of points."""
    named_by_layer: tuple[str, ...] = ()
    """The first of these keys that can read the name of a line's layer takes it."""
    numbered_in: tuple[tuple[str, str], ...] = ()
    """Each list of the design, with the key of its items, that refers to links by their numbers."""
