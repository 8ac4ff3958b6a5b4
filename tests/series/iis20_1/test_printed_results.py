"""Our screening model against the forces printed in tables 13 and 16, and against closed forms.

Forces are in tf and m. The printed seismic part across the building is the first row less the second.
"""

import math
from functools import cache

import pytest

from harness import example, inferred
from normcheck.series.iis20_1.seismic import base_forces, combined, modal_response, storey_vibration
from normsolve.frame import LoadCase, UniformLoad, solve

TF = 9.80665
FRAMES = {
    "2-6-3(36)": (2, [3.6] * 3),
    "2-6-4(60)": (2, [6] * 4),
    "п-6-4(48)": (3, [4.8] * 4),
    "п-6-5(48)": (3, [4.8] * 5),
    "п-6-4(72;60)": (3, [7.2, 6, 6, 6]),
    "п-6-5(60)": (3, [6] * 5),
    "п-6-5(72;60)": (3, [7.2, 6, 6, 6, 6]),
}


@cache
def analysed(frame, load=1000, seismicity=8):
    """The derived facts with all floors loaded."""
    spans, storeys = FRAMES[frame]
    changes = {
        "building.spans": [6] * spans,
        "building.storeys": storeys,
        "loads.floor": f"{load} kgf/m2",
        "site.seismicity": seismicity,
    }
    derived = inferred(example("iis20-1-works.yaml", changes)).facts.derived
    return {name: found[0][1][0].value for name, found in derived.items()}


def across(*case):
    facts = analysed(*case)
    base = base_forces(facts["model"], facts["response_across"], 0.5)
    return [
        force / TF for force in (base.edge_moment, base.edge_shear, base.middle_moment, base.middle_shear)
    ]


def along(*case):
    facts = analysed(*case)
    return facts["response_along"].storey_shears[0] / facts["column_count"] / TF


@pytest.mark.parametrize(
    ("case", "printed", "tolerance"),
    [
        (("2-6-3(36)",), [13.2, 10.0, 17.2, 14.2], 0.06),
        (("2-6-3(36)", 1500), [14.8, 11.2, 19.2, 15.9], 0.06),
        (("2-6-3(36)", 2000), [16.4, 12.4, 21.2, 17.5], 0.06),
        (("2-6-3(36)", 2500, 7), [8.8, 6.7, 11.6, 9.6], 0.06),
        (("п-6-4(48)",), [18.6, 8.7, 22.6, 11.8], 0.2),
        (("п-6-5(48)",), [16.9, 8.0, 20.2, 10.5], 0.2),
        (("п-6-4(72;60)",), [20.3, 6.3, 23.2, 7.5], 0.2),
        (("п-6-5(60)",), [22.3, 8.2, 25.5, 10.0], 0.2),
        (("п-6-5(72;60)",), [25.6, 7.8, 29.3, 9.4], 0.2),
    ],
    ids=str,
)
def test_seismic_moments_and_shears_across(case, printed, tolerance):
    assert across(*case) == pytest.approx(printed, rel=tolerance)


@pytest.mark.parametrize(
    ("frame", "printed"),
    [
        ("2-6-3(36)", 7.0),
        ("п-6-4(48)", 5.9),
        ("п-6-4(72;60)", 6.0),
        ("п-6-5(60)", 6.9),
    ],
)
def test_seismic_shear_along(frame, printed):
    assert along(frame) == pytest.approx(printed, rel=0.1)


def test_the_shears_along_that_do_not_reproduce_miss_as_the_manual_says():
    assert 0.85 < along("п-6-5(72;60)") / 8.2 < 0.9
    assert 1.1 < along("п-6-5(48)") / 5.7 < 1.3


@pytest.mark.parametrize(
    ("frame", "table_4", "printed"),
    [
        ("2-6-3(36)", [1.86, 1.99, 2.09], 2.9),
        ("2-6-4(60)", [3.19, 3.53, 4.18, 3.84], 16.2),
        ("п-6-5(48)", [2.52, 2.73, 3.02, 3.45, 3.42], 13.5),
    ],
)
def test_axial_force_from_the_design_wind_of_table_4(frame, table_4, printed):
    model = analysed(frame)["model"]
    nodal = [(wind if i == 0 else 0, 0, 0) for wind in (0, *table_4) for i in range(len(model.axes))]
    assert abs(solve(model.solvable(), LoadCase(nodal=nodal)).reactions[0, 1]) == pytest.approx(
        printed, rel=0.1
    )


def under_gravity(frame, floor, roof):
    """Axial forces at the bases of an edge and a middle column, from loads in tf/m²."""
    model = analysed(frame)["model"]
    columns = len(model.axes)
    top = columns * (len(model.levels) - 1)
    loads = [
        UniformLoad(bar, (0, -6 * (roof if start >= top else floor)))
        for bar, (start, end) in enumerate(model.bars)
        if end == start + 1
    ]
    return solve(model.solvable(), LoadCase(members=loads)).reactions[:2, 1]


@pytest.mark.parametrize(("frame", "printed"), [("2-6-3(36)", 89), ("п-6-4(72;60)", 121), ("п-6-5(48)", 143)])
def test_dead_load_on_a_middle_footing(frame, printed):
    facts = analysed(frame)
    own_weight = sum(facts["column_weights"]) / facts["column_count"] / TF
    assert under_gravity(frame, 0.7, 0.745)[1] + own_weight == pytest.approx(printed, rel=0.07)


def test_live_load_on_the_footings_of_a_tall_frame_has_no_reduction():
    assert under_gravity("п-6-4(72;60)", 1, 0) == pytest.approx([43.3, 111], rel=0.05)


def test_live_load_on_the_footings_of_a_low_frame_has_the_reduction():
    changes = {"building.spans": [6, 6], "building.storeys": [3.6] * 3, "loads.floor": "1000 kgf/m2"}
    (outcome,) = (
        o for o in inferred(example("iis20-1-works.yaml", changes)).outcomes if o.rule.id == "MF-9b"
    )
    forces = [outcome.governing.evaluation.named[shown][0][0] / TF for shown in outcome.rule.show]
    assert forces == pytest.approx([32.6, 63.4], rel=0.05)


def test_shape_factors_of_all_modes_sum_to_one():
    facts = analysed("2-6-3(36)")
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
    facts = analysed("2-6-3(36)")
    model, response = facts["model"], facts["response_across"]
    (forces,) = response.modal_forces
    nodal = [(force if i == 0 else 0, 0, 0) for force in (0, *forces) for i in range(3)]
    assert response.floor_sways == pytest.approx(
        solve(model.solvable(), LoadCase(nodal=nodal)).displacements[3::3, 0]
    )
