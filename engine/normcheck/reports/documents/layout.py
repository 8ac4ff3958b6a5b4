"""The page and the look of each kind of paragraph, for both writers. Lengths are in points."""

from dataclasses import dataclass, replace

from normcheck.drawing.shapes import INK, Drawing
from normcheck.reports.documents.outline import Role, Signature, Table, plain

MM = 72 / 25.4
PAGE_WIDTH, PAGE_HEIGHT = 210 * MM, 297 * MM
LEFT, RIGHT, TOP, BOTTOM = 20 * MM, 15 * MM, 18 * MM, 20 * MM
FOOTER_HEIGHT = 11 * MM
TEXT_WIDTH, TEXT_HEIGHT = PAGE_WIDTH - LEFT - RIGHT, PAGE_HEIGHT - TOP - BOTTOM
INDENT = 28
CELL_PADDING = 3
SIGNING_ROOM, SIGNATURE_GAP = 36, 20
MUTED, RULE, TINT = "#56616d", "#b3bcc7", "#f1f3f6"
NUMBER = "%1."
"""The mark of a numbered list, as Word writes it."""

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
    size: float = 9.5
    bold: bool = False
    colour: str = INK
    before: float = 0
    after: float = 3
    indent: float = 0
    shaded: bool = False
    keep_with_next: bool = False
    mark: str = ""
    """Makes the paragraph an item of a list."""


_CHECKLIST = Look("Checklist", before=7, after=2, indent=INDENT, keep_with_next=True, mark="☐")
LOOKS: dict[Role, Look] = {
    "title": Look("Title", 17, bold=True, after=5),
    "subtitle": Look("Subtitle", 11, colour=MUTED),
    "verdict": Look("Verdict", 13, bold=True, before=8, keep_with_next=True),
    "heading": Look("Heading 1", 13, bold=True, before=14, after=5, keep_with_next=True),
    "body": Look("Body Text"),
    "small": Look("Small Print", 8, colour=MUTED),
    "closing": Look("Closing Note", 8, colour=MUTED, before=10),
    "remark": Look("List Number", 10, before=9, indent=INDENT, keep_with_next=True, mark=NUMBER),
    "check": _CHECKLIST,
    "ticked": replace(_CHECKLIST, name="Checklist Confirmed", mark="☑"),
    "crossed": replace(_CHECKLIST, name="Checklist Rejected", mark="☒"),
    "finding": Look("Heading 2", before=9, after=2, keep_with_next=True),
    "detail": Look("Finding Text", indent=INDENT),
    "aside": Look("Finding Note", 8, colour=MUTED, before=1, indent=INDENT),
    "working": Look("Working", 9, after=2, indent=INDENT, shaded=True),
    "legend": Look("Working Symbols", 8, colour=MUTED, after=1.5, indent=INDENT),
    "caption": Look("Caption", 8.5, bold=True, before=8, keep_with_next=True),
    "figure": Look("Figure", keep_with_next=True),
    "cell": Look("Table Text", 8, after=0),
    "dense_cell": Look("Table Text Dense", 6.5, after=0),
    "footer": Look("Footer", 7.5, colour=MUTED, after=0),
}


def figure_scale(drawing: Drawing) -> float:
    """Points to a unit of the drawing, so that it fits on one page."""
    return min(_LARGEST_SCALE, TEXT_WIDTH / max(1, drawing.width), _TALLEST_FIGURE / max(1, drawing.height))


def table_layout(table: Table) -> tuple[Role, list[float]]:
    """The cells' role and the columns' widths: whole words first, then room by the length of the text."""
    columns = [
        (plain(heading), [plain(line) for row in table.rows for line in row[index]])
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


def signature_widths(signature: Signature) -> list[float]:
    """The lines to write on, with the gaps between them."""
    fields = len(signature.labels)
    width = (TEXT_WIDTH - SIGNATURE_GAP * (fields - 1)) / fields
    return [width, SIGNATURE_GAP] * (fields - 1) + [width]
