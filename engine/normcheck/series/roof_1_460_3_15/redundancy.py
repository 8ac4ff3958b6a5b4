"""The ranges, held against their own redundancy."""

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
        yield mark, near(seismic / capacity, 1 + 0.2 * max(0, 100 - slenderness) / 80, margin=0.01)
        for mass in kb.cell("struts", mark, field="mass").candidates:
            yield mark, near(mass, 7850e-6 * area * length, 0.05)


@redundancy(
    "restored figures agree with their pairs in tf", "восстановленные числа согласуются с парными в тс"
)
def pairs_in_tonnes(kb: Tables) -> Comparisons:
    for mark, pair in _STRUTS_IN_TF.items():
        yield mark, near(kb.value("struts", mark, field="capacity"), pair * GRAVITY, 0.01)
    yield "ВС10", near(kb.value("vertical_braces", "ВС10", 12, "inner", field="top"), 25.6 * GRAVITY, 0.01)
    for mark in ("СК-7", "СК-8", "СК-16"):
        yield mark, near(kb.value("posts", mark, field="transfer"), 31.1 * GRAVITY, 0.01)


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
    for cell in kb["strongest_brace"].cells():
        yield (
            cell.key,
            cell.value == [key[0] for key in kb["vertical_braces"].rows if key[1] == cell.key[0]][-1],
        )
