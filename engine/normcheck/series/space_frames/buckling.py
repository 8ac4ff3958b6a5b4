"""The buckling factor φ of a centrally compressed bar: by the steel code's formulas, or the design's table."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from normcheck.expressions.calculations import require
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.base_code_facts import BucklingTable
from normcheck.series.space_frames.measures import Modulus, Strength


class BucklingCurve:
    def __init__(self, shape: Callable[[Floats, Floats], Floats]) -> None:
        """`shape` takes the relative slenderness λ·√(Ry/E), and Ry/E."""
        self._shape = shape

    def __call__(self, slenderness: ArrayLike, yield_strain: ArrayLike) -> Floats:
        """`yield_strain` is the resistance over the modulus of elasticity. Euler's load bounds any curve."""
        r = np.asarray(yield_strain, dtype=float)
        x = np.maximum(np.asarray(slenderness, dtype=float) * np.sqrt(r), 1e-9)
        return np.asarray(np.minimum(self._shape(x, r), np.minimum(1, (np.pi / x) ** 2)))


def curve_by_formulas(constants: list[float]) -> BucklingCurve:
    stocky_to, a, a_r, middling_to, b, b_r, c, c_r, d, d_r, e, f = constants

    def shape(x: Floats, r: Floats) -> Floats:
        stocky = 1 - (a - a_r * r) * x**1.5
        middling = b - b_r * r - (c - c_r * r) * x + (d - d_r * r) * x**2
        # This branch turns upward, far beyond any permitted slenderness.
        slender = e / (x**2 * np.maximum(f - x, 1))
        return np.select([x <= stocky_to, x <= middling_to], [stocky, middling], slender)

    return BucklingCurve(shape)


def curve_by_table(table: BucklingTable, ry: Strength, modulus: Modulus) -> BucklingCurve:
    """Linear between the points. To be safe, φ keeps its first value before them, and falls as 1/λ² after."""
    require(table, "slenderness", "phi")
    points, phis = np.array(table.slenderness) * math.sqrt(ry / modulus), np.array(table.phi)
    return BucklingCurve(lambda x, _r: np.interp(x, points, phis) * np.minimum(1, (points[-1] / x) ** 2))
