"""The page and the look of each kind of paragraph, for every writer. Lengths are in points."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from normcheck.drawing.shapes import INK, Drawing
from normcheck.reports.documents.outline import Cell, Role, Table, plain

MM = 72 / 25.4
PAGE_WIDTH, PAGE_HEIGHT = 210 * MM, 297 * MM
LEFT, RIGHT, TOP, BOTTOM = 20 * MM, 15 * MM, 15 * MM, 18 * MM
FOOTER_HEIGHT = 10 * MM
TEXT_WIDTH, TEXT_HEIGHT = PAGE_WIDTH - LEFT - RIGHT, PAGE_HEIGHT - TOP - BOTTOM
INDENT = 22
CELL_PADDING = 3
BAR_HEIGHT = 3.5
MUTED, RULE, TINT = "#56616d", "#b3bcc7", "#f1f3f6"
LONGEST_FORMULA = 72
"""The letters of a formula that fit on a line."""

_TALLEST_FIGURE = TEXT_HEIGHT - 110
"""Leaves room for the title and the caption."""
_LARGEST_SCALE = 0.75
_LETTER_WIDTH = 0.66
"""A generous mean, as a share of the type size."""
_LONGEST_WHOLE_WORD = 36


@dataclass(frozen=True)
class Look:
    name: str
    """Of the Word style."""
    size: float = 9
    bold: bool = False
    colour: str = INK
    before: float = 0
    after: float = 3
    indent: float = 0
    centred: bool = False
    keep_with_next: bool = False


LOOKS: dict[Role, Look] = {
    "organisation": Look("Organisation", 12, bold=True, centred=True),
    "letterhead": Look("Letterhead", 9, colour=MUTED, centred=True),
    "approval": Look("Approval", 10, after=7, indent=0.56 * TEXT_WIDTH),
    "title": Look("Title", 20, bold=True, after=8, centred=True),
    "subtitle": Look("Subtitle", 11.5, after=6, centred=True),
    "field": Look("Title Page Field", 10, before=9, after=0),
    "contents_heading": Look("TOC Heading", 12, bold=True, after=5, keep_with_next=True),
    "contents": Look("toc 1", after=1.5, indent=INDENT),
    "verdict": Look("Verdict", 12, bold=True, before=4, keep_with_next=True),
    "heading": Look("Heading 1", 12, bold=True, before=14, after=5, indent=INDENT, keep_with_next=True),
    "body": Look("Body Text"),
    "small": Look("Small Print", 7.5, colour=MUTED, after=2),
    "closing": Look("Closing Note", 7.5, colour=MUTED, before=8),
    "remark": Look("Remark", 9.5, before=9, indent=INDENT, keep_with_next=True),
    "finding": Look("Heading 2", before=8, after=2, keep_with_next=True),
    "detail": Look("Finding Text", after=2.5, indent=INDENT),
    "aside": Look("Finding Note", 7.5, colour=MUTED, before=1, indent=INDENT),
    "working": Look("Working", 8.5, after=2.5, indent=1.5 * INDENT),
    "caption": Look("Caption", 8.5, bold=True, before=7, keep_with_next=True),
    "figure": Look("Figure", after=1, keep_with_next=True),
    "cell": Look("Table Text", 7.2, after=0),
    "dense_cell": Look("Table Text Dense", 6.2, after=0),
    "footer": Look("Footer", 7, colour=MUTED, after=0),
}


def figure_scale(drawing: Drawing) -> float:
    """Points to a unit of the drawing, so that it fits on one page."""
    return min(_LARGEST_SCALE, TEXT_WIDTH / max(1, drawing.width), _TALLEST_FIGURE / max(1, drawing.height))


def table_layout(table: Table) -> tuple[Role, list[float]]:
    """The cells' role and the columns' widths: whole words first, then room by the length of the text."""
    if table.shares:
        return table.role, [share * TEXT_WIDTH / sum(table.shares) for share in table.shares]
    columns = [
        (plain(heading), [plain(line) for row in table.rows for line in row[index].lines])
        for index, heading in enumerate(table.heading)
    ]
    words = [
        max((len(word) for text in (heading, *cells) for word in text.split(" ")), default=0)
        for heading, cells in columns
    ]
    role: Role = "cell" if sum(_least_widths(words, "cell")) <= TEXT_WIDTH else "dense_cell"
    least = _least_widths(words, role)
    spare = TEXT_WIDTH - sum(least)
    if spare < 0:
        return role, [width * TEXT_WIDTH / sum(least) for width in least]
    wants = [
        1 + max(0, max(map(len, cells), default=0) - word) ** 0.75
        for word, (_, cells) in zip(words, columns, strict=True)
    ]
    return role, [width + spare * want / sum(wants) for width, want in zip(least, wants, strict=True)]


def _least_widths(longest_words: list[int], role: Role) -> list[float]:
    letter = LOOKS[role].size * _LETTER_WIDTH
    return [(min(word, _LONGEST_WHOLE_WORD) + 1) * letter + 2 * CELL_PADDING for word in longest_words]


def spans(row: list[Cell]) -> Iterator[tuple[int, Cell]]:
    """Each cell with the column that it starts in."""
    return zip(accumulate((each.span for each in row), initial=0), row, strict=False)
