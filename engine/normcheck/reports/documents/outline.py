"""A document's content, in terms that belong to no file format."""

import re
from dataclasses import dataclass, field
from typing import Literal

from normcheck.drawing.shapes import Drawing
from normcheck.reports.equations import Math
from normcheck.reports.notation import ScriptKind, with_scripts
from normcheck.text import Language, printable

Role = Literal[
    "organisation",
    "letterhead",
    "approval",
    "title",
    "subtitle",
    "field",
    "contents_heading",
    "contents",
    "verdict",
    "heading",
    "body",
    "small",
    "closing",
    "remark",
    "finding",
    "detail",
    "aside",
    "working",
    "caption",
    "figure",
    "cell",
    "dense_cell",
    "footer",
]
"""What a paragraph is for; `layout.LOOKS` says how each is set."""

WITHIN = " › "
"""Joins the titles of an input's sections to its own."""
_BETWEEN_FIXED_SPACES = re.compile("[^\u00a0\u202f]+")


@dataclass(frozen=True)
class Run:
    text: str
    bold: bool = False
    script: ScriptKind = ""
    colour: str | None = None
    link: str = ""
    """The anchor of a paragraph in the same document."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", storable(self.text))


Line = tuple[Run, ...]


@dataclass(frozen=True)
class Paragraph:
    role: Role
    runs: Line
    mark: str = ""
    """Hangs in the margin. A remark's number is written out, since drawings and replies cite it."""
    anchor: str = ""
    """Letters, digits and underscores, as Word asks of a bookmark."""


@dataclass(frozen=True)
class Formula:
    lead: Line
    math: Math


@dataclass(frozen=True)
class Bar:
    share: float
    """Of the cell's width, from 0 to 1."""
    colour: str


@dataclass(frozen=True)
class Cell:
    lines: tuple[Line, ...] = ()
    span: int = 1
    bar: Bar | None = None
    underlined: bool = False
    """A line to write on, in a table that has no rules."""


@dataclass(frozen=True)
class Table:
    heading: list[Line]
    """Empty for a table that has none."""
    rows: list[list[Cell]]
    shares: tuple[float, ...] = ()
    """The columns' relative widths; by default they follow the text."""
    role: Role = "cell"
    ruled: bool = True


@dataclass(frozen=True)
class Figure:
    drawing: Drawing


@dataclass(frozen=True)
class Signature:
    """It never opens a page alone."""

    note: str
    """What is being signed."""
    form: Table


@dataclass(frozen=True)
class Contents:
    """Every heading of the document, with its page."""


@dataclass(frozen=True)
class Gap:
    height: float


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Paragraph | Formula | Table | Figure | Signature | Contents | Gap | PageBreak


@dataclass(frozen=True)
class Outline:
    title: str
    language: Language
    footer: str
    page_words: tuple[str, str]
    """What stands before the page's number, and between it and the number of pages."""
    blocks: list[Block]
    cover: list[Block] = field(default_factory=list)
    """The title page, which has no footer."""

    @property
    def headings(self) -> list[Paragraph]:
        return [b for b in self.blocks if isinstance(b, Paragraph) and b.role == "heading" and b.anchor]


def line(*parts: str | Run) -> Line:
    return tuple(part if isinstance(part, Run) else Run(part) for part in parts if part)


def prose(text: str, bold: bool = False, colour: str | None = None) -> Line:
    """Our own wording, with the indices and powers of its symbols set as such. Users' text takes `line`."""
    return tuple(
        Run(piece, bold, script, colour) for piece, script in with_scripts(text.replace(WITHIN, ", "))
    )


def paragraph(role: Role, *parts: str | Run) -> Paragraph:
    return Paragraph(role, line(*parts))


def cell(*lines: str | Line, span: int = 1) -> Cell:
    return Cell(tuple(line(each) if isinstance(each, str) else each for each in lines if each), span)


def plain(runs: Line) -> str:
    return "".join(run.text for run in runs)


def storable(text: str) -> str:
    """Control characters, which XML cannot hold, as escapes. Spaces that hold a number together stay."""
    return text if text.isprintable() else _BETWEEN_FIXED_SPACES.sub(lambda part: printable(part[0]), text)
