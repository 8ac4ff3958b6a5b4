"""The square-on-square grid that the truss benchmarks share, as plain arrays (kN, m, t)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

CELL = 3.0
DEPTH = CELL / 2**0.5
AREA = 20e-4
MODULUS = 2.1e8
PRESSURE = 3.0
MASS_PER_AREA = 0.25


class Grid(NamedTuple):
    nodes: NDArray[np.float64]
    bars: NDArray[np.intp]
    fixed: NDArray[np.bool_]
    forces: NDArray[np.float64]
    masses: NDArray[np.float64]


def square_grid(cells: int) -> Grid:
    """8·cells² bars, held vertically along the top edge and by three restraints in plan."""
    top = np.arange((cells + 1) ** 2).reshape(cells + 1, cells + 1)
    bottom = top.size + np.arange(cells**2).reshape(cells, cells)
    plan = CELL * np.vstack([np.argwhere(top >= 0), np.argwhere(bottom >= 0) + 0.5])
    nodes = np.column_stack([plan, np.repeat([DEPTH, 0.0], [top.size, bottom.size])])
    ends = [(layer[:-1], layer[1:]) for layer in (top, top.T, bottom, bottom.T)]
    ends += [(bottom, top[i : i + cells, j : j + cells]) for i in (0, 1) for j in (0, 1)]
    bars = np.vstack([np.column_stack([start.ravel(), end.ravel()]) for start, end in ends])

    fixed = np.zeros(nodes.shape, dtype=np.bool_)
    fixed[np.concatenate([top[0], top[-1], top[:, 0], top[:, -1]]), 2] = True
    fixed[top[0, 0], :2] = fixed[top[-1, 0], 1] = True
    widths = CELL * np.concatenate([[0.5], np.ones(cells - 1), [0.5]])
    areas = np.concatenate([np.outer(widths, widths).ravel(), np.zeros(bottom.size)])
    return Grid(nodes, bars, fixed, np.outer(areas, [0, 0, -PRESSURE]), MASS_PER_AREA * areas)
