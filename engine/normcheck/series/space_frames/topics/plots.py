"""The load-deflection curve, the fans' resonances and the cost map."""

from itertools import groupby

import numpy as np

from normcheck.drawing.shapes import (
    AMBER,
    BLUE,
    GREEN,
    GREY,
    INK,
    RED,
    Circle,
    Drawing,
    Lines,
    Style,
    box,
)
from normcheck.reports.view import CheckView
from normcheck.series.space_frames.topics.chart import Chart
from normcheck.series.space_frames.topics.cheapest import Cheapest
from normcheck.series.space_frames.topics.costs import CostModel
from normcheck.series.space_frames.topics.fans import Spectrum
from normcheck.series.space_frames.topics.stepwise import Curve
from normcheck.text import Text

_PA = _MM = 1000
_MAP_CELLS = (150, 70)
_LOSS_BANDS = {0.01: "#5aa875", 0.03: "#a5d3b3", 0.05: "#dcebc8", 0.1: "#fbefc9", 0.2: "#f7d9bd"}
_CHEAPER = "#b9d4f0"
_DASHED, _MARKER = Style(GREY, 1.2, dashes=(6, 4)), Style(None, fill=RED)
_LOAD = Text("load on the roof, Pa", "нагрузка на покрытие, Па")
_CURVES = {
    "path_curve": (Text("design resistances", "по расчётным сопротивлениям"), Style(BLUE, 2)),
    "path_actual_curve": (
        Text("actual yield strength", "по фактическому пределу текучести"),
        Style(GREEN, 1.4),
    ),
}


def draw(view: CheckView) -> list[Drawing]:
    drawings = []
    if curves := {name: curve for name in _CURVES if (curve := view.fact(name))}:
        drawings.append(_load_deflection(view, curves))
    fans = view.design.fans or ()
    spectra = {fan.frequency: view.fact("fan_spectrum", fan=number) for number, fan in enumerate(fans, 1)}
    drawings += [
        _resonances(view, each, hertz) for hertz, each in spectra.items() if each and each.fan_resonances
    ]
    if cheapest := view.fact("cost_optimum"):
        drawings.append(cost_map(view, view.fact("cost_model"), cheapest))
    return drawings


def _load_deflection(view: CheckView, curves: dict[str, Curve]) -> Drawing:
    run, say = view.fact("path_run"), view.say
    highest = max(run.path_applied if run else 0, *(curve.loads.max() for curve in curves.values()))
    widest = max(1e-3, *(curve.deflections.max() for curve in curves.values()))
    title = say(Text("Load and deflection", "Зависимость прогиба от нагрузки"))
    chart = Chart(title, (0, 1.08 * _MM * widest), (0, 1.1 * _PA * highest))
    chart.add_axes(say(Text("greatest deflection, mm", "наибольший прогиб, мм")), say(_LOAD), view.language)
    drawing, legend = chart.drawing, {}
    for name, curve in curves.items():
        wording, style = _CURVES[name]
        points = [
            chart.at(_MM * sag, _PA * load) for sag, load in zip(curve.deflections, curve.loads, strict=True)
        ]
        drawing.add(Lines([points], style))
        for event in curve.path_events:
            colour = AMBER if event.path_event == "yields" else RED
            drawing.add(
                Circle(
                    chart.at(_MM * event.path_deflection, _PA * event.path_load), 4, Style(None, fill=colour)
                )
            )
        legend[say(wording)] = style
    if run:
        drawing.add(Lines([[chart.at(x, _PA * run.path_applied) for x in chart.xs]], _DASHED))
        legend[say(Text("design load", "расчётная нагрузка"))] = _DASHED
    legend[say(Text("bars yield", "текучесть стержней"))] = Style(None, fill=AMBER)
    legend[say(Text("bars buckle", "потеря устойчивости стержней"))] = _MARKER
    drawing.add_legend(legend)
    return drawing


def _resonances(view: CheckView, spectrum: Spectrum, frequency: float) -> Drawing:
    say = view.say
    loads = np.linspace(max(0.9 * spectrum.lightest, 0.05 * spectrum.heaviest), 1.05 * spectrum.heaviest, 120)
    title = say(Text("Natural frequencies as the load rises", "Собственные частоты при росте нагрузки"))
    chart = Chart(title, (0, 1.5 * frequency), (_PA * loads[0], _PA * loads[-1]))
    chart.add_axes(say(Text("frequency, Hz", "частота, Гц")), say(_LOAD), view.language)
    own, fan = Style(BLUE, 1), Style(RED, 1.2, dashes=(6, 4))
    for first in spectrum.frequencies[spectrum.frequencies <= frequency]:
        along = zip(first * np.sqrt(spectrum.heaviest / loads), loads, strict=True)
        if points := [chart.at(hertz, _PA * load) for hertz, load in along if hertz <= chart.xs[1]]:
            chart.drawing.add(Lines([points], own))
    chart.drawing.add(Lines([[chart.at(frequency, y) for y in chart.ys]], fan))
    levels = [
        each.fan_resonant_load for each in spectrum.fan_resonances if each.fan_resonant_load >= loads[0]
    ]
    chart.drawing.add(*(Circle(chart.at(frequency, _PA * level), 4, _MARKER) for level in levels))
    chart.drawing.add_legend(
        {
            say(Text("modes of the slab", "формы колебаний плиты")): own,
            say(Text("the fan", "частота вентилятора")): fan,
            say(Text("resonance", "резонанс")): _MARKER,
        }
    )
    return chart.drawing


def cost_map(view: CheckView, costs: CostModel, cheapest: Cheapest) -> Drawing:
    """Cost over cell and depth. The cell keeps the proportions of the optimum."""
    best, drawn, say = cheapest.best, cheapest.drawn, view.say
    xs = (0.6 * min(best.cost_a, drawn.cost_a), 1.5 * max(best.cost_a, drawn.cost_a))
    ys = (0.45 * min(best.cost_h, drawn.cost_h), 1.6 * max(best.cost_h, drawn.cost_h))
    chart = Chart(say(Text("Cost above the optimum", "Превышение приведённых затрат над оптимумом")), xs, ys)
    drawing, proportion = chart.drawing, best.cost_b / best.cost_a
    cells, depths = (np.linspace(*ends, count + 1) for ends, count in zip((xs, ys), _MAP_CELLS, strict=True))
    middles = (cells[:-1] + cells[1:]) / 2
    losses = [
        [costs.at((a, a * proportion, h)).yearly / best.cost_yearly - 1 for a in middles]
        for h in (depths[:-1] + depths[1:]) / 2
    ]
    # Off the line of equal bars, a slab can cost less than the best on it.
    bands = ({0.0: _CHEAPER} if costs.shape == "equal_bars" else {}) | _LOSS_BANDS
    for limit, colour in reversed(bands.items()):
        strips = []
        for row, within in enumerate(np.array(losses) <= limit):
            for is_within, run in groupby(range(len(within)), key=within.__getitem__):
                if is_within and (columns := list(run)):
                    far = chart.at(cells[columns[-1] + 1], depths[row + 1])
                    strips += box(chart.at(cells[columns[0]], depths[row]), far, _MARKER).runs
        drawing.add(Lines(strips, Style(None, fill=colour), closed=True))
    chart.add_axes(
        say(Text("cell a, m", "ячейка a, м")), say(Text("depth h, m", "высота h, м")), view.language
    )
    legend = {f"≤ {100 * limit:g} %": Style(None, fill=colour) for limit, colour in bands.items()}
    if costs.shape == "equal_bars":
        ends = (max(xs[0], ys[0] * np.sqrt(2)), min(xs[1], ys[1] * np.sqrt(2)))
        drawing.add(Lines([[chart.at(a, a / np.sqrt(2)) for a in ends]], _DASHED))
        legend[say(Text("all bars of one length", "все стержни одной длины"))] = _DASHED
    drawing.add(Circle(chart.at(best.cost_a, best.cost_h), 5, Style(None, fill=INK)))
    legend[say(Text("optimum", "оптимум"))] = Style(None, fill=INK)
    if costs.shape == "rectangular":
        # The slab as drawn has a square cell, and so does not lie on this section through the costs.
        caption = Text(
            "The cell keeps the proportions of the optimum.", "Отношение сторон ячейки — как в оптимуме."
        )
        drawing.caption = say(caption)
    else:
        drawing.add(Circle(chart.at(drawn.cost_a, drawn.cost_h), 5, _MARKER))
        legend[say(Text("as drawn", "по проекту"))] = _MARKER
    drawing.add_legend(legend)
    return drawing
