"""The slope-deflection frame against a closed form and against the general plane-frame solver."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from normsolve.errors import ModelError, SolverError
from normsolve.frame import Frame, LoadCase, solve
from normsolve.storey_frame import influence


def test_portal():
    # With k = (Jb / L) / (Jc / h): Δ = h³ (3k + 2) / 12EJ (6k + 1), and M = h (3k + 1) / 2 (6k + 1).
    found, k = influence([6], [4], column_rigidity=1000, beam_rigidity=3000), 2
    moment = 4 * (3 * k + 1) / (2 * (6 * k + 1))
    axial = (4 - 2 * moment) / 6
    assert_allclose(found.sways, [[64 * (3 * k + 2) / (12_000 * (6 * k + 1))]])
    assert_allclose(found.reactions[..., 0], [(-0.5, -axial, moment), (-0.5, axial, moment)])


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_agree_with_the_general_solver(seed):
    random = np.random.default_rng(seed)
    spans, heights = (random.uniform(3, 9, random.integers(1, 6)) for _ in range(2))
    floors, count = len(heights), len(spans) + 1
    posts, beams = random.uniform(1e4, 1e6, (2, floors))
    post_zones, beam_zones = random.uniform(0, 1, (2, floors, 2))
    found = influence(
        spans,
        heights,
        column_rigidity=posts,
        beam_rigidity=beams,
        column_zones=post_zones,
        beam_zones=beam_zones,
    )

    nodes = np.arange((floors + 1) * count).reshape(-1, count)
    frame = Frame(
        nodes=[(x, z) for z in (0, *heights.cumsum()) for x in (0, *spans.cumsum())],
        bars=[
            *zip(nodes[:-1].flat, nodes[1:].flat, strict=True),
            *zip(nodes[1:, :-1].flat, nodes[1:, 1:].flat, strict=True),
        ],
        area=1,
        inertia=[*posts.repeat(count), *beams.repeat(count - 1)],
        modulus=1,
        fixed=[(node < count,) * 3 for node in nodes.flat],
        rigid_zones=[*post_zones.repeat(count, axis=0), *beam_zones.repeat(count - 1, axis=0)],
        axial_strain=False,
    )
    forces, nodal = random.uniform(-10, 10, floors), np.zeros((nodes.size, 3))
    nodal[nodes[1:, 0], 0] = forces
    expected = solve(frame, LoadCase(nodal=nodal))
    assert_allclose(found.sways @ forces, expected.displacements[nodes[1:, 0], 0], rtol=1e-8)
    assert_allclose(found.reactions @ forces, expected.reactions[:count], rtol=1e-7, atol=1e-8)


@pytest.mark.parametrize(
    "change",
    [{"spans": []}, {"heights": [4, 0]}, {"beam_rigidity": 0}, {"beam_zones": 3}, {"column_zones": -0.1}],
)
def test_a_wrong_model_is_refused(change):
    with pytest.raises(ModelError):
        influence(**{"spans": [6], "heights": [4, 4], "column_rigidity": 1, "beam_rigidity": 1} | change)


def test_stiffnesses_too_far_apart_are_refused():
    with pytest.raises(SolverError, match="too widely"):
        influence([6], [4, 4, 4], column_rigidity=[1e-3, 1e13, 1e13], beam_rigidity=1e13)
