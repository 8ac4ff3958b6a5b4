"""Sets an outline as a PDF."""

from collections.abc import Iterator
from functools import cache
from html import escape
from io import BytesIO
from itertools import count, pairwise
from threading import Lock
from typing import Any

from reportlab import platypus
from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from normcheck.drawing.fonts import legible
from normcheck.drawing.pdf import draw_on, pdf_font
from normcheck.drawing.shapes import Drawing
from normcheck.reports.documents import layout
from normcheck.reports.documents.layout import LOOKS
from normcheck.reports.documents.outline import (
    Block,
    Figure,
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

_ONE_AT_A_TIME = Lock()
"""ReportLab's fonts are shared between documents, and keep a reading position."""
_PAGE_COUNT = "page-count"
_START_OF_A_TABLE = 110


def pdf_of(outline: Outline) -> bytes:
    written = BytesIO()
    with _ONE_AT_A_TIME:
        _Document(written, outline).build(list(_story(outline.blocks)), canvasmaker=_CountingCanvas)
    return written.getvalue()


class _Document(platypus.BaseDocTemplate):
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
        self._bookmarks = count()

    def afterPage(self) -> None:
        canvas, (page, of) = self.canv, self._outline.page_words
        numbers_at = layout.LEFT + layout.TEXT_WIDTH - _footer_width(" 000")
        canvas.saveState()
        _take_footer_pen(canvas)
        canvas.drawString(layout.LEFT, layout.FOOTER_HEIGHT, legible(self._outline.footer))
        canvas.drawRightString(numbers_at, layout.FOOTER_HEIGHT, f"{page} {self.page} {of} ")
        canvas.translate(numbers_at, layout.FOOTER_HEIGHT)
        canvas.doForm(_PAGE_COUNT)
        canvas.restoreState()

    def afterFlowable(self, flowable: platypus.Flowable) -> None:
        if isinstance(flowable, platypus.Paragraph) and flowable.style.name == "heading":
            key = f"section-{next(self._bookmarks)}"
            self.canv.bookmarkPage(key)
            self.canv.addOutlineEntry(flowable.getPlainText(), key)


class _CountingCanvas(Canvas):
    """Every page refers to the number of pages, which is drawn once, when it is known."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        self.beginForm(_PAGE_COUNT, lowery=-round(LOOKS["footer"].size))
        _take_footer_pen(self)
        self.drawString(0, 0, str(pages))
        self.endForm()
        super().save()


class _Picture(platypus.Flowable):
    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self.drawing, self.scale = drawing, layout.figure_scale(drawing)
        self.width, self.height = drawing.width * self.scale, drawing.height * self.scale

    def draw(self) -> None:
        draw_on(self.canv, self.drawing, self.scale)


def _take_footer_pen(canvas: Canvas) -> None:
    canvas.setFont(pdf_font(), LOOKS["footer"].size)
    canvas.setFillColor(HexColor(LOOKS["footer"].colour))


def _footer_width(text: str) -> float:
    return stringWidth(text, pdf_font(), LOOKS["footer"].size)


def _story(blocks: list[Block]) -> Iterator[platypus.Flowable]:
    numbers = count(1)
    for block, following in pairwise([*blocks, None]):
        signed = isinstance(following, Signature)
        match block:
            case Paragraph(role=role, runs=runs):
                mark = LOOKS[role].mark
                text = _paragraph(role, runs, f"{next(numbers)}." if mark == layout.NUMBER else mark)
                if isinstance(following, Table):
                    # Kept with a whole table, a title would leave the rest of its page empty.
                    yield platypus.CondPageBreak(_START_OF_A_TABLE)
                    yield _kept(text, False)
                else:
                    yield _kept(text, signed or LOOKS[role].keep_with_next)
            case Table():
                yield from _table(block, signed)
            case Figure(drawing=drawing):
                yield _kept(_Picture(drawing), signed or bool(drawing.caption))
            case Signature():
                yield _kept(_paragraph("closing", line(block.note)), True)
                yield _signature(block)
            case PageBreak():
                yield platypus.PageBreak()


def _kept(flowable: platypus.Flowable, with_next: bool) -> platypus.Flowable:
    flowable.keepWithNext = with_next
    return flowable


def _paragraph(role: Role, runs: Line, mark: str = "") -> platypus.Paragraph:
    markup = "".join(_markup(run, LOOKS[role].bold) for run in runs)
    return platypus.Paragraph(markup, _style(role), bulletText=mark or None)


def _markup(run: Run, in_bold: bool) -> str:
    text = escape(legible(run.text, run.bold or in_bold), quote=False)
    if run.subscript:
        text = f'<sub rise="2" size="75%">{text}</sub>'
    face = f' name="{pdf_font(bold=True)}"' if run.bold else ""
    colour = f' color="{run.colour}"' if run.colour else ""
    return f"<font{face}{colour}>{text}</font>" if face or colour else text


@cache
def _style(role: Role) -> ParagraphStyle:
    look = LOOKS[role]
    return ParagraphStyle(
        role,
        fontName=pdf_font(look.bold),
        fontSize=look.size,
        leading=1.3 * look.size,
        textColor=HexColor(look.colour),
        spaceBefore=look.before,
        spaceAfter=look.after,
        leftIndent=look.indent,
        backColor=HexColor(layout.TINT) if look.shaded else None,
        borderPadding=1.2 if look.shaded else 0,
        allowWidows=0,
        bulletFontName=pdf_font(bold=look.mark == layout.NUMBER),
        bulletFontSize=look.size,
    )


def _table(table: Table, signed: bool) -> Iterator[platypus.Flowable]:
    role, widths = layout.table_layout(table)
    rows = [[[title] for title in table.heading], *table.rows]
    cells = [[[_paragraph(role, runs) for runs in cell if plain(runs)] or "" for cell in row] for row in rows]
    ruled = [*_cell_style(), ("GRID", (0, 0), (-1, -1), 0.5, HexColor(layout.RULE))]
    headed = [*ruled, ("BACKGROUND", (0, 0), (-1, 0), HexColor(layout.TINT))]
    # Only whole tables can be kept with what follows, so the row before a signature is one of its own.
    last = cells.pop() if signed and len(table.rows) > 1 else None
    yield platypus.LongTable(
        cells, widths, style=headed, repeatRows=1, splitInRow=1, spaceAfter=0 if last else 5
    )
    if last:
        yield _kept(platypus.Table([last], widths, style=ruled, splitInRow=1), True)


def _signature(signature: Signature) -> platypus.Table:
    cells = [cell for label in signature.labels for cell in (_paragraph("small", line(label)), "")][:-1]
    rules = [("LINEABOVE", (i, 0), (i, 0), 0.6, HexColor(layout.MUTED)) for i in range(0, len(cells), 2)]
    return platypus.Table(
        [cells],
        layout.signature_widths(signature),
        style=_cell_style() + rules,
        spaceBefore=layout.SIGNING_ROOM,
    )


def _cell_style() -> list[Any]:
    everywhere = ((0, 0), (-1, -1))
    return [
        ("FONTNAME", *everywhere, pdf_font()),
        ("VALIGN", *everywhere, "TOP"),
        ("LEFTPADDING", *everywhere, layout.CELL_PADDING),
        ("RIGHTPADDING", *everywhere, layout.CELL_PADDING),
        ("TOPPADDING", *everywhere, 1.5),
    ]
