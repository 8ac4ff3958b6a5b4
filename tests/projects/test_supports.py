"""A roof of one series on the columns of another."""

import pytest

from harness import example
from normcheck import check
from project_samples import COLUMNS, ROOF, finding, hall, shop

C, R = "parts.1.", "parts.2."
SIX = {C + "building.rafter_step": 6, R + "building.truss_step": 6, R + "building.slab_length": 6}


def test_the_example_agrees_in_everything():
    report = check(shop())
    assert report.verdict == "pass"
    assert sum(f.provision == "PR-2" for f in report.having("pass")) == 15


@pytest.mark.parametrize(
    ("changes", "rule", "status", "figures"),
    [
        ({R + "building.spans": [30, 30]}, "spans", "fail", ("30", "24")),
        ({C + "building.spans": [24, 24, 24]}, "spans", "fail", ("24, 24 m", "24, 24, 24 m")),
        ({C + "building.rafter_step": 6}, "step", "fail", ("12 m", "6 m")),
        ({R + "building.height": 12}, "height", "fail", ("12 m", "10.8 m")),
        ({R + "building.height": "10800 mm"}, "height", "pass", ()),
        ({C + "blocks.1.length": 60}, "blocks", "fail", ("72 m", "60 m")),
        # Table 1: 435 kgf/m² normative is 490 design.
        ({C + "loads.roof": "435 kgf/m2", R + "loads.design_roof": "490 kgf/m2"}, "weight", "pass", ()),
        ({C + "loads.roof": "348 kgf/m2", R + "loads.design_roof": "392 kgf/m2"}, "weight", "pass", ()),
        ({C + "loads.roof": "348 kgf/m2"}, "weight", "undecided", ("3.923", "3.844")),
        ({R + "loads.design_roof": "490 kgf/m2"}, "heavy-roof", "pass", ()),
        ({R + "loads.design_roof": "491 kgf/m2"}, "heavy-roof", "out_of_scope", ()),
        ({R + "loads.design_roof": "200 kgf/m2"}, "light-roof", "pass", ()),
        ({R + "building.roof": "steel_deck"}, "light-roof", "out_of_scope", ("1.079", "1.961")),
        ({R + "loads.design_snow": "1000 Pa"}, "snow", "undecided", ()),
        ({C + "loads.snow": "100 kgf/m2", R + "loads.design_snow": "1392.931 Pa"}, "snow", "pass", ()),
        ({R + "building.columns": "steel"}, "column-material", "fail", ("steel", "concrete")),
        ({C + "building.rafters": "concrete"}, "roof-material", "fail", ("steel", "concrete")),
        ({R + "building.bridge_cranes": True}, "cranes", "fail", ()),
        ({R + "building.suspended_transport": True}, "transport", "pass", ()),
        (
            {R + "building.suspended_transport": True, C + "loads.crane_beam": "0 Pa"},
            "transport",
            "undecided",
            (),
        ),
        (SIX, "sub-trusses", "fail", ()),
        (SIX | {R + "building.sub_trusses": True}, "sub-trusses", "pass", ()),
        ({R + "loads.walls": "240 kgf/m2"}, "walls", "pass", ()),
        ({R + "loads.walls": "200 kgf/m2"}, "walls", "undecided", ()),
        ({C + "blocks.1.braced_bays.middle": [3]}, "braces", "fail", ()),
        # T = 2π √(2000 × 0.0001 / 9.81) = 0.897 s, at which β is 1 / T = 1.11 on the best soil.
        ({C + "seismic.longitudinal.flexibility": "0.1 mm/tf"}, "period", "undecided", ("0.897",)),
        (
            {C + "seismic.longitudinal.flexibility": "0.1 mm/tf", R + "seismic.beta": 1.12},
            "period",
            "pass",
            (),
        ),
        ({"site.soil": "III", R + "seismic.beta": 0.9}, "period", "undecided", ()),
    ],
)
def test_what_the_parts_share_must_agree(changes, rule, status, figures):
    report = check(shop(changes))
    found = finding(report, f"PR-2/{rule}")
    assert found.status == status
    assert all(figure in found.found for figure in figures)
    assert status == "pass" or (found in report.remarks and report.verdict != "pass")
    assert ROOF in found.subject_title and COLUMNS in found.subject_title


def test_an_absent_figure_is_asked_of_its_own_part():
    found = finding(check(shop(unset=[R + "building.height"]), lang="ru"), "PR-2/height")
    assert (found.status, found.missing) == ("missing", ["parts.2.building.height"])
    assert "Часть 2" in found.reason and "parts." not in found.reason


def test_parts_named_the_wrong_way_round_do_not_pass():
    report = check(shop({"supports": [{"roof": COLUMNS, "columns": ROOF}]}))
    assert report.verdict == finding(report, "PR-2/kinds").status == "out_of_scope"


def test_a_figure_that_a_series_does_not_offer_is_left_to_the_reviewer():
    parts = [example("ke-01-56-warehouse.yaml"), hall()]
    report = check({"parts": parts, "supports": [{"roof": 2, "columns": 1}]})
    spans = finding(report, "PR-2/spans")
    assert spans.status == "undecided" and "cannot be had" in spans.reason and spans in report.remarks
    assert finding(report, "PR-2/height").status == "fail"


def test_a_roof_beside_columns_that_could_carry_it_must_be_placed():
    unsaid = check(shop(unset=["supports"]))
    assert (unsaid.verdict, [each.key for each in unsaid.needed]) == ("incomplete", ["supports"])
    assert check(shop({"supports": []})).verdict == "pass"
    on_steel = check(shop({R + "building.columns": "steel"}, ["supports"]))
    assert finding(on_steel, "PR-4/roof").status == "not_applicable"
