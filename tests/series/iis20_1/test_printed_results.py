"""Our screening model against closed forms. The printed forces are in printed-results.yaml."""

import math
from functools import cache

import pytest

from harness import example, inferred
from normcheck.series.iis20_1.seismic import combined, modal_response, storey_vibration

TF = 9.80665


@cache
def analysed():
    """The derived facts of frame 2-6-3(36), with all floors loaded."""
    changes = {
        "building.spans": [6, 6],
        "building.storeys": [3.6] * 3,
        "loads.floor": "1000 kgf/m2",
        "site.seismicity": 8,
    }
    derived = inferred(example("iis20-1-works.yaml", changes)).facts.derived
    return {name: found[0][1][0].value for name, found in derived.items()}


def test_shape_factors_of_all_modes_sum_to_one():
    facts = analysed()
    for direction in ("across", "along"):
        by_floor = zip(*facts[f"vibration_{direction}"].shape_factors, strict=True)
        assert [sum(etas) for etas in by_floor] == pytest.approx([1, 1, 1])


def test_the_greatest_effect_counts_in_full_whichever_mode_gives_it():
    assert combined([2, -4, 2], 0.5) == pytest.approx(math.sqrt(16 + 4))


def test_one_storey_follows_the_closed_form():
    stiffness, weight = 5000.0, 800.0
    vibration = storey_vibration([stiffness], [weight], 3)
    response = modal_response(vibration, 0.05, [2.0], 0.5)
    assert vibration.periods == pytest.approx([2 * math.pi * math.sqrt(weight / TF / stiffness)])
    assert response.storey_shears == pytest.approx([80])
    assert response.floor_sways == pytest.approx([80 / stiffness])


def test_sways_equal_those_under_the_same_forces_applied_statically():
    facts = analysed()
    response = facts["response_across"]
    (forces,) = response.modal_forces
    assert response.floor_sways == pytest.approx(facts["model"].influence.sways @ forces)
