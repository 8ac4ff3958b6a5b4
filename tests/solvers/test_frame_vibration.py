"""Plane-frame periods, shapes and participation against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from normsolve.frame import Frame, natural_modes

E, A, J = 2e8, 0.01, 3e-4
FIXED, FREE = (1, 1, 1), (0, 0, 0)


def two_storeys(**options):
    nodes = [(x, z) for z in (0, 3, 6) for x in (0, 5)]
    bars = [(0, 2), (1, 3), (2, 4), (3, 5), (2, 3), (4, 5)]
    return Frame(nodes, bars, fixed=[FIXED] * 2 + [FREE] * 4, area=A, modulus=E, **options)


def test_mass_on_a_column_sways_and_bounces():
    column = Frame([(0, 0), (0, 4)], [(0, 1)], area=A, inertia=J, modulus=E, fixed=[FIXED, FREE])
    modes = natural_modes(column, [7, 2])
    assert_allclose(modes.periods, 2 * np.pi * np.sqrt([2 * 4**3 / (3 * E * J), 2 * 4 / (E * A)]))
    assert_allclose(modes.shapes[:, 1] * np.sqrt(2), [(1, 0, -3 / (2 * 4)), (0, 1, 0)], atol=1e-12)
    assert_allclose(modes.participation((0, 1))[:, 1, 1], [0, 1], atol=1e-12)


def test_simple_beam_approaches_the_continuous_one():
    count, span, mass = 60, 12.0, 0.4
    fixed = [(1, 1, 0)] + [FREE] * (count - 1) + [(0, 1, 0)]
    nodes = [(x, 0) for x in np.linspace(0, span, count + 1)]
    beam = Frame(nodes, [(i, i + 1) for i in range(count)], area=A, inertia=J, modulus=E, fixed=fixed)
    modes = natural_modes(beam, [(0, mass * span / count)] * (count + 1), 3)
    exact = 2 * span**2 / (np.pi * np.array([1, 4, 9])) * np.sqrt(mass / (E * J))
    assert_allclose(modes.periods, exact, rtol=1e-5)


def test_rigid_beams_and_inextensible_bars_leave_one_mode_a_storey():
    modes = natural_modes(two_storeys(inertia=[J] * 4 + [J * 1e10] * 2, axial_strain=False), 1.5)
    golden = (1 + np.sqrt(5)) / 2
    omega = np.sqrt(24 * E * J / 27 / 3.0) * np.array([1 / golden, golden])
    assert_allclose(modes.periods, 2 * np.pi / omega, rtol=1e-8)
    assert_allclose(modes.shapes[:, 4, 0] / modes.shapes[:, 2, 0], [golden, -1 / golden], rtol=1e-8)
    assert modes.participation()[0, 4, 0] == pytest.approx((5 + 3 * np.sqrt(5)) / 10)


@pytest.mark.parametrize("axial_strain", [True, False])
def test_shapes_are_orthonormal_and_eta_sums_to_one(axial_strain):
    masses = np.array([0, 0, 3, 4, 2, 1])
    modes = natural_modes(two_storeys(inertia=J, rigid_zones=0.3, axial_strain=axial_strain), masses)
    moving = modes.shapes[:, :, :2]
    products = np.einsum("ind,n,jnd->ij", moving, masses, moving)
    assert_allclose(products, np.eye(8 if axial_strain else 2), atol=1e-9)
    assert_allclose(modes.participation().sum(axis=0)[2:, :2], [(1, 0)] * 4, atol=1e-9)


def test_modes_repeat_exactly_and_keep_their_signs_in_other_units():
    frame = two_storeys(inertia=J)
    modes = natural_modes(frame, 2.0)
    assert_array_equal(natural_modes(frame, 2.0).shapes, modes.shapes)
    in_mm = Frame(
        frame.nodes * 1e3, frame.bars, area=A * 1e6, inertia=J * 1e12, modulus=E / 1e6, fixed=frame.fixed
    )
    other = natural_modes(in_mm, 2e-3)
    assert_allclose(other.periods, modes.periods, rtol=1e-9)
    assert_allclose(other.shapes[:, :, :2] * np.sqrt(1e-3), modes.shapes[:, :, :2], atol=1e-7)
