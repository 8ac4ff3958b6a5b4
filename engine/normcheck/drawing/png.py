"""Writes a drawing as a PNG picture."""

import math
from collections.abc import Iterator
from functools import lru_cache
from io import BytesIO
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from normcheck.drawing.fonts import ANCHOR_SHARES, LABEL_DROP, LABEL_NARROWING, font_file, legible
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Point, Style

_OVERSAMPLING = 2
"""Pillow does not smooth lines, so they are drawn larger and reduced."""
_CIRCLE_SIDES = 48


def png(drawing: Drawing, scale: float) -> bytes:
    """`scale` is pixels to a page unit."""
    width, height = (max(1, round(side * scale)) * _OVERSAMPLING for side in (drawing.width, drawing.height))
    sheet = _Sheet(Image.new("RGB", (width, height), "white"), scale * _OVERSAMPLING)
    for shape in drawing.shapes:
        match shape:
            case Lines():
                sheet.lines(shape)
            case Circle():
                sheet.circle(shape)
            case Label():
                sheet.label(shape)
    written = BytesIO()
    sheet.image.reduce(_OVERSAMPLING).save(written, "PNG")
    return written.getvalue()


class _Sheet:
    def __init__(self, image: Image.Image, scale: float) -> None:
        self.image = image
        self.scale = scale
        self.pen = ImageDraw.Draw(image)

    def lines(self, lines: Lines) -> None:
        scale, style = self.scale, lines.style
        runs = [[(x * scale, y * scale) for x, y in run] for run in lines.runs if len(run) > 1]
        if style.fill:
            for run in runs:
                self.pen.polygon(run, style.fill)
        if style.stroke:
            for run in runs:
                self._stroke([*run, run[0]] if lines.closed else run, style)

    def circle(self, circle: Circle) -> None:
        (x, y), radius, style = circle.centre, circle.radius, circle.style
        if style.dashes:
            angles = (math.tau * side / _CIRCLE_SIDES for side in range(_CIRCLE_SIDES))
            rim = [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]
            self.lines(Lines([rim], style, closed=True))
            return
        # Pillow draws an outline inwards.
        outer = radius + style.width / 2 if style.stroke else radius
        bounds = [edge * self.scale for edge in (x - outer, y - outer, x + outer, y + outer)]
        self.pen.ellipse(bounds, style.fill, style.stroke, self._width(style))

    def label(self, label: Label) -> None:
        size = max(1.0, label.size * self.scale)
        words, font = legible(label.text, label.bold), _font(label.bold, size)
        length, margin = font.getlength(words), math.ceil(size)
        # The label's middle is the middle row of the mask.
        mask = Image.new("L", (math.ceil(length) + 2 * margin, 2 * margin))
        ImageDraw.Draw(mask).text((margin, margin + LABEL_DROP * size), words, 255, font, anchor="ls")
        mask = mask.resize((round(mask.width * LABEL_NARROWING), mask.height))
        along = (margin + length * ANCHOR_SHARES[label.anchor]) * LABEL_NARROWING
        left, up = along, float(margin)
        if label.upright:
            left, up = margin, mask.width - along
            mask = mask.transpose(Image.Transpose.ROTATE_90)
        x, y = label.at
        self.image.paste(label.colour, (round(x * self.scale - left), round(y * self.scale - up)), mask)

    def _stroke(self, run: list[Point], style: Style) -> None:
        width = self._width(style)
        for piece in _dashes(run, [dash * self.scale for dash in style.dashes]) if style.dashes else [run]:
            self.pen.line(piece, style.stroke, width, joint="curve")

    def _width(self, style: Style) -> int:
        return max(1, round(style.width * self.scale))


def _dashes(run: list[Point], pattern: list[float]) -> Iterator[list[Point]]:
    """The inked pieces of a polyline; the pattern carries on round its corners."""
    lengths = cycle(max(1.0, length) for length in pattern)
    left, inked = next(lengths), True
    for (x, y), end in pairwise(run):
        remaining = math.dist((x, y), end)
        while remaining > 0:
            step = min(left, remaining)
            reached = (x + (end[0] - x) * step / remaining, y + (end[1] - y) * step / remaining)
            if inked:
                yield [(x, y), reached]
            (x, y), remaining, left = reached, remaining - step, left - step
            if left <= 0:
                left, inked = next(lengths), not inked


@lru_cache(maxsize=32)
def _font(bold: bool, size: float) -> ImageFont.FreeTypeFont:
    # The other layout engine is used only where a system library is found, and would change the bytes.
    return ImageFont.truetype(font_file(bold), size, layout_engine=ImageFont.Layout.BASIC)
