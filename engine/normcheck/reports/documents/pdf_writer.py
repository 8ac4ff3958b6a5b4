"""Sets an outline as a PDF."""

from collections.abc import Iterator
from functools import cache
from html import escape
from io import BytesIO
from itertools import pairwise
from threading import Lock
from typing import Any

from reportlab import platypus
from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER, TA_LEFT
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from normcheck.drawing.fonts import legible
from normcheck.drawing.pdf import draw_on, pdf_font
from normcheck.drawing.shapes import Drawing
from normcheck.reports.documents import layout
from normcheck.reports.documents.layout import LOOKS
from normcheck.reports.documents.outline import (
    Bar,
    Block,
    Cell,
    Contents,
    Figure,
    Formula,
    Gap,
    Line,
    Outline,
    PageBreak,
    Paragraph,
    Role,
    Run,
    Signature,
    Table,
    line,
    plain,
)
from normcheck.reports.documents.pdf_math import formula_lines

_ONE_AT_A_TIME = Lock()
"""ReportLab's fonts are shared between documents, and keep a reading position."""
_PAGE_COUNT = "page-count"
_START_OF_A_TABLE = 90
_TALLEST_UNSPLIT_ROW, _LEAST_PART_OF_A_ROW = 4, 22
_ROOM_FOR_A_NUMBER = 20
_LONGEST_FOOTER = layout.TEXT_WIDTH - 80
_LEADING = 1.27
_TRACK = "#e2e6eb"


def pdf_of(outline: Outline) -> bytes:
    written = BytesIO()
    blocks = [*outline.cover, *[PageBreak()] * bool(outline.cover), *outline.blocks]
    with _ONE_AT_A_TIME:
        _Document(written, outline).build(list(_story(blocks, outline)), canvasmaker=_CountingCanvas)
    return written.getvalue()


class _Document(platypus.BaseDocTemplate):
    canv: "_CountingCanvas"

    def __init__(self, file: BytesIO, outline: Outline) -> None:
        frame = platypus.Frame(layout.LEFT, layout.BOTTOM, layout.TEXT_WIDTH, layout.TEXT_HEIGHT, 0, 0, 0, 0)
        super().__init__(
            file,
            pagesize=(layout.PAGE_WIDTH, layout.PAGE_HEIGHT),
            pageTemplates=[platypus.PageTemplate(frames=[frame])],
            title=outline.title,
            author="",
            subject="",
            creator="Normcheck",
            lang=outline.language,
            initialFontName=pdf_font(),
            invariant=1,
        )
        self._outline = outline

    def afterPage(self) -> None:
        if self.page == 1 and self._outline.cover:
            return
        canvas, (page, of) = self.canv, self._outline.page_words
        numbers_at = layout.LEFT + layout.TEXT_WIDTH - _footer_width(" 000")
        footer = legible(self._outline.footer)
        while _footer_width(footer) > _LONGEST_FOOTER:
            footer = f"{footer[:-2]}…"
        canvas.saveState()
        _take_pen(canvas, "footer")
        canvas.drawString(layout.LEFT, layout.FOOTER_HEIGHT, footer)
        canvas.drawRightString(numbers_at, layout.FOOTER_HEIGHT, f"{page} {self.page} {of} ")
        canvas.translate(numbers_at, layout.FOOTER_HEIGHT)
        canvas.doForm(_PAGE_COUNT)
        canvas.restoreState()

    def afterFlowable(self, flowable: platypus.Flowable) -> None:
        if isinstance(flowable, _Anchored) and (block := flowable.block):
            self.canv.bookmarkHorizontalAbsolute(block.anchor, flowable.top)
            if block.role == "heading":
                self.canv.addOutlineEntry(f"{block.mark} {plain(block.runs)}".strip(), block.anchor)
                self.canv.pages_of_headings[block.anchor] = self.page


class _CountingCanvas(Canvas):
    """Pages refer to the number of pages and to those of the headings, which are drawn when they are known."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.pages_of_headings: dict[str, int] = {}

    def save(self) -> None:
        for name, number in {**self.pages_of_headings, _PAGE_COUNT: self.getPageNumber() - 1}.items():
            self.beginForm(name, lowerx=-_ROOM_FOR_A_NUMBER, lowery=-_ROOM_FOR_A_NUMBER)
            _take_pen(self, "footer" if name == _PAGE_COUNT else "contents")
            (self.drawString if name == _PAGE_COUNT else self.drawRightString)(0, 0, str(number))
            self.endForm()
        super().save()


class _Anchored(platypus.Paragraph):
    block: Paragraph | None = None
    top = 0.0

    def drawOn(self, canvas: Canvas, x: float, y: float, _sW: float = 0) -> None:
        self.top = y + self.height
        super().drawOn(canvas, x, y)

    def split(self, aW: float, aH: float) -> list[Any]:
        parts = super().split(aW, aH)
        if parts and isinstance(parts[0], _Anchored):
            parts[0].block = self.block
        return parts


class _Entry(platypus.Flowable):
    """A line of the contents."""

    def __init__(self, heading: Paragraph) -> None:
        super().__init__()
        self.heading, self.look = heading, LOOKS["contents"]
        self.width, self.height = layout.TEXT_WIDTH, _LEADING * self.look.size + self.look.after

    def draw(self) -> None:
        canvas, title, level = self.canv, legible(plain(self.heading.runs)), self.look.after + 2
        _take_pen(canvas, "contents")
        canvas.drawString(0, level, self.heading.mark)
        canvas.drawString(self.look.indent, level, title)
        canvas.linkRect("", self.heading.anchor, (0, 0, self.width, self.height), relative=1)
        canvas.setStrokeColor(HexColor(layout.RULE))
        canvas.setDash([0.8, 2.5])
        end = self.look.indent + stringWidth(title, pdf_font(), self.look.size)
        canvas.line(end + 4, level, self.width - _ROOM_FOR_A_NUMBER, level)
        canvas.translate(self.width, level)
        canvas.doForm(self.heading.anchor)


class _Picture(platypus.Flowable):
    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self.drawing, self.scale = drawing, layout.figure_scale(drawing)
        self.width, self.height = drawing.width * self.scale, drawing.height * self.scale

    def draw(self) -> None:
        draw_on(self.canv, self.drawing, self.scale)


class _Gauge(platypus.Flowable):
    def __init__(self, bar: Bar, width: float) -> None:
        super().__init__()
        self.bar, self.width, self.height = bar, width, layout.BAR_HEIGHT + 1

    def draw(self) -> None:
        for colour, share in ((_TRACK, 1.0), (self.bar.colour, self.bar.share)):
            self.canv.setFillColor(HexColor(colour))
            self.canv.rect(0, 0, share * self.width, layout.BAR_HEIGHT, stroke=0, fill=1)


def _take_pen(canvas: Canvas, role: Role) -> None:
    canvas.setFont(pdf_font(), LOOKS[role].size)
    canvas.setFillColor(HexColor(LOOKS[role].colour))


def _footer_width(text: str) -> float:
    return stringWidth(text, pdf_font(), LOOKS["footer"].size)


def _story(blocks: list[Block], outline: Outline) -> Iterator[platypus.Flowable]:
    for block, following in pairwise([*blocks, None]):
        signed = isinstance(following, Signature)
        match block:
            case Paragraph(role=role, runs=runs, mark=mark):
                text = _paragraph(role, runs, mark)
                text.block = block if block.anchor else None
                if isinstance(following, Table) and LOOKS[role].keep_with_next:
                    # Kept with a whole table, a title would leave the rest of its page empty.
                    yield platypus.CondPageBreak(_START_OF_A_TABLE)
                    yield _kept(text, False)
                else:
                    yield _kept(text, signed or LOOKS[role].keep_with_next)
            case Formula():
                yield from (_kept(each, signed) for each in formula_lines(block))
            case Table():
                yield from _table(block, signed)
            case Figure(drawing=drawing):
                yield _kept(_Picture(drawing), signed or bool(drawing.caption))
            case Signature(note=note, form=form):
                yield _kept(_paragraph("closing", line(note)), True)
                yield _grid(form, form.rows, whole=True)
            case Contents():
                yield from map(_Entry, outline.headings)
            case Gap(height=height):
                yield platypus.Spacer(0, height)
            case PageBreak():
                yield platypus.PageBreak()


def _kept(flowable: platypus.Flowable, with_next: bool) -> platypus.Flowable:
    flowable.keepWithNext = with_next
    return flowable


def _paragraph(role: Role, runs: Line, mark: str = "") -> _Anchored:
    markup = "".join(_markup(run, LOOKS[role].bold) for run in runs)
    return _Anchored(markup, _style(role), bulletText=legible(mark, bold=True) or None)


def _markup(run: Run, in_bold: bool) -> str:
    text = escape(legible(run.text, run.bold or in_bold), quote=False)
    if run.script:
        text = f'<{run.script} rise="{2 if run.script == "sub" else 3}" size="75%">{text}</{run.script}>'
    face = f' name="{pdf_font(bold=True)}"' if run.bold else ""
    colour = f' color="{run.colour}"' if run.colour else ""
    text = f"<font{face}{colour}>{text}</font>" if face or colour else text
    return f'<a href="#{run.link}">{text}</a>' if run.link else text


@cache
def _style(role: Role) -> ParagraphStyle:
    look = LOOKS[role]
    return ParagraphStyle(
        role,
        fontName=pdf_font(look.bold),
        fontSize=look.size,
        leading=_LEADING * look.size,
        textColor=HexColor(look.colour),
        spaceBefore=look.before,
        spaceAfter=look.after,
        leftIndent=look.indent,
        alignment=TA_CENTER if look.centred else TA_LEFT,
        allowWidows=0,
        bulletFontName=pdf_font(bold=True),
        bulletFontSize=look.size,
    )


def _table(table: Table, signed: bool) -> Iterator[platypus.Flowable]:
    # Only whole tables can be kept with what follows, so the row before a signature is one of its own.
    is_parted = signed and len(table.rows) > 1
    heading = [[Cell((title,)) for title in table.heading]] if table.heading else []
    first = _grid(table, heading + (table.rows[:-1] if is_parted else table.rows), headed=bool(heading))
    first.spaceAfter = 0 if is_parted else 5
    yield _kept(first, signed and not is_parted)
    if is_parted:
        yield _kept(_grid(table, table.rows[-1:]), True)


def _grid(table: Table, rows: list[list[Cell]], headed: bool = False, whole: bool = False) -> platypus.Table:
    role, widths = layout.table_layout(table)
    everywhere = ((0, 0), (-1, -1))
    style: list[Any] = [
        ("FONT", *everywhere, pdf_font(), 1),
        ("VALIGN", *everywhere, "TOP"),
        ("LEFTPADDING", *everywhere, layout.CELL_PADDING),
        ("RIGHTPADDING", *everywhere, layout.CELL_PADDING),
        ("TOPPADDING", *everywhere, 1 + LOOKS[role].before),
        ("BOTTOMPADDING", *everywhere, 2.5),
    ]
    if table.ruled:
        style.append(("GRID", *everywhere, 0.5, HexColor(layout.RULE)))
    if headed:
        style.append(("BACKGROUND", (0, 0), (-1, 0), HexColor(layout.TINT)))
    content: list[list[Any]] = [[""] * len(widths) for _ in rows]
    tallest = 0
    for y, row in enumerate(rows):
        for x, cell in layout.spans(row):
            inside: list[platypus.Flowable] = [_paragraph(role, runs) for runs in cell.lines if plain(runs)]
            if cell.bar:
                inside.append(_Gauge(cell.bar, widths[x] - 2 * layout.CELL_PADDING))
            content[y][x] = inside or ""
            tallest = max(tallest, _letters(cell, sum(widths[x : x + cell.span])))
            reach = (x, y), (x + cell.span - 1, y)
            if cell.span > 1:
                style.append(("SPAN", *reach))
            if cell.underlined:
                style.append(("LINEBELOW", *reach, 0.6, HexColor(layout.MUTED)))
    is_tall = tallest > _TALLEST_UNSPLIT_ROW
    return platypus.LongTable(
        content,
        widths,
        style=style,
        repeatRows=int(headed),
        # Allowed both, ReportLab would repeat the heading in the middle of a page.
        splitByRow=not (whole or is_tall),
        splitInRow=_LEAST_PART_OF_A_ROW * is_tall,
    )


def _letters(cell: Cell, width: float) -> int:
    """How tall a cell is, in letters to a point of its width."""
    return round(sum(len(plain(runs)) + 20 for runs in cell.lines) / width)
