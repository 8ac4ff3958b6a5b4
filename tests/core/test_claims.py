"""A claim is bounded by a rule, or listed as taken on trust."""

import pytest

from normcheck.audit.claims import claims
from normcheck.errors import ProductFault
from toy_series import load, report_of, rule

CHECK = rule("beam.load <= 50*kN")
BOUND = rule("beam.load >= beam.length * (2*kN) / (1*m)", "bound", claim="beam.load")
GROUP = "trusted: {loads: {title: {en: loads, ru: нагрузки}, inputs: [beam], why: {en: Lost., ru: Нет.}}}\nrules:\n"


def outcome(report):
    return [finding.status for finding in report.findings], [entry.key for entry in report.trusted]


@pytest.mark.parametrize(
    ("beam", "statuses", "trusted"),
    [
        ({"load": "10 kN", "length": 5}, ["pass", "pass"], []),
        ({"load": "9 kN", "length": 5}, ["undecided", "pass"], []),
        ({"load": "9 kN"}, ["not_applicable", "pass"], ["beam.load"]),
        ({"length": 5}, ["not_applicable", "missing"], []),
    ],
)
def test_a_claim_meets_its_bound_or_is_objected_to_or_listed(tmp_path, beam, statuses, trusted):
    assert outcome(report_of(load(tmp_path, CHECK + BOUND), **beam)) == (statuses, trusted)


def test_the_objection_shows_both_figures(tmp_path):
    report = report_of(load(tmp_path, CHECK + BOUND), units="si", load="9 kN", length=5)
    assert report.verdict == "incomplete"
    assert "not borne out" in report.findings[0].reason
    assert "9 kN < " in report.findings[0].working
    assert report.findings[0].working.endswith("10 kN")


def test_a_bound_from_a_lost_figure_leaves_the_claim_on_trust(tmp_path):
    lost = rule("beam.load >= kb.gone * (1*kN) / (1*m)", "bound", claim="beam.load")
    assert outcome(report_of(load(tmp_path, CHECK + lost), load="1 kN")) == (
        ["not_applicable", "pass"],
        ["beam.load"],
    )


def test_a_claim_of_a_group_is_listed_though_it_has_a_bound(tmp_path):
    (entry,) = report_of(load(tmp_path, GROUP + CHECK + BOUND), units="si", load="10 kN", length=5).trusted
    assert entry.model_dump(exclude_none=True) == {
        "key": "beam.load",
        "title": "Beam › load",
        "value": "10 kN",
        "provisions": ["T-1"],
        "group": "Loads",
        "why": "Lost.",
    }


def test_each_subjects_claim_is_bounded_or_listed_on_its_own(tmp_path):
    bound = rule("post.force >= post.height * (1*kN) / (1*m)", for_="post", claim="post.force")
    posts = [{"force": "3 kN", "height": 2}, {"force": "3 kN"}, {"height": 2}]
    assert outcome(report_of(load(tmp_path, bound), posts=posts)) == (
        ["pass", "not_applicable", "not_applicable"],
        ["posts.2.force"],
    )


def test_the_audit_refuses_an_undeclared_input_and_a_claim_that_is_simply_believed(tmp_path):
    defects = [place for place, _ in claims(load(tmp_path, CHECK + BOUND)).defects]
    assert defects == ["posts.stays", "posts.force"]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        (rule("beam.painted", claim="kb.limit"), "is not an input"),
        (rule("beam.painted", claim="beam.load", otherwise="warning"), "its breach is `undecided`"),
        (GROUP.replace("[beam]", "[beam.length]") + CHECK, "unknown claim “beam.length”"),
    ],
)
def test_a_misnamed_claim_is_refused_at_load(tmp_path, rules, cause):
    with pytest.raises(ProductFault, match=cause):
        load(tmp_path, rules)
