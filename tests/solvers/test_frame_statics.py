"""Plane-frame statics against closed forms."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from normsolve.frame import Frame, LoadCase, PointLoad, UniformLoad, solve, solve_cases

E, A, J = 2e8, 0.01, 3e-4
EJ = E * J
SECTION = {"area": A, "inertia": J, "modulus": E}
FIXED, PIN, ROLLER, FREE = (1, 1, 1), (1, 1, 0), (0, 1, 0), (0, 0, 0)


def beam(length, start, end, **options):
    return Frame([(0, 0), (length, 0)], [(0, 1)], fixed=[start, end], **SECTION, **options)


def close(actual, expected):
    assert_allclose(actual, expected, rtol=1e-9, atol=1e-11)


@pytest.mark.parametrize("angle", [0, 30, 90, 200])
def test_cantilever_at_any_angle(angle):
    along = np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    across = np.array([-along[1], along[0]])
    frame = Frame([(0, 0), 4 * along], [(0, 1)], fixed=[FIXED, FREE], **SECTION)
    force = 50 * along + 10 * across
    answer = solve(frame, LoadCase([(0, 0, 0), (*force, 0)]))
    tip = 50 * 4 / (E * A) * along + 10 * 4**3 / (3 * EJ) * across
    close(answer.displacements[1], [*tip, 10 * 4**2 / (2 * EJ)])
    close(answer.reactions, [(*-force, -40), (0, 0, 0)])
    close(answer.axial_forces, [50])


def test_simple_beam_under_uniform_load():
    answer = solve(beam(6, PIN, ROLLER), LoadCase(members=[UniformLoad(0, (0, -10))]))
    close(answer.displacements[:, 2], np.array([-1, 1]) * 10 * 6**3 / (24 * EJ))
    close(answer.section_forces(0, 3), [0, 0, 10 * 6**2 / 8])
    close(answer.section_forces(0, 1), [0, 20, 25])


def test_clamped_beam_under_point_load():
    answer = solve(beam(5, FIXED, FIXED), LoadCase(members=[PointLoad(0, 2, (10, -25))]))
    a, b = 2, 3
    close(answer.reactions[0], [-6, 25 * b**2 * (3 * a + b) / 125, 25 * a * b**2 / 25])
    close(answer.reactions[1], [-4, 25 * a**2 * (a + 3 * b) / 125, -25 * a**2 * b / 25])
    close(answer.section_forces(0, 2)[[0, 2]], [6, 2 * 25 * a**2 * b**2 / 125])
    close(answer.section_forces(0, 4)[0], -4)


def test_clamped_beam_loaded_over_half_its_span():
    answer = solve(beam(8, FIXED, FIXED), LoadCase(members=[UniformLoad(0, (0, -3), end=4)]))
    close(answer.reactions[:, 2], [11 * 3 * 64 / 192, -5 * 3 * 64 / 192])


@pytest.mark.parametrize(
    ("hinges", "shears", "moments"),
    [
        ((0, 1), (5 / 8, 3 / 8), (1 / 8, 0)),
        ((1, 0), (3 / 8, 5 / 8), (0, -1 / 8)),
        ((1, 1), (0.5, 0.5), (0, 0)),
    ],
)
def test_hinges_release_end_moments(hinges, shears, moments):
    answer = solve(beam(4, FIXED, FIXED, hinges=[hinges]), LoadCase(members=[UniformLoad(0, (0, -1))]))
    close(answer.reactions[:, 1:].T, [4 * np.array(shears), 16 * np.array(moments)])


class TestRigidZones:
    """The slope-deflection formulas of album ИИС20-1, section 8: flexible length 5, zones 0.4 and 0.8."""

    length, a, b = 5.0, 0.4, 0.8

    def bar(self, start, end, **options):
        return beam(6.2, start, end, rigid_zones=[(self.a, self.b)], **options)

    def test_unit_rotation(self):
        i, a, b = EJ / self.length, self.a / self.length, self.b / self.length
        near = 4 * i * (1 + 3 * a + 3 * a**2)
        answer = solve(self.bar(PIN, FIXED), LoadCase([(0, 0, near), (0, 0, 0)]))
        close(answer.displacements[0, 2], 1)
        close(answer.reactions[1, 2], 2 * i * (1 + 3 * (a + b) + 6 * a * b))

    def test_unit_sway(self):
        answer = solve(self.bar(FIXED, (1, 0, 1)), LoadCase([(0, 0, 0), (0, -12 * EJ / self.length**3, 0)]))
        close(answer.displacements[1, 1], -1)
        close(answer.reactions[:, 2], 6 * EJ / 25 * (1 + 2 * np.array([self.a, self.b]) / self.length))

    def test_fixed_end_moment_at_the_axis(self):
        answer = solve(self.bar(FIXED, FIXED), LoadCase(members=[UniformLoad(0, (0, -12))]))
        face_moment, face_shear = 12 * 25 / 12, 12 * 5 / 2
        at_axis = [face_moment + face_shear * zone + 12 * zone**2 / 2 for zone in (self.a, self.b)]
        close(answer.reactions[:, 2] * (1, -1), at_axis)
        close(answer.section_forces(0, self.a), [0, face_shear, -face_moment])

    def test_load_on_a_zone_goes_to_its_own_node(self):
        answer = solve(self.bar(FIXED, FIXED), LoadCase(members=[PointLoad(0, 5.7, (3, -10))]))
        close(answer.reactions, [(0, 0, 0), (-3, 10, -5)])

    def test_hinges_sit_at_the_faces(self):
        answer = solve(self.bar(FIXED, FIXED, hinges=True), LoadCase(members=[PointLoad(0, 2.9, (0, -10))]))
        close(answer.reactions, [(0, 5, 5 * self.a), (0, 5, -5 * self.b)])


def portal(feet, **options):
    nodes, bars = [(0, 0), (0, 4), (6, 4), (6, 0)], [(0, 1), (1, 2), (3, 2)]
    return Frame(nodes, bars, fixed=[feet, FREE, FREE, feet], **(SECTION | options))


SIDE_LOAD = LoadCase([(0, 0, 0), (10, 0, 0), (0, 0, 0), (0, 0, 0)])


@pytest.mark.parametrize("options", [{"axial_strain": False}, {"area": 1e9}])
def test_portal_without_axial_strain(options):
    sway, gravity = solve_cases(
        portal(FIXED, **options), [SIDE_LOAD, LoadCase(members=[UniformLoad(1, (0, -12))])]
    )
    k = 4 / 6  # beam stiffness over column stiffness
    close(sway.displacements[1:3, 0], 10 * 4**3 / (12 * EJ) * (3 * k + 2) / (6 * k + 1))
    close(sway.reactions[0, 2], 10 * 4 / 2 * (3 * k + 1) / (6 * k + 1))
    uplift = 3 * 10 * 4 * k / (6 * (6 * k + 1))
    close(sway.axial_forces, [uplift, -5, -uplift])
    close(gravity.reactions[0], [12 * 36 / (4 * 4 * (k + 2)), 36, -12 * 36 / (12 * (k + 2))])


def test_three_hinged_portal():
    answer = solve(portal(PIN, hinges=[(0, 0), (0, 1), (0, 0)]), SIDE_LOAD)
    close(answer.reactions[[0, 3]], [(-10, -40 / 6, 0), (0, 40 / 6, 0)])


@pytest.mark.parametrize("axial_strain", [True, False])
def test_redundant_axial_forces_follow_axial_stiffness(axial_strain):
    nodes, fixed = [(0, 0), (1, 0), (4, 0)], [FIXED, FREE, FIXED]
    frame = Frame(nodes, [(0, 1), (1, 2)], fixed=fixed, axial_strain=axial_strain, **SECTION)
    close(solve(frame, LoadCase([(0, 0, 0), (8, 0, 0), (0, 0, 0)])).axial_forces, [6, -2])


@pytest.mark.parametrize("axial_strain", [True, False])
def test_pin_jointed_frame_is_a_truss(axial_strain):
    nodes, bars = [(0, 0), (8, 0), (4, 3)], [(0, 1), (0, 2), (1, 2)]
    frame = Frame(nodes, bars, fixed=[PIN, ROLLER, FREE], hinges=True, axial_strain=axial_strain, **SECTION)
    close(solve(frame, LoadCase([(0, 0, 0), (0, 0, 0), (0, -6, 0)])).axial_forces, [4, -5, -5])


@settings(max_examples=40, deadline=None)
@given(st.integers(0, 2**32 - 1), st.booleans())
def test_random_frames_are_in_equilibrium_and_reciprocal(seed, axial_strain):
    random = np.random.default_rng(seed)
    nodes = np.array([(0, 0), (0, 4), (6, 4), (6, 0), (3, 7)]) + random.uniform(-0.5, 0.5, (5, 2))
    frame = Frame(
        nodes,
        [(0, 1), (1, 2), (3, 2), (1, 4), (4, 2)],
        area=random.uniform(0.01, 0.1, 5),
        inertia=random.uniform(1e-4, 1e-2, 5),
        modulus=E,
        fixed=[FIXED, FREE, FREE, PIN, FREE],
        rigid_zones=random.uniform(0, 0.6, (5, 2)),
        hinges=[(0, 0), random.integers(0, 2, 2), (0, 0), (0, 1), (0, 0)],
        axial_strain=axial_strain,
    )
    first, second = random.uniform(-10, 10, (2, 5, 3))
    q = random.uniform(-5, 5, 2)
    one, two, three = solve_cases(
        frame, [LoadCase(first), LoadCase(second), LoadCase(first, [UniformLoad(3, q)])]
    )
    close((first * two.displacements).sum(), (second * one.displacements).sum())
    points = np.vstack([nodes, nodes[[1, 4]].mean(axis=0)])
    fx, fz, moments = np.vstack([first + three.reactions, (*q * frame.lengths[3], 0)]).T
    turning = moments + points[:, 0] * fz - points[:, 1] * fx
    assert_allclose([fx.sum(), fz.sum(), turning.sum()], 0, atol=1e-9)
