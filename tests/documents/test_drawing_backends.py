"""Drawings as pictures and as PDF vectors."""

from io import BytesIO

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

from normcheck.drawing.fonts import legible
from normcheck.drawing.pdf import draw_on
from normcheck.drawing.png import png
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Style, box, line

BLACK = "#000000"


def ink(*shapes):
    """Which pixels of a 200 by 100 drawing are dark, at two pixels to a unit."""
    picture = Image.open(BytesIO(png(Drawing("", 200, 100, list(shapes)), 2)))
    assert picture.size == (400, 200)
    return np.asarray(picture.convert("L")) < 128


def bounds(shape):
    rows, columns = np.nonzero(ink(shape))
    return columns.min() / 2, rows.min() / 2, (columns.max() + 1) / 2, (rows.max() + 1) / 2


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        (box((10, 20), (50, 30), Style(None, fill=BLACK)), (10, 20, 50, 30)),
        (line((10, 20), (90, 20), Style(BLACK, 4)), (10, 18, 90, 22)),
        (Circle((60, 40), 20, Style(BLACK, 2)), (39, 19, 81, 61)),
        (Circle((60, 40), 20, Style(BLACK, 2, dashes=(5, 1))), (39, 19, 81, 61)),
    ],
)
def test_shapes_stand_where_they_are_put(shape, expected):
    assert bounds(shape) == pytest.approx(expected, abs=0.5)


def test_dashes_keep_their_lengths_round_a_corner():
    dark = ink(Lines([[(0, 10), (45, 10), (45, 90)]], Style(BLACK, 2, dashes=(10, 10))))
    assert [dark[20, 2 * x] for x in (5, 15, 25, 35)] == [True, False, True, False]
    assert [dark[2 * y, 90] for y in (13, 20, 30, 40)] == [True, False, True, False]


@pytest.mark.parametrize(("anchor", "share"), [("start", 0), ("middle", 0.5), ("end", 1)])
def test_labels_hang_on_their_anchor(anchor, share):
    left, top, right, bottom = bounds(Label((100, 50), "ННН", anchor, 16, BLACK))
    assert (left + share * (right - left), (top + bottom) / 2) == pytest.approx((100, 50), abs=2)
    left, top, right, bottom = bounds(Label((100, 50), "ННН", anchor, 16, BLACK, upright=True))
    assert ((left + right) / 2, bottom - share * (bottom - top)) == pytest.approx((100, 50), abs=2)


@pytest.mark.parametrize("bold", [False, True])
def test_each_sign_has_a_glyph_of_its_own(bold):
    signs = "Жёψβ≤≥√Σ✕⌈›⁰˙⁵☐☑☒"
    assert legible(signs, bold) == signs
    pictures = [ink(Label((100, 50), sign, size=30, colour=BLACK, bold=bold)) for sign in signs]
    assert all(picture.any() for picture in pictures)
    assert len({picture.tobytes() for picture in pictures}) == len(signs)


def test_a_pdf_keeps_every_line_of_a_large_drawing_as_a_vector():
    runs = [[(x, y), (x + 1, y + 1)] for x in range(200) for y in range(100)]
    written = BytesIO()
    canvas = Canvas(written)
    draw_on(canvas, Drawing("", 200, 100, [Lines(runs), Lines([[]])]), 0.5)
    canvas.save()
    operations = PdfReader(written).pages[0].get_contents().operations
    assert sum(operator == b"l" for _, operator in operations) == 20_000
    # Halved, with y turned to run up the page.
    moves = [np.array(terms, float).reshape(3, 2) for terms, operator in operations if operator == b"cm"]
    corner = np.array([200.0, 20.0])
    for move in reversed(moves):
        corner = corner @ move[:2] + move[2]
    assert corner == pytest.approx([100, 40], abs=1e-3)
