"""The typeface of PDFs and pictures: DejaVu Sans, which has Cyrillic, Greek and the mathematical signs."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from normcheck.errors import ProductFault

LABEL_NARROWING = 0.9
"""DejaVu Sans is wider than the screen fonts that drawings leave room for."""
LABEL_DROP = 0.35
"""From the middle of a label down to its baseline, as a share of its size."""
ANCHOR_SHARES = {"start": 0.0, "middle": 0.5, "end": 1.0}


@cache
def font_file(bold: bool = False) -> Path:
    # matplotlib is only located: importing it would scan the system's fonts and write a cache.
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    package = find_spec("matplotlib")
    if package and package.origin:
        path = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / name
        if path.is_file():
            return path
    raise ProductFault(f"the font {name} is not installed; it comes with `pip install matplotlib`")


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
