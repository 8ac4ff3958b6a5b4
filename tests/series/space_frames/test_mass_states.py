"""The runs through every state of mass, against each state solved directly."""

from itertools import product

import numpy as np
import pytest

from harness import decided, example
from normsolve.truss.threads import single_threaded
from series.space_frames.dense import HALL, Dense, facts


@pytest.fixture(autouse=True)
def _one_thread():
    with single_threaded():
        yield


def every_choice(staying, removable):
    return [staying + np.array(choice) @ removable for choice in product((0, 1), repeat=len(removable))]


def test_an_earthquake_in_every_state():
    """Seismicity 9 on soil III: K1·K2·A·Kψ = 0.25 × 0.8 × 0.4 × 1.5, and β = 2 for periods this short."""
    changes = {"slab.plan": [12, 12], "slab.supports": {"columns": [6, 6]}, "site.seismicity": 9}
    found = facts(example(HALL, changes | {"hangers": [{"x": 3, "y": 6, "chord": "top", "force": "50 kN"}]}))
    grid, dense = found["grid"], Dense(found["model"])
    removable = [0.5 * 1.4 * part.shares * grid.areas for part in found["model"].parts]
    removable.append(0.8 * 50 * np.isclose(grid.nodes, (3, 6, 2.12)).all(axis=1))
    pulls = [
        dense.solve(weights)[0] + 0.12 * dense.seismic(weights, lambda _: 2, 2)
        for weights in every_choice(0.9 * 1.8 * grid.areas, removable)
    ]
    greatest = np.max(pulls, axis=0)
    assert found["quake"].mass_states.of_every_state().greatest == pytest.approx(greatest, abs=1e-3)
    assert greatest[grid.layers == 1].max() == pytest.approx(26.1, abs=0.05)


def test_a_fan_in_every_state():
    changes = {"slab.plan": [15, 15], "slab.supports": {"from_corner": 3}, "site.seismicity": 6}
    changes |= {
        "loads.permanent": {"normative": "400 Pa", "design": "440 Pa"},
        "loads.snow": {"normative": "2500 Pa", "design": "4000 Pa"},
        "fans": [{"number": 8, "isolated": True, "frequency": "9 Hz", "force": "4 kN", "x": 6, "y": 3}],
    }
    found = facts(example(HALL, changes))
    grid, dense = found["grid"], Dense(found["model"])
    node = np.isclose(grid.nodes, (6, 3, 2.12)).all(axis=1).argmax()
    pulls = [
        dense.solve(weights)[0] + dense.harmonic(weights, node, 4, 9, 0.015)
        for weights in every_choice(
            0.44 * grid.areas, [4 * p.shares * grid.areas for p in found["model"].parts]
        )
    ]
    greatest = np.max(pulls, axis=0)
    assert (found["fan_vibration"].mass_states.of_every_state().greatest >= greatest - 1e-3).all()
    assert greatest[grid.layers == 1].max() == pytest.approx(151, abs=0.5)


def test_a_bare_quarter_is_worse_than_the_whole_roof_for_a_corner_brace():
    """The first mode leans away from it. The block of appendix 4 has K1·K2·A·Kψ = 0.15 and β = 2.7."""
    found = facts(example("space-frames-block.yaml", {"members.braces.angle": "110x8 mm", "hangers": []}))
    grid, dense = found["grid"], Dense(found["model"])
    whole = (0.9 * 1.503 + 0.8 * 0.48 + 0.5 * 0.98) * grid.areas
    quarters = [(0.8 * 0.48 + 0.5 * 0.98) * part.shares * grid.areas for part in found["model"].parts]
    thrusts = [
        (0.15 * dense.seismic(weights, lambda _: 2.7, 2.7) - dense.solve(weights)[0])[grid.layers == 2].max()
        for weights in (whole, whole - quarters[0])
    ]
    assert thrusts[1] > 1.02 * thrusts[0]
    assert -found["quake"].vertical.least[grid.layers == 2].min() == pytest.approx(thrusts[1], rel=1e-3)


def test_a_tie_is_held_to_every_state():
    """Its capacity is put between its force in the chosen states and in all of them, and then above both."""
    tie = {"start": [4.5, 4.5, 0], "end": [7.5, 7.5, 0], "kind": "rope", "anchors": "nuts", "area": "6 cm2"}
    tie |= {"modulus": "160 GPa", "force": "40 kN", "controlled_force": "40 kN"}
    changes = {"slab.plan": [12, 12], "slab.supports": {"columns": [6, 6]}, "site.seismicity": 9}
    changes["hangers"] = [{"x": 3, "y": 6, "chord": "top", "force": "50 kN"}]

    def tied(capacity):
        ties = [tie | {"resistance": f"{capacity / 0.6} MPa"}]
        return example(HALL, changes | {"prestress": {"load_at_tensioning": "1600 Pa", "ties": ties}})

    found = facts(tied(500))
    states, model = found["quake"].mass_states, found["prestressing"].model
    chosen, every = (
        e.of(model).upper[model.rows.ties][0] for e in (states.envelope, states.of_every_state())
    )
    assert every > chosen + 0.1
    for capacity, status in (((chosen + every) / 2, "fail"), (every + 0.01, "pass")):
        objections = {each.rule.id: each.status for each in decided(tied(capacity)).open}
        assert "SF-4.24/tie-seismic" not in objections
        assert objections.get("SF-5.21/states", "pass") == status
