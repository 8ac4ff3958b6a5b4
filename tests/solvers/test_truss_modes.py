import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from normsolve.errors import ModelError
from normsolve.truss import Solver, Truss
from solvers.test_truss_models import Grid, dense_stiffness


def chains(links, copies=1):
    """Separate rows of unit springs along x, each fixed at one end."""
    nodes = np.array([(x, row) for row in range(copies) for x in range(links + 1)])
    bars = [(node - 1, node) for node in np.flatnonzero(nodes[:, 0])]
    return Truss(nodes, bars, 1, np.column_stack([nodes[:, 0] == 0, np.ones(len(nodes))]))


def chain_periods(links):
    return np.pi / np.sin((2 * np.arange(links) + 1) * np.pi / (4 * links + 2))


def test_one_mass_has_one_mode_however_many_are_asked_for():
    modes = Solver(chains(2)).modes([7, 0, 2], 5)
    assert modes.periods == approx([4 * np.pi])
    assert modes.shapes[0, :, 0] == approx(np.array([0, 0.5, 1]) / 2**0.5)
    assert modes.effective_masses[0] == approx([2, 0])


@pytest.mark.parametrize("links", [3, 400])
def test_a_chain_has_the_closed_form_periods(links):
    modes = Solver(chains(links)).modes(np.ones(links + 1), 3)
    assert modes.periods == approx(chain_periods(links)[:3], rel=1e-10)


def test_no_copy_of_a_repeated_frequency_is_missed():
    modes = Solver(chains(50, copies=7)).modes(np.ones(7 * 51), 9)
    assert modes.periods == approx(np.repeat(chain_periods(50)[:2], [7, 2]), rel=1e-10)


def test_identical_oscillators_converge():
    assert Solver(chains(1, copies=300)).modes(np.ones(600), 4).periods == approx([2 * np.pi] * 4)


def test_a_repeated_frequency_gives_one_mode_to_each_axis():
    angles = 0.3 + 2 * np.pi * np.arange(3) / 3
    nodes = [*np.column_stack([np.cos(angles), np.sin(angles)]), (0, 0)]
    star = Truss(nodes, [(0, 3), (1, 3), (2, 3)], 1, [[1, 1]] * 3 + [[0, 0]])
    modes = Solver(star).modes([0, 0, 0, 4], 2)
    assert modes.participation == approx(np.array([[0, 2], [2, 0]]))


@pytest.mark.parametrize(("cells", "contrast"), [(2, 1), (8, 1), (8, 1e3)])
def test_a_grid_with_massless_nodes_agrees_with_a_dense_solution(cells, contrast):
    grid = Grid(cells)
    truss = grid.on(grid.contour, np.random.default_rng(0).choice([1, contrast], len(grid.bars)))
    modes = Solver(truss).modes(grid.areas, 7)
    free = ~truss.fixed.ravel()
    stiffness, mass = dense_stiffness(truss)[np.ix_(free, free)], np.diag(np.repeat(grid.areas, 3)[free])
    assert modes.periods == approx(2 * np.pi * np.sqrt(eigh(mass, stiffness)[0][:-8:-1]), rel=1e-9)
    shapes = modes.shapes.reshape(7, -1)[:, free].T
    inertia = mass @ shapes * (2 * np.pi / modes.periods) ** 2
    assert shapes.T @ mass @ shapes == approx(np.eye(7), abs=1e-9)
    assert stiffness @ shapes == approx(inertia, abs=1e-6 * abs(inertia).max())
    assert modes.participation == approx(np.einsum("n,mna->ma", grid.areas, modes.shapes), abs=1e-9)


def test_effective_masses_add_up_to_the_mass_that_can_move():
    grid = Grid(2)
    truss = grid.on(grid.corners)
    modes = Solver(truss).modes(grid.areas, 1000)
    assert modes.moving_mass == approx(grid.areas @ ~truss.fixed)
    assert modes.effective_masses.sum(axis=0) == approx(modes.moving_mass)


# An independent program's figures for 250 kg/m² moving vertically.
@pytest.mark.parametrize(
    ("cells", "support", "period"), [(8, "contour", 0.239), (12, "contour", 0.527), (8, "corners", 0.586)]
)
def test_roof_grids_match_reference_periods(cells, support, period):
    grid = Grid(cells)
    modes = Solver(grid.on(getattr(grid, support))).modes(np.outer(grid.areas, [0, 0, 0.25]), 1)
    assert modes.periods == approx([period], rel=5e-3)


def test_the_same_input_gives_the_same_bytes():
    grid = Grid(8)
    first, second = (Solver(grid.on(grid.corners)).modes(grid.areas, 7) for _ in range(2))
    assert first.shapes.tobytes() == second.shapes.tobytes()


@pytest.mark.parametrize(
    ("masses", "count"), [([1, 1], 1), ([1, -1, 1], 1), ([1, 0, 0], 1), ([1, 1, 1], 0), ([1, 1, 1], 1.5)]
)
def test_bad_masses_and_counts_are_refused(masses, count):
    with pytest.raises(ModelError):
        Solver(chains(2)).modes(masses, count)
