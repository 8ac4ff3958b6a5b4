"""The document's tables and examples, against our models."""

from itertools import pairwise

import pytest

from harness import example
from normcheck import check
from normcheck.folders import data_folder
from normcheck.knowledge.tables import load_tables
from normcheck.quantities.units import GRAVITY
from normcheck.series.permafrost_1_220_1_4m.wind import cantilever

WIND, NORILSK = "1.220.1-4m-wind-example.yaml", "1.220.1-4m-norilsk.yaml"


def findings(design, rule):
    return [finding for finding in check(design).findings if finding.rule == rule]


def in_tonnes(finding, name):
    return [number / GRAVITY for number in finding.values[name].value]


@pytest.mark.parametrize(
    ("kind", "length", "side", "piles", "printed"),
    [
        ("2с", 2.5, 320, 1, [6.501, 17.931, 19.708]),
        ("2с", 3.5, 320, 3, [6.594, 18.023, 19.800]),
        ("3с", 4.0, 400, 2, [7.269, 30.798, 37.018, 38.795]),
        ("3т", 3.5, 320, 3, [8.791, 14.952, 21.172, 22.949]),
        ("3т", 2.5, 400, 4, [0.887, 7.047, 13.267, 15.044]),
        ("4т", 4.0, 400, 4, [4.543, 15.530, 28.860, 35.080, 36.857]),
    ],
)
def test_column_flexibilities_are_those_printed(kind, length, side, piles, printed):
    chosen = {"side": f"{side} mm", "design_length": length, "per_column": piles}
    (found,) = findings(example(WIND, {"building.type": kind, "piles": chosen}), "PF-04u/column")
    assert [1000 * sway for sway in found.values["one_column"].value] == pytest.approx(printed, abs=0.003)


def test_diaphragm_sways_rise_and_begin_as_piles_fixed_at_both_ends():
    tables = load_tables(data_folder("kb") / "1.220.1-4m")
    cells = list(tables["diaphragm_sways"].cells())
    assert (len(cells), sum(not cell.candidates for cell in cells)) == (40, 1)
    for cell in cells:
        kind, _, piles, side, length = cell.key
        levels = int(kind[0]) + 1
        for sways in cell.candidates:
            assert len(sways) == levels
            assert all(lower < upper for lower, upper in pairwise(sways))
            assert 1 <= sways[0] / (levels * length**3 / (piles * 2.75e6 * side**4)) <= 1.04, cell.key


def test_the_wind_example_has_one_wrong_share():
    along_x, along_y = findings(example(WIND), "PF-04b")
    assert along_x.values["shares"].value == pytest.approx([0.68, 0.091, 0.133, 0.36], abs=0.005)
    # The third is printed as 0.52; the example's own flexibilities give this.
    third = (1.340 - 0.924) / 2 / ((21.172 - 14.952) / 56 + (1.340 - 0.924) / 2)
    assert along_y.values["shares"].value == pytest.approx([0.657, 0.59, third, 0.824], abs=0.005)
    assert in_tonnes(along_y, "diaphragm_moments")[0] < 0.9 * 35.6


def test_with_that_slip_the_printed_forces_follow():
    along_y = findings(example(WIND), "PF-04b")[1]
    shares = [0.657, 0.59, 0.52, 0.824]  # as printed
    pairs = list(zip(shares, in_tonnes(along_y, "level_forces"), strict=True))
    segments = [3.5, 2.38, 3.3, 3.3]
    column = cantilever([share * force / 56 for share, force in pairs], segments)
    diaphragm = cantilever([(1 - share) * force / 2 for share, force in pairs], segments)
    found = [*column.moments[:2], *diaphragm.moments[:2], diaphragm.shears[0]]
    assert found == pytest.approx([2.55, 1.5, 35.6, 19.3, 4.65], rel=0.003)


def test_columns_and_diaphragms_together_carry_the_wind():
    for found in findings(example(WIND), "PF-04b"):
        pairs = zip(in_tonnes(found, "column_moments"), in_tonnes(found, "diaphragm_moments"), strict=True)
        assert [56 * column + 2 * wall for column, wall in pairs] == pytest.approx(
            in_tonnes(found, "building_moments")
        )


def test_unequal_clusters_share_by_stiffness():
    wind = {"X": ["20 tf", "0 tf"], "Y": ["0 tf", "12 tf"]}
    along_x, along_y = findings(example(NORILSK, {"method": "simplified", "loads.wind": wind}), "PF-04j")
    # At the floor only the piles bend, so each of the twenty takes 1 tf.
    assert in_tonnes(along_x, "moment_1") == pytest.approx([2.5, 5])
    single, double = (2 * 2.5**3 / (3 * n * 2403) + 4.17**3 / (3 * 6740) for n in (1, 2))
    sway = 12 / (4 / single + 8 / double)
    assert in_tonnes(along_y, "moment_2") == pytest.approx([4.17 * sway / single, 4.17 * sway / double])


@pytest.mark.parametrize(
    ("group", "moment", "printed"),
    [
        (1, "thermal_mx", [0.6, 0.4]),
        (1, "thermal_my", [0.9, 0.6]),
        (2, "thermal_my", [1.7, 1.1]),
        (3, "thermal_mx", [10.1, 5.5]),
        (3, "thermal_my", [5.1, 2.8]),
        (4, "thermal_my", [5.2, 2.9]),
    ],
)
def test_our_thermal_estimate_is_near_the_analogue(group, moment, printed):
    changes = {
        "building.girder_spans": [6, 6],
        "rigid_zones.1.y": [0, 12],
        "site.temperature_change": 55,
        "analysis.thermal_source": "estimate",
    }
    tiers = [
        f for f in findings(example(NORILSK, changes), "PF-04k/columns") if f"groups.{group}" in f.subject
    ]
    assert [f.values[moment].value / GRAVITY for f in tiers] == pytest.approx(printed, rel=0.1)
    assert all(f.ours for f in tiers)


def test_only_lost_material_keeps_the_complete_example_open():
    report = check(example("1.220.1-4m-school.yaml"))
    still_open = report.having("fail", "out_of_scope", "missing", "undecided", "warning")
    assert [(f.provision, f.citation.reading) for f in still_open] == [("PF-04h", "lost")]
