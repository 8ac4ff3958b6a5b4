"""Tied cantilevers, imposed sway and pile clusters, against closed forms and the frame solver."""

import numpy as np
import pytest

from normsolve.errors import ModelError
from normsolve.frame import Frame, LoadCase, solve
from normsolve.imposed_sway import stepped_bar_moments
from normsolve.pile_cluster import pile_envelope
from normsolve.tied_cantilevers import section_forces, segment_sways, shares_by_drift, shares_by_sway


def test_section_forces_by_statics():
    moments, shears = section_forces([1, 2, 3], [2, 3, 4])
    assert moments.tolist() == [2 + 10 + 27, 6 + 21, 12]
    assert shears.tolist() == [6, 5, 3]


def test_segments_carry_no_rotation_upward():
    drifts = [3 * 8 / 30, 2 * 27 / 15 + 4 * 9 / 10, 64 / 15]
    assert segment_sways([2, 3, 4], [10, 5, 5]) == pytest.approx(np.cumsum(drifts))


def test_the_stiffer_member_takes_more():
    assert shares_by_drift([1, 4], [3, 4]) == pytest.approx([0.75, 0.25])
    assert shares_by_sway([[1], [2]], [1, 2]).ravel() == pytest.approx([0.5, 0.25])


@pytest.mark.parametrize("step_moves", [False, True])
def test_imposed_sway_agrees_with_the_frame_solver(step_moves):
    bar = Frame(
        nodes=[(0, 0), (0, 2.5), (0, 6.5)],
        bars=[(0, 1), (1, 2)],
        area=1,
        inertia=[4800, 6700],
        modulus=1,
        fixed=[(1, 1, 1), (0, 0, 0), (0, 0, 0)],
    )

    def pushed(step, top):
        return solve(bar, LoadCase(nodal=[(0, 0, 0), (step, 0, 0), (top, 0, 0)]))

    flexibility = np.array([pushed(*unit).displacements[1:, 0] for unit in np.eye(2)])
    step, top = np.linalg.solve(flexibility, [0.01, 0.01]) if step_moves else (0, 0.01 / flexibility[1, 1])
    found = stepped_bar_moments(0.01, (2.5, 4), (4800, 6700), step_moves=step_moves)
    assert found == pytest.approx((abs(2.5 * step + 6.5 * top), abs(4 * top)))


@pytest.mark.parametrize(
    ("positions", "expected"),
    [
        ([(0, 0)], (120, 120, 6, 10)),
        ([(-0.5, 0), (0.5, 0)], (70, 50, 3, 0)),
        ([(0, -1), (0, 1)], (63, 57, 0, 5)),
        ([(-1, -1), (1, -1), (-1, 1), (1, 1)], (34, 26, 0, 0)),
        ([(-1, 0), (3, 0)], (92.5, 27.5, 3, 0)),
    ],
)
def test_pile_forces_by_statics(positions, expected):
    pile = pile_envelope(positions, 120, about_x=6, about_y=10)
    assert (pile.greatest, pile.least, pile.about_x, pile.about_y) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(20))
def test_pile_forces_are_the_least_squares_ones(seed):
    chance = np.random.default_rng(seed)
    points = chance.uniform(-2, 2, (seed % 5 + 2, 2))
    arms = points - points.mean(axis=0)
    moments = np.array([(10, 6), (10, -6), (-10, 6), (-10, -6)]) - 120 * points.mean(axis=0)
    couples = np.linalg.lstsq(arms.T, moments.T, rcond=1e-9)[0]
    bending = np.abs(moments.T - arms.T @ couples).max(axis=1) / len(points)
    forces = 120 / len(points) + couples
    pile = pile_envelope(points, 120, about_x=6, about_y=10)
    found = pile.greatest, pile.least, pile.about_y, pile.about_x
    assert found == pytest.approx((forces.max(), forces.min(), *bending), abs=1e-6)


@pytest.mark.parametrize(
    "call",
    [
        lambda: section_forces([1], [1, 1]),
        lambda: segment_sways([1, 0], [1, 1]),
        lambda: shares_by_drift([2, 1], [1, 2]),
        lambda: stepped_bar_moments(1, (1, 1), (0, 1), step_moves=True),
        lambda: pile_envelope([], 1, 0, 0),
    ],
)
def test_a_senseless_model_is_refused(call):
    with pytest.raises(ModelError):
        call()
