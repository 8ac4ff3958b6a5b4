"""A document's content, in terms that belong to no file format."""

import re
from dataclasses import dataclass
from typing import Literal

from normcheck.drawing.shapes import Drawing
from normcheck.text import Language, printable

Role = Literal[
    "title",
    "subtitle",
    "verdict",
    "heading",
    "body",
    "small",
    "closing",
    "remark",
    "check",
    "ticked",
    "crossed",
    "finding",
    "detail",
    "aside",
    "working",
    "legend",
    "caption",
    "figure",
    "cell",
    "dense_cell",
    "footer",
]
"""What a paragraph is for. The writers supply the number of a `remark` and the box of a checklist item."""

_BETWEEN_FIXED_SPACES = re.compile("[^\u00a0\u202f]+")


@dataclass(frozen=True)
class Run:
    text: str
    bold: bool = False
    subscript: bool = False
    colour: str | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", storable(self.text))


Line = tuple[Run, ...]


@dataclass(frozen=True)
class Paragraph:
    role: Role
    runs: Line


@dataclass(frozen=True)
class Table:
    heading: list[Line]
    rows: list[list[list[Line]]]
    """A cell is a list of lines."""


@dataclass(frozen=True)
class Figure:
    drawing: Drawing


@dataclass(frozen=True)
class Signature:
    """Lines to write on, side by side, each with its label underneath. They never open a page alone."""

    note: str
    """What is being signed."""
    labels: tuple[str, ...]


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Paragraph | Table | Figure | Signature | PageBreak


@dataclass(frozen=True)
class Outline:
    title: str
    language: Language
    footer: str
    page_words: tuple[str, str]
    """What stands before the page's number, and between it and the number of pages."""
    blocks: list[Block]


def line(*parts: str | Run) -> Line:
    return tuple(part if isinstance(part, Run) else Run(part) for part in parts if part)


def paragraph(role: Role, *parts: str | Run) -> Paragraph:
    return Paragraph(role, line(*parts))


def plain(runs: Line) -> str:
    return "".join(run.text for run in runs)


def storable(text: str) -> str:
    """Control characters, which XML cannot hold, as escapes. Spaces that hold a number together stay."""
    return text if text.isprintable() else _BETWEEN_FIXED_SPACES.sub(lambda part: printable(part[0]), text)
