"""The document's examples against closed forms. Its printed figures are in printed-results.yaml."""

import pytest

from harness import example
from normcheck import check
from normcheck.quantities.known_units import GRAVITY

WIND, NORILSK = "1.220.1-4m-wind-example.yaml", "1.220.1-4m-norilsk.yaml"


def findings(design, rule):
    return [finding for finding in check(design).findings if finding.rule == rule]


def in_tonnes(finding, name):
    return [number / GRAVITY for number in finding.values[name].value]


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


def test_only_lost_material_keeps_the_complete_example_open():
    report = check(example("1.220.1-4m-school.yaml"))
    still_open = report.having("fail", "out_of_scope", "missing", "undecided", "warning")
    assert [(f.provision, f.citation.reading) for f in still_open] == [("PF-04h", "lost")]


def test_the_share_that_is_misprinted_follows_from_the_examples_own_flexibilities():
    third = (1.340 - 0.924) / 2 / ((21.172 - 14.952) / 56 + (1.340 - 0.924) / 2)
    assert findings(example(WIND), "PF-04b")[1].values["shares"].value[2] == pytest.approx(third, abs=0.005)
