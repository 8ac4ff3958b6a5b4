"""The cell and depth of least cost, and how fast cost rises away from them."""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Length, Percentage
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.topics.costs import CostModel, Size
from normcheck.text import Text

_FEWEST_PANELS, _MOST_PANELS = 2, 100
_OPTIONS_SHOWN = 5
_NO_MINIMUM = Text(
    "with these unit costs the cost has no minimum between 2 and 100 panels a side",
    "при таких расценках затраты не имеют минимума в пределах от 2 до 100 панелей на сторону",
)


@dataclass(frozen=True)
class Option:
    cost_a: Length
    cost_b: Length
    cost_h: Length
    cost_yearly: float
    cost_mass: float
    cost_structure: float
    cost_loss: Percentage


@dataclass(frozen=True, eq=False)
class Cheapest:
    best: Option
    drawn: Option
    cost_whole_panels: list[Option]
    inverse_hessian: Floats
    """Over the free dimensions: a, b, h; or a, h; or a alone."""

    def loss_ellipse(self, loss: float) -> Floats:
        """Row k is the point of the ellipse that lies farthest along dimension k, from the optimum."""
        reach = np.sqrt(2 * loss * self.best.cost_yearly / np.diag(self.inverse_hessian))
        return np.asarray(self.inverse_hessian * reach[:, None])


def size_of(shape: str, free: Floats) -> Size:
    a = float(free[0])
    if shape == "equal_bars":
        return a, a, a / math.sqrt(2)
    return a, float(free[1]) if shape == "rectangular" else a, float(free[-1])


def cheapest_slab(costs: CostModel) -> Cheapest:
    from scipy.optimize import minimize

    def yearly(free: Floats) -> float:
        return costs.at(size_of(costs.shape, free)).yearly

    short = min(costs.sides)
    sides = {"rectangular": [*costs.sides, short], "square": [short, short], "equal_bars": [short]}[
        costs.shape
    ]
    bounds = np.log([(side / _MOST_PANELS, side / _FEWEST_PANELS) for side in sides])
    if not (scale := yearly(np.exp(bounds.mean(axis=1)))):
        raise Undecided(_NO_MINIMUM)

    def relative(logs: Floats, /) -> float:
        """Cost is nearly a sum of powers, which is convex in the logarithms."""
        return yearly(np.exp(logs)) / scale

    found = minimize(
        relative,
        bounds.mean(axis=1),
        method="Nelder-Mead",
        bounds=[(low, high) for low, high in bounds],
        tol=1e-7,
    )
    free = np.exp(found.x)
    hessian = _hessian(costs, free)
    if (
        not found.success
        or np.abs(bounds - found.x[:, None]).min() < 1e-4
        or np.linalg.eigvalsh(hessian)[0] <= 0
    ):
        raise Undecided(_NO_MINIMUM)
    best, least = size_of(costs.shape, free), yearly(free)
    options = sorted(
        (_option(costs, size, least) for size in _whole_panels(costs, best)), key=lambda o: o.cost_yearly
    )
    return Cheapest(
        _option(costs, best, least),
        _option(costs, costs.drawn, least),
        options[:_OPTIONS_SHOWN],
        np.linalg.inv(hessian).astype(float),
    )


def cell_leeway(cheapest: Cheapest, loss: Percentage) -> list[Length]:
    return [float(reach) for reach in np.diag(cheapest.loss_ellipse(loss))]


def _option(costs: CostModel, size: Size, least: float) -> Option:
    found = costs.at(size)
    return Option(*size, *found, found.yearly / least - 1)


def _hessian(costs: CostModel, free: Floats) -> Floats:
    steps = np.diag(1e-3 * free)

    def second(i: int, j: int) -> float:
        corners = product((1, -1), repeat=2)
        total = sum(
            p * q * costs.at(size_of(costs.shape, free + p * steps[i] + q * steps[j])).yearly
            for p, q in corners
        )
        return float(total / (4 * steps[i, i] * steps[j, j]))

    return np.array([[second(i, j) for j in range(len(free))] for i in range(len(free))])


def _whole_panels(costs: CostModel, best: Size) -> list[Size]:
    """Cells near the optimum that divide the plan, each at its own best depth."""
    from scipy.optimize import minimize_scalar

    along, across = (
        [side / n for n in range(max(_FEWEST_PANELS, round(side / cell) - 3), round(side / cell) + 4)]
        for side, cell in zip(costs.sides, best, strict=False)
    )
    cells = [(a, b) for a, b in product(along, across) if costs.shape == "rectangular" or math.isclose(a, b)]

    def depth(a: float, b: float) -> float:
        if costs.shape == "equal_bars":
            return a / math.sqrt(2)
        reach = (best[2] / 4, best[2] * 4)
        return float(
            minimize_scalar(lambda h: costs.at((a, b, float(h))).yearly, bounds=reach, method="bounded").x
        )

    return [(a, b, depth(a, b)) for a, b in cells]
