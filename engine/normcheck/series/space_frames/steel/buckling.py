"""The buckling factor φ of a centrally compressed bar: by the steel code's formulas, or the design's table."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from normcheck.expressions.calculations import TableReader, require
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.inputs.base_code import BucklingTable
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


def curve_by_formulas(constants: TableReader) -> BucklingCurve:
    return curve_of(constants.get)


def curve_of(constant: Callable[[str], float]) -> BucklingCurve:
    """A constant whose name ends in `_r` multiplies Ry/E."""
    stocky_to, middling_to, slender_scale, slender_end = map(
        constant, ("stocky_to", "middling_to", "slender_scale", "slender_end")
    )
    terms = [(constant(name), constant(f"{name}_r")) for name in ("stocky", "free", "linear", "square_term")]

    def shape(x: Floats, r: Floats) -> Floats:
        stocky, free, linear, square = (plain - by_strain * r for plain, by_strain in terms)
        # This branch turns upward, far beyond any permitted slenderness.
        slender = slender_scale / (x**2 * np.maximum(slender_end - x, 1))
        middling = np.where(x <= middling_to, free - linear * x + square * x**2, slender)
        return np.where(x <= stocky_to, 1 - stocky * x * np.sqrt(x), middling)

    return BucklingCurve(shape)


def curve_by_table(table: BucklingTable, ry: Strength, modulus: Modulus) -> BucklingCurve:
    """Linear between the points. To be safe, φ keeps its first value before them, and falls as 1/λ² after."""
    require(table, "slenderness", "phi")
    points, phis = np.array(table.slenderness) * math.sqrt(ry / modulus), np.array(table.phi)
    return BucklingCurve(lambda x, _r: np.interp(x, points, phis) * np.minimum(1, (points[-1] / x) ** 2))
