"""What the frame solver refuses, and what it must not."""

import numpy as np
import pytest

from normsolve.errors import Mechanism, ModelError, SolverError
from normsolve.frame import Frame, LoadCase, PointLoad, UniformLoad, natural_modes, solve

FIXED, PIN, ROLLER, FREE = (1, 1, 1), (1, 1, 0), (0, 1, 0), (0, 0, 0)
PORTAL = {
    "nodes": [(0, 0), (0, 4), (6, 4), (6, 0)],
    "bars": [(0, 1), (1, 2), (3, 2)],
    "fixed": [PIN, FREE, FREE, PIN],
}
SLOPE = {"nodes": [(0, 0), (0.3, 0.1), (0.9, 0.3)], "bars": [(0, 1), (1, 2)]}
MECHANISMS = {
    "four hinges": (PORTAL | {"hinges": [(0, 0), (1, 1), (0, 0)]}, (1, 2)),
    "on rollers": (PORTAL | {"fixed": [ROLLER, FREE, FREE, ROLLER]}, (0, 1, 2, 3)),
    "no supports": (PORTAL | {"fixed": False}, (0, 1, 2, 3)),
    "one pin": (PORTAL | {"fixed": [PIN, FREE, FREE, FREE]}, (1, 2, 3)),
    "a loose node": (PORTAL | {"bars": [(0, 1), (3, 1)]}, (2,)),
    "three hinges in line": (SLOPE | {"fixed": [PIN, FREE, PIN], "hinges": [(0, 1), (0, 0)]}, (1,)),
    "a hinged overhang": (SLOPE | {"fixed": [FIXED, FREE, FREE], "hinges": [(0, 0), (1, 0)]}, (2,)),
}


def frame(model, unit=1.0, **changes):
    section = {"area": 0.01 * unit**2, "inertia": 3e-4 * unit**4, "modulus": 2e8 / unit**2}
    return Frame(**(model | {"nodes": np.array(model["nodes"]) * unit} | section | changes))


@pytest.mark.parametrize("axial_strain", [True, False])
@pytest.mark.parametrize("unit", [1e-6, 1.0, 1e3, 1e6])
@pytest.mark.parametrize("name", MECHANISMS)
def test_mechanism_is_named_in_any_units_even_unloaded(name, unit, axial_strain):
    model, moving = MECHANISMS[name]
    with pytest.raises(Mechanism) as refusal:
        solve(frame(model, unit, axial_strain=axial_strain), LoadCase())
    assert refusal.value.nodes == moving


def test_mechanism_has_no_modes():
    with pytest.raises(Mechanism):
        natural_modes(frame(MECHANISMS["four hinges"][0]), 1.0)


def test_moment_on_a_pin_is_a_mechanism():
    pinned = frame(PORTAL, fixed=[FIXED, FREE, FREE, FIXED], hinges=[(0, 1), (1, 0), (0, 0)])
    solve(pinned, LoadCase([FREE, (1, 0, 0), FREE, FREE]))
    with pytest.raises(Mechanism) as refusal:
        solve(pinned, LoadCase([FREE, (0, 0, 1), FREE, FREE]))
    assert refusal.value.nodes == (1,)


def test_rigid_zone_between_a_pin_and_a_hinge_turns():
    model = {"nodes": [(0, 0), (4, 0)], "bars": [(0, 1)], "fixed": [PIN, PIN]}
    with pytest.raises(Mechanism) as refusal:
        solve(frame(model, hinges=[(1, 0)], rigid_zones=[(0.5, 0)]), LoadCase())
    assert refusal.value.nodes == (0, 1)


@pytest.mark.parametrize("unit", [1e-6, 1.0, 1e6])
def test_slender_finely_divided_mast_is_solved(unit):
    count, height = 1000, 100.0
    nodes = np.column_stack([np.zeros(count + 1), np.linspace(0, height, count + 1)])
    model = {"nodes": nodes, "bars": [(i, i + 1) for i in range(count)], "fixed": [FIXED] + [FREE] * count}
    answer = solve(frame(model, unit), LoadCase([FREE] * count + [(1, 0, 0)]))
    assert answer.displacements[-1, 0] / unit == pytest.approx(height**3 / (3 * 2e8 * 3e-4), rel=1e-8)


def test_portal_held_only_by_a_feeble_beam_is_solved():
    answer = solve(frame(PORTAL, inertia=[3e-4, 3e-12, 3e-4]), LoadCase([FREE, (1, 0, 0), FREE, FREE]))
    bending = 4**3 / (6 * 2e8 * 3e-4) + 4**2 * 6 / (12 * 2e8 * 3e-12)
    assert answer.displacements[1, 0] == pytest.approx(bending, rel=1e-8)


def test_stiffnesses_beyond_double_precision_are_refused_but_not_as_a_mechanism():
    with pytest.raises(SolverError, match="differ too widely"):
        solve(frame(PORTAL, area=1e25), LoadCase([FREE, (1, 0, 0), FREE, FREE]))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"nodes": [(0, 0, 0)] * 4}, "nodes must be"),
        ({"nodes": [(0, 0), (0, 4), (0, 4), (6, 0)]}, "bar 1 has no length"),
        ({"bars": []}, "bars must be"),
        ({"bars": [(0, 1), (1, 4)]}, "bar 1 names a node"),
        ({"bars": [(0, -1)]}, "bar 0 names a node"),
        ({"bars": [(0, 1.5)]}, "bar 0 names a node"),
        ({"area": [1, 1]}, "area must have shape"),
        ({"inertia": [1, 0, 1]}, "inertia must be positive"),
        ({"modulus": float("nan")}, "modulus must be finite"),
        ({"fixed": "xz"}, "fixed must be"),
        ({"hinges": 2}, "true or false"),
        ({"rigid_zones": 2}, "bar 0 is all rigid zone"),
        ({"rigid_zones": -0.1}, "negative length"),
    ],
)
def test_ill_formed_frame(changes, message):
    with pytest.raises(ModelError, match=message):
        frame(PORTAL, **changes)


@pytest.mark.parametrize(
    "case",
    [
        LoadCase([(1, 0, 0)]),
        LoadCase(5.0),
        LoadCase(members=[UniformLoad(3, (0, 1))]),
        LoadCase(members=[UniformLoad(-1, (0, 1))]),
        LoadCase(members=[UniformLoad(1, -10)]),
        LoadCase(members=[UniformLoad(1, (0, 1), start=4, end=2)]),
        LoadCase(members=[PointLoad(1, 6.1, (0, 1))]),
        LoadCase(members=[PointLoad(1, float("nan"), (0, 1))]),
    ],
)
def test_ill_formed_load(case):
    with pytest.raises(ModelError):
        solve(frame(PORTAL), case)


@pytest.mark.parametrize(
    ("masses", "count"), [(0.0, 1), ([1, 0, 0, 1], 1), (-1.0, 1), ([1, 1], 1), (1.0, 0), (1.0, 1.5)]
)
def test_ill_formed_request_for_modes(masses, count):
    with pytest.raises(ModelError):
        natural_modes(frame(PORTAL), masses, count)
