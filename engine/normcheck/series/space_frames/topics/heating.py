"""How long the bars take to reach their critical temperatures."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Missing, OutOfScope, Undecided
from normcheck.facts.fields import Temperature, Thickness
from normcheck.quantities.numbers import at_most
from normcheck.series.space_frames.arrays import LAYERS, Flags, Floats, first_greatest
from normcheck.series.space_frames.geometry.grid import require_all
from normcheck.series.space_frames.inputs.members import Layer
from normcheck.series.space_frames.inputs.topics import HeatedPerimeters, HeatingCurve, Minutes
from normcheck.series.space_frames.topics.fire import CriticalTemperatures, FireCase
from normcheck.text import Text

_KELVIN = 273.15
_STEP, _LONGEST = 1.0, 6 * 3600
_TOO_THIN = Text(
    "the thinnest bars, of reduced thickness {thickness:.2f} mm, are thinner than any heating curve given",
    "приведённая толщина самых тонких стержней ({thickness:.2f} мм) меньше, чем у любой из заданных кривых прогрева",
)
_ENDS_EARLY = Text(
    "a heating curve or table 10 ends before the required time, with the bars still standing",
    "кривая прогрева или табл. 10 заканчивается раньше требуемого времени, а стержни ещё несут нагрузку",
)


@dataclass(frozen=True)
class HeatedBar:
    fire_layer: Layer
    fire_bar: int
    fire_thickness: Thickness
    fire_temperature: Temperature
    fire_time: Minutes


@dataclass(frozen=True, eq=False)
class Heating:
    times: Floats
    is_at_least: Flags
    """Where the data end first, so that the bar lasts longer than `times` by an unknown amount."""
    fire_first_to_fail: list[HeatedBar]
    fire_time: Minutes


def standard_fire(time: Minutes, law: list[float]) -> Temperature:
    start, rise, pace = law
    return float(start + rise * np.log10(pace * time / 60 + 1))


def reduced_thicknesses(case: FireCase, perimeters: HeatedPerimeters) -> Floats:
    outline = case.sections.per_bar([own.perimeter or 0 for own in case.sections.properties])
    stated = np.array([getattr(perimeters, layer) or 0 for layer in LAYERS])[case.grid.layers]
    heated = np.where(stated > 0, stated, outline)
    if not heated.all():
        raise Missing(*((perimeters, LAYERS[layer]) for layer in np.unique(case.grid.layers[heated == 0])))
    return np.asarray(case.sections.area / heated)


def heating_by_curves(
    case: FireCase,
    limits: list[CriticalTemperatures],
    perimeters: HeatedPerimeters,
    curves: list[HeatingCurve],
) -> Heating:
    """Linear between curves. A bar thicker than them all takes the thickest, which errs on the safe side."""
    require_all([(curve, name) for curve in curves for name in HeatingCurve.model_fields])
    curves = sorted(curves, key=lambda curve: curve.thickness or 0)
    points = [curve.thickness or 0 for curve in curves]
    thickness, critical = reduced_thicknesses(case, perimeters), _least(limits)
    if not at_most(points[0], float(thickness.min())):
        raise OutOfScope(_TOO_THIN.format(thickness=1000 * thickness.min()))
    times, is_cut = np.zeros(len(critical)), critical >= limits[0].hottest
    for curve, own in zip(curves, np.eye(len(curves)), strict=True):
        assert curve.times and curve.temperatures
        weight = np.interp(thickness, points, own)
        # Before a curve's first point nothing is known, so no time is credited.
        times += weight * np.interp(critical, curve.temperatures, curve.times, left=0)
        is_cut |= (weight > 0) & (critical > curve.temperatures[-1])
    return _heating(case, thickness, critical, times, is_cut)


def bare_steel_time(thickness: float, temperatures: Floats, law: list[float], model: list[float]) -> Floats:
    """One lumped mass, heated by convection and radiation."""
    convection, radiation, capacity, capacity_slope, density = model
    history, hottest = [law[0]], float(temperatures.max())
    while history[-1] < hottest and len(history) * _STEP < _LONGEST:
        steel, gas = history[-1], standard_fire((len(history) - 0.5) * _STEP, law)
        glow = ((gas + _KELVIN) / 100) ** 4 - ((steel + _KELVIN) / 100) ** 4
        flux = convection * (gas - steel) + radiation * glow
        history.append(
            min(gas, steel + flux * _STEP / (density * thickness * (capacity + capacity_slope * steel)))
        )
    return np.asarray(np.interp(temperatures, history, _STEP * np.arange(len(history))))


def heating_estimate(
    case: FireCase,
    limits: list[CriticalTemperatures],
    perimeters: HeatedPerimeters,
    law: list[float],
    model: list[float],
) -> Heating:
    thickness, critical = reduced_thicknesses(case, perimeters), _least(limits)
    times = np.zeros(len(critical))
    for each in np.unique(thickness):
        times[thickness == each] = bare_steel_time(float(each), critical[thickness == each], law, model)
    return _heating(case, thickness, critical, times, critical >= limits[0].hottest)


def fire_rating_of(heating: Heating, required: Minutes) -> Minutes:
    """A time that is only a lower bound can prove the rating, but cannot refute it."""
    falls_short = heating.times < required * (1 - 1e-9)
    if falls_short.any() and heating.is_at_least[falls_short].all():
        raise Undecided(_ENDS_EARLY)
    return heating.fire_time


def _least(limits: list[CriticalTemperatures]) -> Floats:
    return np.asarray(np.min([limit.by_bar for limit in limits], axis=0))


def _heating(case: FireCase, thickness: Floats, critical: Floats, times: Floats, is_cut: Flags) -> Heating:
    rows = []
    for layer in np.unique(case.grid.layers):
        bars = np.flatnonzero(case.grid.layers == layer)
        bar = int(bars[first_greatest(-times[bars])])
        rows.append(HeatedBar(LAYERS[layer], bar + 1, *(float(v[bar]) for v in (thickness, critical, times))))
    return Heating(times, is_cut, rows, float(times.min()))
