"""What the slab's drawings share: its axes, its bars sorted by their use, and the bars that remarks name."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from normcheck.drawing import shapes
from normcheck.drawing.axes import Axes, Extent
from normcheck.drawing.shapes import Drawing, FindingKey, Lines, Point, Style
from normcheck.reports.view import CheckView
from normcheck.series.space_frames.arrays import IN_LINE, Flags, Floats, Indices
from normcheck.series.space_frames.checks.bars import BarChecks
from normcheck.series.space_frames.checks.remedies import overloaded, too_slender
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.text import Text

_BANDS = ((0.5, "#9db4cc"), (0.8, shapes.GREEN), (np.inf, "#e09a1b"))
_BAND_NAMES = (Text("up to 50 %", "до 50 %"), Text("50–80 %", "50–80 %"), Text("80–100 %", "80–100 %"))
_OVERLOADED = Text("overloaded", "перегружен")
_TOO_SLENDER = Text("too slender", "превышена гибкость")
_SITUATIONS = ("bar_checks", "service_checks", "seismic_checks")
BAR_RULES = ("SF-2.155", "SF-2.157", "SF-2.164", "SF-2.167", "SF-4.10", "SF-5.2a", "SF-5.28")
_MOST_AXES = 22


@dataclass(frozen=True, eq=False)
class BarUse:
    use: Floats
    failing: Flags
    slender: Flags
    slenderness_limit: Floats

    def kinds(self, width: float) -> Iterator[tuple[Text, Flags, Style]]:
        """Each bar is of one kind. Those at fault come last, to be drawn on top."""
        bands = np.searchsorted([limit for limit, _ in _BANDS], self.use)
        for band, (name, (_, colour)) in enumerate(zip(_BAND_NAMES, _BANDS, strict=True)):
            yield name, (bands == band) & ~self.failing & ~self.slender, Style(colour, width)
        yield _TOO_SLENDER, self.slender, Style(shapes.RED, width, dashes=(4, 3))
        yield _OVERLOADED, self.failing, Style(shapes.RED, 1.9 * width)


def situations_of(view: CheckView) -> list[BarChecks]:
    return [found for name in _SITUATIONS if (found := view.fact(name))]


def bar_use_of(view: CheckView) -> BarUse | None:
    resistance, limits = view.fact("resistance"), view.fact("slenderness_rule")
    if view.fact("bar_checks") is None or resistance is None or limits is None:
        return None
    situations = situations_of(view)
    limited = [(each, limits) for each in situations]
    if (shaken := view.fact("dynamic_rule")) and (in_service := view.fact("service_checks")):
        limited.append((in_service, shaken))
    failing = np.any([overloaded(each) for each in situations], axis=0)
    slender = np.any([too_slender(resistance, each, own) for each, own in limited], axis=0) & ~failing
    least_limit = np.min([own.of(each) for each, own in limited], axis=0)
    return BarUse(np.max([each.use for each in situations], axis=0), failing, slender, least_limit)


@dataclass(frozen=True, eq=False)
class DrawnSlab:
    view: CheckView
    grid: Grid
    work: BarUse | None
    """None where the bars could not be checked."""

    @cached_property
    def extents(self) -> tuple[Extent, Extent]:
        (x0, y0), (x1, y1) = self.grid.plan.min(axis=0).tolist(), self.grid.plan.max(axis=0).tolist()
        return (x0, max(x1, x0 + IN_LINE)), (y0, max(y1, y0 + IN_LINE))

    @cached_property
    def axes(self) -> tuple[Axes, Axes]:
        """Through the supports; where those stand in too many lines, through the lines that bound the bays."""
        ways = []
        for way in range(2):
            places = np.unique(self.grid.support_places[:, way].round(3))
            if len(places) > _MOST_AXES:
                places = self.grid.support_lines[way]
            ways.append(Axes(places.tolist() or self.extents[way], self.view.language, lettered=bool(way)))
        return ways[0], ways[1]

    @cached_property
    def remarks(self) -> dict[int, list[FindingKey]]:
        """By the bar that governs each. Of the bars that a rule read, that is the most used."""
        found: dict[int, list[FindingKey]] = {}
        for finding in self.view.raised(*BAR_RULES) if self.work else ():
            bars = [number - 1 for number in self.view.read_by(finding, "bar_number") if number]
            if bars and self.work:
                found.setdefault(bars[int(self.work.use[bars].argmax())], []).append(finding)
        return found

    def bar_size(self, page: Floats) -> float:
        """Of a typical bar, on the page."""
        starts, ends = (page @ [1, 1j])[self.grid.bars.T]
        return float(np.median(np.abs(ends - starts)))

    def paint(self, drawing: Drawing, page: Floats, chosen: Flags, is_plan: bool = False) -> dict[str, Style]:
        """Draws the chosen bars, and gives their legend."""
        width = min(max(self.bar_size(page) / 22, 0.5), 2.0)
        if self.work is None:
            drawing.add(self.lines(page, chosen, Style(shapes.GREY, width), is_plan))
            return {}
        kinds = [(name, own & chosen, style) for name, own, style in self.work.kinds(width)]
        drawing.add(*(self.lines(page, own, style, is_plan) for _, own, style in kinds if own.any()))
        return {self.view.say(name): style for name, _, style in kinds}

    def lines(self, page: Floats, chosen: Flags, style: Style, is_plan: bool = False) -> Lines:
        nodes, bounds = _chains(self.grid, chosen)
        if is_plan:
            nodes, bounds = (
                nodes[np.column_stack([bounds[:-1], bounds[1:] - 1]).ravel()],
                2 * np.arange(len(bounds)),
            )
        points: list[Point] = list(zip(*page[nodes].T.tolist(), strict=True))
        return Lines([points[start:end] for start, end in pairwise(bounds.tolist())], style)


def as_point(row: Floats) -> Point:
    return float(row[0]), float(row[1])


def _chains(grid: Grid, chosen: Flags) -> tuple[Indices, Indices]:
    """The nodes of bars that continue each other in plan, and the bounds of each chain among them.

    Drawn as one line, such bars keep a large report small.
    """
    bars = grid.bars[chosen]
    if not len(bars):
        return bars.ravel(), np.zeros(1, dtype=np.intp)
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
    ends = np.append(breaks, len(bars))
    return np.insert(bars[:, 0], ends, bars[ends - 1, 1]), np.append(0, ends + np.arange(1, len(ends) + 1))
