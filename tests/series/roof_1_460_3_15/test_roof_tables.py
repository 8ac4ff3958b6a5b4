"""The ranges against their own redundancy, and the load formulas against the printed tables."""

import math
from functools import cache
from itertools import pairwise

import pytest

from normcheck import check
from normcheck.rulebase.catalogue import rule_base

TF = 9.80665
TABLES = rule_base("1.460.3-15").tables
REGIONS = ("I", "II", "III", "IV")
# Side and wall in mm.
TUBES = {"а1": (110, 3), "а2": (140, 4), "а3": (160, 4), "а4": (160, 5), "а5": (180, 6)}
TUBES |= {"б1": (140, 4), "б2": (160, 4), "б3": (110, 3), "б4": (160, 5)}
# Sheet 73 for spans of 24, 30 and 36 m; None is illegible.
ROOF_LOADS = {
    ("concrete_slabs", 6): [(6.1, 7.6, 9.1), (6.4, 7.9, 9.5), (6.8, 8.4, 10.1), (None, 9.2, None)],
    ("concrete_slabs", 12): [(13.9, 17.4, None), (14.5, 18.1, 21.8), (15.2, None, 22.8), (16.5, None, 24.7)],
    ("steel_deck", 6): [(2.4, 2.9, 3.5), (2.6, 3.3, 3.9), (None, 3.8, 4.6), (3.9, None, 5.8)],
    ("steel_deck", 12): [(4.7, 5.9, 7.1), (5.3, 6.6, 7.9), (None, 7.6, 9.2), (7.7, 9.7, 11.5)],
}
# Table 1 of sheet 72 in kN, for a 3 m strip of one step: the roof, then snow and the sum by region.
# A garbled figure is taken from its pair in tf; None is illegible in both.
WEIGHTS = {
    ("concrete_slabs", 6): (None, (6.2, 8.8, 12.4, 18.5), (61.0, 63.6, 67.2, 73.4)),
    ("concrete_slabs", 12): (127.1, (12.4, 17.7, 24.7, 37.1), (139.5, 144.7, 151.8, 164.2)),
    ("steel_deck", 6): (17.5, (6.2, 8.8, 13.2, 21.2), (23.6, 26.3, 30.7, 38.6)),
    ("steel_deck", 12): (34.9, (12.4, 17.7, 26.5, 42.4), (47.3, 52.6, 61.4, 77.3)),
}
# Height: the end wall in kN (sheet 73), the side wall in tf (sheet 74).
WALL_LOADS = {4.8: (1.65, 0.118), 6.0: (1.89, 0.128), 7.2: (2.15, 0.138), 10.8: (2.88, 0.168)}
WALL_LOADS |= {13.2: (3.38, 0.187), 14.4: (3.63, 0.198), 16.8: (4.12, 0.217), 18.0: (4.36, 0.228)}


def figure(table, *key, field):
    return TABLES[table].cell(*key, field=field).value


@cache
def findings_for(seismicity=7, beta=1, region="I", **changes):
    building = {
        "height": 18,
        "spans": [24, 30, 36],
        "truss_step": 6,
        "roof": "steel_deck",
        "bridge_cranes": False,
    }
    design = {
        "series": "1.460.3-15",
        "site": {"seismicity": seismicity, "snow_region": region},
        "building": building | changes,
        "seismic": {"beta": beta, "k_psi": 1},
        "blocks": [{"length": 60, "lanterns": [{"span": 1}]}],
    }
    return [finding for finding in check(design).findings if finding.provision in ("RF-S72", "RF-S54a")]


def worked(name, **changes):
    findings = [finding for finding in findings_for(**changes) if finding.provision == "RF-S72"]
    return [finding.values[name].value for finding in findings if name in finding.values]


@pytest.mark.parametrize(("roof", "step"), WEIGHTS)
def test_weights_of_roof_and_snow(roof, step):
    dead, snows, sums = WEIGHTS[roof, step]
    for region, snow, total in zip(REGIONS, snows, sums, strict=True):
        findings = findings_for(region=region, roof=roof, truss_step=step)
        values = next(finding.values for finding in findings if finding.rule == "RF-S54a/weight")
        ours = {name: value.value for name, value in values.items()}
        area = 3 * step
        assert dead is None or ours["dead_factor"] * ours["roof_weight"] * area == pytest.approx(
            dead, abs=0.1
        )
        assert ours["snow_factor"] * ours["snow_weight"] * area == pytest.approx(snow, abs=0.1)
        assert ours["weight"] * area == pytest.approx(total, abs=0.1)


@pytest.mark.parametrize(("roof", "step"), ROOF_LOADS)
def test_unit_loads_of_the_roof(roof, step):
    for region, printed in zip(REGIONS, ROOF_LOADS[roof, step], strict=True):
        ours = worked("unit_roof", region=region, roof=roof, truss_step=step)
        for load, cell in zip(ours, printed, strict=True):
            assert cell is None or load == pytest.approx(cell, rel=0.015, abs=0.1)


@pytest.mark.parametrize("height", WALL_LOADS)
def test_unit_loads_of_the_walls(height):
    end_wall, side_wall = WALL_LOADS[height]
    assert worked("unit_lower_wall", height=height) == [pytest.approx(end_wall, rel=0.005)]
    assert worked("unit_upper_wall", height=height) == [pytest.approx(1.07, rel=0.005)]
    assert worked("unit_side_wall", height=height) == [pytest.approx(side_wall * TF, rel=0.015)]


def test_unit_load_of_a_side_wall_with_cranes():
    assert worked("unit_side_wall", bridge_cranes=True, upper_column_height=2.8) == [
        pytest.approx(1.31, rel=0.015)
    ]


@pytest.mark.parametrize(("step", "panel"), [(6, 0.46), (12, 0.84)])
def test_unit_loads_of_a_lantern(step, panel):
    assert worked("unit_panel", truss_step=step) == [pytest.approx(panel, abs=0.015)]
    assert worked("unit_end_panel", truss_step=step) == [pytest.approx(0.93, rel=0.015)]


@pytest.mark.parametrize(
    ("seismicity", "beta", "factor"), [(7, 1.5, 1.5), (8, 2.5, 5), (9, 1, 4), (9, 3, 12)]
)
def test_transition_factors(seismicity, beta, factor):
    assert worked("transition", seismicity=seismicity, beta=beta) == [pytest.approx(factor)]


def buckling_factor(slenderness, strength):
    """СНиП II-23-81, from memory."""
    ratio = strength / 206_000
    reduced = slenderness * math.sqrt(ratio)
    if reduced <= 2.5:
        return 1 - (0.073 - 5.53 * ratio) * reduced**1.5
    if reduced <= 4.5:
        return 1.47 - 13 * ratio - (0.371 - 27.3 * ratio) * reduced + (0.0275 - 5.53 * ratio) * reduced**2
    return 332 / (reduced**2 * (51 - reduced))


@pytest.mark.parametrize("mark", TUBES)
def test_a_strut_agrees_with_its_section(mark):
    side, wall = TUBES[mark]
    area = side**2 - (side - 2 * wall) ** 2
    length = figure("struts", mark, field="length")
    slenderness = 1000 * length / math.sqrt((side**4 - (side - 2 * wall) ** 4) / 12 / area)
    capacity, seismic = (figure("struts", mark, field=field) for field in ("capacity", "seismic"))
    fitted_strength = 205
    buckling = buckling_factor(slenderness, fitted_strength) * area * fitted_strength / 1000
    assert capacity == pytest.approx(buckling, rel=0.06)
    assert seismic / capacity == pytest.approx(1 + 0.2 * max(0, 100 - slenderness) / 80, abs=0.01)
    for mass in TABLES["struts"].cell(mark, field="mass").candidates:
        assert mass == pytest.approx(7850e-6 * area * length, rel=0.05)


def test_restored_figures_agree_with_their_pairs_in_tf():
    pairs = {"а1": 9.8, "а2": 24.4, "а3": 33.1, "а4": 40.9, "а5": 61.0, "а10": 56.9, "б2": 20.7, "б4": 25.2}
    for mark, pair in pairs.items():
        assert figure("struts", mark, field="capacity") == pytest.approx(pair * TF, rel=0.01)
    assert figure("vertical_braces", "ВС10", 12, "inner", field="top") == pytest.approx(25.6 * TF, rel=0.01)
    for mark in ("СК-7", "СК-8", "СК-16"):
        assert figure("posts", mark, field="transfer") == pytest.approx(31.1 * TF, rel=0.01)


def test_marks_are_listed_weakest_first_as_the_remedies_presume():
    runs = {}
    for cell in TABLES["vertical_braces"].cells():
        runs.setdefault((*cell.key[1:], cell.field), []).extend(cell.candidates)
    for cell in TABLES["struts"].cells():
        runs.setdefault((figure("struts", *cell.key, field="length"), cell.field), []).extend(cell.candidates)
    assert all(first <= second for run in runs.values() for first, second in pairwise(run))
    for (step,), row in TABLES["strongest_brace"].rows.items():
        assert row[""].value == [key[0] for key in TABLES["vertical_braces"].rows if key[1] == step][-1]
