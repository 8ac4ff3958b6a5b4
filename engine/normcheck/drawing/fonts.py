"""The typeface of PDFs and pictures: DejaVu Sans, which has Cyrillic, Greek and the mathematical signs."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from normcheck.folders import data_folder

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

FAMILY = "DejaVu Sans"
_MEASURED_AT = 1000


def font_file(bold: bool = False, italic: bool = False) -> Path:
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans-Oblique.ttf" if italic else "DejaVuSans.ttf"
    return data_folder("templates") / "fonts" / name


def text_width(text: str, size: float, bold: bool = False) -> float:
    """Screen fonts are narrower, so what has room in this typeface has room in a browser too."""
    return size * sum(_advance(character, bold) for character in text)


@cache
def _advance(character: str, bold: bool) -> float:
    return _face(bold).getlength(character) / _MEASURED_AT


@cache
def _face(bold: bool) -> "FreeTypeFont":
    from PIL import ImageFont

    return ImageFont.truetype(font_file(bold), _MEASURED_AT, layout_engine=ImageFont.Layout.BASIC)


def legible(text: str, bold: bool = False) -> str:
    """Characters that the typeface lacks are shown as escapes, so that none is silently lost."""
    known = _characters(bold)
    return text if known.issuperset(text) else "".join(c if c in known else ascii(c)[1:-1] for c in text)


@cache
def _characters(bold: bool) -> frozenset[str]:
    from reportlab.pdfbase.ttfonts import TTFontFile

    # A PDF's map back to text holds only the basic plane.
    codes = TTFontFile(str(font_file(bold))).charToGlyph
    return frozenset(chr(code) for code in codes if ord(" ") <= code < 0xFFFE)
