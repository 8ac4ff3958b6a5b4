import itertools
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normcheck import ProductFault, render
from normcheck.inference.agenda import EvaluatorMatcher, usual_matcher
from toy_series import load, report_of, rule


@pytest.fixture
def judged(tmp_path):
    def finding(rules, **design):
        (only,) = report_of(load(tmp_path, rules), **design).findings
        return only

    return finding


@pytest.mark.parametrize(
    ("expression", "beam", "status"),
    [
        ("beam.length + beam.overhang <= kb.limit", {"length": 0.1, "overhang": 0.2}, "pass"),
        ("beam.length + beam.overhang < kb.limit", {"length": 0.1, "overhang": 0.2}, "fail"),
        ("beam.length <= kb.limit", {"length": 0.3000001}, "fail"),
        ("ceil((beam.length + beam.overhang) / kb.limit) == 1", {"length": 0.1, "overhang": 0.2}, "pass"),
        ("not beam.painted", {}, "missing"),
        ("beam.bolts == 0", {}, "missing"),
        ("beam.painted and beam.bolts > 2", {"bolts": 1}, "fail"),
        ("beam.painted and beam.bolts > 2", {"bolts": 3}, "missing"),
        ("beam.painted or beam.bolts > 2", {"bolts": 3}, "pass"),
        ("beam.painted or beam.bolts > 2", {"bolts": 1}, "missing"),
        ("1 < beam.bolts <= 3", {"bolts": 4}, "fail"),
        ("beam.length <= kb.gone", {"length": 1}, "undecided"),
        ("beam.length <= kb.gone", {}, "missing"),
        ("beam.length <= kb.gone and beam.painted", {"length": 1, "painted": False}, "fail"),
        ("beam.length <= kb.either", {"length": 30}, "pass"),
        ("beam.length <= kb.either", {"length": 42}, "undecided"),
        ("beam.length <= kb.either", {"length": 61}, "fail"),
        ("beam.length * kb.margin <= kb.either", {"length": 25}, "pass"),
        ("beam.length * kb.margin <= kb.either", {"length": 26}, "undecided"),
        ("kb.either - kb.either == 0", {}, "pass"),
        (
            "beam.load <= kb.capacity[beam.mark, beam.material]",
            {"load": "20 tf", "mark": "б 2", "material": "steel"},
            "pass",
        ),
        (
            "beam.load <= kb.capacity[beam.mark, beam.material]",
            {"load": "21 tf", "mark": "Б2", "material": "steel"},
            "fail",
        ),
        (
            "beam.load <= strength(beam, kb.capacity)",
            {"load": "1 tf", "mark": "Б2", "material": "concrete"},
            "undecided",
        ),
        (
            "beam.load <= strength(beam, kb.capacity)",
            {"load": "1 tf", "mark": "Б1", "material": "concrete"},
            "out_of_scope",
        ),
        ("kb.plate[beam.load] == 8*mm", {"load": "273 kN"}, "pass"),
        ("kb.plate[beam.load] == 10*mm", {"load": "273.1 kN"}, "pass"),
        ("kb.plate[beam.load] == 10*mm", {"load": "374 kN"}, "out_of_scope"),
        ("interpolate(beam.length, [1*m, 3*m], [10, 20]) == 15", {"length": 2}, "pass"),
        ("interpolate(beam.length, [1*m, 3*m], [10, 20]) > 0", {"length": 4}, "out_of_scope"),
        ("halve(beam.length).half > 0", {"length": "1001 m"}, "out_of_scope"),
    ],
)
def test_status(judged, expression, beam, status):
    assert judged(rule(expression), **beam).status == status


def test_one_finding_names_every_missing_key(judged):
    finding = judged(
        rule("beam.load <= strength(beam, kb.capacity) and beam.length < posts[2].height"), posts=[{}]
    )
    assert finding.missing == ["beam.load", "beam.mark", "beam.material", "beam.length", "posts.2"]


def test_a_loop_fails_on_one_item_whatever_the_others_lack(judged):
    every_post = rule("all(each.height <= kb.limit for each in posts)")
    assert judged(every_post, posts=[{}, {"height": 1}]).status == "fail"
    assert judged(every_post, posts=[{}, {"height": 0.3}]).missing == ["posts.1.height"]
    filtered = rule("all(each.height <= kb.limit for each in posts if len(each.stays) == 0)")
    assert judged(filtered, posts=[{"height": 1}]).missing == ["posts.1.stays"]
    assert judged(filtered, posts=[{"height": 0.1}]).status == "pass"


def test_a_rule_that_does_not_apply_gives_its_condition(judged):
    finding = judged(
        rule("beam.painted", when='beam.material == "steel" and beam.bolts > 2'), material="steel", bolts=2
    )
    assert finding.status == "not_applicable"
    assert finding.reason == "does not apply — n > 2: 2 ≤ 2"


def test_an_unknown_condition_does_not_rule_a_clause_out(judged):
    assert judged(rule("beam.painted", when="beam.bolts > 2"), painted=True).missing == ["beam.bolts"]
    unsettled = rule("beam.painted", when="beam.length > kb.either")
    assert judged(unsettled, length=42, painted=False).status == "undecided"
    assert judged(unsettled, length=42, painted=True).status == "pass"


def test_candidates_stay_consistent_through_derived_facts(judged):
    facts = "- derive: {x: kb.either * kb.margin}\n- derive: {y: x / kb.margin}\n"
    finding = judged(facts + rule("y == kb.either"))
    assert (finding.status, len(finding.candidates), finding.citation.reading) == ("pass", 4, "unsettled")


def test_an_undecided_finding_shows_each_candidate(judged):
    finding = judged(rule("beam.length <= kb.either"), length=42)
    assert "either is 60 m or 30 m" in finding.reason
    assert [candidate.status for candidate in finding.candidates] == ["pass", "fail"]
    assert finding.utilisation is None


def test_a_pass_under_every_candidate_shows_the_tightest(judged):
    finding = judged(rule("beam.length <= kb.either"), length=15)
    assert finding.utilisation == 0.5
    assert (finding.values["either"].value, finding.values["either_readings"].value) == (30, [60, 30])


def test_the_weakest_reading_and_our_label_follow_derived_facts(judged):
    finding = judged("- derive: {x: kb.recalled + kb.fitted}\n" + rule("x > kb.limit"))
    assert (finding.citation.reading, finding.ours) == ("unverified", True)


def test_a_fact_that_does_not_arise_hides_no_failure(judged):
    fact = "- {when: beam.painted, derive: {x: kb.limit}}\n"
    assert judged(fact + rule("x > 0"), painted=False).status == "not_applicable"
    assert judged(fact + rule("x > 0 or beam.bolts > 2"), painted=False, bolts=1).status == "fail"
    assert judged(fact + rule("x > 0 and beam.bolts > 2"), painted=False, bolts=1).status == "fail"
    assert judged(fact + rule("x > 0 and beam.bolts > 2"), painted=False).status == "missing"


def test_outside_its_method_a_rule_can_fail_but_not_pass(judged):
    guarded = rule("beam.bolts > 2", provided="beam.painted")
    assert judged(guarded, bolts=3, painted=False).status == "out_of_scope"
    assert judged(guarded, bolts=1, painted=False).status == "fail"
    assert judged(guarded, bolts=3).status == "missing"


def test_the_range_of_a_method_follows_its_facts(judged):
    rules = "- {derive: {y: beam.length}, provided: beam.painted}\n- derive: {x: 2 * y}\n" + rule(
        "x <= kb.limit"
    )
    assert judged(rules, length=0.1, painted=True).status == "pass"
    assert judged(rules, length=0.1, painted=False).reason.endswith("painted: no")
    assert judged(rules, length=0.1, painted=False).status == "out_of_scope"
    assert judged(rules, length=1, painted=False).status == "fail"


def test_assumptions_and_topics_left_out_stand_beside_the_verdict(tmp_path):
    rules = rule("assume(beam.length, kb.limit) > 0") + rule("len(posts) > 1", name="posts", topic="posts")
    report = report_of(load(tmp_path, rules))
    assert (report.verdict, report.omitted_topics) == ("pass", ["posts"])
    assert [(a.key, a.value) for a in report.assumptions] == [("beam.length", "0.3 m")]


def test_a_later_stage_adds_to_the_design_review(tmp_path):
    base = load(tmp_path, rule("beam.painted", name="a") + rule("beam.bolts > 0", name="b", stage="erection"))
    assert [f.status for f in report_of(base, painted=True).findings] == ["pass", "not_applicable"]
    assert [f.status for f in report_of(base, painted=False, stages=["erection"]).findings] == [
        "fail",
        "missing",
    ]


def test_subjects(tmp_path):
    base = load(tmp_path, rule("stay <= post.height", for_="stay"))
    posts = [{"height": 3, "stays": [2, 4]}, {"height": 3, "stays": []}, {"height": 3}]
    assert [(f.subject, f.status) for f in report_of(base, posts=posts).findings] == [
        ("posts.1.stays.1", "pass"),
        ("posts.1.stays.2", "fail"),
        ("posts.2", "not_applicable"),
        ("posts.3", "missing"),
    ]
    assert report_of(base).findings[0].missing == ["posts"]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        (rule("broken(beam.length) > 0"), "calculation broken.*singular"),
        (rule("not (not_a_number(beam.length).half > kb.limit)"), "nan"),
        (rule("beam.length / beam.bolts > 0"), "division by zero"),
        (rule("beam.painted", when="1 / beam.bolts > 0"), "division by zero"),
        (rule("beam.bolts > 0", note="{en: '{1 / beam.bolts}', ru: нет}"), "division by zero"),
    ],
)
@pytest.mark.parametrize("matcher", [usual_matcher(), EvaluatorMatcher])
def test_a_fault_is_named_and_gives_no_report(tmp_path, rules, cause, matcher):
    with pytest.raises(ProductFault, match=rf"rule T-1/check \(.*rules\.yaml:1\).*{cause}"):
        report_of(load(tmp_path, rules), matcher, length=1, bolts=0)


def test_the_matcher_is_given_derived_facts_and_decides_which_rules_are_evaluated(tmp_path):
    asserted = []

    class Forgetful(EvaluatorMatcher):
        def matches(self, rule, properties):
            asserted.append(properties)
            return False

    base = load(tmp_path, "- derive: {x: 2 * beam.bolts}\n" + rule("beam.painted", when="x > 4"))
    assert report_of(base, painted=False, bolts=3).findings[0].status == "fail"
    assert report_of(base, Forgetful, painted=False, bolts=3).findings[0].status == "not_applicable"
    assert asserted == [(6,)]


def test_the_order_of_rules_means_nothing(tmp_path):
    rules = [
        "- derive: {x: 2 * y}\n",
        "- derive: {y: beam.length}\n",
        rule("x > y", name="a"),
        rule("x < y", name="b"),
    ]
    findings = [
        report_of(load(tmp_path / str(i), "".join(order)), length=1).findings
        for i, order in enumerate(itertools.permutations(rules))
    ]
    assert [finding.status for finding in findings[0]] == ["pass", "fail"]
    assert all(other == findings[0] for other in findings)


@pytest.fixture(scope="module")
def many_conditions(tmp_path_factory):
    """Far more sibling conditions, and odder numbers, than one durable ruleset can take."""
    atoms = [
        'beam.material == "steel"',
        'beam.material != "steel"',
        "not beam.painted",
        "beam.bolts >= 1",
        "beam.bolts == 1",
        "beam.bolts < 3",
        "beam.length > 0.00001*m",
        "beam.length > kb.either",
        "(beam.painted or x > kb.limit)",
    ]
    conditions = [" and ".join(trio) for trio in itertools.combinations(atoms, 3)] + [
        " and ".join(atoms[2:] * 2)
    ]
    rules = "".join(rule("beam.bolts > 1", name=f"r{i}", when=when) for i, when in enumerate(conditions))
    return load(tmp_path_factory.mktemp("toy"), "- derive: {x: beam.length / 2}\n" + rules)


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(
    material=st.sampled_from([None, "steel", "concrete"]),
    painted=st.sampled_from([None, True, False]),
    bolts=st.sampled_from([None, 0, 1, 2, 3]),
    length=st.sampled_from([None, 1e-05, 0.6, 42, 61]),
)
def test_durable_rules_and_the_evaluator_give_one_report(many_conditions, **beam):
    reports = [report_of(many_conditions, matcher, **beam) for matcher in (usual_matcher(), EvaluatorMatcher)]
    assert len(reports[0].findings) == 85
    assert render(reports[0], "json") == render(reports[1], "json")


@pytest.mark.skipif(
    sys.version_info >= (3, 13) or sys.platform == "win32", reason="durable-rules is not installed"
)
def test_durable_rules_does_the_matching_and_starts_no_thread(many_conditions):
    threads = threading.active_count()
    report_of(many_conditions, bolts=1)
    assert usual_matcher().__name__ == "DurableMatcher"
    assert threading.active_count() == threads


def test_checks_on_several_threads_do_not_mix(many_conditions):
    def statuses(bolts):
        return [f.status for f in report_of(many_conditions, bolts=bolts, painted=False, length=70).findings]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(statuses, [0, 1, 2, 3] * 3)) == [statuses(bolts) for bolts in range(4)] * 3


def test_what_one_reading_puts_on_the_checklist_stays_on_it(tmp_path):
    base = load(tmp_path, "- {provision: T-1, manual: true, when: beam.length > kb.either}")
    assert [report_of(base, length=length).findings[0].status for length in (20, 45)] == [
        "not_applicable",
        "manual",
    ]


def test_a_remark_names_a_quantity_that_a_factor_scales(tmp_path):
    finding = report_of(
        load(tmp_path, rule("beam.overhang >= kb.margin * beam.length")), length=2, overhang=1
    ).findings[0]
    assert finding.found == "Overhang (1 m) is less than length times 1.1 (2.2 m)."


def test_findings_are_the_same_in_any_units(tmp_path):
    # 281.33 and 281.37 kN both round to 28.69 tf.
    base = load(tmp_path, rule("beam.painted", for_="post", when="beam.load * post.height / (1*m) < 1*kN"))
    given = {"posts": [{"height": 2.8133}, {"height": 2.8137}], "load": "100 kN"}
    assert report_of(base, **given).counts == report_of(base, units="si", **given).counts
