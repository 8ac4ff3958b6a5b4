"""Draws on a PDF page, as vectors."""

from functools import cache

from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from normcheck.drawing.fonts import ANCHOR_SHARES, LABEL_DROP, LABEL_NARROWING, font_file, legible
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Style

_ROUND_JOIN = 1
_FILL_NON_ZERO = 1


@cache
def pdf_font(bold: bool = False) -> str:
    """The name under which the typeface is registered."""
    name = f"Normcheck-{font_file(bold).stem}"
    registerFont(TTFont(name, str(font_file(bold))))
    return name


def draw_on(canvas: Canvas, drawing: Drawing, scale: float) -> None:
    """The lower left corner goes at the canvas's origin; `scale` is points to a page unit."""
    canvas.saveState()
    canvas.transform(scale, 0, 0, -scale, 0, drawing.height * scale)
    sheet = canvas.beginPath()
    sheet.rect(0, 0, drawing.width, drawing.height)
    canvas.clipPath(sheet, stroke=0)
    canvas.setLineJoin(_ROUND_JOIN)
    style = None
    for shape in drawing.shapes:
        if isinstance(shape, Label):
            _label(canvas, shape)
            continue
        if shape.style != style:
            style = shape.style
            _take_up(canvas, style)
        if isinstance(shape, Circle):
            canvas.circle(*shape.centre, shape.radius, stroke=bool(style.stroke), fill=bool(style.fill))
        else:
            _lines(canvas, shape)
    canvas.restoreState()


def _take_up(canvas: Canvas, style: Style) -> None:
    if style.stroke:
        canvas.setStrokeColor(HexColor(style.stroke))
        canvas.setLineWidth(style.width)
        canvas.setDash(list(style.dashes))
    if style.fill:
        canvas.setFillColor(HexColor(style.fill))


def _lines(canvas: Canvas, lines: Lines) -> None:
    runs = [run for run in lines.runs if len(run) > 1]
    if not runs:
        return
    path = canvas.beginPath()
    for first, *others in runs:
        path.moveTo(*first)
        for point in others:
            path.lineTo(*point)
        if lines.closed:
            path.close()
    style = lines.style
    canvas.drawPath(path, stroke=bool(style.stroke), fill=bool(style.fill), fillMode=_FILL_NON_ZERO)


def _label(canvas: Canvas, label: Label) -> None:
    font, words = pdf_font(label.bold), legible(label.text, label.bold)
    width = stringWidth(words, font, label.size)
    canvas.saveState()
    canvas.transform(1, 0, 0, -1, *label.at)
    if label.upright:
        canvas.rotate(90)
    canvas.scale(LABEL_NARROWING, 1)
    canvas.setFont(font, label.size)
    canvas.setFillColor(HexColor(label.colour))
    canvas.drawString(-width * ANCHOR_SHARES[label.anchor], -LABEL_DROP * label.size, words)
    canvas.restoreState()
