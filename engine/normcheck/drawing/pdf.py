"""A drawing on a PDF page, as vectors: its SVG, read by svglib."""

from functools import cache
from io import BytesIO

from reportlab.graphics import renderPDF
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from svglib.fonts import FontMap
from svglib.svglib import SvgRenderer, load_svg_file

from normcheck.drawing.fonts import font_file
from normcheck.drawing.shapes import Drawing
from normcheck.drawing.svg import svg_file


@cache
def pdf_font(bold: bool = False, italic: bool = False) -> str:
    """The name under which the typeface is registered."""
    path = font_file(bold, italic)
    registerFont(TTFont(f"Normcheck-{path.stem}", str(path)))
    return f"Normcheck-{path.stem}"


class _OurFonts(FontMap):
    def find_font(self, font_name: str, weight: str = "normal", style: str = "normal") -> tuple[str, bool]:
        return pdf_font(weight == "bold"), True


def draw_on(canvas: Canvas, drawing: Drawing, scale: float) -> None:
    """The lower left corner goes at the canvas's origin; `scale` is points to a page unit."""
    picture = SvgRenderer("", font_map=_OurFonts()).render(load_svg_file(BytesIO(svg_file(drawing).encode())))
    picture.setProperties({"initialFontName": pdf_font()})
    canvas.saveState()
    canvas.scale(*[scale * drawing.width / picture.width] * 2)
    renderPDF.draw(picture, canvas, 0, 0)
    canvas.restoreState()
