"""The envelopes against every loading solved on its own, and against what statics demands of any envelope."""

from itertools import product

import numpy as np
import pytest

from harness import changed, example
from normcheck.series.space_frames.analysis.parts import patterns_of
from normcheck.series.space_frames.analysis.samples import Weights
from normcheck.series.space_frames.checks.seismic import modal_effects
from normsolve.truss.threads import single_threaded
from series.space_frames.dense import HALL, Dense, facts
from series.space_frames.meshes import block, on_edge, slab_of, turned

OVERHUNG = {"slab.plan": [12, 12], "slab.supports": {"columns": [6, 6]}, "site.seismicity": 6}
LAYOUTS = [
    OVERHUNG,
    {"slab.plan": [12, 15], "slab.supports": "contour"},
    {"slab.plan": [18, 12], "slab.supports": {"columns": [6, 12], "bays": [3, 1]}},
    {"slab.plan": [12, 12], "slab.supports": "corners", "slab.immovable_supports": True},
    {"slab.plan": [12, 12], "slab.supports": "corners", "springs.from_columns": True},
]


@pytest.fixture(autouse=True)
def _one_thread():
    with single_threaded():
        yield


def random_loads(rng):
    """One of each removable kind, under its key."""

    def place():
        return (3 * rng.integers(0, 5, 2)).tolist()

    def kilonewtons(count):
        return [f"{each:.1f} kN" for each in rng.uniform(-40, 40, count)]

    def pressure():
        return dict.fromkeys(("normative", "design"), f"{rng.integers(100, 2000)} Pa")

    x, y = place()
    corner = rng.uniform(0, 6, 2)
    area = [corner.tolist(), (corner + rng.uniform(1, 6, 2)).tolist()]
    return {
        "hangers": {"x": x, "y": y, "chord": "top", "force": f"{rng.integers(5, 80)} kN"},
        "loads.drifts": pressure() | {"area": area},
        "loads.nodal": {"at": [*place(), 2.12], "force": kilonewtons(3), "duration": "short_term"},
        "loads.wind": {
            "direction": f"wind {rng.integers(1000)}",
            "suction": pressure(),
            "force": kilonewtons(2),
        },
    }


def loaded(seed):
    rng = np.random.default_rng(seed)
    lists = {key: [load] for key, load in random_loads(rng).items()}
    changes = LAYOUTS[seed % len(LAYOUTS)] | lists | {"loads.temperature": {"top": 25, "bottom": 5}}
    return example(HALL, changes), lists, rng


@pytest.mark.parametrize("seed", range(5))
def test_a_further_removable_load_never_lowers_an_envelope(seed):
    design, lists, rng = loaded(seed)
    before = facts(design)
    for key, load in random_loads(rng).items():
        after = facts(changed(design, {key: [*lists[key], load]}))
        for name in ("envelope", "movements"):
            assert (after[name].upper >= before[name].upper - 1e-8).all(), (key, name)
            assert (after[name].lower <= before[name].lower + 1e-8).all(), (key, name)
        # The wind of another direction adds nothing where it is the weaker.
        assert key == "loads.wind" or (after["envelope"].upper > before["envelope"].upper + 1e-3).any()


@pytest.mark.parametrize("seed", range(5))
def test_the_reactions_balance_each_combination(seed):
    found = facts(changed(loaded(seed)[0], {"site.seismicity": 9}))
    grid, rng = found["grid"], np.random.default_rng(seed)
    for combination in found["envelope"].combinations + found["swayed"].horizontal.combinations:
        rows = combination.model.rows
        for bar in rng.integers(grid.bar_count, size=4):
            (loading,) = combination.loadings([bar], [1])
            left = loading.applied.forces.copy()
            left[rows.supports] += loading.effects[rows.reactions].reshape(-1, 3)
            assert left.sum(axis=0) == pytest.approx([0, 0, 0], abs=1e-6)
            assert np.cross(grid.nodes, left).sum(axis=0) == pytest.approx([0, 0, 0], abs=1e-5)
            assert loading.forces[bar] == pytest.approx(combination.bounds[0][bar], abs=1e-6)


def test_the_envelope_is_the_worst_of_every_choice_of_loads():
    hangers = [
        {"x": 0, "y": 6, "chord": "top", "force": "50 kN"},
        {"x": 3, "y": 0, "chord": "top", "force": "70 kN"},
    ]
    found = facts(
        example(HALL, OVERHUNG | {"hangers": hangers, "loads.temperature": {"top": 40, "bottom": 0}})
    )
    model, envelope = found["model"], found["envelope"]
    grid, dense = model.grid, Dense(model)
    removable = [1.4 * part.shares * grid.areas for part in model.parts]
    for point, force in (((0, 6, 2.12), 50), ((3, 0, 2.12), 70)):
        removable.append(force * np.isclose(grid.nodes, point).all(axis=1))
    heat = 12e-6 * np.array([40, 0, 20])[grid.layers]
    runs = [
        dense.solve(1.8 * grid.areas + np.array(choice) @ removable, sign * heat)
        for choice in product((0, 1), repeat=len(removable))
        for sign in (1, -1)
    ]
    forces, _, reactions = map(np.array, zip(*runs, strict=True))
    assert envelope.greatest == pytest.approx(forces.max(axis=0), abs=1e-6)
    assert envelope.least == pytest.approx(forces.min(axis=0), abs=1e-6)
    assert found["reactions"].least_reaction == pytest.approx(reactions[:, grid.fixed[:, 2], 2].min())


def test_the_parts_cover_the_roof_once():
    model = facts(example(HALL, {"slab.plan": [30, 30], "slab.supports": {"columns": [18, 18]}}))["model"]
    areas = {
        kind: sum(p.shares @ model.grid.areas for p in parts) for kind, parts in patterns_of(model.parts)
    }
    assert areas == pytest.approx({"full": 900, "half": 450, "quarter": 225, "span": 324, "overhangs": 576})


def test_alternate_bays_of_a_continuous_slab_are_loaded():
    changes = {"slab.plan": [90, 6], "slab.supports": {"columns": [18, 6], "bays": [5, 1]}}
    found = facts(example(HALL, changes | {"site.seismicity": 6}))
    grid = found["grid"]
    x = grid.nodes[:, 0]
    odd_bays = np.where((x % 18 == 0) & (x % 90 > 0), 0.5, (x // 18 % 2 == 0) | (x == 90))
    _, sags, _ = Dense(found["model"]).solve(grid.areas * (1.6 + odd_bays))
    assert found["deflection"] >= sags.max() > 1.03 * found["sags"].uniform_sag


def test_springs_take_the_stiffness_of_the_columns_each_way():
    changes = {"slab.plan": [21, 15], "slab.supports": {"columns": [18, 12]}, "columns.count": 4}
    changes |= {
        "springs": {"from_columns": True, "vertical": "50000 kN/m"},
        "sway.transverse.inertia": "9e6 cm4",
    }
    model = facts(example(HALL, changes))["model"]
    along, across = (3 * 206e6 * inertia / 7.2**3 for inertia in (2e-4, 9e-2))
    forces, sags, _ = Dense(model, [along, across, 50_000]).solve(3.2 * model.grid.areas)
    assert model.combine().forces == pytest.approx(forces, abs=1e-6)
    assert model.combine().sags == pytest.approx(sags)


def test_the_suction_on_the_checklist_just_exhausts_a_bar():
    design = example(HALL, {"members.bottom.tube": "114x5 mm", "site.seismicity": 6})
    suction = facts(design)["uplift"].bar_suction
    for factor, holds in ((0.999, True), (1.001, False)):
        load = dict.fromkeys(("normative", "design"), f"{factor * suction} kPa")
        found = facts(changed(design, {"loads.wind": [{"suction": load}]}))
        checks, limits = found["bar_checks"], found["slenderness_rule"]
        bolts_hold = (
            max(group.greatest_tension for group in found["bar_groups"][::2]) <= found["bolt_capacity"]
        )
        is_stocky = (found["resistance"].slenderness <= limits.of(checks)).all()
        assert (checks.worst_use <= 1 and is_stocky and bolts_hold) == holds


@pytest.mark.parametrize(("side", "error"), [(12, 1e-6), (48, 0.02)])
def test_each_state_of_mass_has_the_modes_of_a_direct_solution(side, error):
    """Past 200 nodes with mass, the shapes that the states share are only close."""
    hangers = [{"x": 3, "y": 6, "chord": "top", "force": "200 kN"}]
    found = facts(
        example(HALL, {"slab.plan": [side, side - 3], "slab.supports": "corners", "hangers": hangers})
    )
    model, vibration = found["model"], found["vibration"]
    dense = Dense(model)
    for state in Weights(model, vibration.factors).states()[::5]:
        periods, effects = modal_effects(vibration.shapes[model], state, 7)
        exact, shapes = dense.modes(state.weights)
        shares = shapes[:7] @ state.weights / 9.80665
        forces = [dense.solve(state.weights * shape)[0] for shape in shares[:, None] * shapes[:7]]
        combined = np.linalg.norm([*forces, dense.solve(state.weights)[0] - np.sum(forces, axis=0)], axis=0)
        assert periods[:3] == pytest.approx(exact[:3], rel=error / 10)
        assert np.linalg.norm(effects[:, model.rows.bars], axis=0) == pytest.approx(
            combined, abs=error * combined.max()
        )


def test_no_level_of_snow_shakes_a_bar_more_than_the_envelope_allows():
    hangers = [{"x": 12, "y": 12, "chord": "top", "force": "60 kN"}]
    fans = [{"number": 8, "isolated": True, "frequency": "4.1 Hz", "force": "12 kN", "x": 12, "y": 12}]
    found = facts(example(HALL, {"hangers": hangers, "fans": fans, "site.seismicity": 6}))
    grid, dense = found["grid"], Dense(found["model"])
    centre = np.isclose(grid.nodes, (12, 12, 2.12)).all(axis=1)
    pulls = [
        dense.solve(weights)[0] + dense.harmonic(weights, centre.argmax(), 12, 4.1, 0.015)
        for hung in (0, 60)
        for weights in (load * grid.areas + hung * centre for load in np.linspace(1.6, 3.2, 60))
    ]
    greatest = found["fan_vibration"].envelope.greatest
    assert (np.max(pulls, axis=0) <= greatest + 2e-3 * greatest.max()).all()


def test_the_horizontal_seismic_load_reaches_the_supports_whole():
    found = facts(example(HALL, {"slab.supports": "corners", "columns.count": 4}))
    at_corners = found["swayed"].horizontal
    thrusts = at_corners.upper[at_corners.rows.reactions].reshape(-1, 3)[:, :2]
    assert thrusts == pytest.approx(np.full((4, 2), found["horizontal_force"] / 4))


@pytest.mark.parametrize(
    "supports", [{}, {"springs.from_columns": True, "sway.transverse.inertia": "9e6 cm4"}]
)
def test_turning_and_moving_the_slab_with_its_loads_changes_no_force(supports):
    changes = {"slab.plan": [18, 12], "slab.supports": {"columns": [12, 6]}, "columns.count": 4}
    design = example(HALL, changes | supports | {"loads.temperature": {"top": 30, "bottom": 0}})
    grid = facts(design)["grid"]

    def placed(angle, shift):
        turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])

        def point(x, y):
            return (turn @ (x, y) + shift).tolist()

        def force(x, y):
            return [f"{each} kN" for each in turn @ (x, y)]

        pressure = {"normative": "900 Pa", "design": "1200 Pa"}
        corners = [point(*corner) for corner in ((0, 0), (7, 0), (5, 12), (0, 12))]
        own = {
            "nodes": [
                dict(zip("xyz", [*point(x, y), z], strict=True)) | {"support": "z" if held else None}
                for (x, y, z), held in zip(grid.nodes.tolist(), grid.fixed[:, 2], strict=True)
            ],
            "bars": [{"start": start + 1, "end": end + 1} for start, end in grid.bars.tolist()],
            "loads.drifts": [pressure | {"area": corners}],
            "loads.wind": [{"suction": pressure, "force": force(60, 20), "area": corners}],
            "loads.nodal": [
                {"at": [*point(18, 3), 2.12], "force": [*force(9, 30), "-20 kN"], "duration": "long_term"}
            ],
        }
        return facts(changed(design, own))

    square, askew = placed(0, (0, 0)), placed(2.1, (500, -40))
    for name in ("envelope", "seismic_envelope"):
        assert askew[name].greatest == pytest.approx(square[name].greatest, abs=1e-4)
        assert askew[name].least == pytest.approx(square[name].least, abs=1e-4)
    assert askew["reactions"].greatest_thrust == pytest.approx(square["reactions"].greatest_thrust)


def test_two_corners_of_a_drift_turn_with_the_plan():
    drift = {"normative": "1 kPa", "design": "1.5 kPa", "area": [turned(3, 0, 20), turned(6, 12, 20)]}
    found = facts(slab_of(block(4, 4), on_edge(block(4, 4)), {"loads.drifts": [drift]}, angle=20))
    assert found["drift_weight"] == pytest.approx(1.5 * 3 * 12)


def test_a_fan_beside_a_support_shakes_the_next_node_by_the_lever_rule():
    fan = {"number": 8, "isolated": True, "frequency": "2 Hz", "force": "30 kN", "x": 1, "y": 6}
    found = facts(example(HALL, {"slab.plan": [12, 12], "fans": [fan], "site.seismicity": 6}))
    grid, model = found["grid"], found["model"]
    node = np.isclose(grid.nodes, (3, 6, 2.12)).all(axis=1).argmax()
    swing = Dense(model).harmonic(3.2 * grid.areas, node, 30 / 3, 2, 0.015)
    assert found["fan_vibration"].swings[model].upper[model.rows.bars].max() == pytest.approx(
        swing.max(), rel=0.01
    )
