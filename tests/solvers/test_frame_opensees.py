"""Two frames against OpenSees 3.7.1 (openseespylinux 3.7.1.2), recorded to nine digits.

There the bars are `elasticBeamColumn` with a `Linear` transformation; hinges are `-release`, rigid
zones are `-jntOffset`, and periods come from `eigen -fullGenLapack`. Units: kN or tf, m, s.
"""

import numpy as np
from numpy.testing import assert_allclose

from normsolve.frame import Frame, LoadCase, PointLoad, UniformLoad, natural_modes, solve

FIXED, PIN, FREE = (1, 1, 1), (1, 1, 0), (0, 0, 0)

GABLE_WITH_LEAN_TO = Frame(
    [(0, 0), (0, 4), (5, 6), (10, 4), (10, 0), (14, 3), (14, 0)],
    [(0, 1), (1, 2), (2, 3), (4, 3), (3, 5), (6, 5)],
    area=[0.012, 0.008, 0.008, 0.012, 0.005, 0.006],
    inertia=[3e-4, 2e-4, 2e-4, 3e-4, 8e-5, 6e-5],
    modulus=2.1e8,
    fixed=[FIXED, FREE, FREE, FREE, PIN, FREE, FIXED],
    hinges=[(0, 0), (0, 1), (0, 0), (0, 0), (1, 0), (0, 0)],
)
THREE_STOREYS_WITH_ZONES = Frame(
    [(x, z) for z in (0, 3.25, 6.85, 10.45) for x in (0, 5.8, 11.6)],
    [(n, n + 3) for n in range(9)] + [(n, n + 1) for n in (3, 4, 6, 7, 9, 10)],
    area=[0.16] * 9 + [0.35] * 6,
    inertia=[0.4**4 / 12] * 9 + [0.0175] * 6,
    modulus=3.15e6,
    fixed=[FIXED] * 3 + [FREE] * 9,
    rigid_zones=[(0, 0.8)] * 3 + [(0.4, 0.8)] * 6 + [(0.55, 0.55)] * 6,
)


def close(actual, expected):
    assert_allclose(actual, expected, rtol=1e-8, atol=1e-12)


def test_gable_statics():
    nodal = np.zeros((7, 3))
    nodal[1], nodal[5] = (15, 0, 0), (0, -20, 8)
    uniform = {0: (3, 0), 1: (0, -12), 2: (0, -12), 4: (0, -6)}
    members = [*(UniformLoad(bar, q) for bar, q in uniform.items()), PointLoad(2, 2, (5, -30))]
    answer = solve(GABLE_WITH_LEAN_TO, LoadCase(nodal, members))
    close(
        answer.displacements[1:6],
        [
            [-0.00139168787, -0.000111673678, -0.000711654314],
            [0.00337198975, -0.0125775713, 0.00200979397],
            [0.00810651221, -0.000135675134, 0.000352075893],
            [0.0, 0.0, -0.00321598003],
            [0.00797394069, -0.000114649614, -0.00160718596],
        ],
    )
    close(
        answer.reactions[[0, 4, 6]],
        [
            [27.2521461, 70.3544168, -51.2957368],
            [-28.0984404, 85.4753346, 0.0],
            [-31.1537058, 48.1528377, 53.4807397],
        ],
    )
    assert_allclose(
        answer.end_forces.reshape(6, 6),
        [
            [70.3544168, -27.2521461, -51.2957368, -70.3544168, 39.2521461, -81.7128477],
            [76.5008276, 45.1736949, 81.7128477, -52.5008276, 14.8263051, 0.0],
            [48.2428787, 25.4711774, 0.0, -88.0269824, 60.52617, -112.393761],
            [85.4753346, 28.0984404, 0.0, -85.4753346, -28.0984404, 112.393761],
            [31.0516001, 4.24361913, 0.0, -37.0516001, 19.7563809, -31.9803776],
            [48.1528377, 31.1537058, 53.4807397, -48.1528377, -31.1537058, 39.9803776],
        ],
        rtol=1e-8,
        atol=1e-9,
    )


def test_gable_modes():
    modes = natural_modes(GABLE_WITH_LEAN_TO, [0, 2, 3, 2.5, 0, 1, 0], 5)
    close(modes.periods, [0.213449783, 0.165365631, 0.018864181, 0.013266685, 0.0128354401])
    close(
        modes.shapes[0, [1, 2, 3, 5]] / modes.shapes[0, 1, 0],
        [
            [1.0, -0.00153082189, -0.440751261],
            [2.23359996, -3.09128414, 1.10905031],
            [3.44001441, -0.00337290838, -0.371302172],
            [3.40233372, -0.0118253435, -0.986466715],
        ],
    )


def test_rigid_zone_statics():
    nodal = np.zeros((12, 3))
    nodal[[3, 6, 9], 0] = 8, 14, 12
    answer = solve(THREE_STOREYS_WITH_ZONES, LoadCase(nodal))
    close(
        answer.displacements[[3, 6, 9]],
        [
            [0.00272592072, 8.5310614e-05, -0.000423721315],
            [0.00515835634, 0.000124739101, -0.000263255523],
            [0.00636331894, 0.000134944635, -0.000112382396],
        ],
    )
    close(
        answer.reactions[:3],
        [
            [-10.2424161, -17.549612, 13.7091667],
            [-13.6383519, 0.0912691092, 17.0019223],
            [-10.119232, 17.4583429, 13.5427724],
        ],
    )


def test_rigid_zone_periods():
    modes = natural_modes(THREE_STOREYS_WITH_ZONES, [0] * 3 + [4.5] * 6 + [3.3] * 3, 5)
    close(modes.periods, [0.445342616, 0.152866792, 0.0999310264, 0.0608948164, 0.0595986186])
