"""Trusses and a dense reference solver shared by the truss tests (kN, m, t)."""

import numpy as np

from normsolve.truss import Truss

CELL = 3.0
RIGIDITY = 2.1e8 * 20e-4


class Grid:
    """Square on square; `top` and `bottom` hold node indices, and `braced` adds chord diagonals."""

    def __init__(self, cells, across=None, depth=CELL / 2**0.5, braced=False):
        across = across or cells
        self.top = top = np.arange((cells + 1) * (across + 1)).reshape(cells + 1, -1)
        self.bottom = bottom = top.size + np.arange(cells * across).reshape(cells, -1)
        plan = CELL * np.vstack([np.argwhere(top >= 0), np.argwhere(bottom >= 0) + 0.5])
        self.nodes = np.column_stack([plan, np.repeat([depth, 0.0], [top.size, bottom.size])])
        ends = [(layer[:-1], layer[1:]) for layer in (top, top.T, bottom, bottom.T)]
        ends += [(bottom, top[i : i + cells, j : j + across]) for i in (0, 1) for j in (0, 1)]
        if braced:
            ends += [(layer[:-1, :-1], layer[1:, 1:]) for layer in (top, top[::-1], bottom, bottom[::-1])]
        self.bars = np.vstack([np.column_stack([start.ravel(), end.ravel()]) for start, end in ends])
        widths = [CELL * np.r_[0.5, np.ones(count - 1), 0.5] for count in (cells, across)]
        self.areas = np.r_[np.outer(*widths).ravel(), np.zeros(bottom.size)]
        self.corners = top[[0, -1, -1, 0], [0, 0, -1, -1]]
        self.contour = np.unique(np.r_[top[0], top[-1], top[:, 0], top[:, -1]])

    def held_at(self, nodes):
        """Vertical supports, and the three restraints that stop rigid motion in plan."""
        fixed = np.zeros(self.nodes.shape, dtype=bool)
        fixed[nodes, 2] = fixed[self.top[0, 0], :2] = fixed[self.top[-1, 0], 1] = True
        return fixed

    def on(self, nodes, rigidity=RIGIDITY):
        return Truss(self.nodes, self.bars, rigidity, self.held_at(nodes))

    def pressure(self, value):
        return np.outer(self.areas, [0, 0, -value])


def cantilever(panels, depth, rigidity=1.0):
    """A determinate plane girder; nodes 2i and 2i + 1 are the bottom and top at x = i.

    Bars come in four runs: bottom chords, top chords, diagonals, posts.
    """
    low = 2 * np.arange(panels)
    nodes = [(x, z) for x in range(panels + 1) for z in (0, depth)]
    runs = [(low, low + 2), (low + 1, low + 3), (low + 1, low + 2), (low + 2, low + 3)]
    fixed = np.zeros((len(nodes), 2), dtype=bool)
    fixed[:2] = True
    return Truss(nodes, np.vstack([np.column_stack(run) for run in runs]), rigidity, fixed)


def random_truss(rng, dimension, nodes=9, spare_bars=4, lattice=False):
    """Sound in general position; on a `lattice`, collinear and coplanar nodes breed mechanisms."""
    if lattice:
        sites = rng.choice(4**dimension, nodes, replace=False)
        points = np.column_stack(np.unravel_index(sites, (4,) * dimension))
    else:
        points = rng.uniform(0, 4, (nodes, dimension))
    bars = [(end, node) for node in range(dimension, nodes) for end in rng.choice(node, dimension, False)]
    bars += [rng.choice(nodes, 2, replace=False) for _ in range(spare_bars)]
    fixed = np.zeros((nodes, dimension), dtype=bool)
    fixed[:dimension] = True
    return Truss(points, bars, rng.uniform(500, 5000, len(bars)), fixed)


def dense_compatibility(truss):
    matrix = np.zeros((len(truss.bars), *truss.nodes.shape))
    for row, (start, end) in zip(matrix, truss.bars, strict=True):
        span = truss.nodes[end] - truss.nodes[start]
        row[end] = span / np.linalg.norm(span)
        row[start] = -row[end]
    return matrix.reshape(len(truss.bars), -1)


def dense_stiffness(truss):
    matrix = dense_compatibility(truss)
    return matrix.T * (truss.rigidity / truss.lengths) @ matrix + np.diag(truss.springs.ravel())


def test_the_grid_has_the_counts_of_table_13():
    grid = Grid(8, 5)
    assert (len(grid.nodes), len(grid.bars)) == (2 * 40 + 8 + 5 + 1, 8 * 40)
