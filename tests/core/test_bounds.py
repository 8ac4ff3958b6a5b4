"""A breach at every admissible value of an absent input is a breach; nothing absent gives a pass."""

import random

import pytest

from toy_series import REMEDY, TABLES, load, report_of, rule

MORE_TABLES = """
longest:
  title: {en: longest, ru: наибольшая длина}
  place: табл. 3
  keys: {material: text}
  unit: m
  rows: [[steel, 12], [concrete, 9]]
limits:
  title: {en: limits, ru: пределы}
  place: табл. 4
  keys: {overhang: m}
  fields:
    most: {unit: m, en: greatest length, ru: наибольшая длина}
    least: {unit: m, en: least length, ru: наименьшая длина}
  rows: [[1, 12, 3], [2, 9, 4]]
model_error: {title: {en: error, ru: погрешность}, place: п. 2, value: 1, error: [0.8, 1.1], ours: true, evidence: *why}
"""


def finding_of(folder, rules, **beam):
    return report_of(load(folder, rules, TABLES + MORE_TABLES), **beam).findings[0]


@pytest.mark.parametrize(
    ("require", "beam", "status"),
    [
        ("beam.length <= kb.longest[beam.material]", {"length": 12.1}, "fail"),
        ("beam.length <= kb.longest[beam.material]", {"length": 12}, "missing"),
        ("beam.length <= kb.longest[beam.material]", {"length": 1}, "missing"),
        ("beam.length + beam.overhang <= kb.longest[beam.material]", {"length": 13}, "fail"),
        ("beam.length + beam.overhang <= 12*m", {"length": 12}, "missing"),
        ("beam.length - beam.overhang <= 12*m", {"length": 13}, "missing"),
        ("beam.length <= min(beam.overhang, 5*m)", {"length": 6}, "fail"),
        ("beam.length <= max(beam.overhang, 5*m)", {"length": 6}, "missing"),
        ("beam.bolts >= (4 if beam.length > 6*m else 2)", {"bolts": 1}, "fail"),
        ("beam.bolts >= (4 if beam.length > 6*m else 2)", {"bolts": 2}, "missing"),
        ("beam.bolts == (4 if beam.painted else 2)", {"bolts": 3}, "fail"),
        ("beam.length + beam.overhang <= kb.either", {"length": 61}, "fail"),
        ("beam.length + beam.overhang <= kb.either", {"length": 45}, "missing"),
        ("beam.length + beam.overhang <= kb.gone", {"length": 61}, "missing"),
        ("beam.length <= kb.limits[beam.overhang].most", {"length": 12.1}, "fail"),
        ("beam.length <= kb.limits[beam.overhang].most", {"length": 12}, "missing"),
        ("beam.length >= kb.limits[beam.overhang].least", {"length": 2.9}, "fail"),
        ("beam.bolts <= min(2, len(posts))", {"bolts": 3}, "fail"),
        ("beam.bolts <= min(2, len(posts))", {"bolts": 2}, "missing"),
        # A lost cell may hold anything; a key that the table lacks is outside the document.
        ("beam.load <= kb.capacity[beam.mark, beam.material]", {"load": "99 tf", "mark": "Б2"}, "missing"),
        ("beam.load <= kb.capacity[beam.mark, beam.material]", {"load": "11 tf", "mark": "Б1"}, "fail"),
        ("beam.length + halve(beam.overhang).half <= 1*m", {"length": 2}, "missing"),
    ],
)
def test_only_a_certain_breach_is_decided(tmp_path, require, beam, status):
    assert finding_of(tmp_path, rule(require), **beam).status == status


def test_the_finding_shows_the_most_favourable_value_and_asks_for_nothing(tmp_path):
    finding = finding_of(tmp_path, rule("beam.length <= kb.longest[beam.material]"), length=24)
    assert (finding.utilisation, finding.missing) == (2, [])
    assert "at any admissible value of what is not given (material)" in finding.reason
    assert "24 m > 12 m" in finding.working


@pytest.mark.parametrize("fact", ["kb.longest[beam.material]", "12*m - beam.overhang"])
def test_bounds_reach_through_derived_facts(tmp_path, fact):
    rules = f"- derive: {{x: '{fact}'}}\n" + rule("beam.length <= x")
    assert [finding_of(tmp_path, rules, length=length).status for length in (13, 12)] == ["fail", "missing"]


def test_a_rule_that_may_not_apply_is_not_decided(tmp_path):
    rules = rule("beam.length <= 1*m", when='beam.material == "steel"')
    assert finding_of(tmp_path, rules, length=2).status == "missing"
    narrowed = "admissible: {beam.material: '[\"steel\"]'}\nrules:\n" + rules
    assert finding_of(tmp_path, narrowed, length=2).status == "fail"


def test_a_sum_over_a_list_is_at_least_its_known_part(tmp_path):
    rules = rule("sum(post.height for post in posts) <= 5*m")
    assert finding_of(tmp_path, rules, posts=[{"height": 6}, {}]).status == "fail"
    assert finding_of(tmp_path, rules, posts=[{"height": 4}, {}]).status == "missing"


@pytest.mark.parametrize(
    ("position", "status"), [(1, "fail"), (2, "missing"), (-1, "missing"), (3, "missing")]
)
def test_one_item_of_every_fact_is_bounded_by_its_own_definition(tmp_path, position, status):
    rules = "- {for: post, derive: {x: post.height + beam.overhang}}\n" + rule(f"every(x)[{position}] <= 5*m")
    assert finding_of(tmp_path, rules, posts=[{"height": 6}, {"height": 4}]).status == status


def test_no_completion_passes_what_was_failed_without_it(tmp_path):
    chance, decided = random.Random(14), 0
    leaves = ["beam.length", "beam.overhang", "kb.longest[beam.material]", "(3*m)", "kb.either"]
    forms = [
        "({} + {})",
        "({} - {})",
        "min({}, {})",
        "max({}, {})",
        "abs({} - {})",
        "({} if beam.painted else {})",
    ]

    def length(depth):
        return (
            chance.choice(forms).format(length(depth - 1), length(depth - 1))
            if depth
            else chance.choice(leaves)
        )

    rules = "".join(rule(f"{length(2)} {chance.choice(['<=', '>'])} {length(1)}", f"r{n}") for n in range(60))
    base = load(tmp_path, rules, TABLES + MORE_TABLES)
    for _ in range(25):
        whole = {
            "length": chance.choice([0.1, 5, 40, 900]),
            "overhang": chance.choice([0.1, 7, 70, "9000 m"]),
            "material": chance.choice(["steel", "concrete"]),
            "painted": chance.random() < 0.5,
        }
        partial = {key: value for key, value in whole.items() if chance.random() < 0.5}
        for without, with_all in zip(
            report_of(base, **partial).findings, report_of(base, **whole).findings, strict=True
        ):
            assert without.status == "missing" or without.status == with_all.status
            decided += "admissible" in without.reason
    assert decided > 20


@pytest.mark.parametrize(
    ("length", "status"), [(9, "pass"), (9.2, "undecided"), (12.5, "undecided"), (12.6, "fail")]
)
def test_inside_a_models_error_nothing_is_decided(tmp_path, length, status):
    finding = finding_of(tmp_path, rule("beam.length * kb.model_error <= 10*m"), length=length)
    assert (finding.status, finding.ours) == (status, True)
    assert ("measured error of our model: error is 0.8 … 1.1" in finding.reason) == (status == "undecided")
    assert finding.utilisation in (None, pytest.approx(length / 10))


@pytest.mark.parametrize(
    ("bolts", "stages", "status", "unreviewed"),
    [
        (1, None, "warning", ["erection"]),
        (2, None, "not_applicable", ["erection"]),
        (None, None, "not_applicable", []),
        (1, ["erection"], "fail", []),
    ],
)
def test_data_of_a_stage_not_under_review_is_not_ignored(tmp_path, bolts, stages, status, unreviewed):
    report = report_of(load(tmp_path, rule("beam.bolts >= 2", stage="erection")), bolts=bolts, stages=stages)
    assert (report.findings[0].status, report.unreviewed_stages) == (status, unreviewed)
    assert (report.findings[0].remedy in REMEDY) if bolts == 1 else report.findings[0].remedy is None


def test_a_value_that_meets_the_check_outside_its_method_leaves_it_open(tmp_path):
    rules = rule("beam.length <= kb.longest[beam.material]", provided='beam.material == "concrete"')
    assert [finding_of(tmp_path, rules, length=length).status for length in (10, 13)] == ["missing", "fail"]


@pytest.mark.parametrize("extreme", ["min", "max"])
def test_the_extreme_of_nothing_is_undecided_and_no_fault(tmp_path, extreme):
    require = f"{extreme}([each for each in [1*m, 2*m] if each > beam.length]) <= 5*m"
    assert finding_of(tmp_path, rule(require), length=3).status == "undecided"
