"""Each layer in plan, coloured by how hard its bars work, and the deflected shape."""

import numpy as np

from normcheck.drawing import shapes
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Point, Style
from normcheck.reports.view import CheckView
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import BOTTOM, LAYERS, TOP, Flags, Floats, Indices, first_greatest
from normcheck.series.space_frames.grid import Grid
from normcheck.series.space_frames.remedies import overloaded, too_slender
from normcheck.text import Text

_MARGIN, _PLAN_HEIGHT, _VIEW_HEIGHT = 60, 560, 380
_ROOM_FOR_A_NUMBER, _MOST_NUMBERS = 28, 80
_BANDS = ((0.5, "#9db4cc"), (0.8, shapes.GREEN), (np.inf, "#e09a1b"))
_BAND_NAMES = (Text("up to 50 %", "до 50 %"), Text("50–80 %", "50–80 %"), Text("80–100 %", "80–100 %"))
_LAYER_TITLES = (
    Text("Top chords: use of capacity", "Верхние пояса: использование несущей способности"),
    Text("Bottom chords: use of capacity", "Нижние пояса: использование несущей способности"),
    Text("Braces: use of capacity", "Раскосы: использование несущей способности"),
)
_LAYER_CAPTION = Text(
    "Axial strength and buckling, in the worst combination. The most used is bar {bar}, ringed: {use} %. "
    "Circles are supports; coordinates are in metres.",
    "Прочность и устойчивость при осевой силе в худшем сочетании. Наиболее нагружен обведённый стержень {bar}: "
    "{use} %. Кружки — опоры; координаты в метрах.",
)
_OVERLOADED = Text("overloaded", "перегружен")
_TOO_SLENDER = Text("too slender", "превышена гибкость")
_GEOMETRY = Text("Plan of the bar model", "План стержневой модели")
_MOVING = Text("Red nodes move freely: the model is a mechanism.", "Красные узлы подвижны: модель изменяема.")
_SHAPE = Text("Deflected shape", "Деформированная схема")
_SHAPE_CAPTION = Text(
    "Top chords under the normative load on the whole roof, without bolt slip. "
    "The greatest movement is {sag} mm; movements are drawn at {scale}:1.",
    "Верхние пояса при нормативной нагрузке на всём покрытии, без податливости болтов. "
    "Наибольшее перемещение — {sag} мм; масштаб перемещений {scale}:1.",
)
_BEFORE, _AFTER = Text("unloaded", "без нагрузки"), Text("loaded", "под нагрузкой")


def draw(view: CheckView) -> list[Drawing]:
    grid, model, checks = view.fact("grid"), view.fact("model"), view.fact("bar_checks")
    if grid is None:
        return []
    if checks is None:
        return [_geometry(view, grid)]
    resistance, limits = view.fact("resistance"), view.fact("slenderness_rule")
    situations = [each for each in (checks, view.fact("seismic_checks"), view.fact("heated_checks")) if each]
    use = np.max([each.use for each in situations], axis=0)
    failing = np.any([overloaded(each) for each in situations], axis=0)
    slender = np.any([too_slender(resistance, each, limits) for each in situations], axis=0) & ~failing
    layers = [layer for layer in range(len(LAYERS)) if (grid.layers == layer).any()]
    return [*(_layer(view, grid, layer, use, failing, slender) for layer in layers), _deflected(view, model)]


def _fitted(points: Floats, height: float) -> tuple[Floats, float]:
    """Page positions, centred and with y running down, and the height that they take."""
    low, size = points.min(axis=0), np.maximum(np.ptp(points, axis=0), 1e-9)
    scale = min((shapes.PAGE_WIDTH - 2 * _MARGIN) / size[0], height / size[1])
    x = (shapes.PAGE_WIDTH - scale * size[0]) / 2 + scale * (points[:, 0] - low[0])
    y = _MARGIN / 2 + scale * (size[1] - points[:, 1] + low[1])
    return np.column_stack([x, y]), float(scale * size[1] + 1.2 * _MARGIN)


def _point(row: Floats) -> Point:
    return float(row[0]), float(row[1])


def _chains(grid: Grid, chosen: Flags) -> list[Indices]:
    """The nodes of bars that continue each other in plan; drawn as one line, they keep a large report small."""
    bars = grid.bars[chosen]
    if not len(bars):
        return []
    spans = np.diff(grid.nodes[bars, :2], axis=1)[:, 0]
    angles = np.arctan2(spans[:, 1], spans[:, 0]).round(6)
    is_backward = (angles < 0) | (angles > np.pi - 1e-5)
    bars, spans = (
        np.where(is_backward[:, None], bars[:, ::-1], bars),
        np.where(is_backward[:, None], -spans, spans),
    )
    turns = np.angle(spans @ [1, 1j])
    starts = grid.nodes[bars[:, 0], :2] @ [1, 1j] * np.exp(-1j * turns)
    order = np.lexsort((starts.real, starts.imag.round(3), turns.round(4)))
    bars, turns = bars[order], turns[order].round(4)
    breaks = np.flatnonzero((bars[1:, 0] != bars[:-1, 1]) | (turns[1:] != turns[:-1])) + 1
    return [np.append(run[:, 0], run[-1, 1]) for run in np.split(bars, breaks)]


def _bars(page: Floats, grid: Grid, chosen: Flags, style: Style, straight: bool = True) -> Lines:
    chains = (chain[[0, -1]] if straight else chain for chain in _chains(grid, chosen))
    return Lines([[(x, y) for x, y in page[chain].tolist()] for chain in chains], style)


def _plan(title: str, grid: Grid) -> tuple[Drawing, Floats, float]:
    """An empty plan with its outline and coordinates; the page positions; a typical bar's size on the page."""
    page, height = _fitted(grid.nodes[:, :2], _PLAN_HEIGHT)
    drawing = Drawing(title, shapes.PAGE_WIDTH, height)
    (left, top), (right, bottom) = page.min(axis=0), page.max(axis=0)
    drawing.add(shapes.box((left, top), (right, bottom), shapes.AXIS))
    low, high = grid.nodes.min(axis=0), grid.nodes.max(axis=0)
    for share in np.linspace(0, 1, 5):
        x, y, _ = (f"{round(value, 2):g}" for value in low + share * (high - low))
        drawing.add(
            Label((left + share * (right - left), bottom + 20), x, colour=shapes.GREY),
            Label((left - 14, bottom + share * (top - bottom)), y, "end", colour=shapes.GREY),
        )
    drawing.add(Label((right + 30, bottom + 20), "x"), Label((left - 18, top - 18), "y"))
    sizes = np.linalg.norm(np.diff(page[grid.bars], axis=1)[:, 0], axis=1)
    return drawing, page, float(np.median(sizes))


def _supports(drawing: Drawing, page: Floats, grid: Grid, size: float) -> None:
    radius = min(max(size / 8, 2), 4.5)
    drawing.add(
        *(Circle(_point(at), radius, Style(shapes.INK, 1, "#ffffff")) for at in page[grid.fixed[:, 2]])
    )


def _layer(view: CheckView, grid: Grid, layer: int, use: Floats, failing: Flags, slender: Flags) -> Drawing:
    drawing, page, size = _plan(view.say(_LAYER_TITLES[layer]), grid)
    own, width = grid.layers == layer, min(max(size / 16, 0.6), 2.2)
    bands = np.searchsorted([limit for limit, _ in _BANDS], use)
    kinds = [
        (name, (bands == band) & ~failing & ~slender, Style(colour, width))
        for band, (name, (_, colour)) in enumerate(zip(_BAND_NAMES, _BANDS, strict=True))
    ]
    kinds.append((_TOO_SLENDER, slender, Style(shapes.RED, width, dashes=(4, 3))))
    kinds.append((_OVERLOADED, failing, Style(shapes.RED, 1.9 * width)))
    drawing.add(
        *(_bars(page, grid, own & chosen, style) for _, chosen, style in kinds if (own & chosen).any())
    )
    _supports(drawing, page, grid, size)
    middles, worst = page[grid.bars].mean(axis=1), first_greatest(np.where(own, use, -1))
    if size >= _ROOM_FOR_A_NUMBER and (own & (failing | slender)).sum() <= _MOST_NUMBERS:
        for bar in np.flatnonzero(own & (failing | slender)):
            drawing.add(Label(_point(middles[bar] + (4, -8)), str(bar + 1), "start", 9))
    drawing.add(Circle(_point(middles[worst]), 7, Style(shapes.INK, 1.4)))
    drawing.add_legend({view.say(name): style for name, _, style in kinds})
    drawing.caption = view.say(_LAYER_CAPTION, bar=worst + 1, use=round(100 * use[worst]))
    return drawing


def _geometry(view: CheckView, grid: Grid) -> Drawing:
    drawing, page, size = _plan(view.say(_GEOMETRY), grid)
    drawing.add(
        _bars(page, grid, grid.layers == BOTTOM, shapes.THIN),
        _bars(page, grid, grid.layers == TOP, shapes.MEMBER),
    )
    if (structure := view.fact("structure")) and structure.moving:
        radius = min(max(size / 10, 1), 3.5)
        drawing.add(*(Circle(_point(page[node]), radius, shapes.FAULTY_SOLID) for node in structure.moving))
        drawing.caption = view.say(_MOVING)
    _supports(drawing, page, grid, size)
    return drawing


def _deflected(view: CheckView, model: Model) -> Drawing:
    grid, sags = model.grid, model.combine("normative").sags
    greatest = float(np.abs(sags).max())
    scale = max(1, round(float(f"{np.ptp(grid.nodes[:, :2], axis=0).max() / 9 / (greatest or 1):.1g}")))
    x, y, z = grid.nodes.T
    seen = np.vstack([np.column_stack([x + 0.45 * y, 0.35 * y + height]) for height in (z, z - scale * sags)])
    top = grid.nodes_of(TOP)
    hidden = np.setdiff1d(np.arange(grid.node_count), top)
    seen[hidden] = seen[grid.node_count + hidden] = seen[top[0]] if len(top) else 0
    page, height = _fitted(seen, _VIEW_HEIGHT)
    drawing = Drawing(view.say(_SHAPE), shapes.PAGE_WIDTH, height)
    width = 1.3 if grid.bar_count < 5000 else 0.5
    styles = {_BEFORE: Style("#cfd6de", 0.6 * width), _AFTER: Style(shapes.BLUE, width)}
    for half, style in zip(np.split(page, 2), styles.values(), strict=True):
        drawing.add(_bars(half, grid, grid.layers == TOP, style, straight=False))
    drawing.add_legend({view.say(name): style for name, style in styles.items()})
    drawing.caption = view.say(_SHAPE_CAPTION, sag=round(1000 * greatest), scale=scale)
    return drawing
