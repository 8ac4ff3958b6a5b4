"""Sets a formula on a PDF page. Each part is a box that knows its size and can draw itself."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from normcheck.drawing.fonts import legible
from normcheck.drawing.pdf import pdf_font
from normcheck.reports.documents import layout
from normcheck.reports.documents.outline import Formula, Run
from normcheck.reports.equations import Fenced, Fraction, Letters, Math, Root, Row, Script, Sign, pieces

_LOOK = layout.LOOKS["working"]
# As shares of the type size.
_ASCENT, _DESCENT, _AXIS, _GAP, _SCRIPT = 0.8, 0.24, 0.31, 0.16, 0.74
_RULE = 0.5


@dataclass(frozen=True)
class _Box:
    width: float
    above: float
    below: float
    draw: Callable[[Canvas, float, float], None]
    """At the left end of its baseline."""


class _Line(Flowable):
    def __init__(self, box: _Box, indent: float) -> None:
        super().__init__()
        self.box, self.indent = box, indent
        self.scale = min(1.0, (layout.TEXT_WIDTH - indent) / max(box.width, 1))
        self.width, self.height = layout.TEXT_WIDTH, box.above + box.below + _GAP * _LOOK.size
        self.spaceAfter = _LOOK.after

    def draw(self) -> None:
        self.canv.setFillColor(HexColor(_LOOK.colour))
        self.canv.setStrokeColor(HexColor(_LOOK.colour))
        self.canv.setLineWidth(_RULE)
        self.canv.translate(self.indent, self.box.below)
        self.canv.scale(self.scale, self.scale)
        self.box.draw(self.canv, 0, 0)


def formula_lines(formula: Formula) -> Iterator[Flowable]:
    """A formula that does not fit after its lead starts a line of its own."""
    lead = [box for run in formula.lead for box in _words(run)]
    parts = [_box(part, _LOOK.size) for part in pieces(formula.math, layout.LONGEST_FORMULA)]
    whole = _beside(parts)
    fits_a_line = whole.width <= layout.TEXT_WIDTH - _LOOK.indent - layout.INDENT / 2
    indent, held = _LOOK.indent, list[_Box]()
    for box in (*lead, *([whole] if fits_a_line else parts)):
        if held and indent + sum(each.width for each in held) + box.width > layout.TEXT_WIDTH:
            yield _Line(_beside(held), indent)
            indent, held = _LOOK.indent + layout.INDENT / 2, []
        held.append(box)
    yield _Line(_beside(held), indent)


def _words(run: Run) -> list[_Box]:
    if run.script:
        return [
            _shifted(
                _text(run.text, _SCRIPT * _LOOK.size), _LOOK.size * (-0.22 if run.script == "sub" else 0.4)
            )
        ]
    return [_text(word, _LOOK.size, colour=run.colour) for word in re.findall(r"\s*\S+\s*|\s+", run.text)]


def _box(math: Math, size: float) -> _Box:
    match math:
        case Row(items=items):
            return _beside([_box(item, size) for item in items])
        case Script(base=base, index=index, raised=raised):
            main = _box(base, size)
            rise = main.above - 0.4 * size if raised else -0.22 * size
            return _beside([main, _shifted(_box(index, _SCRIPT * size), rise)])
        case Fraction(above=above, below=below):
            return _fraction(_box(above, size), _box(below, size), size)
        case Root(body=body):
            return _root(_box(body, size), size)
        case Fenced(body=body, fences=fences):
            inside = _box(body, size)
            return _beside([_fence(fences[0], inside, size), inside, _fence(fences[1], inside, size)])
        case Sign():
            return _text(math.spaced, size)
    return _text(math.text, size, italic=isinstance(math, Letters) and math.italic)


def _text(text: str, size: float, italic: bool = False, colour: str | None = None) -> _Box:
    font, shown = pdf_font(italic=italic), legible(text)

    def draw(canvas: Canvas, x: float, y: float) -> None:
        canvas.setFont(font, size)
        canvas.setFillColor(HexColor(colour or _LOOK.colour))
        canvas.drawString(x, y, shown)

    return _Box(stringWidth(shown, font, size), _ASCENT * size, _DESCENT * size, draw)


def _beside(boxes: list[_Box]) -> _Box:
    def draw(canvas: Canvas, x: float, y: float) -> None:
        for box in boxes:
            box.draw(canvas, x, y)
            x += box.width

    above, below = max((b.above for b in boxes), default=0), max((b.below for b in boxes), default=0)
    return _Box(sum(box.width for box in boxes), above, below, draw)


def _shifted(box: _Box, rise: float) -> _Box:
    return _Box(box.width, box.above + rise, box.below - rise, lambda c, x, y: box.draw(c, x, y + rise))


def _fraction(top: _Box, bottom: _Box, size: float) -> _Box:
    axis, gap = _AXIS * size, _GAP * size
    width = max(top.width, bottom.width) + 4 * gap
    rise, drop = axis + gap + top.below, gap + bottom.above - axis

    def draw(canvas: Canvas, x: float, y: float) -> None:
        top.draw(canvas, x + (width - top.width) / 2, y + rise)
        bottom.draw(canvas, x + (width - bottom.width) / 2, y - drop)
        canvas.line(x + gap, y + axis, x + width - gap, y + axis)

    return _Box(width, rise + top.above, drop + bottom.below, draw)


def _root(body: _Box, size: float) -> _Box:
    hook, above = 0.8 * size, body.above + _GAP * size

    def draw(canvas: Canvas, x: float, y: float) -> None:
        knee = y - body.below + 0.45 * (above + body.below)
        path = canvas.beginPath()
        path.moveTo(x + 0.1 * hook, knee - 0.08 * size)
        path.lineTo(x + 0.25 * hook, knee)
        path.lineTo(x + 0.5 * hook, y - body.below)
        path.lineTo(x + 0.9 * hook, y + above)
        path.lineTo(x + hook + body.width, y + above)
        canvas.drawPath(path)
        body.draw(canvas, x + hook, y)

    return _Box(hook + body.width + _GAP * size, above + _RULE, body.below, draw)


def _fence(sign: str, body: _Box, size: float) -> _Box:
    """The typeface's own bracket, stretched to the height of a stacked body."""
    glyph = _text(sign, size)
    stretch = (body.above + body.below) / (glyph.above + glyph.below)
    if stretch < 1.5:
        return glyph

    def draw(canvas: Canvas, x: float, y: float) -> None:
        canvas.saveState()
        canvas.translate(x, y - body.below + stretch * glyph.below)
        canvas.scale(1, stretch)
        glyph.draw(canvas, 0, 0)
        canvas.restoreState()

    return _Box(glyph.width, body.above, body.below, draw)
