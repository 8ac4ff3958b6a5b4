"""Writes a drawing as inline SVG."""

from markupsafe import Markup, escape

from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Shape, Style


def svg(drawing: Drawing) -> Markup:
    body = "\n".join(map(_shape, drawing.shapes))
    return Markup(
        f'<svg viewBox="0 0 {_n(drawing.width)} {_n(drawing.height)}" role="img" '
        f'aria-label="{escape(drawing.title)}" font-family="sans-serif" stroke-linejoin="round">\n{body}\n</svg>'
    )


def _shape(shape: Shape) -> str:
    match shape:
        case Lines(runs=runs, style=style, closed=closed):
            path = "".join("M" + " ".join(f"{_n(x)} {_n(y)}" for x, y in run) + "Z" * closed for run in runs)
            return f'<path d="{path}" {_style(style)}/>'
        case Circle(centre=(x, y), radius=radius, style=style):
            return f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{_n(radius)}" {_style(style)}/>'
    return _label(shape)


def _label(label: Label) -> str:
    x, y = map(_n, label.at)
    extras = ' font-weight="bold"' * label.bold + f' transform="rotate(-90 {x} {y})"' * label.upright
    return (
        f'<text x="{x}" y="{y}" dy="0.35em" text-anchor="{label.anchor}" font-size="{_n(label.size)}" '
        f'fill="{label.colour}"{extras}>{escape(label.text)}</text>'
    )


def _style(style: Style) -> str:
    stroke = f' stroke="{style.stroke}" stroke-width="{_n(style.width)}"' if style.stroke else ""
    dashes = f' stroke-dasharray="{" ".join(map(_n, style.dashes))}"' if style.dashes else ""
    return f'fill="{style.fill or "none"}"{stroke}{dashes}'


def _n(number: float) -> str:
    return f"{round(float(number), 1) + 0.0:g}"
