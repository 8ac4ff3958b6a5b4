"""Writes a drawing as SVG, from which libraries make the other picture formats."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, groupby

from markupsafe import Markup, escape

from normcheck.drawing.fonts import legible
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Shape, Style
from normcheck.text import printable

_DROP = 0.35
"""From the middle of a label down to its baseline, as a share of its size."""


def svg(drawing: Drawing) -> Markup:
    """To stand within a page."""
    return Markup(_svg(drawing, f'role="img" aria-label="{escape(drawing.title)}"'))


def svg_file(drawing: Drawing) -> str:
    """To be set in our own typeface."""
    shapes = [
        replace(shape, text=legible(shape.text, shape.bold)) if isinstance(shape, Label) else shape
        for shape in drawing.shapes
    ]
    size = f'width="{_n(drawing.width)}" height="{_n(drawing.height)}"'
    return _svg(replace(drawing, shapes=shapes), f'xmlns="http://www.w3.org/2000/svg" {size}')


def _svg(drawing: Drawing, attributes: str) -> str:
    body = "\n".join(map(_shape, _merged(drawing.shapes)))
    return (
        f'<svg viewBox="0 0 {_n(drawing.width)} {_n(drawing.height)}" {attributes} '
        f'font-family="sans-serif" stroke-linejoin="round">\n{body}\n</svg>'
    )


def _merged(shapes: list[Shape]) -> Iterator[Shape]:
    """Neighbouring lines of one style as one path, since svglib's time goes by the number of elements."""

    def pen(shape: Shape) -> Style | None:
        return shape.style if isinstance(shape, Lines) and not (shape.closed or shape.style.fill) else None

    for style, alike in groupby(shapes, key=pen):
        if style is None:
            yield from alike
        else:
            yield Lines([run for shape in alike if isinstance(shape, Lines) for run in shape.runs], style)


def _shape(shape: Shape) -> str:
    match shape:
        case Lines(runs=runs, style=style, closed=closed):
            # One format for the whole path, as a space frame has a hundred thousand points.
            runs = [run for run in runs if len(run) > 1]
            form = "".join(["M%.1f" + " %.1f" * (2 * len(run) - 1) + "Z" * closed for run in runs])
            path = (form % tuple(chain.from_iterable(chain.from_iterable(runs)))).replace(".0", "")
            return path and f'<path d="{path}" {_style(style)}/>'
        case Circle(centre=(x, y), radius=radius, style=style):
            return f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{_n(radius)}" {_style(style)}/>'
    return _label(shape)


def _label(label: Label) -> str:
    x, y = map(_n, label.at)
    baseline = _n(label.at[1] + _DROP * label.size)
    extras = ' font-weight="bold"' * label.bold + f' transform="rotate(-90 {x} {y})"' * label.upright
    return (
        f'<text x="{x}" y="{baseline}" text-anchor="{label.anchor}" font-size="{_n(label.size)}" '
        f'fill="{label.colour}"{extras}>{escape(printable(label.text))}</text>'
    )


def _style(style: Style) -> str:
    stroke = f' stroke="{style.stroke}" stroke-width="{_n(style.width)}"' if style.stroke else ""
    dashes = f' stroke-dasharray="{" ".join(map(_n, style.dashes))}"' if style.dashes else ""
    return f'fill="{style.fill or "none"}"{stroke}{dashes}'


def _n(number: float) -> str:
    return f"{round(float(number), 1) + 0.0:g}"
