"""Lists, decision tables, stated figures and wording beside a definition."""

import re

import pytest

from normcheck.errors import ProductFault
from toy_series import REMEDY, load, report_of


def with_rule(folder, body):
    return load(folder, f"- provision: T-1\n  {REMEDY}\n{body}")


LIST = """
  require:
    all:
      - {check: beam.length <= 6*m, en: span, ru: пролёт}
      - any: [beam.painted, beam.material == "concrete"]
      - {when: beam.bolts > 4, check: beam.overhang <= 1*m}
"""
SOUND = {"length": 3, "painted": True, "material": "steel", "bolts": 2}


@pytest.mark.parametrize(
    ("changes", "status", "items"),
    [
        ({}, "pass", ["pass", "pass", "not_applicable"]),
        ({"bolts": 6, "overhang": 1}, "pass", ["pass", "pass", "pass"]),
        ({"bolts": 6}, "missing", ["pass", "pass", "missing"]),
        ({"length": 7}, "fail", ["fail", "pass", "not_applicable"]),
        ({"length": 7, "painted": False, "bolts": 6, "overhang": 2}, "fail", ["fail", "fail", "fail"]),
    ],
)
def test_each_item_of_a_list_has_its_own_result(tmp_path, changes, status, items):
    (finding,) = report_of(with_rule(tmp_path, LIST), **SOUND | changes).findings
    assert (finding.status, [item.status for item in finding.items]) == (status, items)


def test_items_have_their_wording_ratio_and_alternatives(tmp_path):
    span, coating, _ = report_of(with_rule(tmp_path, LIST), **SOUND).findings[0].items
    assert (span.title, span.utilisation, span.working) == ("Span", 0.5, "L ≤ 6 m: 3 m ≤ 6 m")
    assert (coating.needs, [item.status for item in coating.items]) == ("any", ["pass", "fail"])


def test_an_alternative_that_does_not_apply_satisfies_nothing(tmp_path):
    base = with_rule(
        tmp_path, "  require: {any: [{when: beam.painted, check: beam.bolts > 1}, beam.bolts > 8]}"
    )
    assert report_of(base, painted=False, bolts=4).verdict == "fail"
    assert report_of(base, painted=True, bolts=4).verdict == "pass"


def table(rows, by="[beam.material, beam.length]", more=""):
    return f"""
  show:
    most: {{by: {by}, rows: {rows}, symbol: n_max, en: most bolts, ru: наибольшее число болтов{more}}}
  require: beam.bolts <= most
"""


ROWS = (
    '[[concrete, any, 2], [steel, "<= kb.limit", 4], [steel, "> kb.limit, < 6*m", 6], [steel, ">= 6*m", 8]]'
)


@pytest.mark.parametrize(
    ("material", "length", "most"),
    [("concrete", None, 2), ("steel", 0.3, 4), ("steel", 0.31, 6), ("steel", 5.99, 6), ("steel", 6, 8)],
)
def test_a_decision_table_gives_the_row_that_fits(tmp_path, material, length, most):
    (finding,) = report_of(
        with_rule(tmp_path, table(ROWS)), material=material, length=length, bolts=1
    ).findings
    assert (finding.values["most"].value, finding.values["most"].symbol) == (most, "n_max")


def test_a_decision_table_asks_for_what_it_goes_by(tmp_path):
    (finding,) = report_of(with_rule(tmp_path, table(ROWS)), material="steel", bolts=1).findings
    assert (finding.status, finding.missing) == ("missing", ["beam.length"])


def test_otherwise_takes_what_no_row_does(tmp_path):
    base = with_rule(tmp_path, table("[[[Б1, Б2], 2]]", "beam.mark", ", otherwise: 9"))
    assert [report_of(base, mark=mark, bolts=3).verdict for mark in ("б 2", "Б3")] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (
            table(ROWS.replace(">= 6*m", "> 6*m")),
            "no row covers the case: beam.material = steel, beam.length = 6",
        ),
        (table(ROWS.replace("< 6*m", "<= 6*m")), "rows 3 and 4 overlap"),
        (table(ROWS.replace("concrete", "steel")), "no row covers the case: beam.material = concrete"),
        (table(ROWS.replace("concrete", "timber")), "“timber” is not one of"),
        (table(ROWS.replace(">= 6*m", ">= beam.overhang")), "known at load"),
        (table(ROWS.replace(">= 6*m", ">= 6*kN")), "does not go with"),
        (table(ROWS, more=", otherwise: 1"), "`otherwise` is never used"),
        (table('[["<= 2", 1], [">= 4", 2]]', "beam.bolts"), "beam.bolts = 3"),
        (table("[[steel, 1], [concrete]]", "beam.material"), "row 2: expected 1 test"),
        ("  require: {all: [beam.length]}", "not a condition"),
        ("  require: {all: [beam.painted], any: [beam.painted]}", "give one of"),
        ("  require: stated(beam.load, 0) > 0", "wrong arguments for stated"),
    ],
)
def test_a_faulty_form_is_refused_at_load(tmp_path, body, cause):
    with pytest.raises(ProductFault, match=r"rules\.yaml") as refusal:
        with_rule(tmp_path, body)
    assert cause in str(refusal.value)
    assert re.search("[а-я]{3}", refusal.value.problems[0].cause.ru)


def test_the_documents_figure_stands_in_and_is_listed(tmp_path):
    base = with_rule(tmp_path, "  require: stated(beam.overhang, 2 * kb.limit) <= 1*m")
    report = report_of(base)
    assert (report.verdict, [(a.key, a.value) for a in report.assumptions]) == (
        "pass",
        [("beam.overhang", "0.6 m")],
    )
    report = report_of(base, overhang=2)
    assert (report.verdict, report.assumptions) == ("fail", [])


def test_a_figure_worked_out_from_the_design_is_no_assumption(tmp_path):
    base = with_rule(tmp_path, "  require: stated(beam.overhang, beam.length / 4) <= 1*m")
    assert [report_of(base, length=length).verdict for length in (4, 5, None)] == [
        "pass",
        "fail",
        "incomplete",
    ]
    assert report_of(base, length=4).assumptions == []


def test_a_call_may_list_its_arguments_by_name(tmp_path):
    rule = """
  let:
    x: {call: strength, with: {table: kb.capacity, beam: beam}}
  require: beam.load <= x
"""
    (finding,) = report_of(with_rule(tmp_path, rule), mark="Б1", material="steel", load="5 tf").findings
    assert (finding.status, finding.utilisation) == ("pass", 0.5)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("{call: halve, with: {length: beam.load}}", r"halve\(length\): a number in m does not go with"),
        ("{call: halve, with: {size: beam.length}}", r"halve\(\) takes length"),
        ("{is: beam.length, with: {length: beam.length}}", "`with` goes with `call`"),
    ],
)
def test_a_listed_call_is_checked_at_load(tmp_path, call, cause):
    with pytest.raises(ProductFault, match=cause):
        with_rule(tmp_path, f"  show: {{x: {call}}}")
