"""A drawing as a PNG picture: its SVG, painted by resvg."""

from resvg_py import svg_to_bytes

from normcheck.drawing.fonts import FAMILY, font_file
from normcheck.drawing.shapes import Drawing
from normcheck.drawing.svg import svg_file


def png(drawing: Drawing, scale: float) -> bytes:
    """`scale` is pixels to a page unit. The system's fonts are left out, so that any machine gives the same bytes."""
    return bytes(
        svg_to_bytes(
            svg_file(drawing),
            background="#ffffff",
            zoom=scale,
            skip_system_fonts=True,
            font_files=[str(font_file(bold)) for bold in (False, True)],
            sans_serif_family=FAMILY,
        )
    )
