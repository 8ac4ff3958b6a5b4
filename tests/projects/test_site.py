"""The parts share one site."""

import pytest
from typer.testing import CliRunner

from harness import example
from normcheck import InputError, check
from normcheck.cli.app import app
from project_samples import finding, hall, part, shop

WAREHOUSE = "ke-01-56-warehouse.yaml"


def stated(report):
    return {each.key: each.value for each in report.inputs}


@pytest.mark.parametrize(
    "name",
    [
        "ke-01-56-workshop-faulty",
        "1.460.3-15-shop",
        "iis20-1-works",
        "1.220.1-4m-school",
        "space-frames-sports-hall",
    ],
)
def test_a_part_alone_is_judged_as_its_design_is(name):
    design = example(f"{name}.yaml")
    alone, whole = check(design), check({"parts": [design | {"name": "A"}]})

    def said(report, prefix):
        live = (f for f in report.findings if f.status != "not_applicable" and not f.rule.startswith("PR-"))
        return [
            (f.rule, prefix + f.subject, f.status, f.working) for f in live if f.working or f.status != "info"
        ]

    assert said(whole, "") == said(alone, "A/")
    assert whole.verdict == alone.verdict
    assert [each.key for each in whole.trusted] == [f"parts.1.{each.key}" for each in alone.trusted]


def test_each_part_takes_the_keys_that_its_series_has():
    inputs = stated(check(shop({"site.soil": "II"})))
    assert inputs["parts.1.site.seismicity"] == inputs["parts.2.site.seismicity"] == "8"
    assert inputs["parts.2.site.soil"] == "II"
    assert "parts.1.site.soil" not in inputs


def test_the_shared_site_reaches_a_parts_own_checks():
    design = example(WAREHOUSE, unset=["site"])
    assert check({"site": {"seismicity": 8, "wind_region": "III"}, "parts": [design]}).verdict == "pass"
    assert check({"site": {"seismicity": 9, "wind_region": "III"}, "parts": [design]}).verdict != "pass"


def test_what_one_part_says_of_the_site_reaches_the_others():
    """Alone, the warehouse's snow of 70 kgf/m² would be taken on trust."""
    report = check({"parts": [example(WAREHOUSE), part("roof", {"site.snow_region": "IV"})]})
    assert finding(report, "KE-8b/snow-claim").status == "undecided"


@pytest.mark.parametrize(("own", "status"), [(8, "pass"), (7, "fail"), (9, "fail")])
def test_a_part_that_states_the_site_too_must_agree(own, status):
    report = check({"site": {"seismicity": 8}, "parts": [example(WAREHOUSE, {"site.seismicity": own})]})
    found = finding(report, "PR-1")
    assert found.status == status
    assert status == "pass" or (f"{own}" in found.found and "8" in found.found and report.verdict == "fail")


def test_parts_are_held_against_each_other_without_a_shared_site():
    report = check({"parts": [example(WAREHOUSE), example("1.460.3-15-shop.yaml")]})
    assert finding(report, "PR-1").status == "fail"
    assert "part 1" in finding(report, "PR-1").remedy


def test_one_fact_under_two_keys():
    parts = [part("annex"), hall({"site.subsiding_soil": False})]
    report = check({"site": {"collapsible_soil": True}, "parts": parts})
    assert stated(report)["parts.1.site.collapsible_soil"] == "yes"
    assert [f.subject.partition("/")[0] for f in report.having("fail") if f.rule == "PR-1"] == [
        "site.subsiding_soil"
    ]
    with pytest.raises(InputError, match="already given"):
        check({"site": {"collapsible_soil": True, "subsiding_soil": False}, "parts": parts})


def test_a_series_with_no_seismic_design_on_a_seismic_site():
    school = example("1.220.1-4m-school.yaml")
    for seismicity, statuses in ((6, set()), (7, {"undecided"})):
        report = check({"site": {"seismicity": seismicity}, "parts": [school, {"series": "ke-01-56"}]})
        assert {f.status for f in report.findings if f.rule == "PR-1/earthquakes"} - {
            "not_applicable"
        } == statuses


def test_frozen_soil_contradicts_no_permafrost():
    report = check(
        {
            "parts": [
                example("1.220.1-4m-school.yaml"),
                {"series": "space-frames", "site": {"permafrost": False}},
            ]
        }
    )
    assert finding(report, "PR-1").status == "fail"


def test_a_fact_that_a_series_does_not_take_goes_on_the_checklist():
    site = {"mined_ground": True, "permafrost": False}
    report = check({"site": site, "parts": [example(WAREHOUSE), {"series": "space-frames"}]})
    (item,) = (f for f in report.having("manual") if f.rule == "PR-1/unheeded")
    assert "mined ground" in item.note and "permafrost" not in item.note
    assert sum(f.rule == "PR-4" for f in report.having("manual")) == 2


@pytest.mark.parametrize(
    ("site", "said"),
    [
        ({"seismisity": 8}, "site.seismisity: unknown key.*did you mean “seismicity”"),
        ({"soil": "II"}, "site.soil: unknown key: the series of no part takes it"),
        ({"seismicity": "many"}, "site.seismicity: "),
    ],
)
def test_a_bad_site_is_refused_even_where_the_part_has_its_own(site, said):
    with pytest.raises(InputError, match=said):
        check({"site": site, "parts": [example(WAREHOUSE)]})


AS_PART = """
as_part:
  offers: {sway.end: 30*mm, sway.side: 30*mm}
  rules:
    - provision: LT-4
      name: joint
      for: junction
      require: junction.width >= 2 * junction.next_sway
      remedy: {en: Widen it., ru: Расширьте.}
"""


@pytest.fixture
def pack(tmp_path):
    CliRunner().invoke(app, ["new-pack", str(tmp_path / "house")], catch_exceptions=False)
    return tmp_path / "house"


def test_a_packs_document_shares_the_site_offers_and_takes(pack):
    (pack / "rules/house/as-part.yaml").write_text(AS_PART, encoding="utf-8")
    project = {
        "site": {"seismicity": 8},
        "parts": [{"series": "house"}, part("columns")],
        "joints": [{"between": [1, 2], "faces": ["side", "end"], "width": "40 mm"}],
    }
    report = check(project, packs=[pack])
    assert stated(report)["parts.1.site.seismicity"] == "8"
    assert finding(report, "LT-4/joint").status == "pass"
    assert finding(report, "KE-S6c/neighbour").status == "fail"


@pytest.mark.parametrize(
    ("offer", "said"), [("sway.ends: 30*mm", "sway.end"), ("sway.end: 30*kN", "this offer must be")]
)
def test_a_packs_faulty_offer_is_bad_input(pack, offer, said):
    (pack / "rules/house/as-part.yaml").write_text(f"as_part:\n  offers: {{{offer}}}\n", encoding="utf-8")
    with pytest.raises(InputError, match=f"as-part.yaml:2.*{said}"):
        check({"parts": [{"series": "house"}]}, packs=[pack])
    assert CliRunner().invoke(app, ["audit", "--pack", str(pack)]).exit_code == 2
