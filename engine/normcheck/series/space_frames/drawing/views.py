"""The slab seen from aside: as a whole, cut along an axis, and deflected."""

from collections.abc import Callable

import numpy as np

from normcheck.drawing import shapes
from normcheck.drawing.cross_section import CrossSection
from normcheck.drawing.shapes import Drawing, Lines, Point, Style
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import BRACES, IN_LINE, TOP, Floats, first_greatest
from normcheck.series.space_frames.drawing.slab import DrawnSlab, as_point
from normcheck.text import Text

_SIDE, _TOP, _BELOW, _TALLEST = 90, 24, 62, 280
_ALONG, _ACROSS, _UP = np.array([0.94, 0.2]), np.array([0.55, -0.42]), np.array([0.0, -1.0])
"""Where a metre along each of the slab's axes goes on the page."""
_MOST_BARS_WITH_BRACES = 6000
_DEPTH_RULES = ("SF-1.8", "SF-1.29", "SF-2.163")
_WHOLE = Text("Axonometric view", "Аксонометрия")
_COLOURS = Text(
    "Bars are coloured by the use of their capacity; triangles are supports.",
    "Цвет стержня — использование несущей способности; треугольники — опоры.",
)
_NO_BRACES = Text(" Sound braces are left out.", " Раскосы без замечаний не показаны.")
_SECTION = Text("Section on axis {axis}", "Разрез по оси {axis}")
_SECTION_CAPTION = Text(
    "The bars within a cell of the axis. Sizes in metres; levels are those of the model.",
    "Стержни в пределах ячейки от оси. Размеры в метрах; отметки — в координатах модели.",
)
_SHAPE = Text("Deflected shape", "Деформированная схема")
_SHAPE_CAPTION = Text(
    "Top chords under the normative load on the whole roof, without bolt slip. "
    "The greatest movement is {sag} mm; movements are drawn at {scale}:1.",
    "Верхние пояса при нормативной нагрузке на всём покрытии, без податливости болтов. "
    "Наибольшее перемещение — {sag} мм; масштаб перемещений {scale}:1.",
)
_BEFORE, _AFTER = Text("unloaded", "без нагрузки"), Text("loaded", "под нагрузкой")


def axonometric_view(slab: DrawnSlab) -> Drawing:
    grid, view = slab.grid, slab.view
    points = np.column_stack([grid.plan, grid.nodes[:, 2]])
    floor = float(points[:, 2].min())
    outline = np.array([(x, y, floor) for x in slab.extents[0] for y in slab.extents[1]])
    seen, height = _projection(np.vstack([points, outline]))
    drawing, page = Drawing(view.say(_WHOLE), shapes.PAGE_WIDTH, height + _BELOW), seen(points)
    (_, x1), (y0, _) = slab.extents

    def in_front(x: float, outward: float) -> Point:
        return as_point(seen(np.array([x, y0, floor])) - outward * _ACROSS / np.linalg.norm(_ACROSS))

    def beside(y: float, outward: float) -> Point:
        return as_point(seen(np.array([x1, y, floor])) + outward * _ALONG / np.linalg.norm(_ALONG))

    drawing.add(*slab.axes[0].drawn(in_front, 0, sized=False), *slab.axes[1].drawn(beside, 0, sized=False))
    is_thinned = grid.bar_count > _MOST_BARS_WITH_BRACES
    shown = (grid.layers != BRACES) | (not is_thinned) | (slab.work.failing if slab.work else False)
    legend = slab.paint(drawing, page, shown)
    drawing.add(_supports(page[grid.fixed[:, 2]], slab.bar_size(page)))
    drawing.add_legend(legend)
    drawing.caption = view.say(_COLOURS) + view.say(_NO_BRACES) * is_thinned if slab.work else ""
    return drawing


def cross_section(slab: DrawnSlab) -> Drawing:
    """On the lettered axis nearest to the most used bar."""
    grid, (numbered, lettered) = slab.grid, slab.axes
    worst = first_greatest(slab.work.use) if slab.work else 0
    axis = lettered.nearest(float(grid.plan[grid.bars[worst], 1].mean()))
    apart = np.abs(grid.plan[:, 1] - lettered.places[axis])
    is_near = apart <= apart.min() + float(np.quantile(grid.plan_lengths, 0.75)) + IN_LINE
    levels = grid.nodes[is_near, 2]
    low, high = float(levels.min()), float(levels.max())
    title = slab.view.say(_SECTION, axis=lettered.name(axis))
    section = CrossSection(title, numbered, (low, max(high, low + IN_LINE)), 150, slab.extents[0])
    page = section.point(0, 0) + np.column_stack([grid.plan[:, 0], -grid.nodes[:, 2]]) * section.scale
    slab.paint(section.drawing, page, is_near[grid.bars].all(axis=1))
    section.drawing.add(_supports(page[grid.fixed[:, 2] & (apart <= IN_LINE)], slab.bar_size(page)))
    for level in dict.fromkeys((low, high)):
        section.level(level)
    section.drawing.flag(section.point(sum(slab.extents[0]) / 2, high), slab.view.raised(*_DEPTH_RULES))
    return section.finish(slab.view.say(_SECTION_CAPTION))


def deflected_shape(slab: DrawnSlab, model: Model) -> Drawing:
    grid, view, sags = slab.grid, slab.view, model.combine("normative").sags
    greatest = float(np.abs(sags).max())
    scale = max(1, round(float(f"{np.ptp(grid.plan, axis=0).max() / 9 / (greatest or 1):.1g}")))
    states = [np.column_stack([grid.plan, grid.nodes[:, 2] - moved]) for moved in (0, scale * sags)]
    seen, height = _projection(np.vstack(states))
    drawing = Drawing(view.say(_SHAPE), shapes.PAGE_WIDTH, height + _TOP, for_reference=True)
    width = 1.3 if grid.bar_count < _MOST_BARS_WITH_BRACES else 0.5
    styles = {_BEFORE: Style("#cfd6de", 0.6 * width), _AFTER: Style(shapes.BLUE, width)}
    for points, style in zip(states, styles.values(), strict=True):
        drawing.add(slab.lines(seen(points), grid.layers == TOP, style))
    drawing.add_legend({view.say(name): style for name, style in styles.items()})
    drawing.caption = view.say(_SHAPE_CAPTION, sag=round(1000 * greatest), scale=scale)
    return drawing


def _projection(held: Floats) -> tuple[Callable[[Floats], Floats], float]:
    """From the slab's coordinates to the page, so that these points fit; and the height that they take."""
    turn = np.array([_ALONG, _ACROSS, _UP])
    flat = held @ turn
    size = np.maximum(np.ptp(flat, axis=0), IN_LINE)
    scale = min((shapes.PAGE_WIDTH - 2 * _SIDE) / size[0], _TALLEST / size[1])
    shift = ((shapes.PAGE_WIDTH - scale * size[0]) / 2, _TOP) - scale * flat.min(axis=0)
    return lambda points: scale * points @ turn + shift, float(_TOP + scale * size[1])


def _supports(points: Floats, bar_size: float) -> Lines:
    half = min(max(bar_size / 6, 2), 5)
    triangles = [[(x, y), (x - half, y + 1.7 * half), (x + half, y + 1.7 * half)] for x, y in points.tolist()]
    return Lines(triangles, shapes.SOLID, closed=True)
