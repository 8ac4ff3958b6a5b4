"""Turns what a design says of its loads into load cases."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import cast

import numpy as np

from normcheck.expressions.calculations import Missing, require
from normcheck.series.space_frames.analysis.cases import Case, Kind
from normcheck.series.space_frames.analysis.parts import Part
from normcheck.series.space_frames.analysis.places import areas_within, nearest_node, node_at, written
from normcheck.series.space_frames.analysis.structure import Applied, downward
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.geometry.grid import Grid, require_all
from normcheck.series.space_frames.inputs.loads import Drift, Hanger, Heating, Load, Loads, NodalLoad, Wind
from normcheck.text import Text

_PERMANENT = Text("permanent load", "постоянная нагрузка")
_OWN_WEIGHT = Text("weight of the bars", "собственный вес стержней")
_LONG_TERM = Text("long-term load: {place}", "длительная нагрузка: {place}")
_SNOW = Text("snow: {place}", "снег: {place}")
_HANGERS = Text("hanger {numbers}, at node {node}", "подвеска {numbers}, в узле {node}")
_DRIFT = Text("drift", "снеговой мешок")
_NODAL = Text("nodal load at {point}", "узловая нагрузка в точке {point}")
_WIND = Text("wind{direction}", "ветер{direction}")
_HEAT = Text("temperature change", "изменение температуры")
_FANS = Text("equivalent load of the fans", "эквивалентная нагрузка от вентиляторов")


def roof_cases(grid: Grid, parts: list[Part], loads: Loads, fan_load: float) -> Iterator[Case]:
    kinds = (loads.permanent, loads.long_term, loads.snow)
    require_all([(load, level) for load in kinds for level in ("normative", "design")])
    whole = downward(grid.areas, np.ones(grid.node_count))
    yield Case("G", None, _PERMANENT, "permanent", "always", whole, *_sizes(loads.permanent), has_mass=True)
    on_parts = [downward(part.shares * grid.areas, part.shares) for part in parts]
    temporary: list[tuple[str, Text, Kind, Load]] = [
        ("L", _LONG_TERM, "long_term", loads.long_term),
        ("S", _SNOW, "snow", loads.snow),
    ]
    for letter, title, kind, load in temporary:
        if load.design or load.normative:
            for number, (part, applied) in enumerate(zip(parts, on_parts, strict=True), 1):
                named = title.format(place=part.place)
                yield Case(
                    letter, number, named, kind, "removable", applied, *_sizes(load), part, has_mass=True
                )
    if fan_load:
        yield Case("F", None, _FANS, "fans", "removable", whole, fan_load, fan_load)


def own_weight_case(grid: Grid, bar_weights: Floats, factor: float) -> Case:
    halves = np.repeat(bar_weights / 2, 2)
    weights = np.asarray(np.bincount(grid.bars.ravel(), halves, grid.node_count), dtype=float)
    # A chord is bent as though the whole slab weighed on the roofing, which covers its own weight.
    applied = downward(weights, np.full(grid.node_count, weights.sum() / grid.roof_area))
    return Case("B", None, _OWN_WEIGHT, "permanent", "always", applied, factor, has_mass=True)


def hanger_cases(grid: Grid, hangers: list[Hanger]) -> Iterator[Case]:
    require_all([(hanger, name) for hanger in hangers for name in ("x", "y", "chord", "force")])
    at_nodes = defaultdict(list)
    for number, hanger in enumerate(hangers, 1):
        at_nodes[nearest_node(grid, hanger)[0]].append(number)
    # Hangers of one node strain every bar the same way, so they are worst together.
    for node, numbers in at_nodes.items():
        force = sum(hangers[number - 1].force or 0 for number in numbers)
        title = _HANGERS.format(numbers=", ".join(map(str, numbers)), node=node + 1)
        applied = _at_node(grid, node, np.array([0, 0, -force]))
        yield Case("H", numbers[0], title, "long_term", "removable", applied, has_mass=True)


def drift_cases(grid: Grid, drifts: list[Drift]) -> Iterator[Case]:
    require_all([(drift, name) for drift in drifts for name in ("normative", "design", "area")])
    for number, drift in enumerate(drifts, 1):
        areas = areas_within(grid, drift.area)
        applied = downward(areas, np.sign(areas))
        yield Case("D", number, _DRIFT, "snow", "removable", applied, *_sizes(drift), has_mass=True)


def nodal_cases(grid: Grid, loads: list[NodalLoad], relief: float = 0) -> Iterator[Case]:
    require_all([(load, name) for load in loads for name in ("at", "force", "duration")])
    for number, load in enumerate(loads, 1):
        assert load.at and load.force and load.duration
        force = np.append(grid.axes @ load.force[:2], load.force[2])
        presence = (
            "either_way" if load.reversible else "always" if load.duration == "permanent" else "removable"
        )
        node, title = node_at(grid, load.at), _NODAL.format(point=written(load.at))
        kind, normative = cast(Kind, load.duration), 1 / (load.load_factor or 1)
        # Only a weight has mass, so it is a case apart from the rest of the force.
        weight = np.minimum(force, 0) * [0, 0, not load.reversible]
        for letter, own in (("N", weight), ("Nh" if weight.any() else "N", force - weight)):
            if own.any():
                applied = _at_node(grid, node, own)
                yield Case(
                    letter,
                    number,
                    title,
                    kind,
                    presence,
                    applied,
                    1,
                    normative,
                    relief=relief,
                    same_load=number,
                    has_mass=own is weight,
                )


def wind_cases(grid: Grid, winds: list[Wind]) -> Iterator[Case]:
    """Suction and pressure are square to the roof. The horizontal force is spread over the area.

    An entry that gives both suction and pressure means either, or the two would cancel.
    """
    cases, two_way = [], {_direction(wind) for wind in winds if wind.suction and wind.pressure}
    for wind in winds:
        if not (wind.suction or wind.pressure or wind.force):
            raise Missing((wind, "suction"), (wind, "pressure"), (wind, "force"))
        areas = areas_within(grid, wind.area)
        title = _WIND.format(direction=f": {wind.direction}" if wind.direction else "")
        presence = "in_turn" if wind.direction else "removable"
        name = _direction(wind)
        turns = (f"{name} up", f"{name} down") if name in two_way else (name,)
        blank = Case("W", None, title, "wind", presence, downward(areas), turns=turns)
        for sign, load, turn in ((-1, wind.suction, turns[0]), (1, wind.pressure, turns[-1])):
            if load:
                require(load, "normative", "design")
                design, normative = _sizes(load)
                inward = np.column_stack([grid.slopes, -np.ones(grid.node_count)])
                applied = Applied(sign * areas[:, None] * inward, sign * np.sign(areas))
                own = (turn,) if wind.suction and wind.pressure else turns
                cases.append(replace(blank, applied=applied, design=design, normative=normative, turns=own))
        if wind.force:
            forces = np.outer(areas / areas.sum(), np.append(grid.axes @ wind.force, 0))
            cases.append(replace(blank, applied=Applied(forces)))
    return (replace(case, number=number) for number, case in enumerate(cases, 1))


def heat_case(grid: Grid, heating: Heating, expansion: float) -> Case:
    """The braces take the mean of the two layers."""
    require(heating, "top", "bottom")
    top, bottom = heating.top or 0, heating.bottom or 0
    strains = expansion * np.array([top, bottom, (top + bottom) / 2])[grid.layers]
    return Case("T", None, _HEAT, "heat", "either_way", Applied(np.zeros(grid.nodes.shape), strains=strains))


def _direction(wind: Wind) -> str:
    return "".join((wind.direction or "").casefold().split())


def _sizes(load: Load | Drift) -> tuple[float, float]:
    return load.design or 0, load.normative or 0


def _at_node(grid: Grid, node: int, force: Floats) -> Applied:
    forces = np.zeros(grid.nodes.shape)
    forces[node] = force
    return Applied(forces)
