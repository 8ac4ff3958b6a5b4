"""The tables, held against their own redundancy."""

import math
from itertools import pairwise

from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy
from normcheck.quantities.known_units import GRAVITY

# Side and wall in mm.
_TUBES = {"а1": (110, 3), "а2": (140, 4), "а3": (160, 4), "а4": (160, 5), "а5": (180, 6)}
_TUBES |= {"б1": (140, 4), "б2": (160, 4), "б3": (110, 3), "б4": (160, 5)}
_FITTED_STRENGTH = 205
_STRUTS_IN_TF = {
    "а1": 9.8,
    "а2": 24.4,
    "а3": 33.1,
    "а4": 40.9,
    "а5": 61.0,
    "а10": 56.9,
    "б2": 20.7,
    "б4": 25.2,
}
# Table 1 of sheet 72, in kN: roof and snow on 3 m by one step, in snow regions I to IV.
_STRIP_WEIGHTS = {
    ("concrete_slabs", 6): (61.0, 63.6, 67.2, 73.4),
    ("concrete_slabs", 12): (139.5, 144.7, 151.8, 164.2),
    ("steel_deck", 6): (23.6, 26.3, 30.7, 38.6),
    ("steel_deck", 12): (47.3, 52.6, 61.4, 77.3),
}
# The second example, in kN: a load, and the force that it gives in one truss.
_PRODUCTS = {
    ("chord", "roof"): (1081, 1027),
    ("chord", "wall"): (41, 44),
    ("chord", "panels"): (127, 159),
    ("chord", "front"): (61, 96),
    ("chord", "beside"): (590, 248),
    ("diagonal", "roof"): (1081 / 3, 191),
    ("diagonal", "wall"): (41, 27),
    ("tie", "roof"): (1081 / 3, 104),
    ("tie", "wall"): (41, 12),
}


def _buckling_factor(slenderness: float) -> float:
    """СНиП II-23-81, unverified."""
    ratio = _FITTED_STRENGTH / 206_000
    reduced = slenderness * math.sqrt(ratio)
    if reduced <= 2.5:
        return 1 - (0.073 - 5.53 * ratio) * math.pow(reduced, 1.5)
    if reduced <= 4.5:
        return 1.47 - 13 * ratio - (0.371 - 27.3 * ratio) * reduced + (0.0275 - 5.53 * ratio) * reduced**2
    return 332 / (reduced**2 * (51 - reduced))


@redundancy("a strut agrees with its section", "данные распорки согласуются с её сечением")
def struts(kb: Tables) -> Comparisons:
    for mark, (side, wall) in _TUBES.items():
        area = side**2 - (side - 2 * wall) ** 2
        length, capacity, seismic = (
            kb.value("struts", mark, field=f) for f in ("length", "capacity", "seismic")
        )
        slenderness = 1000 * length / math.sqrt((side**4 - (side - 2 * wall) ** 4) / 12 / area)
        yield mark, near(capacity, _buckling_factor(slenderness) * area * _FITTED_STRENGTH / 1000, 0.06)
        (stocky, greatest), (slender, least) = (
            (c.key[0], c.value) for c in kb["compression_factors"].cells()
        )
        factor = least + (greatest - least) * max(0, slender - slenderness) / (slender - stocky)
        yield mark, near(seismic / capacity, factor, margin=0.01)
        for mass in kb.cell("struts", mark, field="mass").candidates:
            yield mark, near(mass, 7850e-6 * area * length, 0.05)


@redundancy(
    "the buckling factors follow from the code's formulas",
    "коэффициенты продольного изгиба следуют из формул норм",
)
def buckling_factors(kb: Tables) -> Comparisons:
    for cell in kb["buckling_factor"].cells():
        yield cell.key, near(cell.value, _buckling_factor(cell.key[0]), margin=0.0005)


@redundancy(
    "restored figures agree with their pairs in tf", "восстановленные числа согласуются с парными в тс"
)
def pairs_in_tonnes(kb: Tables) -> Comparisons:
    for mark, pair in _STRUTS_IN_TF.items():
        yield mark, near(kb.value("struts", mark, field="capacity"), pair * GRAVITY, 0.01)
    yield "ВС10", near(kb.value("vertical_braces", "ВС10", 12, "inner", field="top"), 25.6 * GRAVITY, 0.01)
    for mark in ("СК-7", "СК-8", "СК-16"):
        yield mark, near(kb.value("posts", mark, field="transfer"), 31.1 * GRAVITY, 0.01)
    for (bound,), pair in zip(kb["gusset"].rows, (27.8, 38.0, 55.1), strict=True):
        yield ("gusset", bound), near(bound, pair * GRAVITY, 0.01)
    yield "strongest_member", near(kb.value("strongest_member"), 55.1 * GRAVITY, 0.01)
    yield "strongest_chord", near(kb.value("strongest_chord", 12), 55.1 * GRAVITY, 0.01)


@redundancy("the weights of sheet 72 follow from its loads", "веса на листе 72 следуют из его нагрузок")
def strip_weights(kb: Tables) -> Comparisons:
    for (roof, step), printed in _STRIP_WEIGHTS.items():
        dead = kb.value("dead_factor") * kb.value("roof_weight", roof, step)
        for region, weight in zip(kb.value("snow_regions", 7), printed, strict=True):
            snow = kb.value("snow_factor") * kb.value("snow_weight", roof, region)
            yield (roof, step, region), near((dead + snow) * 3 * step, weight, margin=0.1)


@redundancy(
    "the transition factors and unit loads follow from the seismic factors",
    "переходные коэффициенты и единичные нагрузки следуют из коэффициентов сейсмической нагрузки",
)
def unit_loads(kb: Tables) -> Comparisons:
    unit = kb.value("unit_coefficient")
    common = math.prod(kb.value(name) for name in ("k1", "k2", "k_psi", "shape_factor"))
    for seismicity, transition in ((7, 1), (8, 2), (9, 4)):
        yield seismicity, near(common * kb.value("acceleration", seismicity) / unit, transition)
    for step, load in ((6, 0.46), (12, 0.84)):
        yield step, near(unit * kb.value("dead_factor") * kb.value("lantern_panel", step), load, margin=0.015)


@redundancy(
    "the unit forces give the forces of the second example", "единичные усилия дают усилия второго примера"
)
def unit_forces(kb: Tables) -> Comparisons:
    for place, (load, force) in _PRODUCTS.items():
        yield place, near(kb.value("unit_force", 36, 12, *place) * load, force, margin=0.6)


@redundancy(
    "marks are listed weakest first, as the remedies presume",
    "марки перечислены от слабой к сильной, как предполагают рекомендации",
)
def order_of_marks(kb: Tables) -> Comparisons:
    runs: dict[object, list[float]] = {}
    for cell in kb["vertical_braces"].cells():
        runs.setdefault((*cell.key[1:], cell.field), []).extend(cell.candidates)
    for cell in kb["struts"].cells():
        runs.setdefault((kb.value("struts", *cell.key, field="length"), cell.field), []).extend(
            cell.candidates
        )
    for where, run in runs.items():
        yield where, all(first <= second for first, second in pairwise(run))
    for cell in kb["least_strut"].cells():
        marks = (
            mark for (mark,) in kb["struts"].rows if kb.value("struts", mark, field="length") == cell.key[0]
        )
        yield cell.key, cell.value == next(marks)
    for cell in kb["strongest_brace"].cells():
        yield (
            cell.key,
            cell.value == [key[0] for key in kb["vertical_braces"].rows if key[1] == cell.key[0]][-1],
        )
